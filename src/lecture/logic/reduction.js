// A formula's stack, put together from the gadgets' tables as in the paper's Definition 8.
// Variables, clauses and locks are counted from 0. Clause i owns locks 3i, 3i + 1 and 3i + 2.
import { toThreeCnf } from "./formula.js";
import { literalName } from "./names.js";
import { Sizes } from "./sizes.js";
import { countBreakpoints, range } from "./stack.js";

/** @typedef {import("./data.js").Kind} Kind */

const TESTS = ["test_a", "test_b", "test_c"];

/** @param {number} lock */
export function clauseOf(lock) {
  return Math.floor(lock / 3);
}

export class Reduction extends Sizes {
  /**
   * @param {import("./data.js").Tables} tables
   * @param {import("./formula.js").Formula} formula
   */
  constructor(tables, formula) {
    const cnf = toThreeCnf(formula);
    const clauses = cnf.clauses.length;
    super(tables, { variable: cnf.variables, clause: clauses, lock: 3 * clauses });
    this.formula = formula;
    this.cnf = cnf;
    /** The literal of each lock. */
    this.literals = cnf.clauses.flat();
    /** From the top, the pancakes of the triggers, variables, clauses, docks and locks. */
    this.parts = [
      [...this.partOfEach("variable", "trigger"), ...this.partOfEach("clause", "trigger")],
      this.partOfEach("variable", "body"),
      this.partOfEach("clause", "body"),
      [...this.partOfEach("variable", "dock"), ...this.partOfEach("clause", "dock")],
      this.partOfEach("lock", "body"),
    ];
    this.stack = Uint16Array.from([...this.parts.flat(), this.pancakes + 1]);
    this.breakpoints = countBreakpoints(this.stack);
  }

  /**
   * The locks, ascending, whose keys or test make up a block such as "keys_P" or "test_a".
   * @param {string} block
   * @param {number} owner The index of the variable or clause that holds the block.
   */
  locksOf(block, owner) {
    if (TESTS.includes(block)) return [3 * owner + TESTS.indexOf(block)];
    const wanted = block === "keys_P" ? owner + 1 : -(owner + 1);
    return [...this.literals.keys()].filter((lock) => this.literals[lock] === wanted);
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
   * What a pancake is for: "fork of Ada", or "key for ¬Bo, clause 2".
   * @param {number} pancake
   */
  describe(pancake, nameLiteral = literalName) {
    if (pancake > this.pancakes) return "the plate";
    const { kind, index, role, suffix } = this.membershipOf(pancake);
    if (kind === "variable") return `${role} of ${nameLiteral(this.formula, index + 1)}`;
    if (kind === "clause") return `${role}${suffix} of clause ${index + 1}`;
    const literal = nameLiteral(this.formula, this.literals[index]);
    return `${role} for ${literal}, clause ${clauseOf(index) + 1}`;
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
