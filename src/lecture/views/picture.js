// A stack as a column of pancakes, with its breakpoints and the places where a spatula can go.
import { make, makeSvg } from "./dom.js";
import { breaksAt, range } from "../logic/stack.js";
import { button } from "./view.js";

/**
 * @typedef {object} Look
 * @property {string} kind The class that gives its colour. A "block" stands for many pancakes.
 * @property {string} [text] In place of its number.
 * @property {string} [tag] Beside it, and not repeated for the like pancakes under it.
 *
 * @typedef {object} Spatula
 * @property {number} length
 * @property {"plain" | "good" | "bad" | "trap" | "choice" | "idle"} tone
 * @property {string} aim Such as "onto 6".
 * @property {string} [verdict] Such as "parts 5 from 6".
 * @property {() => void} [take]
 *
 * @typedef {object} Scene
 * @property {import("../logic/stack.js").Stack} stack
 * @property {(pancake: number) => Look} look
 * @property {Spatula[]} spatulas
 * @property {number[]} [positions] Those to show, ascending. All of them by default.
 * @property {number[]} [marked] Positions of the pancakes to ring.
 * @property {boolean} [hidesBreakpoints]
 */

const TONE_SIGNS = { plain: "", good: "✓", bad: "✕", trap: "!", choice: "", idle: "" };

/**
 * Widths go by rank among those shown: true to scale, neighbours in size would look alike.
 * They are percentages.
 * @param {number[]} pancakes
 */
function widthsOf(pancakes) {
  const ranked = [...pancakes].sort((a, b) => a - b);
  const digits = `${ranked.at(-1)}`.length;
  const least = 12 * Math.max(2, digits); // room for the number
  const step = (100 - least) / ranked.length;
  return new Map(ranked.map((pancake, rank) => [pancake, least + step * (rank + 1)]));
}

/** @param {Spatula} spatula */
function drawSpatula({ length, tone, aim, verdict, take }) {
  const sign = TONE_SIGNS[tone];
  const handle = make(
    "span",
    "handle",
    sign && make("b", { "aria-hidden": "true" }, sign),
    make("span", verdict ? "aim minor" : "aim", aim),
    " ",
    verdict && make("span", "verdict", verdict),
  );
  const attributes = {
    class: `spatula ${tone}`,
    "data-length": length,
    "data-group": "spatula",
    disabled: !take,
  };
  return button(attributes, () => take?.(), make("span", "blade"), make("span", "neck"), handle);
}

/** @param {number} count */
function drawGap(count) {
  const shape = make("div", "pancake gap", `${count.toLocaleString("en")} more`);
  return make("div", "row", make("span", "tag"), make("div", "slot", shape));
}

/** @param {Scene} scene */
export function drawStack(scene) {
  const { stack, look, spatulas, positions = range(stack.length), marked = [] } = scene;
  const isBlock = (/** @type {number} */ pancake) => look(pancake).kind.includes("block");
  const widths = widthsOf(positions.map((at) => stack[at]).filter((each) => !isBlock(each)));

  const rows = positions.flatMap((position, i) => {
    const pancake = stack[position];
    const { kind, text = `${pancake}`, tag = "" } = look(pancake);
    const skipped = i > 0 ? position - positions[i - 1] - 1 : 0;
    const followsOn = i > 0 && skipped === 0;
    const isRepeat = followsOn && look(stack[position - 1]).tag === tag;
    const breaks = followsOn && !scene.hidesBreakpoints && breaksAt(stack, position);
    const shape = {
      class: `pancake ${kind}${marked.includes(position) ? " marked" : ""}`,
      style: `width: ${widths.get(pancake) ?? 100}%`,
    };
    const spatula = spatulas.find(({ length }) => length === position);
    const row = make(
      "div",
      { class: "row", "data-position": position },
      make("span", "tag", !isRepeat && tag),
      make(
        "div",
        "slot",
        breaks && make("i", { class: "breakpoint", role: "img", "aria-label": "breakpoint" }),
        make("div", shape, text),
      ),
      spatula && drawSpatula(spatula),
    );
    return skipped > 0 ? [drawGap(skipped), row] : [row];
  });
  const attributes = { class: "stack", role: "group", "aria-label": "The stack, from the top" };
  return make("div", { ...attributes, style: `--rows: ${rows.length}` }, ...rows);
}

/**
 * Why a flip that lands the top pancake on a neighbour in size mends nothing.
 * @param {import("../logic/stack.js").Stack} stack
 * @param {import("../logic/stack.js").Candidate} candidate
 * @returns {Spatula}
 */
export function failingSpatula(stack, { target, length }) {
  if (length === 1) return { length, tone: "idle", aim: `already on ${target}` };
  const isShort = target < 1000; // two longer numbers would not fit on a phone
  const verdict = isShort ? `parts ${stack[length - 1]} from ${target}` : "parts a pair";
  return { length, tone: "bad", aim: `onto ${target}`, verdict };
}

/** @param {"closed" | "open" | "tested"} state */
export function drawPadlock(state) {
  const shackle = state === "closed" ? "M5 9V6a3 3 0 0 1 6 0v3" : "M11 9V4.5a3 3 0 0 1 6 0V7";
  return makeSvg(
    "svg",
    { class: `padlock ${state}`, viewBox: "0 0 19 18", role: "img", "aria-label": `${state} lock` },
    makeSvg("path", { d: shackle }),
    makeSvg("rect", { x: 2.5, y: 9, width: 11, height: 7.5, rx: 1 }),
  );
}

/**
 * A large number with its meaning beside it.
 * @param {string} id
 * @param {number} count
 * @param {string} noun
 * @param {string} [rest]
 */
export function drawCounter(id, count, noun, rest = "") {
  const number = make("b", { id }, count.toLocaleString("en"));
  return make("span", "counter", number, ` ${noun}${count === 1 ? "" : "s"} ${rest}`);
}
