// One variable or one clause with its locks, as a stack of its own. A single stand-in takes the
// place of all that a formula's stack would have between its trigger and its body.
import { Sizes } from "./sizes.js";
import { growTree, endsOf } from "./tree.js";

/** No pancake has a size next to this. */
export const LATER_TURNS = 1000;

/** For each block of a gadget's table, the lock whose key or test it is. */
const LOCKS_OF_BLOCKS = new Map(
  Object.entries({ keysP: 0, keysN: 1, testA: 0, testB: 1, testC: 2 }),
);

export class Specimen extends Sizes {
  /**
   * @param {import("./data.js").Tables} tables
   * @param {"variable" | "clause"} kind
   * @param {{ literal: string, isOpen: boolean }[]} locks Two for a variable, three for a clause.
   */
  constructor(tables, kind, locks) {
    super(tables, { variable: 0, clause: 0, [kind]: 1, lock: locks.length });
    this.literals = locks.map(({ literal }) => literal);

    const { trigger, body, dock } = tables.gadgets[kind];
    const held = kind === "variable" ? "key" : "test";
    const own = [...trigger, LATER_TURNS, ...body, ...dock].map((term) =>
      typeof term === "number" ? term : this.pancakeOf(held, LOCKS_OF_BLOCKS.get(term) ?? 0),
    );
    const bodies = locks.flatMap(({ isOpen }, lock) => this.lockBody(lock, isOpen));
    this.stack = [...own, ...bodies, this.pancakes + 1];
  }

  /**
   * An open lock is what the key's flips make of a closed one.
   * @param {number} lock
   * @param {boolean} isOpen
   */
  lockBody(lock, isOpen) {
    const closed = this.tables.gadgets.lock.body.map(
      (term) => this.baseOf("lock", lock) + Number(term),
    );
    if (!isOpen) return closed;
    const start = [
      this.pancakeOf("key", lock),
      LATER_TURNS,
      ...closed,
      this.baseOf("lock", lock + 1) + 1,
    ];
    const [opened] = endsOf(growTree(start, ([top]) => top === LATER_TURNS));
    return opened.stack.slice(1, -1);
  }

  /** @param {number} lock */
  literalNameOf(lock) {
    return this.literals[lock];
  }
}
