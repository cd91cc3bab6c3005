// The formula that the class is working on: the page's own until someone changes it.
import { data } from "./data.js";
import { decide, toDimacs, withFreshValues } from "./formula.js";
import { Reduction } from "./reduction.js";

/** @typedef {import("./formula.js").Formula} Formula */

/**
 * @param {Formula} formula
 * @param {import("./formula.js").Answer} answer
 */
function prepare(formula, { status, values }) {
  const reduction = new Reduction(data, formula);
  return { formula, status, reduction, values: withFreshValues(formula, values) };
}

const original = prepare(data.formula, data.answer);
export let current = original;

/** The undo stack: `current` before each edit. @type {(typeof original)[]} */
export const beforeEdits = [];

export function isChanged() {
  return current !== original;
}

/** @param {Formula} formula */
export function isCurrent(formula) {
  return toDimacs(formula) === toDimacs(current.formula);
}

/** @param {Formula} formula The page's own, or one that is editable. */
export function setFormula(formula) {
  const isOriginal = toDimacs(formula) === toDimacs(original.formula);
  current = isOriginal ? original : prepare(formula, decide(formula));
}

/** @param {Formula} formula As for setFormula, but the change can be undone. */
export function editFormula(formula) {
  beforeEdits.push(current);
  setFormula(formula);
}

export function undoEdit() {
  current = beforeEdits.pop() ?? current;
}
