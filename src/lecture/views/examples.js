// The paper's two stacks of five, on their plates.

export const SORTABLE = [5, 2, 3, 1, 4, 6];
export const UNSORTABLE = [5, 2, 3, 4, 1, 6];
export const PLATE = SORTABLE.length;

/**
 * @param {number} pancake
 * @returns {import("./picture.js").Look}
 */
export function plainLook(pancake) {
  return pancake === PLATE ? { kind: "plate", tag: "plate" } : { kind: "plain" };
}
