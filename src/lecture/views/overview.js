// A whole stack, small. Sorted, it is a triangle.
import { makeSvg } from "./dom.js";

const MOST_BARS = 700;
const GOLDEN_RATIO = 0.618;

/**
 * @param {import("../logic/reduction.js").Reduction} reduction
 * @param {ArrayLike<number>} pancakes All of its stack, or one part. The plate is left out.
 * @param {number[]} [cuts] Lengths of flips to mark.
 */
export function drawOverview(reduction, pancakes, cuts = []) {
  const count = Math.min(pancakes.length, reduction.pancakes);
  const perBar = Math.ceil(count / MOST_BARS);
  const outlines = { variable: "", clause: "", lock: "" };
  for (let first = 0; first < count; first += perBar) {
    const height = Math.min(perBar, count - first);
    // One pancake stands for its bar. Always taking the first could fall in step with the gadgets.
    const pancake = pancakes[first + (Math.floor(first * GOLDEN_RATIO) % height)];
    const width = Math.round(60 + (940 * pancake) / reduction.pancakes);
    outlines[reduction.kindOf(pancake)] += `M${-width / 2} ${first}h${width}v${height}h${-width}z`;
  }
  const picture = {
    class: "overview",
    viewBox: `-500 0 1000 ${Math.max(count, 1)}`,
    preserveAspectRatio: "none",
    "aria-hidden": "true",
  };
  return makeSvg(
    "svg",
    picture,
    ...Object.entries(outlines).map(([kind, d]) => makeSvg("path", { class: kind, d })),
    makeSvg("path", { class: "cut", d: cuts.map((cut) => `M-500 ${cut}h1000`).join("") }),
  );
}
