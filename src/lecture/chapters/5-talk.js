// The talk's steps on the screen that sorts the formula's stack. It chooses values that falsify a
// clause, gets stuck there, changes one value, passes every clause, and cleans up. For an
// unsatisfiable formula, it gets stuck twice and then wastes a flip.
import { current } from "../logic/current.js";
import { nearMiss, repaired, withChanged } from "../logic/near-miss.js";
import { clauseOf } from "../logic/reduction.js";
import { NO_LOCK, lettersFor } from "../logic/sorting.js";
import { session } from "../views/session.js";
import { rewindToWaste, travel } from "../views/travel.js";

/** @typedef {import("../logic/attempt.js").Attempt} Attempt */

/** The talk stops at the forks of this many variables, and passes the others in one step. */
const VARIABLES_TOLD = 3;

/**
 * After how many flips the talk next stops, if the decisions made so far lead to a stop.
 * @param {Attempt} attempt
 */
function nextTalkStop({ sorting }) {
  const { forks, flips, endsSorted, closedLock, wastesFlip, reduction } = sorting;
  const told = [...forks.keys()].slice(0, Math.min(VARIABLES_TOLD, reduction.counts.variable));
  const phases = wastesFlip
    ? [sorting.wastedAt, sorting.allOpenAt]
    : [sorting.startOf("select"), sorting.startOf("finishVariable")];
  const end = endsSorted || closedLock !== NO_LOCK ? [flips.length] : [];
  return [...told, ...phases, ...end].find((stop = 0) => stop > sorting.at);
}

/**
 * Makes the decisions that the next press needs, and no more: the class may want to make the rest.
 * @param {Attempt} attempt
 */
function decideAhead(attempt) {
  const { decisions, at } = attempt.sorting;
  const { counts, cnf } = attempt.reduction;
  if (decisions.length >= counts.variable) return attempt.chooseTrueLiterals();
  const letters = lettersFor(nearMiss(cnf.clauses, current.values));
  const count = decisions.length + 1 < VARIABLES_TOLD ? decisions.length + 1 : counts.variable;
  attempt.replan(decisions + letters.slice(decisions.length, count), at);
}

/** At a false clause, the values to try next. Nothing if it is time to give up. */
function nextValues() {
  const { attempt, isWatching } = session;
  const { values, closedLock } = attempt.sorting;
  const { clauses } = attempt.reduction.cnf;
  const falseClause = clauseOf(closedLock);
  if (current.status === "satisfiable") {
    return repaired(clauses, values, falseClause) ?? current.values;
  }
  const triesAgain = attempt.tried.size < 2 && !isWatching;
  return triesAgain ? withChanged(values, clauses[falseClause][0]) : undefined;
}

/**
 * Goes back to the fork of the first value that changes, and on to the first clause.
 * @param {Attempt} attempt
 * @param {boolean[]} values
 */
function* changeValues(attempt, values) {
  const { forks, values: old } = attempt.sorting;
  const forkAt = [...forks.keys()][values.findIndex((value, i) => value !== old[i])];
  yield* travel(attempt, forkAt);
  attempt.replan(lettersFor(values), forkAt);
  yield { duration: 900 };
  yield* travel(attempt, attempt.sorting.startOf("select") ?? Infinity);
}

export function* playSortingStep() {
  const { attempt } = session;
  if (attempt.detour) return yield* travel(attempt, attempt.sorting.at);
  if (attempt.isAtFalseClause) {
    const values = nextValues();
    return yield* values ? changeValues(session.takeOver(), values) : rewindToWaste(attempt);
  }
  session.forgetVotesAtStart();
  if (nextTalkStop(attempt) === undefined) decideAhead(attempt);
  yield* travel(attempt, nextTalkStop(attempt) ?? Infinity);
}
