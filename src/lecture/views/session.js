// What the reader does with the formula's stack: trying or watching, and playing flips in time.
import { Attempt } from "../logic/attempt.js";
import { current } from "../logic/current.js";
import { numberWithin } from "./essay.js";
import { clauseOf } from "../logic/reduction.js";
import { decisionsFor } from "../logic/sorting.js";
import { perform, turnOver } from "./motion.js";
import { rewindToWaste, travel } from "./travel.js";
import { redraw } from "./view.js";

/** In flips a second. A rush speeds up with the stack, so that it never takes long. */
export const SPEEDS = { Slow: 0.7, Steady: 3, Fast: 12, Rush: 60 };
/** @typedef {keyof typeof SPEEDS} Speed */

/** Past this many flips a second, turning them over would only flicker. */
const FASTEST_TURNING = 12;
const TICKS_A_SECOND = 20;
/** The share of a flip's time in which it turns. In the rest its caption can be read. */
const TURNING_SHARE = 0.6;

class Session {
  /** @param {Speed} speed */
  constructor(speed) {
    this.subject = current;
    this.speed = speed;
    this.own = new Attempt(current.reduction, "");
    /** Made when first wanted, since a tall stack takes a moment. @type {Attempt | undefined} */
    this.watched = undefined;
    this.attempt = this.own;
    /** For each assignment tried, as letters, its false clause or -1. @type {Map<string, number>} */
    this.tried = new Map();
    /** Of the next flip while playing, else 0. */
    this.timer = 0;
  }

  get isWatching() {
    return this.attempt === this.watched;
  }

  get isPlaying() {
    return this.timer !== 0;
  }

  /** Whether Play must wait for the reader: at an undecided fork, or at their own deadlock. */
  get needsReader() {
    const { nextFlip, isSorted, isStuck } = this.attempt.sorting;
    return !nextFlip && !isSorted && !(isStuck && this.isWatching);
  }

  /** The decisions that the page itself would make. */
  get suggested() {
    return decisionsFor(this.subject.reduction, this.subject.values);
  }

  /** @param {boolean} watches */
  setWatching(watches) {
    this.pause();
    if (watches) this.watched ??= new Attempt(this.subject.reduction, this.suggested);
    this.attempt = (watches && this.watched) || this.own;
  }

  /** A reader who steps in while watching goes on from there with an attempt of their own. */
  takeOver() {
    this.pause();
    if (this.isWatching) this.own = this.attempt;
    if (this.own === this.watched) this.watched = undefined;
    return this.attempt;
  }

  /** Notes the assignment once its fate is plain to see. */
  noteOutcome() {
    const { sorting, reduction, glide } = this.attempt;
    if (glide) return;
    const letters = sorting.decisions.slice(0, reduction.counts.variable);
    const isPastClauses = sorting.isSorted || sorting.turn?.stage.startsWith("finish");
    if (sorting.isStuck && this.attempt.betterWays.length === 0) {
      this.tried.set(letters, clauseOf(sorting.closedLock));
    } else if (isPastClauses && !sorting.wastesFlip) {
      this.tried.set(letters, -1);
    }
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = 0;
  }

  /** Makes flips at the chosen speed until they end. */
  play() {
    this.pause();
    const { sorting, reduction } = this.attempt;
    if (!sorting.nextFlip) return;
    const rush = Math.max(SPEEDS.Rush, reduction.breakpoints / 5);
    const pace = this.speed === "Rush" ? rush : SPEEDS[this.speed];
    const flips = Math.ceil(pace / TICKS_A_SECOND);
    const duration = (1000 * flips) / pace;
    if (pace <= FASTEST_TURNING && !this.attempt.detour) {
      turnOver(sorting.nextFlip.length, TURNING_SHARE * duration);
    }
    this.attempt.seek(sorting.at + flips);
    if (sorting.nextFlip) this.playAfter(duration);
  }

  /** @param {number} delay In milliseconds. */
  playAfter(delay) {
    this.timer = setTimeout(() => {
      this.play();
      redraw();
    }, delay);
  }

  togglePlay() {
    const { sorting } = this.attempt;
    if (this.isPlaying) return this.pause();
    if (sorting.isSorted) this.attempt.seek(0);
    else if (sorting.isStuck && this.isWatching) this.attempt.rescue();
    else return this.play();
    this.playAfter(1000 / SPEEDS[this.speed]);
  }

  /** @param {number} count */
  jump(count) {
    this.pause();
    this.attempt.seek(count);
  }

  flipOnce() {
    const { sorting, detour } = this.attempt;
    if (sorting.nextFlip && !detour) turnOver(sorting.nextFlip.length);
    this.jump(detour ? sorting.at : sorting.at + 1);
  }

  flipBack() {
    const { sorting, detour } = this.attempt;
    this.jump(detour ? sorting.at : sorting.at - 1);
  }

  /**
   * Decides at the present fork, and plays the flips that are then forced.
   * @param {string} letter One that does not fit the fork is ignored.
   */
  decide(letter) {
    const { fork } = this.attempt.sorting;
    if (!fork || this.attempt.detour || !lettersAt(fork).includes(letter)) return;
    this.takeOver().choose(fork.decision, letter);
    this.play();
  }

  /** @param {number} length Of the flip that the reader clicked. */
  takeFlip(length) {
    const { fork, nextFlip, stack } = this.attempt.sorting;
    const branch = fork?.branches.find(({ target }) => target === stack[length]);
    if (fork && branch && length !== nextFlip?.length) {
      this.takeOver().choose(fork.decision, branch.letter);
    }
    if (length === this.attempt.sorting.nextFlip?.length) return this.flipOnce();
    this.pause();
    turnOver(length);
    this.attempt.stepAside(length);
  }

  rescue() {
    this.pause();
    perform(rewindToWaste(this.attempt));
  }

  undo() {
    this.pause();
    const { detour, sorting, canUndo } = this.attempt;
    if (!canUndo) return;
    if (!detour && !sorting.wastesFlip) this.takeOver();
    this.attempt.undo();
  }

  /** @param {1 | -1} direction To the next or the previous fork, key, test or turn. */
  skip(direction) {
    const { sorting, detour, stops } = this.attempt;
    const ahead = stops.filter((stop) => Math.sign(stop - sorting.at) === direction);
    const stop = detour ? undefined : ahead.at(direction > 0 ? 0 : -1);
    this.pause();
    perform(travel(this.attempt, stop ?? sorting.at));
  }

  /** The mode, the decisions, the flips made, the wasted flip and the step aside. */
  save() {
    const { sorting, detour } = this.attempt;
    const start = this.isWatching ? ["watch", ""] : ["try", sorting.decisions];
    return [...start, sorting.at, Number(sorting.wastesFlip), detour].join("-");
  }

  /** @param {string} step */
  restore(step) {
    const [mode, letters = "", at, wastes, detour] = step.split("-", 5);
    const { counts, pancakes } = this.subject.reduction;
    this.setWatching(mode === "watch");
    const pattern = new RegExp(`^[tf]{${counts.variable}}[123o]{0,${counts.clause}}`);
    const complete = pattern.exec(this.isWatching ? this.suggested : letters)?.[0];
    const decisions = complete ?? /^[tf]*/.exec(letters)?.[0] ?? "";
    const wastesFlip = wastes === "1" && complete !== undefined && counts.clause > 0;
    this.attempt.replan(decisions, numberWithin(at, 0, Infinity, 0), wastesFlip);
    this.attempt.stepAside(numberWithin(detour, 2, pancakes, 0));
  }
}

/**
 * The decisions that can be made at a fork. A clause's first fork offers all three literals.
 * @param {import("../logic/sorting.js").Fork} fork
 */
export function lettersAt({ turn, branches }) {
  if (turn.kind === "variable") return ["t", "f"];
  return branches.some(({ letter }) => letter === "3") ? ["1", "2", "3"] : ["1", "2"];
}

/** @type {Session | undefined} */
let latestSession;

/** The session of the present formula. */
export function session() {
  if (latestSession?.subject === current) return latestSession;
  latestSession?.pause();
  latestSession = new Session(latestSession?.speed ?? "Steady");
  return latestSession;
}

export function pauseSession() {
  latestSession?.pause();
}
