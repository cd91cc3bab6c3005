// What the reader does with the formula's stack: trying or watching, and playing flips in time.
import { Attempt } from "../logic/attempt.js";
import { current } from "../logic/current.js";
import { numberWithin } from "./essay.js";
import { decisionsFor } from "../logic/sorting.js";
import { perform, redraw, runAtOnce, turnOver } from "./motion.js";
import { rewindToWaste, travel } from "./travel.js";

/** In flips a second. Rush is faster for a taller stack, so that it takes 5 seconds at most. */
export const SPEEDS = { Slow: 0.7, Steady: 3, Fast: 12, Rush: 60 };
/** @typedef {keyof typeof SPEEDS} Speed */

/** Past this many flips a second, turning them over would only flicker. */
const FASTEST_TURNING = 12;
const TICKS_A_SECOND = 20;
/** The fraction of a flip's time that is animated. The rest leaves time to read its caption. */
const TURNING_SHARE = 0.6;
const OPENING_STEP = "try--0-0-0";

class Session {
  /** @type {Speed} */
  speed = "Steady";
  attempt = new Attempt(current.reduction, "");
  /** Whether the page makes the decisions (Watch), or the reader does (Try). */
  isWatching = false;
  /** While playing, the timer of the next flip. Otherwise 0. */
  timer = 0;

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
    return decisionsFor(current.reduction, current.values);
  }

  /** @param {boolean} watches Either mode starts at flip 0, and keeps the assignments tried. */
  start(watches) {
    this.pause();
    this.isWatching = watches;
    this.attempt.replan(watches ? this.suggested : "", 0);
  }

  /** A reader who decides something while watching goes on from there in Try mode. */
  takeOver() {
    this.pause();
    this.isWatching = false;
    return this.attempt;
  }

  /** Going on from flip 0 starts a new vote. */
  forgetVotesAtStart() {
    if (this.attempt.sorting.at === 0) this.start(this.isWatching);
  }

  pause() {
    clearTimeout(this.timer);
    this.timer = 0;
  }

  /** Makes flips at the chosen speed until they end. */
  play() {
    this.pause();
    this.forgetVotesAtStart();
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
    else if (sorting.isStuck && this.isWatching) runAtOnce(rewindToWaste(this.attempt));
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
    if (!fork?.letters.includes(letter) || this.attempt.detour) return;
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

  /** The mode, the decisions, the flips made, the wasted flip, the detour and what was tried. */
  save() {
    const { sorting, detour, tried } = this.attempt;
    const start = this.isWatching ? ["watch", ""] : ["try", sorting.decisions];
    const step = [...start, sorting.at, Number(sorting.wastesFlip), detour, ...tried].join("-");
    return step === OPENING_STEP ? "" : step;
  }

  /** @param {string} step */
  restore(step) {
    const [mode, letters = "", at, wastes, detour, ...tried] = step.split("-");
    const { counts, pancakes } = current.reduction;
    const isAssignment = (/** @type {string} */ text) =>
      text.length === counts.variable && !/[^tf]/.test(text);
    this.pause();
    this.isWatching = mode === "watch";
    this.attempt = new Attempt(current.reduction, "");
    this.attempt.tried = new Set(tried.filter(isAssignment));
    const pattern = new RegExp(`^[tf]{${counts.variable}}[123o]{0,${counts.clause}}`);
    const complete = pattern.exec(this.isWatching ? this.suggested : letters)?.[0];
    const decisions = complete ?? /^[tf]*/.exec(letters)?.[0] ?? "";
    const wastesFlip = wastes === "1" && complete !== undefined && counts.clause > 0;
    this.attempt.replan(decisions, numberWithin(at, 0, Infinity, 0), wastesFlip);
    this.attempt.stepAside(numberWithin(detour, 2, pancakes, 0));
  }
}

/** Entering the sorting screen calls `restore`, which picks up the present formula. */
export const session = new Session();
