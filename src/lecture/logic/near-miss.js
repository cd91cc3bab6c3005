// Near misses: assignments that falsify a formula, but satisfy it once one value is changed.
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
 * Changes the model's values one by one until a clause is false. It returns the model unchanged if
 * every clause is a tautology, or if a clause is false already.
 * @param {number[][]} clauses
 * @param {boolean[]} model
 */
export function nearMiss(clauses, model) {
  const canBeFalse = clauses.filter((clause) => !clause.some((each) => clause.includes(-each)));
  const supports = canBeFalse.map((clause) =>
    [...new Set(clause)].filter((literal) => truthOf(model, literal)),
  );
  // The last of the clauses with the fewest true literals, so that others are seen to pass first.
  const weakest = supports.reverse().sort((a, b) => a.length - b.length)[0] ?? [];
  let values = model;
  for (const literal of weakest) {
    if (firstFalseClause(clauses, values) < 0) values = withChanged(values, literal);
  }
  return values;
}

/**
 * The values with one variable of the false clause changed, if that satisfies all clauses.
 * @param {number[][]} clauses
 * @param {boolean[]} values
 * @param {number} falseClause
 */
export function repaired(clauses, values, falseClause) {
  const changes = clauses[falseClause].map((literal) => withChanged(values, literal));
  return changes.find((each) => firstFalseClause(clauses, each) < 0);
}
