// One variable or one clause with its locks, as a stack of its own. One placeholder pancake
// stands for everything that a formula's stack would have between the trigger and the body.
import { Sizes } from "./sizes.js";

/** The placeholder. No pancake has a size next to it, so no efficient flip involves it. */
export const LATER_TURNS = 1000;

/** For each block of a gadget's table, the lock whose key or test it is. */
const LOCKS_OF_BLOCKS = new Map(
  Object.entries({ keys_P: 0, keys_N: 1, test_a: 0, test_b: 1, test_c: 2 }),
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
    const bodies = locks.flatMap(({ isOpen }, lock) => {
      const offsets = isOpen ? tables.openLock : tables.gadgets.lock.body;
      return offsets.map((offset) => this.baseOf("lock", lock) + Number(offset));
    });
    this.stack = [...own, ...bodies, this.pancakes + 1];
  }

  /** @param {number} lock */
  literalNameOf(lock) {
    return this.literals[lock];
  }
}
