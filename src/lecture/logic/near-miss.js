// Assignments that one changed value takes from false to true. The talk tells such a story.
import { firstFalseClause, truthOf } from "./formula.js";

/**
 * @param {boolean[]} values
 * @param {number} literal
 */
export function withChanged(values, literal) {
  const index = Math.abs(literal) - 1;
  return values.with(index, !values[index]);
}

/**
 * Values under which a clause is false, one change away from values that satisfy all. Where there
 * are none, as no clause can be false or none are true together, it gives back what it got.
 * @param {number[][]} clauses
 * @param {boolean[]} model
 */
export function nearMiss(clauses, model) {
  const canBeFalse = clauses.filter((clause) => !clause.some((each) => clause.includes(-each)));
  const supports = canBeFalse.map((clause) =>
    [...new Set(clause)].filter((literal) => truthOf(model, literal)),
  );
  // Of the clauses that are easiest to spoil, the last: the class then sees others pass first.
  const weakest = supports.reverse().sort((a, b) => a.length - b.length)[0] ?? [];
  let values = model;
  for (const literal of weakest) {
    if (firstFalseClause(clauses, values) < 0) values = withChanged(values, literal);
  }
  return values;
}

/**
 * The values with one of a false clause changed, if that satisfies all clauses.
 * @param {number[][]} clauses
 * @param {boolean[]} values
 * @param {number} falseClause
 */
export function repaired(clauses, values, falseClause) {
  const changes = clauses[falseClause].map((literal) => withChanged(values, literal));
  return changes.find((each) => firstFalseClause(clauses, each) < 0);
}
