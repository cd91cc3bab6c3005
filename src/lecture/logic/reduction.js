// A formula's stack, put together from the gadgets' tables as in the paper's Definition 8.
// Variables, clauses and locks are counted from 0. Clause i owns locks 3i, 3i + 1 and 3i + 2.
import { literalName, toThreeCnf } from "./formula.js";
import { countBreakpoints, range } from "./stack.js";

/**
 * @typedef {import("./data.js").Kind} Kind
 * @typedef {{ kind: Kind, index: number, role: string }} Membership A pancake's gadget, and what it
 *   is to that gadget.
 */

const TESTS = ["testA", "testB", "testC"];

/**
 * @param {import("./data.js").Tables} tables
 * @param {number} variables
 * @param {number} clauses Of three literals each.
 */
export function countPancakes({ gadgets }, variables, clauses) {
  const perClause = gadgets.clause.roles.length + 3 * gadgets.lock.roles.length;
  return variables * gadgets.variable.roles.length + clauses * perClause;
}

/** @param {number} lock */
export function clauseOf(lock) {
  return Math.floor(lock / 3);
}

export class Reduction {
  /**
   * @param {import("./data.js").Tables} tables
   * @param {import("./formula.js").Formula} formula
   */
  constructor(tables, formula) {
    this.tables = tables;
    this.formula = formula;
    this.cnf = toThreeCnf(formula);
    /** The literal of each lock. */
    this.literals = this.cnf.clauses.flat();
    /** @type {Record<Kind, number>} */
    this.counts = {
      variable: this.cnf.variables,
      clause: this.cnf.clauses.length,
      lock: this.literals.length,
    };
    /** The pancakes of the stack's seven parts, from the top. */
    this.parts = [
      this.partOfEach("variable", "trigger"),
      this.partOfEach("clause", "trigger"),
      this.partOfEach("variable", "body"),
      this.partOfEach("clause", "body"),
      this.partOfEach("variable", "dock"),
      this.partOfEach("clause", "dock"),
      this.partOfEach("lock", "body"),
    ];
    this.pancakes = countPancakes(tables, this.counts.variable, this.counts.clause);
    this.stack = Uint16Array.from([...this.parts.flat(), this.pancakes + 1]);
    this.breakpoints = countBreakpoints(this.stack);
  }

  /**
   * How many pancakes are smaller than a gadget's own: the paper's p. Variables have the smallest
   * pancakes, then come the clauses, and then the locks.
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
   * The locks whose keys or test a block of a variable or clause stands for, ascending.
   * @param {string} block
   * @param {number} owner
   */
  locksOf(block, owner) {
    if (TESTS.includes(block)) return [3 * owner + TESTS.indexOf(block)];
    const wanted = block === "keysP" ? owner + 1 : -(owner + 1);
    return [...this.literals.keys()].filter((lock) => this.literals[lock] === wanted);
  }

  /**
   * @param {"key" | "test"} role
   * @param {number} lock
   */
  pancakeOf(role, lock) {
    return this.baseOf("lock", lock) + this.tables.gadgets.lock.roles.indexOf(role) + 1;
  }

  /**
   * @param {Kind} kind
   * @param {"trigger" | "body" | "dock"} part
   */
  partOfEach(kind, part) {
    const { gadgets } = this.tables;
    const held = kind === "variable" ? "key" : "test";
    return range(this.counts[kind]).flatMap((index) =>
      gadgets[kind][part].flatMap((term) =>
        typeof term === "number"
          ? this.baseOf(kind, index) + term
          : this.locksOf(term, index).map((lock) => this.pancakeOf(held, lock)),
      ),
    );
  }

  /**
   * @param {number} pancake
   * @returns {Kind}
   */
  kindOf(pancake) {
    if (pancake > this.baseOf("lock", 0)) return "lock";
    return pancake > this.baseOf("clause", 0) ? "clause" : "variable";
  }

  /**
   * @param {number} pancake
   * @returns {Membership}
   */
  membershipOf(pancake) {
    const kind = this.kindOf(pancake);
    const { roles } = this.tables.gadgets[kind];
    const rank = pancake - 1 - this.baseOf(kind, 0);
    return { kind, index: Math.floor(rank / roles.length), role: roles[rank % roles.length] };
  }

  /**
   * What a pancake is for: "fork of Ada", or "key for ¬Bo, clause 2".
   * @param {number} pancake
   */
  describe(pancake) {
    if (pancake > this.pancakes) return "the plate";
    const { kind, index, role } = this.membershipOf(pancake);
    if (kind !== "lock") return `${role} of ${this.nameOf(kind, index)}`;
    return `${role} for ${this.literalNameOf(index)}, clause ${clauseOf(index) + 1}`;
  }

  /** @param {number} lock */
  literalNameOf(lock) {
    return literalName(this.formula, this.literals[lock]);
  }

  /**
   * @param {Kind} kind
   * @param {number} index
   */
  nameOf(kind, index) {
    if (kind === "variable") return literalName(this.formula, index + 1);
    if (kind === "clause") return `clause ${index + 1}`;
    return `the lock for ${this.literalNameOf(index)} in clause ${clauseOf(index) + 1}`;
  }
}
