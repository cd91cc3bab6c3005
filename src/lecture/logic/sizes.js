// Which sizes belong to which gadget. Each has a range of its own: the variables have the smallest
// pancakes, then come the clauses, and then the locks. Gadgets are counted from 0.

/**
 * @typedef {import("./data.js").Kind} Kind
 *
 * @typedef {object} Membership A pancake's gadget, and its role there.
 * @property {Kind} kind
 * @property {number} index
 * @property {string} role Such as "fork".
 * @property {string} suffix " 1" or " 2" where a clause has two such parts, and otherwise "".
 */

export const KINDS = /** @type {const} */ (["variable", "clause", "lock"]);

export class Sizes {
  /**
   * @param {import("./data.js").Tables} tables
   * @param {Record<Kind, number>} counts
   */
  constructor(tables, counts) {
    this.tables = tables;
    this.counts = counts;
    this.pancakes = this.baseOf("lock", counts.lock);
  }

  /**
   * How many pancakes are smaller than a gadget's own: the paper's p.
   * @param {Kind} kind
   * @param {number} index
   * @returns {number}
   */
  baseOf(kind, index) {
    const withinKind = index * this.tables.gadgets[kind].roles.length;
    if (kind === "variable") return withinKind;
    const kindBefore = kind === "clause" ? "variable" : "clause";
    return this.baseOf(kindBefore, this.counts[kindBefore]) + withinKind;
  }

  /**
   * @param {"key" | "test"} role
   * @param {number} lock
   */
  pancakeOf(role, lock) {
    return this.baseOf("lock", lock) + this.tables.gadgets.lock.roles.indexOf(role) + 1;
  }

  /**
   * @param {number} pancake
   * @returns {Membership}
   */
  membershipOf(pancake) {
    const kind = KINDS.findLast((each) => pancake > this.baseOf(each, 0)) ?? "variable";
    const { roles, subscripts } = this.tables.gadgets[kind];
    const rank = pancake - 1 - this.baseOf(kind, 0);
    const [index, offset] = [Math.floor(rank / roles.length), rank % roles.length];
    const suffix = subscripts[offset] > 0 ? ` ${subscripts[offset]}` : "";
    return { kind, index, role: roles[offset], suffix };
  }
}
