// Each part's range of sizes, with the pancakes that the reader has had on top. Only the ends of a
// range have a neighbour in another part, so while they stay empty no part disturbs another.
import { isCompact } from "../logic/data.js";
import { range } from "../logic/stack.js";
import { make } from "./dom.js";

/**
 * @param {import("./gadget-look.js").Subject} subject
 * @returns {number[][]} The sizes of each variable, clause and lock.
 */
function rangesOf(subject) {
  /** @type {Record<string, number[]>} */
  const ranges = {};
  for (const pancake of range(subject.pancakes, 1)) {
    const { kind, index } = subject.membershipOf(pancake);
    (ranges[`${kind} ${index}`] ??= []).push(pancake);
  }
  return Object.values(ranges);
}

/**
 * The compact layout gets none: it drops ends, and has another proof.
 * @param {import("./gadget-look.js").Subject} subject
 * @param {import("../logic/exploration.js").Exploration} exploration
 */
export function drawRuler(subject, { seen }) {
  if (isCompact) return undefined;
  const tops = new Set([...seen].filter(({ isGoal }) => !isGoal).map(({ stack }) => stack[0]));
  const ranges = rangesOf(subject).map((sizes) => {
    const cells = sizes.map((size, i) => {
      const style = tops.has(size) ? "filled" : "";
      return i === 0 || i === sizes.length - 1 ? make("b", style, `${size}`) : make("i", style);
    });
    const { kind } = subject.membershipOf(sizes[0]);
    return make("div", { style: `--ink: var(--${kind}); flex-grow: ${sizes.length}` }, ...cells);
  });
  const caption =
    "Each part's range of sizes. A size fills when it is on top on the way. Does an end ever fill?";
  return make("div", "ruler", make("p", "note", caption), ...ranges);
}
