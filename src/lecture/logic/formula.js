// CNF formulas. As in DIMACS, literal v is variable v, counted from 1, and -v is its negation.

/**
 * @typedef {object} Formula
 * @property {string[]} names One for each variable; "" if it has none.
 * @property {number[][]} clauses Of any width.
 *
 * @typedef {object} Answer
 * @property {"satisfiable" | "unsatisfiable" | "saidUnsatisfiable"} status The last is a solver's
 *   claim that has not been verified.
 * @property {boolean[]} values A satisfying assignment, or else all false.
 *
 * @typedef {object} ThreeCnf
 * @property {number} variables Those of the formula, and then the fresh ones.
 * @property {number[][]} clauses Of three literals each.
 * @property {number[]} origins For each, the index of the formula's clause that it came from.
 */

/**
 * The largest formula that can be edited, and that the page decides by itself. A long clause counts
 * as the clauses of three that it becomes.
 */
export const MOST_VARIABLES = 20;
export const MOST_CLAUSES = 100;

/**
 * @param {(boolean | undefined)[]} values
 * @param {number} literal
 * @returns {boolean | undefined} Undefined while its variable has no value.
 */
export function truthOf(values, literal) {
  const value = values[Math.abs(literal) - 1];
  return value === undefined ? undefined : value === literal > 0;
}

/**
 * The index of the first clause without a true literal, or -1.
 * @param {number[][]} clauses
 * @param {boolean[]} values
 */
export function firstFalseClause(clauses, values) {
  return clauses.findIndex((clause) => !clause.some((literal) => truthOf(values, literal)));
}

/**
 * One clause as clauses of three, by the table in docs/construction.md.
 * @param {number[]} clause
 * @param {number} fresh The first variable that is still unused.
 */
function triplesOf(clause, fresh) {
  const width = clause.length;
  if (width === 0) return [Array(3).fill(fresh), Array(3).fill(-fresh)];
  if (width <= 3) return [[clause[0], clause[width > 1 ? 1 : 0], clause[width - 1]]];
  const middle = clause.slice(2, -2).map((literal, i) => [-(fresh + i), literal, fresh + i + 1]);
  const lastFresh = fresh + middle.length;
  return [[clause[0], clause[1], fresh], ...middle, [-lastFresh, ...clause.slice(-2)]];
}

/** @param {Formula} formula */
export function toThreeCnf({ names, clauses }) {
  /** @type {ThreeCnf} */
  const converted = { variables: names.length, clauses: [], origins: [] };
  clauses.forEach((clause, origin) => {
    const triples = triplesOf(clause, converted.variables + 1);
    converted.variables += triples.length - 1;
    converted.clauses.push(...triples);
    converted.origins.push(...triples.map(() => origin));
  });
  return converted;
}

/**
 * Adds values for the fresh variables. Each is true unless an earlier part of its clause is true.
 * @param {Formula} formula
 * @param {boolean[]} values
 */
export function withFreshValues({ clauses }, values) {
  const extended = [...values];
  for (const clause of clauses) {
    if (clause.length === 0) extended.push(false);
    const firstTrue = clause.findIndex((literal) => truthOf(values, literal));
    for (let passed = 2; passed <= clause.length - 2; passed++) {
      extended.push(firstTrue < 0 || firstTrue >= passed);
    }
  }
  return extended;
}

/**
 * A DPLL search for literals that satisfy the clauses. Branching on a shortest clause gives it unit
 * propagation.
 * @param {number[][]} clauses
 * @returns {number[] | undefined}
 */
function satisfy(clauses) {
  if (clauses.length === 0) return [];
  const shortest = clauses.reduce((a, b) => (b.length < a.length ? b : a));
  if (shortest.length === 0) return undefined;
  for (const literal of [shortest[0], -shortest[0]]) {
    const stillOpen = clauses.filter((clause) => !clause.includes(literal));
    const found = satisfy(stillOpen.map((clause) => clause.filter((each) => each !== -literal)));
    if (found) return [literal, ...found];
  }
  return undefined;
}

/**
 * @param {Formula} formula Of at most MOST_VARIABLES.
 * @returns {Answer}
 */
export function decide({ names, clauses }) {
  const literals = satisfy(clauses);
  return {
    status: literals ? "satisfiable" : "unsatisfiable",
    values: names.map((_, i) => literals?.includes(i + 1) ?? false),
  };
}

/** @param {Formula} formula */
export function isEditable(formula) {
  const isFew = formula.names.length <= MOST_VARIABLES;
  return isFew && toThreeCnf(formula).clauses.length <= MOST_CLAUSES;
}

/** @param {Formula} formula */
export function toDimacs({ names, clauses }) {
  const lines = [
    ...names.flatMap((name, i) => (name ? [`c varname ${i + 1} ${name}`] : [])),
    `p cnf ${names.length} ${clauses.length}`,
    ...clauses.map((clause) => [...clause, 0].join(" ")),
  ];
  return `${lines.join("\n")}\n`;
}
