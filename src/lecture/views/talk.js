// What a presenter's clicker does with the formula's stack. It chooses values under which a clause
// is false, runs into that clause, changes one value, passes every clause, and cleans up. Where no
// values would do, it fails twice and then wastes a flip.
import { nearMiss, repaired, withChanged } from "../logic/near-miss.js";
import { clauseOf } from "../logic/reduction.js";
import { NO_LOCK, lettersFor } from "../logic/sorting.js";
import { perform } from "./motion.js";
import { session } from "./session.js";
import { rewindToWaste, travel } from "./travel.js";

/** @typedef {import("../logic/attempt.js").Attempt} Attempt */

/** So many variables get a press of their own. */
const VARIABLES_TOLD = 3;

/**
 * @param {import("../logic/sorting.js").Sorting} sorting
 * @returns {number[]} Numbers of flips, ascending.
 */
function talkStops(sorting) {
  const { forks, flips, endsSorted, closedLock, wastesFlip, reduction } = sorting;
  const told = [...forks.keys()].slice(0, Math.min(VARIABLES_TOLD, reduction.counts.variable));
  const phases = wastesFlip
    ? [sorting.wastedAt, sorting.allOpenAt]
    : [sorting.startOf("select"), sorting.startOf("finishVariable")];
  const end = endsSorted || closedLock !== NO_LOCK ? [flips.length] : [];
  return [0, ...told, ...phases.filter((each) => each !== undefined), ...end];
}

/** @param {Attempt} attempt */
function nextTalkStop({ sorting }) {
  return talkStops(sorting).find((stop) => stop > sorting.at);
}

/**
 * Makes the decisions that the next press needs, and no more: the class may want to make the rest.
 * @param {Attempt} attempt
 */
function decideAhead(attempt) {
  const { decisions, at } = attempt.sorting;
  const { counts, cnf } = attempt.reduction;
  if (decisions.length >= counts.variable) return attempt.chooseTrueLiterals();
  const letters = lettersFor(nearMiss(cnf.clauses, session().subject.values));
  const count = decisions.length + 1 < VARIABLES_TOLD ? decisions.length + 1 : counts.variable;
  attempt.replan(decisions + letters.slice(decisions.length, count), at);
}

/** At a false clause, the values to try next. Nothing if it is time to give up. */
function nextValues() {
  const { attempt, subject, tried, isWatching } = session();
  const { values, closedLock } = attempt.sorting;
  const { clauses } = attempt.reduction.cnf;
  const falseClause = clauseOf(closedLock);
  if (subject.status === "satisfiable") {
    return repaired(clauses, values, falseClause) ?? subject.values;
  }
  return tried.size < 2 && !isWatching ? withChanged(values, clauses[falseClause][0]) : undefined;
}

/**
 * Goes back to the fork of the first value that changes, and on to the first clause.
 * @param {Attempt} attempt
 * @param {boolean[]} values
 */
function* changeValues(attempt, values) {
  const { forks, values: old } = attempt.sorting;
  const changed = [...values.keys()].filter((variable) => values[variable] !== old[variable]);
  const forkAt = [...forks.keys()][changed[0]];
  yield* travel(attempt, forkAt);
  attempt.replan(lettersFor(values), forkAt);
  attempt.changed = changed;
  yield { duration: 900 };
  yield* travel(attempt, attempt.sorting.startOf("select") ?? Infinity);
}

/** @param {Attempt} attempt */
function scriptOfNextPress(attempt) {
  const { sorting, detour } = attempt;
  if (detour) return travel(attempt, sorting.at);
  if (sorting.isStuck && attempt.betterWays.length === 0) {
    const values = nextValues();
    return values ? changeValues(session().takeOver(), values) : rewindToWaste(attempt);
  }
  if (nextTalkStop(attempt) === undefined) decideAhead(attempt);
  return travel(attempt, nextTalkStop(attempt) ?? Infinity);
}

/** @returns {boolean} False once the stack is sorted. */
export function talkOn() {
  const { attempt } = session();
  session().pause();
  if (attempt.sorting.isSorted) return false;
  perform(scriptOfNextPress(attempt));
  return true;
}

/**
 * Back at the start the decisions are forgotten, so that a rehearsal leaves the story to be told.
 * @param {Attempt} attempt
 * @param {number} stop
 */
function* goBackTo(attempt, stop) {
  yield* travel(attempt, stop);
  if (stop === 0 && !session().isWatching) attempt.replan("", 0);
}

/** @returns {boolean} False at the start. */
export function talkBack() {
  const { attempt } = session();
  const { sorting, detour } = attempt;
  session().pause();
  const stop = detour ? sorting.at : talkStops(sorting).findLast((each) => each < sorting.at);
  if (stop !== undefined) perform(goBackTo(attempt, stop));
  return stop !== undefined;
}
