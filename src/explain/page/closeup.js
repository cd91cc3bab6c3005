// The pancakes that matter to the next flip: those on top, and those around the cut.
import { byId, data, familyOf, make, roleOf } from "./data.js";
import { breaksAt } from "./timeline.js";

const closeup = byId("closeup", HTMLElement);
const ROWS = 14;
const EACH_END = 5;

/** The part above the spatula. */
let lifted = make("div", "lifted");
/** @type {Map<number, string>} */
let lastWidths = new Map();

/**
 * @param {number} first
 * @param {number} end
 */
function positions(first, end) {
  return Array.from({ length: Math.max(0, end - first) }, (_, i) => first + i);
}

/**
 * Widths go by rank among those shown: true to scale, neighbours in size would look alike.
 * @param {number[]} pancakes
 */
function widthsOf(pancakes) {
  const ranked = [...pancakes].sort((a, b) => a - b);
  return new Map(ranked.map((p, rank) => [p, `${30 + (68 * (rank + 1)) / ranked.length}%`]));
}

/**
 * The positions to show, in two groups with a gap between them.
 * @param {Uint16Array} stack
 * @param {number} cut
 * @param {number[]} blocked
 */
function chooseRows(stack, cut, blocked) {
  if (blocked.length > 0) {
    const start = Math.max(EACH_END, Math.min(...blocked) - 3);
    return [
      positions(0, EACH_END),
      positions(start, Math.min(start + ROWS - EACH_END, stack.length)),
    ];
  }
  if (cut <= 2 * EACH_END + 1)
    return [positions(0, Math.min(ROWS + (cut ? 0 : 1), stack.length)), []];
  const start = cut - EACH_END;
  return [
    positions(0, EACH_END),
    positions(start, Math.min(start + ROWS - EACH_END - 1, stack.length)),
  ];
}

/**
 * @param {string} className
 * @param {Node | string} picture
 * @param {string} label
 */
function makeRow(className, picture, label) {
  return make("div", `row ${className}`, make("div", "slot", picture), make("span", "role", label));
}

/**
 * @param {import("./timeline.js").Timeline} timeline
 * @param {boolean} glide Whether widths may change smoothly.
 */
export function drawCloseup({ stack, nextFlip, isStuck }, glide) {
  const cut = nextFlip?.length ?? 0;
  // In a deadlock, show why the top pancake can land on neither of its neighbours in size.
  const blocked = isStuck ? [stack[0] - 1, stack[0] + 1].map((size) => stack.indexOf(size)) : [];
  const [upper, lower] = chooseRows(stack, cut, blocked);
  const widths = widthsOf([...upper, ...lower].map((i) => stack[i]));

  /** @param {number} position */
  function pancakeRow(position) {
    const pancake = stack[position];
    const isPlate = pancake > data.stack.length;
    const kind = isPlate ? "plate" : familyOf(pancake).kind;
    const shape = make("div", `pancake ${kind}`, make("span", "", isPlate ? "" : `${pancake}`));
    shape.style.width = widths.get(pancake) ?? "";
    const was = lastWidths.get(pancake);
    if (glide && was) shape.animate({ width: [was, shape.style.width] }, 150);
    const isBlocked = blocked.includes(position);
    const label = isBlocked ? `no breakpoint above ${pancake}` : roleOf(pancake);
    const row = makeRow(
      position === 0 || position === cut || isBlocked ? "acts" : "",
      shape,
      label,
    );
    row.dataset.position = `${position}`;
    row.classList.toggle(
      "breaks",
      !isPlate && position + 1 !== cut && breaksAt(stack, position + 1),
    );
    return row;
  }

  const gap = lower.length
    ? [makeRow("gap", make("span", "", `⋮ ${lower[0] - upper.length} more`), "")]
    : [];
  const rows = [...upper.map(pancakeRow), ...gap, ...lower.map(pancakeRow)];
  const under = rows.findIndex((row) => row.dataset.position === `${cut}`);
  lifted = make("div", "lifted", ...rows.slice(0, under));
  const spatula = cut ? [makeRow("spatula", "", `flip the top ${cut}`)] : [];
  closeup.replaceChildren(lifted, ...spatula, ...rows.slice(under));
  lastWidths = widths;
}

/** @param {number} turned How far the flip has come, from 0 to 1. */
export function turnCloseup(turned) {
  const squash = Math.cos(Math.PI * turned);
  lifted.classList.toggle("turning", turned > 0);
  lifted.style.transform = `translateY(${-0.5 * Math.sin(Math.PI * turned)}em) scaleY(${squash})`;
  lifted.style.setProperty("--upright", squash < 0 ? "-1" : "1");
}

/** @param {(position: number) => void} point Told which position the pointer is over. */
export function onCloseupPointer(point) {
  closeup.addEventListener("pointerover", ({ target }) => {
    const over = target instanceof Element && target.closest("[data-position]");
    if (over instanceof HTMLElement) point(Number(over.dataset.position));
  });
}
