// The flips that follow from a series of decisions, and the stack after any number of them.
import { clauseNames, data, lockNames, variableNames } from "./data.js";

/**
 * @typedef {import("./data.js").Move} Move
 * @typedef {import("./data.js").Stage} Stage
 * @typedef {{ length: number, wasted: boolean, caption: string, turn: Turn }} Flip
 * @typedef {{ stage: Stage, index: number, way: number, sentence: string, start: number }} Turn
 */

const SNAPSHOT_EVERY = 128;

/**
 * Whether a breakpoint lies under the top `length` pancakes.
 * @param {Uint16Array} stack With the plate last.
 * @param {number} length
 */
export function breaksAt(stack, length) {
  return Math.abs(stack[length - 1] - stack[length]) !== 1;
}

/**
 * @param {Uint16Array} stack
 * @param {number} length
 */
function flipTop(stack, length) {
  stack.subarray(0, length).reverse();
}

/**
 * Decisions are numbered in the order they are asked: variables, then clauses.
 * @param {{ stage: Stage, index: number }} turn
 */
export function decisionFor({ stage, index }) {
  return stage === "assign" || stage === "finishVariable" ? index : variableNames.length + index;
}

export class Timeline {
  /**
   * @param {number[]} decisions The way to take at each, as far as they have been made.
   * @param {boolean} rescue Whether to waste a flip once the variables are chosen.
   */
  constructor(decisions, rescue) {
    this.rescue = rescue;
    this.walks = rescue ? data.rescues : data.walks;
    /** @type {number[]} */
    this.decisions = [];
    /** @type {Flip[]} */
    this.flips = [];
    /** @type {Turn[]} */
    this.turns = [];
    /** For each lock, after how many flips it is open, and tested. @type {number[][]} */
    this.lockTimes = lockNames.map(() => []);
    /** The closed lock at which the flips end, or -1. */
    this.stuckAt = -1;
    this.wastedAt = Infinity;
    this.stack = Uint16Array.from([...data.stack, data.stack.length + 1]);
    this.snapshots = [this.stack.slice()];
    /** How many flips `stack` has had. */
    this.at = 0;
    this.breakpoints = data.stack.filter((_, i) => breaksAt(this.stack, i + 1)).length;
    this.decide(...decisions);
  }

  /** The move that waits for a decision, if any does. @returns {Move | undefined} */
  get question() {
    return this.stuckAt < 0 ? this.walks[0][this.turns.length] : undefined;
  }

  /**
   * Adds decisions, and all the flips that are forced up to the next one.
   * @param {...number} ways
   */
  decide(...ways) {
    const shown = this.at;
    this.decisions.push(...ways);
    this.seek(this.flips.length);
    for (let next = this.question; next; next = this.question) {
      const decision = decisionFor({ stage: next[0], index: next[1] });
      // After the rescue every lock is open, so clauses have nothing to decide.
      const way = this.rescue && decision >= variableNames.length ? 0 : this.decisions[decision];
      if (way === undefined) break;
      this.addMove(this.walks[way][this.turns.length], way);
    }
    this.seek(shown);
  }

  /**
   * @param {Move} move
   * @param {number} way
   */
  addMove([stage, index, sentence, actions], way) {
    const turn = { stage, index, way, sentence, start: this.flips.length };
    const owner =
      decisionFor(turn) < variableNames.length ? variableNames[index] : clauseNames[index];
    this.turns.push(turn);
    for (const [template, lock, signs] of actions) {
      const caption = data.captions[template].replace("%s", lock < 0 ? owner : lockNames[lock]);
      for (const sign of signs) {
        const wasted = sign === "!";
        const under = wasted ? data.wasteAbove : this.stack[0] + (sign === "+" ? 1 : -1);
        const length = this.stack.indexOf(under);
        if (!wasted && !breaksAt(this.stack, length)) {
          this.stuckAt = lock;
          return;
        }
        if (wasted) this.wastedAt = this.flips.length;
        this.flips.push({ length, wasted, caption, turn });
        flipTop(this.stack, length);
        if (++this.at % SNAPSHOT_EVERY === 0) this.snapshots.push(this.stack.slice());
      }
      if (lock >= 0) this.lockTimes[lock].push(this.flips.length);
    }
  }

  /** @param {number} count How many flips the stack is to have had. */
  seek(count) {
    const goal = Math.max(0, Math.min(count, this.flips.length));
    if (Math.abs(goal - this.at) > SNAPSHOT_EVERY) {
      this.at = goal - (goal % SNAPSHOT_EVERY);
      this.stack.set(this.snapshots[this.at / SNAPSHOT_EVERY]);
    }
    while (this.at < goal) flipTop(this.stack, this.flips[this.at++].length);
    while (this.at > goal) flipTop(this.stack, this.flips[--this.at].length);
  }

  /** @returns {Flip | undefined} */
  get nextFlip() {
    return this.flips[this.at];
  }

  get isStuck() {
    return !this.nextFlip && this.stuckAt >= 0;
  }

  get breakpointsLeft() {
    return this.breakpoints - this.at + (this.at > this.wastedAt ? 1 : 0);
  }

  /** @param {number} lock */
  lockState(lock) {
    return ["closed", "open", "tested"][this.lockTimes[lock].filter((t) => t <= this.at).length];
  }
}
