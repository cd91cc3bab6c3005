// The tree of efficient flips of a whole formula's stack, turn by turn. Each turn's tree is grown
// on the real stack, as the turns before it have left it.
import { Sorting, decisionsFor } from "./sorting.js";
import { range } from "./stack.js";
import { endsOf, growTree } from "./tree.js";

/**
 * @typedef {object} Branch What efficient flips can do under one assignment.
 * @property {boolean[]} values
 * @property {boolean[][]} turns Those of the variables, and of the clauses up to the first false
 *   one. Each says, for each way through the turn, whether it gets past the locks.
 * @property {boolean} endsSorted
 */

/**
 * A turn is over when the pancake under its trigger is on top.
 * @param {import("./reduction.js").Reduction} reduction
 * @param {number[]} stack With a trigger on top.
 */
function waysFrom(reduction, stack) {
  const isTest = (/** @type {number} */ pancake) => reduction.membershipOf(pancake).role === "test";
  const root = growTree(stack, ([top]) => top === stack[1], isTest);
  return endsOf(root).map(({ isGoal }) => isGoal);
}

/**
 * One branch for each assignment, true before false. For small formulas only.
 * @param {import("./reduction.js").Reduction} reduction
 * @returns {Branch[]}
 */
export function surveyOf(reduction) {
  const variables = reduction.counts.variable;
  return range(2 ** variables).map((bits) => {
    const values = [...bits.toString(2).padStart(variables, "0")].map((digit) => digit === "0");
    const sorting = new Sorting(reduction, decisionsFor(reduction, values), false);
    const choosing = sorting.turns.filter(({ stage }) => stage === "assign" || stage === "select");
    const turns = choosing.map(({ start }) => {
      sorting.seek(start);
      return waysFrom(reduction, [...sorting.stack]);
    });
    return { values, turns, endsSorted: sorting.endsSorted };
  });
}
