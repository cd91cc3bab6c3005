// An attempt to sort a formula's stack: the decisions, the number of flips made, and any detour.
import { truthOf } from "./formula.js";
import { clauseOf } from "./reduction.js";
import { NO_LOCK, Sorting, decisionsFor, lettersFor } from "./sorting.js";
import { candidatesOf, flipped, range } from "./stack.js";

/**
 * @typedef {object} Glide An animation that interpolates between stacks many flips apart.
 * @property {import("./stack.js").Stack} from The stack before them.
 * @property {number} progress From 0 to 1.
 * @property {boolean} isBack Whether they are being taken back.
 */

export class Attempt {
  /**
   * @param {import("./reduction.js").Reduction} reduction
   * @param {string} decisions
   */
  constructor(reduction, decisions) {
    this.reduction = reduction;
    this.sorting = new Sorting(reduction, decisions, false);
    /** The assignments whose outcome was seen, as letters, oldest first. @type {Set<string>} */
    this.tried = new Set();
    /** A detour is one flip that the reader made in place of the planned one. Its length, or 0. */
    this.detour = 0;
    /** @type {Glide | undefined} */
    this.glide = undefined;
  }

  /** The stack as the reader sees it. */
  get stack() {
    return this.detour ? flipped(this.sorting.stack, this.detour) : this.sorting.stack;
  }

  /** When stuck at a closed lock, the indices of the true literals in its clause. */
  get betterWays() {
    const { closedLock, values } = this.sorting;
    const clause = this.reduction.cnf.clauses[clauseOf(closedLock)];
    return range(3).filter((way) => truthOf(values, clause[way]));
  }

  get isAtFalseClause() {
    return this.sorting.isStuck && this.betterWays.length === 0;
  }

  /**
   * Goes to the stack after `count` flips. At a false clause or past the last, records the values.
   * @param {number} count
   */
  seek(count) {
    const { sorting } = this;
    this.detour = 0;
    sorting.seek(count);
    const isPastClauses = sorting.isSorted || sorting.turn?.stage.startsWith("finish");
    const hasOutcome = this.isAtFalseClause || (isPastClauses && !sorting.wastesFlip);
    if (hasOutcome) this.tried.add(lettersFor(sorting.values));
  }

  /**
   * @param {string} decisions
   * @param {number} count How many of their flips to have made.
   * @param {boolean} [wastesFlip]
   */
  replan(decisions, count, wastesFlip = false) {
    this.sorting = new Sorting(this.reduction, decisions, wastesFlip);
    this.seek(count);
  }

  /**
   * Decides at the present fork. The later decisions are to be made again.
   * @param {number} decision
   * @param {string} letter
   */
  choose(decision, letter) {
    const { decisions, at } = this.sorting;
    this.replan(decisions.slice(0, decision) + letter, at);
  }

  /** Lets the present clause and each later one test a true literal, if it has one. */
  chooseTrueLiterals() {
    const { decisions, values, turn, at } = this.sorting;
    const kept = values.length + (turn?.index ?? 0);
    const [forkAt] = [...this.sorting.forks].find(([, fork]) => fork.decision === kept) ?? [at];
    const rest = decisionsFor(this.reduction, values).slice(kept);
    this.replan(decisions.slice(0, kept) + rest, Math.min(at, forkAt));
  }

  /**
   * Starts over with these values, and goes straight to what they lead to: the next variable's
   * fork, a false clause, or the start of the clean-up.
   * @param {boolean[]} values
   */
  setValues(values) {
    const isComplete = values.length === this.reduction.counts.variable;
    const decisions = decisionsFor(this.reduction, values);
    this.replan(isComplete ? decisions : decisions.slice(0, values.length), Infinity);
    this.seek(this.sorting.startOf("finishVariable") ?? Infinity);
  }

  /** @param {number} length Of a candidate flip; any other is ignored. */
  stepAside(length) {
    const isCandidate = candidatesOf(this.sorting.stack).some((each) => each.length === length);
    if (isCandidate && length > 1) this.detour = length;
  }

  get canUndo() {
    return this.detour > 0 || this.sorting.wastesFlip || this.lastForkPassed !== undefined;
  }

  get lastForkPassed() {
    const { forks, at } = this.sorting;
    return [...forks].findLast(([flipsBefore]) => flipsBefore < at)?.[1];
  }

  /** Takes back the detour, or else the wasted flip, or else the last decision. */
  undo() {
    const { decisions, wastesFlip } = this.sorting;
    const fork = this.lastForkPassed;
    if (this.detour) this.detour = 0;
    else if (wastesFlip) this.replan(decisions, Infinity);
    else if (fork) this.replan(decisions.slice(0, fork.decision), Infinity);
  }

  /** The flip counts worth stopping at: both ends, and each turn, fork, and key or test on top. */
  get stops() {
    const { flips, forks } = this.sorting;
    const isStop = (/** @type {number} */ at) => {
      const [before, next] = [flips[at - 1], flips[at]];
      if (!before || !next || forks.has(at) || next.action === "wasting") return true;
      return next.turn !== before.turn || (next.lock !== NO_LOCK && next.lock !== before.lock);
    };
    return range(flips.length + 1).filter(isStop);
  }
}
