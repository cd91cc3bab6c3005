// A whole stack as a small picture of horizontal bars. A sorted stack looks like a triangle.
import { drawPaths } from "./dom.js";

const MOST_BARS = 700;
const GOLDEN_RATIO = 0.618;

/**
 * How far down each pancake is drawn, given where it lies.
 * @param {import("../logic/attempt.js").Glide} [glide]
 * @returns {(pancake: number, position: number) => number}
 */
function depthsDuring(glide) {
  if (!glide) return (_, position) => position;
  const before = new Uint16Array(glide.from.length + 1);
  glide.from.forEach((pancake, position) => (before[pancake] = position));
  return (pancake, position) => before[pancake] + glide.progress * (position - before[pancake]);
}

/**
 * @param {import("../logic/reduction.js").Reduction} reduction
 * @param {ArrayLike<number>} pancakes All of its stack, or one part. The plate is left out.
 * @param {number[]} [cuts] Lengths of flips to mark.
 * @param {import("../logic/attempt.js").Glide} [glide]
 */
export function drawOverview(reduction, pancakes, cuts = [], glide = undefined) {
  const count = Math.min(pancakes.length, reduction.pancakes);
  const perBar = Math.ceil(count / MOST_BARS);
  const depthOf = depthsDuring(glide);
  const widthOf = (/** @type {number} */ pancake) =>
    Math.round(60 + (940 * pancake) / reduction.pancakes);

  /** The outlines of the bars, by role. @type {Record<string, string>} */
  const bars = {};
  for (let first = 0; first < count; first += perBar) {
    const height = Math.min(perBar, count - first);
    // Each bar samples one pancake. The offset varies, to avoid aliasing with the gadgets' period.
    const offset = Math.floor(first * GOLDEN_RATIO) % height;
    const pancake = pancakes[first + offset];
    const [width, top] = [widthOf(pancake), depthOf(pancake, first + offset) - offset];
    const { role } = reduction.membershipOf(pancake);
    bars[role] = `${bars[role] ?? ""}M${-width / 2} ${top}h${width}v${height}h${-width}z`;
  }

  // An unused key or test is a single pancake, which sampling would miss, so each gets a line.
  const lines = { key: "", test: "" };
  for (let position = 0; position < count; position++) {
    const pancake = pancakes[position];
    const { role } = reduction.membershipOf(pancake);
    const hasSunk = [pancakes[position - 1], pancakes[position + 1]].includes(pancake + 1);
    if (hasSunk || (role !== "key" && role !== "test")) continue;
    lines[role] +=
      `M${-widthOf(pancake) / 2} ${depthOf(pancake, position) + 0.5}h${widthOf(pancake)}`;
  }

  return drawPaths("overview", `-500 0 1000 ${Math.max(count, 1)}`, [
    ...Object.entries(bars),
    ...Object.entries(lines).map(([role, outline]) => [`line ${role}`, outline]),
    ["cut", cuts.map((cut) => `M-500 ${cut}h1000`).join("")],
  ]);
}
