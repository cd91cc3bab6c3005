// One variable or one clause with its locks, as a stack of its own. A single stand-in takes the
// place of all that a formula's stack would have between its trigger and its body.
import { growTree, endsOf } from "./tree.js";

/** A neighbour in size of nothing. */
export const LATER_TURNS = 1000;

/** For each block of a gadget's table, the lock whose key or test it is. */
const LOCKS_OF_BLOCKS = new Map(
  Object.entries({ keysP: 0, keysN: 1, testA: 0, testB: 1, testC: 2 }),
);

export class Specimen {
  /**
   * @param {import("./data.js").Tables} tables
   * @param {"variable" | "clause"} kind
   * @param {{ literal: string, isOpen: boolean }[]} locks Two for a variable, three for a clause.
   */
  constructor(tables, kind, locks) {
    this.tables = tables;
    this.kind = kind;
    this.literals = locks.map(({ literal }) => literal);
    this.pancakes = this.baseOf(locks.length);

    const { trigger, body, dock } = tables.gadgets[kind];
    const held = kind === "variable" ? "key" : "test";
    const own = [...trigger, LATER_TURNS, ...body, ...dock].map((term) =>
      typeof term === "number" ? term : this.pancakeOf(held, LOCKS_OF_BLOCKS.get(term) ?? 0),
    );
    const bodies = locks.flatMap(({ isOpen }, lock) => this.lockBody(lock, isOpen));
    this.stack = [...own, ...bodies, this.pancakes + 1];
  }

  /**
   * How many pancakes are smaller than a lock's.
   * @param {number} lock
   */
  baseOf(lock) {
    const { gadgets } = this.tables;
    return gadgets[this.kind].roles.length + lock * gadgets.lock.roles.length;
  }

  /**
   * @param {"key" | "test"} role
   * @param {number} lock
   */
  pancakeOf(role, lock) {
    return this.baseOf(lock) + this.tables.gadgets.lock.roles.indexOf(role) + 1;
  }

  /**
   * An open lock is what the key's flips make of a closed one.
   * @param {number} lock
   * @param {boolean} isOpen
   */
  lockBody(lock, isOpen) {
    const closed = this.tables.gadgets.lock.body.map((term) => this.baseOf(lock) + Number(term));
    if (!isOpen) return closed;
    const start = [this.pancakeOf("key", lock), LATER_TURNS, ...closed, this.baseOf(lock + 1) + 1];
    const [opened] = endsOf(growTree(start, ([top]) => top === LATER_TURNS));
    return opened.stack.slice(1, -1);
  }

  /**
   * @param {number} pancake Neither the stand-in nor the plate.
   * @returns {import("./reduction.js").Membership}
   */
  membershipOf(pancake) {
    const { gadgets } = this.tables;
    const rank = pancake - 1 - this.baseOf(0);
    if (rank < 0) return { kind: this.kind, index: 0, role: gadgets[this.kind].roles[pancake - 1] };
    const { roles } = gadgets.lock;
    return {
      kind: "lock",
      index: Math.floor(rank / roles.length),
      role: roles[rank % roles.length],
    };
  }

  /** @param {number} lock */
  literalNameOf(lock) {
    return this.literals[lock];
  }
}
