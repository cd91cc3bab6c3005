// The paper's two stacks of five, on their plates, and the formulas of chapters 0 and 4.

export const SORTABLE = [5, 2, 3, 1, 4, 6];
export const UNSORTABLE = [5, 2, 3, 4, 1, 6];
export const PLATE = SORTABLE.length;

export const SMALL_FORMULA = {
  names: ["Ada", "Bo", "Cy"],
  clauses: [
    [1, -2, 3],
    [-1, 2],
    [2, 3],
  ],
};
export const ONE_CLAUSE = { names: ["Ada", "Bo", "Cy"], clauses: [[1, -2, 3]] };

/**
 * @param {number} pancake
 * @returns {import("./picture.js").Look}
 */
export function plainLook(pancake) {
  return pancake === PLATE ? { kind: "plate", tag: "plate" } : { kind: "plain" };
}
