// The formula that the class is working on: the page's own until someone changes it.
import { data } from "./data.js";
import { decide, toDimacs, withFreshValues } from "./formula.js";
import { Reduction } from "./reduction.js";

/**
 * @param {import("./formula.js").Formula} formula
 * @param {import("./formula.js").Answer} answer
 */
function prepare(formula, { status, values }) {
  const reduction = new Reduction(data, formula);
  return { formula, status, reduction, values: withFreshValues(formula, values) };
}

const original = prepare(data.formula, data.answer);
export let current = original;

export function isChanged() {
  return current !== original;
}

/** @param {import("./formula.js").Formula} formula The page's own, or one that is editable. */
export function changeFormula(formula) {
  const text = toDimacs(formula);
  if (text === toDimacs(original.formula)) current = original;
  else if (text !== toDimacs(current.formula)) current = prepare(formula, decide(formula));
}
