// The layout that most screens share: words on one side, and something to try on the other.
import { inColour, make, prose } from "./dom.js";
import { isMoving, redraw } from "./motion.js";
import { button, drawRestart } from "./view.js";

/**
 * @typedef {import("./dom.js").Child} Child
 *
 * @typedef {object} Reply What the page says to the reader's last act.
 * @property {"task" | "good" | "bad"} tone
 * @property {HTMLElement} words
 *
 * @typedef {object} Essay
 * @property {string} title
 * @property {Child[]} intro
 * @property {HTMLElement} figure
 * @property {Reply} [reply]
 * @property {Child[]} [controls] Between the intro and the reply.
 * @property {boolean} [isDone] Whether to highlight Next. By default, whether the reply is good.
 */

/** True for one redraw, after a click on a stack that hit no spatula. */
let hasMissed = false;

/** @type {(tone: Reply["tone"]) => (...text: Parameters<typeof prose>) => Reply} */
const replyIn =
  (tone) =>
  (...text) => ({ tone, words: prose(...text) });

/** Each takes what `prose` takes. */
export const reply = { task: replyIn("task"), good: replyIn("good"), bad: replyIn("bad") };

/** @param {MouseEvent} event */
function answerMiss(event) {
  // A clicked button may have been removed by a redraw, so use the event's path, not its target.
  const path = event.composedPath().filter((each) => each instanceof Element);
  const hit = path.find((each) => each.matches("button, .stack"));
  if (!hit?.matches(".stack") || isMoving() || event.detail > 1) return;
  hasMissed = true;
  redraw();
  hasMissed = false;
}

/** @param {HTMLElement} figure */
function replyToMiss(figure) {
  if (figure.querySelector("#go-on:enabled")) return reply.task`To flip, press Go on.`;
  if (!figure.querySelector(".spatula:enabled")) return reply.task`No flip is on offer here.`;
  const advice = "To flip, click a label to the right of the stack. ";
  if (!figure.matches(".explorer")) return reply.task(advice);
  return reply.task`${advice}No other flip lands the top pancake on the next size up or down.`;
}

/** @param {Essay} essay */
export function drawEssay(essay) {
  const { title, intro, figure, controls = [], isDone = essay.reply?.tone === "good" } = essay;
  const said = hasMissed ? replyToMiss(figure) : essay.reply;
  said?.words.setAttribute("data-key", said.tone);
  const answer = make(
    "div",
    { id: "reply", class: said?.tone, "aria-live": "polite" },
    said?.words,
  );
  return make(
    "div",
    { class: "essay", "data-done": isDone },
    make("div", "intro", make("h2", "", title), ...intro),
    make("div", { class: "figure", onclick: answerMiss }, figure),
    make("div", "response", make("div", "controls across", ...controls), answer),
  );
}

/**
 * A whole number from the address, or `fallback`.
 * @param {string | null | undefined} text
 * @param {number} least
 * @param {number} most
 * @param {number} fallback
 */
export function numberWithin(text, least, most, fallback) {
  const number = /^\d{1,9}$/.test(text ?? "") ? Number(text) : NaN;
  return number >= least && number <= most ? number : fallback;
}

/**
 * A screen with nothing to step through.
 * @param {(move: (screens: number) => void) => Essay} describe
 * @returns {import("./view.js").Screen}
 */
export function stillScreen(describe) {
  return {
    draw: (move) => drawEssay({ ...describe(move), isDone: true }),
    save: () => "",
    restore: () => {},
    nextStep: () => undefined,
  };
}

/**
 * A screen whose whole state is one short text, which is also its step in the address.
 * @param {string[]} talk The states that the talk goes through. The first is the opening one.
 * @param {(text: string) => boolean} isState
 * @param {(state: string, setState: (state: string) => void) => Essay} describe
 */
export function simpleScreen(talk, isState, describe) {
  let state = talk[0];
  const essay = () => describe(state, screen.restore);
  function* advance() {
    state = talk[Math.max(0, talk.indexOf(state)) + 1];
    yield* [];
  }
  /** @type {import("./view.js").Screen} */
  const screen = {
    draw: () => drawEssay({ controls: [drawRestart(screen)], ...essay() }),
    save: () => (state === talk[0] ? "" : state),
    restore: (step) => (state = isState(step) ? step : talk[0]),
    nextStep: () => (essay().reply?.tone === "good" ? undefined : advance()),
  };
  return screen;
}

/**
 * Toggles one bit of a state such as "010".
 * @param {string} switches
 * @param {number} index
 */
export function toggled(switches, index) {
  return [...switches].with(index, switches[index] === "1" ? "0" : "1").join("");
}

/** @param {string} text */
export function isThreeSwitches(text) {
  return /^[01]{3}$/.test(text);
}

/**
 * @typedef {object} Quiz
 * @property {string} title
 * @property {Child[]} intro
 * @property {(isSolved: boolean) => HTMLElement} drawFigure
 * @property {string} question
 * @property {Record<string, HTMLElement>} options Three sentences, each with the comment on it.
 */

/**
 * A screen that asks the reader to say what a picture shows. Its state is the option picked.
 * @param {number} right The right option, counted from 1.
 * @param {() => Quiz} describe
 */
export function quizScreen(right, describe) {
  const isOption = (/** @type {string} */ text) => /^[123]$/.test(text);
  return simpleScreen(["", `${right}`], isOption, (picked, pick) => {
    const { title, intro, drawFigure, question, options } = describe();
    const buttons = Object.keys(options).map((text, i) => {
      const attributes = { "aria-pressed": `${picked === `${i + 1}`}`, "data-content": true };
      return button(attributes, () => pick(`${i + 1}`), text);
    });
    const group = { class: "quiz", role: "group", "aria-labelledby": "question" };
    const asked = make("p", { id: "question" }, ...inColour(question));
    const controls = [make("div", group, asked, ...buttons)];
    const isDone = picked === `${right}`;
    const words = Object.values(options)[Number(picked) - 1];
    /** @type {Reply | undefined} */
    const said = words && { tone: isDone ? "good" : "bad", words };
    return { title, intro, figure: drawFigure(isDone), controls, reply: said };
  });
}
