// A stack as a column of pancakes, with its breakpoints and the places where a spatula can go.
import { make, makeSvg } from "./dom.js";
import { breaksAt, countBreakpoints, flipped, isDeadlock, range } from "../logic/stack.js";
import { button, drawRestart } from "./view.js";

/**
 * @typedef {object} Look
 * @property {string} kind The class that gives its colour. A "block" stands for many pancakes.
 * @property {string} [text] In place of its number.
 * @property {string} [tag] A label beside it. A run of equal tags shows only the first.
 * @property {boolean} [isPiece] Adjacent pancakes with its text are drawn as one named piece.
 * @property {boolean} [isMinor] Whether it may be drawn thin, without its number, to save room.
 * @property {Element} [icon] Before its text.
 * @property {() => void} [press] With it, the pancake is a button.
 *
 * @typedef {object} Spatula
 * @property {number} length
 * @property {"plain" | "good" | "bad" | "trap" | "choice" | "idle"} tone
 * @property {string} label Such as "splits 5 and 6".
 * @property {() => void} [take]
 *
 * @typedef {object} Scene
 * @property {import("../logic/stack.js").Stack} stack
 * @property {(pancake: number, position: number) => Look} look
 * @property {Spatula[]} spatulas
 * @property {number[]} [positions] Those to show, ascending. All of them by default.
 * @property {boolean} [ringsLandings] Whether the sizes next to the top pancake's get rings.
 * @property {boolean} [hidesBreakpoints]
 * @property {boolean} [hasBrackets] Whether a bracket joins the two halves of each piece.
 */

/** A stack up to this height, with its plate, is drawn large. */
const TALLEST_SMALL_STACK = 6;

const TONE_SIGNS = { plain: "", good: "✓ ", bad: "✕ ", trap: "! ", choice: "", idle: "" };

/**
 * Widths in percent, by rank. Drawn to scale, consecutive sizes would look alike.
 * @param {number[]} pancakes
 * @param {boolean} hasPieces
 */
function widthsOf(pancakes, hasPieces) {
  const ranked = [...pancakes].sort((a, b) => a - b);
  const digits = `${ranked.at(-1)}`.length;
  const least = hasPieces ? 44 : 12 * Math.max(2, digits); // room for a name, or the number
  const step = (100 - least) / ranked.length;
  return new Map(ranked.map((pancake, rank) => [pancake, least + step * (rank + 1)]));
}

/** @param {Spatula} spatula */
function drawSpatula({ length, tone, label, take }) {
  const handle = make("span", "handle", TONE_SIGNS[tone] + label);
  const attributes = {
    class: `spatula ${tone}`,
    "data-length": length,
    "data-group": "spatula",
    "data-content": true,
    disabled: !take,
  };
  return button(attributes, () => take?.(), make("span", "blade"), make("span", "neck"), handle);
}

/**
 * @param {number} position Of its first pancake.
 * @param {Look} look
 * @param {import("./dom.js").Child[]} inSlot
 * @param {Spatula} [spatula]
 */
function drawRow(position, { tag, isMinor }, inSlot, spatula) {
  return make(
    "div",
    { class: isMinor ? "row minor" : "row", "data-position": position },
    make("span", "tag", tag),
    make("div", "slot", ...inSlot),
    spatula && drawSpatula(spatula),
  );
}

/**
 * @param {Look} look
 * @param {number} width
 * @param {boolean} isRinged
 */
function drawPancake({ kind, text, isPiece, icon, press }, width, isRinged) {
  const classes = ["pancake", kind, isPiece && "piece", isRinged && "ringed"];
  const attributes = { class: classes.filter(Boolean).join(" "), style: `width: ${width}%` };
  const label = make("span", "", icon, text);
  if (!press) return make("div", attributes, label);
  const control = { "data-content": true, "aria-label": text, "aria-expanded": `${!isPiece}` };
  return button({ ...attributes, ...control }, press, label);
}

/**
 * A bracket from a piece's first bar to its last. Its height assumes that all bars are equal.
 * @param {Look} look
 * @param {Look[]} rows
 */
function drawBracket(look, rows) {
  const same = rows.filter(({ isPiece, text }) => isPiece && text === look.text);
  if (same[0] !== look || same.length === 1) return undefined;
  const reach = rows.indexOf(same[same.length - 1]) - rows.indexOf(look);
  return make("i", { class: `bracket ${look.kind}`, style: `--reach: ${reach}` });
}

/** @param {Scene} scene */
export function drawStack(scene) {
  const { stack, spatulas, positions = range(stack.length) } = scene;
  const looks = positions.map((at) => ({ text: `${stack[at]}`, ...scene.look(stack[at], at) }));
  const hasRow = (/** @type {number} */ i) =>
    !looks[i].isPiece || looks[i].text !== looks[i - 1]?.text;
  const rowLooks = looks.filter((_, i) => hasRow(i));
  const isSized = (/** @type {number} */ i) => hasRow(i) && !looks[i].kind.includes("block");
  const sizes = positions.filter((_, i) => isSized(i)).map((at) => stack[at]);
  const hasPieces = looks.some(({ isPiece }) => isPiece);
  const widths = widthsOf(sizes, hasPieces);

  const rows = positions.flatMap((position, i) => {
    if (!hasRow(i)) return [];
    const look = looks[i];
    const skipped = i > 0 ? position - positions[i - 1] - 1 : 0;
    const followsOn = i > 0 && skipped === 0;
    const tag = followsOn && looks[i - 1].tag === look.tag ? "" : look.tag;
    const breaks = followsOn && !scene.hidesBreakpoints && breaksAt(stack, position);
    const spatula = spatulas.find(({ length }) => length === position);
    const isRinged = Boolean(
      spatula && scene.ringsLandings && Math.abs(stack[position] - stack[0]) === 1,
    );
    const inSlot = [
      scene.hasBrackets && drawBracket(look, rowLooks),
      breaks && make("i", { class: "breakpoint", role: "img", "aria-label": "breakpoint" }),
      drawPancake(look, widths.get(stack[position]) ?? 100, isRinged),
    ];
    const row = drawRow(position, { ...look, tag }, inSlot, spatula);
    if (skipped === 0) return [row];
    const gap = make("div", "pancake gap", `${skipped.toLocaleString("en")} more`);
    return [drawRow(position - skipped, { kind: "gap" }, [gap]), row];
  });
  const size = stack.length <= TALLEST_SMALL_STACK ? "stack small" : "stack";
  const attributes = { class: size, role: "group", "aria-label": "The stack, from the top" };
  return make("div", attributes, ...rows);
}

/**
 * A spatula that says why its flip is not efficient.
 * @param {import("../logic/stack.js").Stack} stack
 * @param {{ target: number, length: number }} flip
 * @returns {Spatula}
 */
export function failingSpatula(stack, { target, length }) {
  if (length === 1) return { length, tone: "idle", label: `already on ${target}` };
  const isShort = target < 1000; // two longer numbers would not fit on a phone
  const label = isShort ? `splits ${stack[length - 1]} and ${target}` : "splits a pair";
  return { length, tone: "bad", label };
}

/**
 * A candidate flip, with the verdict that looking one flip ahead gives.
 * @param {import("../logic/stack.js").Stack} stack
 * @param {import("../logic/stack.js").Candidate} candidate
 * @returns {Spatula}
 */
export function judgedSpatula(stack, candidate) {
  const { length, isEfficient } = candidate;
  if (!isEfficient) return failingSpatula(stack, candidate);
  return isDeadlock(flipped(stack, length))
    ? { length, tone: "trap", label: "efficient, but a trap" }
    : { length, tone: "good", label: "efficient" };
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

/**
 * @param {number} made How many flips.
 * @param {import("../logic/stack.js").Stack} [stack] With it, its breakpoints are counted too.
 */
export function drawScore(made, stack) {
  const left = stack && drawCounter("left", countBreakpoints(stack), "breakpoint", "left");
  return make("p", "score", drawCounter("made", made, "flip", "made"), left);
}

/**
 * @param {import("./view.js").Screen} screen
 * @param {boolean} canUndo
 * @param {() => unknown} undo
 * @param {...import("./dom.js").Child} before
 */
export function drawToolbar(screen, canUndo, undo, ...before) {
  const undoer = button({ id: "undo", "data-stand-in": true, disabled: !canUndo }, undo, "Undo");
  return make("div", "toolbar across", ...before, undoer, drawRestart(screen));
}
