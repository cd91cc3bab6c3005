// A stack as a column of pancakes, with its breakpoints and the places where a spatula can go.
import { make, makeSvg } from "./dom.js";
import { breaksAt, flipped, isDeadlock, range } from "../logic/stack.js";
import { button } from "./view.js";

/**
 * @typedef {object} Look
 * @property {string} kind The class that gives its colour. A "block" stands for many pancakes.
 * @property {string} [text] In place of its number.
 * @property {string} [tag] Beside it, and not repeated for the like pancakes under it.
 * @property {string} [part] What it belongs to. That is its tag when it is drawn thin.
 *
 * @typedef {object} Spatula
 * @property {number} length
 * @property {"plain" | "good" | "bad" | "trap" | "choice" | "idle"} tone
 * @property {string} aim Such as "onto 6".
 * @property {string} [verdict] Such as "splits 5 and 6".
 * @property {() => void} [take]
 *
 * @typedef {object} Scene
 * @property {import("../logic/stack.js").Stack} stack
 * @property {(pancake: number) => Look} look
 * @property {Spatula[]} spatulas
 * @property {number[]} [positions] Those to show, ascending. All of them by default.
 * @property {(position: number) => boolean} [isThin] Thin pancakes of one gadget share a row.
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
    "data-content": verdict !== undefined || !take,
    disabled: !take,
  };
  return button(attributes, () => take?.(), make("span", "blade"), make("span", "neck"), handle);
}

/**
 * @param {number} position Of its first pancake.
 * @param {number} count Of its pancakes, if they are thin.
 * @param {import("./dom.js").Child} tag
 * @param {import("./dom.js").Child[]} inSlot
 * @param {Spatula} [spatula]
 */
function drawRow(position, count, tag, inSlot, spatula) {
  const style = count > 0 && `--count: ${count}`;
  return make(
    "div",
    { class: count > 0 ? "row many" : "row", style, "data-position": position },
    make("span", "tag", tag),
    make("div", "slot", ...inSlot),
    spatula && drawSpatula(spatula),
  );
}

/**
 * The positions in each row: one, or those of a gadget's thin pancakes.
 * @param {Scene} scene
 */
function rowsOf({ stack, look, isThin, positions = range(stack.length) }) {
  const gadgetAt = (/** @type {number} */ at) => {
    const { kind, part } = look(stack[at]);
    return kind.startsWith("lock") ? part : kind;
  };
  /** @type {number[][]} */
  const rows = [];
  for (const at of positions) {
    const joins = at > 0 && isThin?.(at) && isThin(at - 1) && gadgetAt(at) === gadgetAt(at - 1);
    if (joins) rows[rows.length - 1].push(at);
    else rows.push([at]);
  }
  return rows;
}

/**
 * @param {Scene} scene
 * @param {number[]} row
 */
function tagOf({ stack, look, isThin }, row) {
  if (!isThin?.(row[0])) return look(stack[row[0]]).tag;
  return [...new Set(row.map((at) => look(stack[at]).part))].join(", ");
}

/** @param {Scene} scene */
export function drawStack(scene) {
  const { stack, look, spatulas, isThin, marked = [] } = scene;
  const groups = rowsOf(scene);
  const isBlock = (/** @type {number} */ pancake) => look(pancake).kind.includes("block");
  const shown = groups.flat().map((at) => stack[at]);
  const widths = widthsOf(shown.filter((each) => !isBlock(each)));

  /** @param {number} position */
  function drawPancake(position) {
    const pancake = stack[position];
    const { kind, text = `${pancake}` } = look(pancake);
    const style = `width: ${widths.get(pancake) ?? 100}%`;
    if (isThin?.(position)) return make("i", { class: kind, style });
    const ring = marked.includes(position) ? " marked" : "";
    return make("div", { class: `pancake ${kind}${ring}`, style }, text);
  }

  const rows = groups.flatMap((group, i) => {
    const [position] = group;
    const skipped = i > 0 ? position - Math.max(...groups[i - 1]) - 1 : 0;
    const followsOn = i > 0 && skipped === 0;
    const tag = tagOf(scene, group);
    const isAlike = followsOn && look(stack[position - 1]).kind === look(stack[position]).kind;
    const isRepeat = isAlike && tagOf(scene, groups[i - 1]) === tag;
    const breaks = followsOn && !scene.hidesBreakpoints && breaksAt(stack, position);
    const shapes = group.map(drawPancake);
    const thin = isThin?.(position) ? group.length : 0;
    const inSlot = [
      breaks && make("i", { class: "breakpoint", role: "img", "aria-label": "breakpoint" }),
      thin > 0 ? make("div", "thin", ...shapes) : shapes[0],
    ];
    const spatula = spatulas.find(({ length }) => length === position);
    const row = drawRow(position, thin, !isRepeat && tag, inSlot, spatula);
    if (skipped === 0) return [row];
    const gap = make("div", "pancake gap", `${skipped.toLocaleString("en")} more`);
    return [drawRow(position - skipped, 0, "", [gap]), row];
  });
  return make(
    "div",
    { class: "stack", role: "group", "aria-label": "The stack, from the top" },
    ...rows,
  );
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
  const verdict = isShort ? `splits ${stack[length - 1]} and ${target}` : "splits a pair";
  return { length, tone: "bad", aim: `onto ${target}`, verdict };
}

/**
 * A candidate flip, with the verdict that looking one flip ahead gives.
 * @param {import("../logic/stack.js").Stack} stack
 * @param {import("../logic/stack.js").Candidate} candidate
 * @returns {Spatula}
 */
export function judgedSpatula(stack, candidate) {
  const { target, length, isEfficient } = candidate;
  if (!isEfficient) return failingSpatula(stack, candidate);
  const aim = `onto ${target}`;
  return isDeadlock(flipped(stack, length))
    ? { length, aim, tone: "trap", verdict: "efficient, then stuck" }
    : { length, aim, tone: "good", verdict: "efficient" };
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
