// The address holds the chapter, the screen, its step, and the formula if it was changed:
//   #chapter=5&screen=2&step=try-tf-20-0-0&cnf=1_-2_0_2_0&name=Ada&name=Bo
// It is untrusted input, so every field is validated.
import { data } from "./logic/data.js";
import { MOST_CLAUSES, isEditable } from "./logic/formula.js";
import { cleanName } from "./logic/names.js";

/** @typedef {import("./logic/formula.js").Formula} Formula */

/** Three literals and a 0 for each clause. */
const MOST_WORDS = 4 * MOST_CLAUSES;

/**
 * @param {string} cnf Literals as in DIMACS, with "_" between them.
 * @param {string[]} names One for each variable.
 * @returns {Formula | undefined} Nothing unless all of it is well formed and small enough.
 */
function parseFormula(cnf, names) {
  const words = cnf === "" ? [] : cnf.split("_");
  const isLiteral = (/** @type {string} */ word) =>
    /^(0|-?[1-9]\d?)$/.test(word) && Math.abs(Number(word)) <= names.length;
  if (words.length > MOST_WORDS || !words.every(isLiteral)) return undefined;
  /** @type {number[][]} */
  const clauses = [[]];
  for (const literal of words.map(Number)) {
    if (literal === 0) clauses.push([]);
    else clauses[clauses.length - 1].push(literal);
  }
  const unfinished = clauses.pop();
  const formula = { names: names.map(cleanName), clauses };
  return unfinished?.length === 0 && isEditable(formula) ? formula : undefined;
}

export function readAddress() {
  const fields = new URLSearchParams(location.hash.slice(1));
  const cnf = fields.get("cnf");
  return {
    chapter: fields.get("chapter"),
    screen: fields.get("screen"),
    step: fields.get("step") ?? "",
    /** Undefined if the address has a malformed or oversized formula. */
    formula: cnf === null ? data.formula : parseFormula(cnf, fields.getAll("name")),
  };
}

/**
 * @param {number} chapter Counted from 0.
 * @param {number} screen Counted from 1.
 * @param {string} step
 * @param {Formula} [formula]
 */
export function addressOf(chapter, screen, step, formula) {
  const fields = new URLSearchParams({ chapter: `${chapter}`, screen: `${screen}` });
  if (step) fields.set("step", step);
  if (formula) {
    fields.set("cnf", formula.clauses.flatMap((clause) => [...clause, 0]).join("_"));
    for (const name of formula.names) fields.append("name", name);
  }
  return `#${fields}`;
}
