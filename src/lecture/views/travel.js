// Moving through the flips of a formula's stack so that the eye can follow. A few flips turn over
// one by one. Many would only flicker, so there each pancake glides to where they take it.
import { range } from "../logic/stack.js";
import { paceOf } from "./motion.js";

/**
 * @typedef {import("../logic/attempt.js").Attempt} Attempt
 * @typedef {import("./motion.js").Script} Script
 */

const MOST_FLIPS_TURNED = 7;
const MOST_LEGS = 30;
/** The frames of a whole glide, as far as the bounds for each leg allow. */
const FRAMES = { whole: 240, leastInLeg: 8, mostInLeg: 26 };
const FRAME = { duration: 15 };

/**
 * @param {Attempt} attempt
 * @param {number} goal
 * @returns {Script}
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
 * Where a glide touches down: at the stops on the way, between which little moves. A rewinding
 * has nothing to show, and goes in one leg.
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
 * @returns {Script}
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
 * @returns {Script}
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
 * Goes back to where one wasted flip saves any assignment.
 * @param {Attempt} attempt
 * @returns {Script}
 */
export function* rewindToWaste(attempt) {
  yield* travel(attempt, attempt.sorting.startOf("select") ?? 0);
  attempt.replan(attempt.sorting.decisions, attempt.sorting.at, true);
  yield* travel(attempt, attempt.sorting.wastedAt);
}
