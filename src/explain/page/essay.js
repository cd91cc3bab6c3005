// The layout that most screens share: words on one side, and something to try on the other.
import { make, paragraph } from "./dom.js";
import { button } from "./view.js";

/**
 * @typedef {import("./dom.js").Child} Child
 *
 * @typedef {object} Reply What the page says to the reader's last act.
 * @property {"task" | "good" | "bad"} tone
 * @property {Child[]} words
 *
 * @typedef {object} Essay
 * @property {string} title
 * @property {Child[]} intro
 * @property {HTMLElement} figure
 * @property {Reply} [reply]
 * @property {Child[]} [controls] Between the intro and the reply.
 * @property {boolean} isDone Whether the reader has seen the screen's point.
 */

/**
 * @param {Reply["tone"]} tone
 * @param {...Child} words
 * @returns {Reply}
 */
export function reply(tone, ...words) {
  return { tone, words };
}

/**
 * @param {Essay} essay
 * @param {HTMLElement} pager
 */
export function drawEssay({ title, intro, figure, reply: said, controls = [], isDone }, pager) {
  return make(
    "div",
    { class: "essay", "data-done": isDone },
    make("div", "intro", make("h2", "", title), ...intro),
    make("div", "figure", figure),
    make(
      "div",
      "response",
      make("div", "controls", ...controls),
      make(
        "div",
        { id: "reply", class: said?.tone, "aria-live": "polite" },
        said && paragraph(...said.words),
      ),
    ),
    pager,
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
 * @typedef {object} Quiz
 * @property {string} title
 * @property {Child[]} intro
 * @property {(isSolved: boolean) => HTMLElement} drawFigure
 * @property {string} question
 * @property {{ text: string, comment: string, isRight?: boolean }[]} options Always three.
 */

/**
 * A screen that asks the reader to say what a picture shows.
 * @param {() => Quiz} describe
 * @returns {import("./view.js").Screen}
 */
export function quizScreen(describe) {
  /** Counted from 1, or 0 for none. */
  let picked = 0;
  return {
    draw(pager) {
      const { title, intro, drawFigure, question, options } = describe();
      const option = picked > 0 ? options[picked - 1] : undefined;
      const isDone = option?.isRight ?? false;
      const buttons = options.map(({ text }, i) =>
        button({ "aria-pressed": `${picked === i + 1}` }, () => (picked = i + 1), text),
      );
      const group = { class: "quiz", role: "group", "aria-labelledby": "question" };
      const controls = [make("div", group, make("p", { id: "question" }, question), ...buttons)];
      const said = option && reply(isDone ? "good" : "bad", option.comment);
      const figure = drawFigure(isDone);
      return drawEssay({ title, intro, figure, controls, reply: said, isDone }, pager);
    },
    save: () => (picked > 0 ? `${picked}` : ""),
    restore: (step) => (picked = numberWithin(step, 1, 3, 0)),
    forward() {
      const before = picked;
      picked = describe().options.findIndex(({ isRight }) => isRight) + 1;
      return picked !== before;
    },
    backward() {
      const before = picked;
      picked = 0;
      return picked !== before;
    },
  };
}
