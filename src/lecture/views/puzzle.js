// A screen on which the reader flips a small stack by hand.
import { make } from "./dom.js";
import { drawEssay } from "./essay.js";
import { drawCounter, drawStack, failingSpatula } from "./picture.js";
import {
  candidatesOf,
  countBreakpoints,
  findFlips,
  flipped,
  isDeadlock,
  range,
} from "../logic/stack.js";
import { button, turnOver } from "./view.js";

/**
 * @typedef {object} Game
 * @property {number[]} stack
 * @property {number[][]} earlier The stack before each flip.
 * @property {number[]} refused The lengths that were tried on this stack, and are not efficient.
 * @property {boolean} isStuck Whether the reader has been shown that it is a deadlock.
 *
 * @typedef {object} Puzzle
 * @property {string} title
 * @property {number[]} start
 * @property {() => import("./dom.js").Child[]} intro
 * @property {(pancake: number) => import("./picture.js").Look} look
 * @property {(game: Game) => import("./essay.js").Reply} react
 * @property {(stack: number[]) => boolean} isGoal The flipping ends there.
 * @property {(stack: number[]) => boolean} [isSuggested] The goal that a clicker makes for.
 * @property {(game: Game) => boolean} [isDone] By default, whether the goal is reached.
 * @property {boolean} [allowsAnyFlip] Otherwise only efficient flips are made.
 * @property {boolean} [hidesDeadlock] Until the reader has tried each candidate.
 * @property {boolean} [hidesBreakpoints]
 * @property {boolean} [hidesCounters] For a stack that is only a part of a taller one.
 */

const MOST_TRIES = 200;
const LONGEST_TRAIL = 7;

/**
 * The lengths that the reader can try next.
 * @param {Puzzle} puzzle
 * @param {Game} game
 */
function offeredLengths(puzzle, { stack, refused, isStuck }) {
  if (puzzle.isGoal(stack) || isStuck) return [];
  if (puzzle.allowsAnyFlip) return range(stack.length - 2, 2);
  const lengths = candidatesOf(stack).map(({ length }) => length);
  return lengths.filter((length) => length > 1 && !refused.includes(length));
}

/**
 * @param {Puzzle} puzzle
 * @param {Game} game
 * @param {number} length
 * @returns {Game}
 */
function afterTry(puzzle, game, length) {
  const next = flipped(game.stack, length);
  const isMade = puzzle.allowsAnyFlip || countBreakpoints(next) < countBreakpoints(game.stack);
  const result = isMade
    ? { stack: next, earlier: [...game.earlier, game.stack], refused: [], isStuck: false }
    : { ...game, refused: [...game.refused, length] };
  if (puzzle.allowsAnyFlip || puzzle.isGoal(result.stack)) return result;
  const isShown = !puzzle.hidesDeadlock || offeredLengths(puzzle, result).length === 0;
  return { ...result, isStuck: isShown && isDeadlock(result.stack) };
}

/**
 * @param {Puzzle} puzzle
 * @param {Game} game
 * @param {(length: number) => void} attempt
 * @returns {import("./picture.js").Spatula[]}
 */
function spatulasOf(puzzle, game, attempt) {
  const { stack } = game;
  const offered = offeredLengths(puzzle, game);
  /** @type {(length: number, aim: string) => import("./picture.js").Spatula} */
  const offer = (length, aim) => ({ length, aim, tone: "plain", take: () => attempt(length) });
  if (puzzle.allowsAnyFlip) return offered.map((length) => offer(length, `flip the top ${length}`));
  if (puzzle.isGoal(stack)) return [];
  return candidatesOf(stack).map((candidate) =>
    offered.includes(candidate.length)
      ? offer(candidate.length, `flip ${stack[0]} onto ${candidate.target}`)
      : failingSpatula(stack, candidate),
  );
}

/**
 * The stacks so far, small and in a row.
 * @param {Game} game
 */
function drawTrail({ earlier, stack }) {
  const sketches = [...earlier, stack].slice(-LONGEST_TRAIL).map((each) => {
    const widths = each.slice(0, -1).map((pancake) => (100 * pancake) / (each.length - 1));
    return make("div", "sketch", ...widths.map((width) => make("i", { style: `width:${width}%` })));
  });
  return make("div", { class: "trail", "aria-hidden": "true" }, ...sketches);
}

/**
 * @param {Puzzle} puzzle
 * @param {Game} game
 */
function drawCounters({ hidesCounters, hidesBreakpoints }, { earlier, stack }) {
  if (hidesCounters) return [];
  const made = drawCounter("made", earlier.length, "flip", "made");
  const left = drawCounter("left", countBreakpoints(stack), "breakpoint", "left");
  return hidesBreakpoints ? [made] : [made, left];
}

/**
 * A good next try, for the presenter's clicker.
 * @param {Puzzle} puzzle
 * @param {Game} game
 * @returns {number | undefined}
 */
function suggestedLength(puzzle, game) {
  // Three flips to spare are enough for any stack of five.
  for (const spare of puzzle.allowsAnyFlip ? [0, 1, 2, 3] : [0]) {
    const flips = findFlips(game.stack, puzzle.isSuggested ?? puzzle.isGoal, spare);
    if (flips) return flips[0];
  }
  return offeredLengths(puzzle, game)[0];
}

/**
 * @param {Puzzle} puzzle
 * @returns {import("./view.js").Screen}
 */
export function puzzleScreen(puzzle) {
  /** @type {Game} */
  const opening = { stack: puzzle.start, earlier: [], refused: [], isStuck: false };
  /** @type {{ length: number, game: Game }[]} */
  let tries = [];
  const present = () => tries.at(-1)?.game ?? opening;
  const isDone = () => puzzle.isDone?.(present()) ?? puzzle.isGoal(present().stack);
  const undo = () => tries.pop() !== undefined;
  const restart = () => (tries = []);

  /** @param {number} length */
  function record(length) {
    const isOffered = offeredLengths(puzzle, present()).includes(length);
    if (isOffered) tries.push({ length, game: afterTry(puzzle, present(), length) });
    return isOffered;
  }

  /** @param {number} length */
  function attempt(length) {
    const before = present().stack;
    if (record(length) && present().stack !== before) turnOver(length);
  }

  function drawFigure() {
    const game = present();
    const spatulas = spatulasOf(puzzle, game, attempt);
    const isAiming = !puzzle.allowsAnyFlip && spatulas.length > 0;
    const marked = isAiming ? [0, ...spatulas.map(({ length }) => length)] : [];
    const { look, hidesBreakpoints } = puzzle;
    const isFresh = tries.length === 0;
    const isSmall = puzzle.start.length < LONGEST_TRAIL;
    return make(
      "div",
      isSmall ? "puzzle small" : "puzzle",
      make(
        "div",
        "toolbar",
        make("p", "score", ...drawCounters(puzzle, game)),
        button({ id: "undo", "data-stand-in": true, disabled: isFresh }, undo, "Undo"),
        button({ id: "restart", disabled: isFresh }, restart, "Restart"),
      ),
      drawStack({ stack: game.stack, look, spatulas, marked, hidesBreakpoints }),
      isSmall && drawTrail(game),
    );
  }

  return {
    draw(pager) {
      const said = puzzle.react(present());
      const essay = { title: puzzle.title, intro: puzzle.intro(), figure: drawFigure() };
      return drawEssay({ ...essay, reply: said, isDone: isDone() }, pager);
    },
    save: () => tries.map(({ length }) => length).join("-"),
    restore(step) {
      restart();
      step.split("-", MOST_TRIES).map(Number).every(record);
    },
    forward() {
      if (isDone()) return false;
      const length = suggestedLength(puzzle, present());
      if (length) attempt(length);
      else restart();
      return true;
    },
    backward: undo,
    keys: { u: undo, Home: restart },
  };
}
