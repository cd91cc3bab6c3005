// Flips and breakpoints. A stack is listed from the top, and its last entry is the plate.

/**
 * @typedef {number[] | Uint16Array} Stack
 *
 * @typedef {object} Candidate A flip that lands the top pancake on a consecutive size.
 * @property {number} target The pancake of that size.
 * @property {number} length How many pancakes lie above it. At 1 there is nothing to flip.
 * @property {boolean} isEfficient
 */

/**
 * @param {number} count
 * @param {number} [first]
 */
export function range(count, first = 0) {
  return Array.from({ length: Math.max(0, count) }, (_, i) => first + i);
}

/**
 * Whether a breakpoint lies under the top `length` pancakes.
 * @param {Stack} stack
 * @param {number} length
 */
export function breaksAt(stack, length) {
  return Math.abs(stack[length - 1] - stack[length]) !== 1;
}

/** @param {Stack} stack */
export function countBreakpoints(stack) {
  let count = 0;
  for (let length = 1; length < stack.length; length++) {
    if (breaksAt(stack, length)) count++;
  }
  return count;
}

/** @param {Stack} stack */
export function isSorted(stack) {
  return countBreakpoints(stack) === 0;
}

/**
 * @template {Stack} S
 * @param {S} stack
 * @param {number} length
 */
export function flipped(stack, length) {
  const result = /** @type {S} */ (stack.slice());
  for (let i = 0; i < length; i++) result[i] = stack[length - 1 - i];
  return result;
}

/**
 * The only flips that can mend a breakpoint, from the top down: two at most.
 * @param {Stack} stack
 * @returns {Candidate[]}
 */
export function candidatesOf(stack) {
  return [stack[0] - 1, stack[0] + 1]
    .map((target) => ({ target, length: stack.indexOf(target) }))
    .filter(({ length }) => length > 0)
    .map(({ target, length }) => ({ target, length, isEfficient: breaksAt(stack, length) }))
    .sort((a, b) => a.length - b.length);
}

/** @param {Stack} stack */
export function isDeadlock(stack) {
  return !candidatesOf(stack).some(({ isEfficient }) => isEfficient) && !isSorted(stack);
}

/**
 * A shortest sorting of a small stack, by breadth-first search.
 * @param {number[]} start
 */
export function shortestSorting(start) {
  const queue = [{ stack: start, flips: /** @type {number[]} */ ([]) }];
  for (const { stack, flips } of queue) {
    if (isSorted(stack)) return flips;
    for (const length of range(stack.length - 2, 2)) {
      queue.push({ stack: flipped(stack, length), flips: [...flips, length] });
    }
  }
  return [];
}
