// A screen on which the reader may make any flip of a small stack.
import { countBreakpoints, flipped, isSorted, range, shortestSorting } from "../logic/stack.js";
import { make } from "./dom.js";
import { drawEssay } from "./essay.js";
import { paceOf, turnOver } from "./motion.js";
import { drawScore, drawStack, drawToolbar } from "./picture.js";

/**
 * @typedef {object} Game
 * @property {number[]} stack
 * @property {number[][]} earlier The stack before each flip.
 *
 * @typedef {object} Puzzle
 * @property {string} title
 * @property {number[]} start
 * @property {() => import("./dom.js").Child[]} intro
 * @property {(pancake: number) => import("./picture.js").Look} look
 * @property {(game: Game) => import("./essay.js").Reply} react A good one ends the puzzle.
 * @property {boolean} [hidesBreakpoints]
 */

const MOST_FLIPS_RESTORED = 200;
const LONGEST_TRAIL = 7;

/**
 * Describes the one adjacency that the last flip changed, and its effect on the breakpoints.
 * @param {Game} game
 */
export function lastFlipInWords({ earlier, stack }) {
  const before = earlier[earlier.length - 1];
  const under = stack[stack.indexOf(before[0]) + 1];
  const change = countBreakpoints(stack) - countBreakpoints(before);
  const effects = [
    "That mended a breakpoint.",
    "That left as many breakpoints as before.",
    "That made a new breakpoint.",
  ];
  return `Now ${before[0]} lies on ${under}, where ${stack[0]} lay. ${effects[change + 1]}`;
}

/**
 * Thumbnails of the latest stacks.
 * @param {Game} game
 */
function drawTrail({ earlier, stack }) {
  const sketches = [...earlier, stack].slice(-LONGEST_TRAIL).map((each) => {
    const widths = each.slice(0, -1).map((pancake) => (100 * pancake) / (each.length - 1));
    return make("div", "sketch", ...widths.map((width) => make("i", { style: `width:${width}%` })));
  });
  return make("div", { class: "trail", "aria-hidden": "true" }, ...sketches);
}

/** @param {Puzzle} puzzle */
export function puzzleScreen({ title, start, intro, look, react, hidesBreakpoints }) {
  /** @type {number[]} */
  let made = [];
  const undo = () => made.pop();

  /** @returns {Game} */
  function present() {
    const stacks = [start];
    for (const length of made) stacks.push(flipped(stacks[stacks.length - 1], length));
    return { stack: stacks[made.length], earlier: stacks.slice(0, -1) };
  }

  const offered = () => (isSorted(present().stack) ? [] : range(start.length - 2, 2));

  /** @param {number} length */
  function flip(length) {
    if (isSorted(present().stack)) return; // the click has just finished the talk's own sorting
    turnOver(length);
    made.push(length);
  }

  /** The talk's first step makes one flip, and its second the rest. A sorted stack starts over. */
  function* demonstrate() {
    const count = made.length === 0 ? 1 : Infinity;
    if (isSorted(present().stack)) {
      made = [];
      yield { duration: 700 };
    }
    const flips = shortestSorting(present().stack).slice(0, count);
    for (const length of flips) {
      made.push(length);
      yield { length, duration: paceOf(flips.length) };
      if (!isSorted(present().stack)) yield { duration: 700 };
    }
  }

  function drawFigure() {
    const game = present();
    /** @type {import("./picture.js").Spatula[]} */
    const spatulas = offered().map((length) => ({
      length,
      label: `flip the top ${length}`,
      tone: "plain",
      take: () => flip(length),
    }));
    const score = drawScore(made.length, hidesBreakpoints ? undefined : game.stack);
    return make(
      "div",
      "puzzle",
      drawToolbar(screen, made.length > 0, undo, score),
      drawStack({ stack: game.stack, look, spatulas, hidesBreakpoints }),
      drawTrail(game),
    );
  }

  /** @type {import("./view.js").Screen} */
  const screen = {
    draw: () => drawEssay({ title, intro: intro(), figure: drawFigure(), reply: react(present()) }),
    save: () => made.join("-"),
    restore(step) {
      made = [];
      const lengths = step.split("-", MOST_FLIPS_RESTORED).map(Number);
      lengths.every((length) => offered().includes(length) && made.push(length));
    },
    nextStep: () => (react(present()).tone === "good" ? undefined : demonstrate()),
    keys: { u: undo },
  };
  return screen;
}
