// Animated seeking in the flips of a formula's stack. A few flips are shown one by one. Many would
// only flicker, so they are shown as a glide: each pancake moves straight to its final position.
import { range } from "../logic/stack.js";
import { paceOf } from "./motion.js";

/** @typedef {import("../logic/attempt.js").Attempt} Attempt */

const MOST_FLIPS_TURNED = 7;
const MOST_LEGS = 30;
/** A glide's frames are shared among its legs, within these bounds for each leg. */
const FRAMES = { whole: 240, leastInLeg: 8, mostInLeg: 26 };
const FRAME = { duration: 15 };

/**
 * @param {Attempt} attempt
 * @param {number} goal
 */
function* flipTo(attempt, goal) {
  const { sorting } = attempt;
  const duration = paceOf(Math.abs(goal - sorting.at));
  while (sorting.at !== goal) {
    const next = sorting.at + Math.sign(goal - sorting.at);
    const { length } = sorting.flips[Math.min(sorting.at, next)];
    attempt.seek(next);
    yield { length, duration };
  }
}

/**
 * The flip counts at which a glide's legs end. A forward glide passes through the attempt's stops,
 * since few pancakes move between two of them. A backward glide has one leg.
 * @param {Attempt} attempt
 * @param {number} goal
 */
function legsTo({ sorting, stops }, goal) {
  const between = stops.filter((stop) => stop > sorting.at && stop < goal);
  const stride = Math.ceil(between.length / MOST_LEGS);
  return [...between.filter((_, i) => i % stride === 0), goal];
}

/**
 * @param {Attempt} attempt
 * @param {number} goal
 */
function* glideTo(attempt, goal) {
  const isBack = goal < attempt.sorting.at;
  const legs = legsTo(attempt, goal);
  const share = Math.round(FRAMES.whole / legs.length);
  const frames = Math.max(FRAMES.leastInLeg, Math.min(share, FRAMES.mostInLeg));
  for (const leg of legs) {
    const from = attempt.stack.slice();
    attempt.sorting.seek(leg);
    for (const frame of range(frames, 1)) {
      const progress = (1 - Math.cos((Math.PI * frame) / frames)) / 2; // eased at both ends
      attempt.glide = { from, progress, isBack };
      yield FRAME;
    }
  }
  attempt.glide = undefined;
  attempt.seek(goal);
}

/**
 * @param {Attempt} attempt
 * @param {number} count How many flips the stack is to have had.
 */
export function* travel(attempt, count) {
  const { sorting, detour } = attempt;
  const goal = Math.min(count, sorting.flips.length);
  attempt.seek(sorting.at);
  if (detour) yield { length: detour, duration: paceOf(1) };
  const isNear = Math.abs(goal - sorting.at) <= MOST_FLIPS_TURNED;
  yield* isNear ? flipTo(attempt, goal) : glideTo(attempt, goal);
}

/**
 * Goes back to the stack from which one wasted flip lets any assignment finish the sorting.
 * @param {Attempt} attempt
 */
export function* rewindToWaste(attempt) {
  yield* travel(attempt, attempt.sorting.startOf("select") ?? 0);
  attempt.replan(attempt.sorting.decisions, attempt.sorting.at, true);
  yield* travel(attempt, attempt.sorting.wastedAt);
}
