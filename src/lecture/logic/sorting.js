// The flips that follow from a series of decisions, and the stack after any number of them.
// Decisions are a string with a letter for each variable and then for each clause, as far as they
// have been made.
import { truthOf } from "./formula.js";
import { breaksAt, range } from "./stack.js";

/**
 * @typedef {import("./data.js").Stage} Stage
 * @typedef {import("./data.js").Step} Step
 * @typedef {import("./reduction.js").Reduction} Reduction
 *
 * @typedef {object} Turn The flips of one variable or clause in one stage.
 * @property {Stage} stage
 * @property {"variable" | "clause"} kind
 * @property {number} index
 * @property {number} start How many flips come before it.
 *
 * @typedef {object} Flip
 * @property {number} length
 * @property {string} action The name of its caption.
 * @property {number} lock The lock that it opens or tests, or NO_LOCK.
 * @property {Turn} turn
 *
 * @typedef {object} Fork A stack at which the routes through a gadget diverge.
 * @property {Turn} turn
 * @property {number} decision The index of its letter.
 * @property {string[]} letters The decisions that are still possible here.
 * @property {{ target: number, letter: string }[]} branches The pancake that the top one lands on,
 *   and the decision that this is.
 */

export const NO_LOCK = -1;

/**
 * The ways through a gadget that each letter allows: true, false, a clause's first, second or
 * third literal, and "one of the first two", which leaves the clause's second fork open.
 * @type {Record<string, number[]>}
 */
export const WAYS = { t: [0], f: [1], 1: [0], 2: [1], 3: [2], o: [0, 1] };

/** The stack is copied after every so many flips, so that `seek` never replays many more. */
const SNAPSHOT_EVERY = 256;

/** @param {boolean[]} values */
export function lettersFor(values) {
  return values.map((value) => (value ? "t" : "f")).join("");
}

/**
 * The decisions that set these values, and test each clause's first true literal if it has one.
 * @param {Reduction} reduction
 * @param {boolean[]} values
 */
export function decisionsFor({ cnf }, values) {
  const ways = cnf.clauses.map((clause) => clause.findIndex((each) => truthOf(values, each)));
  return lettersFor(values) + ways.map((way) => Math.max(way, 0) + 1).join("");
}

export class Sorting {
  /**
   * @param {Reduction} reduction
   * @param {string} decisions
   * @param {boolean} wastesFlip Needs a clause, and a value for every variable.
   */
  constructor(reduction, decisions, wastesFlip) {
    this.reduction = reduction;
    this.decisions = decisions;
    this.wastesFlip = wastesFlip;
    /** They end at a sorted stack, a closed lock, or an undecided fork. @type {Flip[]} */
    this.flips = [];
    /** @type {Turn[]} */
    this.turns = [];
    /** By the number of flips before each. @type {Map<number, Fork>} */
    this.forks = new Map();
    /** For each variable, after how many flips it has its value. @type {number[]} */
    this.valueTimes = [];
    /** For each lock, after how many flips it is open, and tested. @type {number[][]} */
    this.lockTimes = reduction.literals.map(() => []);
    /** The closed lock at which the flips end. */
    this.closedLock = NO_LOCK;
    /** How many flips come before the wasted one. */
    this.wastedAt = Infinity;

    this.stack = reduction.stack.slice();
    /** How many flips `stack` has had. */
    this.at = 0;
    this.snapshots = [this.stack.slice()];
    this.endsSorted = this.followAll();
    this.seek(0);
  }

  // Finding the flips. Each of these methods returns false where the flips end early.

  followAll() {
    if (!this.followEach("assign", 0)) return false;
    if (this.wastesFlip) return this.follow("rescue", 0) && this.followEach("finishClause", 1);
    return (
      this.followEach("select", 0) &&
      this.followEach("finishVariable", 0) &&
      this.followEach("finishClause", 0)
    );
  }

  /**
   * @param {Stage} stage
   * @param {number} first
   * @returns {boolean}
   */
  followEach(stage, first) {
    const count = this.reduction.counts[kindActingIn(stage)];
    return range(count - first, first).every((index) => this.follow(stage, index));
  }

  /**
   * Adds the flips of one gadget's turn.
   * @param {Stage} stage
   * @param {number} index
   */
  follow(stage, index) {
    const kind = kindActingIn(stage);
    const turn = { stage, kind, index, start: this.at };
    this.turns.push(turn);
    const routes = this.reduction.tables.routes[stage];
    const decision = kind === "variable" ? index : this.reduction.counts.variable + index;
    // After the wasted flip no lock is closed, so the clauses may as well test their first.
    const isRescued = this.wastesFlip && kind === "clause";
    const allowed = isRescued ? [0] : (WAYS[this.decisions[decision]] ?? range(routes.length));
    const hasChoice = (stage === "assign" || stage === "select") && !isRescued;

    // The ways whose routes agree with all the steps so far.
    let open = hasChoice ? range(routes.length) : allowed;
    for (let i = 0; i < routes[open[0]].length; i++) {
      const up = open.filter((way) => routes[way][i][1] > 0);
      const down = open.filter((way) => !up.includes(way));
      if (up.length > 0 && down.length > 0) {
        this.addFork(turn, decision, down, up);
        const taken = [down, up].filter((ways) => ways.some((way) => allowed.includes(way)));
        if (taken.length > 1) return false;
        open = taken[0];
        if (kind === "variable") this.valueTimes.push(this.at + 1);
      }
      if (!this.takeStep(routes[open[0]][i], turn)) return false;
    }
    return true;
  }

  /**
   * @param {Turn} turn
   * @param {number} decision
   * @param {number[]} down The ways that land the top pancake on the next smaller one.
   * @param {number[]} up
   */
  addFork(turn, decision, down, up) {
    /** @param {number[]} ways */
    const letterOf = (ways) => {
      if (turn.kind === "variable") return "tf"[ways[0]];
      return ways.length > 1 ? "o" : `${ways[0] + 1}`;
    };
    const branches = [
      { target: this.stack[0] - 1, letter: letterOf(down) },
      { target: this.stack[0] + 1, letter: letterOf(up) },
    ];
    const letters = [...down, ...up].sort().map((way) => letterOf([way]));
    this.forks.set(this.at, { turn, decision, letters, branches });
  }

  /**
   * @param {Step} step
   * @param {Turn} turn
   * @returns {boolean}
   */
  takeStep(step, turn) {
    const [name, direction] = step;
    if (name in this.reduction.tables.captions) return this.addFlip(step, turn, NO_LOCK);
    if (name === "variable_bodies") return this.followEach("finishVariable", 0);
    if (name === "other_triggers") return this.followEach("select", 1);
    const locks = this.reduction.locksOf(name, turn.index);
    if (direction < 0) locks.reverse();
    return locks.every((lock) => this.useLock(lock, turn));
  }

  /**
   * Opens the lock in a variable's turn, and tests it in a clause's.
   * @param {number} lock
   * @param {Turn} turn
   */
  useLock(lock, turn) {
    const { open, test } = this.reduction.tables.routes;
    const route = turn.kind === "variable" ? open : test;
    const works = route.every((step) => this.addFlip(step, turn, lock));
    if (works) this.lockTimes[lock].push(this.at);
    else this.closedLock = lock;
    return works;
  }

  /**
   * @param {Step} step
   * @param {Turn} turn
   * @param {number} lock
   */
  addFlip([action, direction], turn, lock) {
    const isWasted = direction === 0;
    const { counts, stack: start } = this.reduction;
    // The wasted flip cuts just above the last clause's trigger.
    const lastTrigger = start[counts.variable + counts.clause - 1];
    const length = this.stack.indexOf(isWasted ? lastTrigger : this.stack[0] + direction);
    // A compact stack of one variable and no clause is sorted one step early.
    if (length === 1) return true;
    if (!isWasted && !breaksAt(this.stack, length)) return false;
    if (isWasted) this.wastedAt = this.at;
    this.flips.push({ length, action, lock, turn });
    this.flipTop(length);
    this.at++;
    if (this.at % SNAPSHOT_EVERY === 0) this.snapshots.push(this.stack.slice());
    return true;
  }

  // Seeking to any number of flips.

  /** @param {number} length */
  flipTop(length) {
    this.stack.subarray(0, length).reverse();
  }

  /** @param {number} count How many flips the stack is to have had. */
  seek(count) {
    const goal = Math.max(0, Math.min(count, this.flips.length));
    if (Math.abs(goal - this.at) > SNAPSHOT_EVERY) {
      this.at = goal - (goal % SNAPSHOT_EVERY);
      this.stack.set(this.snapshots[this.at / SNAPSHOT_EVERY]);
    }
    while (this.at < goal) this.flipTop(this.flips[this.at++].length);
    while (this.at > goal) this.flipTop(this.flips[--this.at].length);
  }

  /**
   * How many flips come before a stage, if they get that far.
   * @param {Stage} stage
   */
  startOf(stage) {
    return this.turns.find((turn) => turn.stage === stage)?.start;
  }

  /** After how many flips the last key has acted. */
  get allOpenAt() {
    return Math.max(...this.lockTimes.map(([opened = Infinity]) => opened));
  }

  // The state after `at` flips.

  /** @returns {Flip | undefined} */
  get nextFlip() {
    return this.flips[this.at];
  }

  get fork() {
    return this.forks.get(this.at);
  }

  /** @returns {Turn | undefined} */
  get turn() {
    if (this.isSorted) return undefined;
    return this.nextFlip?.turn ?? this.turns.at(-1);
  }

  get isStuck() {
    return !this.nextFlip && this.closedLock !== NO_LOCK;
  }

  get isSorted() {
    return !this.nextFlip && this.endsSorted;
  }

  /** The values of the variables that have passed their forks. */
  get values() {
    return this.valueTimes
      .filter((time) => time <= this.at)
      .map((_, i) => this.decisions[i] === "t");
  }

  /** @param {number} lock */
  lockState(lock) {
    const changes = this.lockTimes[lock].filter((time) => time <= this.at).length;
    return /** @type {const} */ (["closed", "open", "tested"])[changes];
  }
}

/**
 * @param {Stage} stage
 * @returns {"variable" | "clause"}
 */
function kindActingIn(stage) {
  return stage === "assign" || stage === "finishVariable" ? "variable" : "clause";
}
