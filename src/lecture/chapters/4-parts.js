// Chapter 4: a fork is a choice; hooks and docks; and how variables and clauses are made of them.
import { refusalInWords } from "../views/remarks.js";
import { data } from "../logic/data.js";
import { paragraph, term } from "../views/dom.js";
import { reply } from "../views/essay.js";
import { puzzleScreen } from "../views/puzzle.js";

// Stand-ins for other pancakes. They are neighbours in size of nothing.
const BLOCK_A = 100;
const BLOCK_B = 200;
const BLOCK_BETWEEN = 300;
const BLOCK_BELOW = 400;

/**
 * @param {Record<number, string>} labels For BLOCK_A and BLOCK_B.
 * @returns {(pancake: number) => import("../views/picture.js").Look}
 */
function blockLook(labels) {
  return (pancake) => {
    if (pancake in labels) return { kind: "block variable", text: labels[pancake] };
    if (pancake === BLOCK_BETWEEN) return { kind: "block", text: "any pancakes" };
    return pancake === BLOCK_BELOW ? { kind: "block", text: "the rest" } : { kind: "plain" };
  };
}

/**
 * @param {import("../views/puzzle.js").Game} game
 * @param {string} task
 */
function urge(game, task) {
  if (game.isStuck) return reply("bad", "Efficient, but a deadlock follows at once. Undo it.");
  return game.refused.length > 0 ? reply("bad", refusalInWords(game)) : reply("task", task);
}

/** Which of A and B the reader has had on top. It outlasts a restart. @type {Set<number>} */
const surfaced = new Set();
/** The one that the reader is after, once the other has been on top. */
const stillToSurface = () => (surfaced.has(BLOCK_A) ? BLOCK_B : BLOCK_A);

export const forking = puzzleScreen({
  title: "A stack that lets you choose",
  start: [...data.samples.forkTop, BLOCK_A, BLOCK_B, ...data.samples.forkBottom, BLOCK_BELOW],
  look: blockLook({ [BLOCK_A]: "A", [BLOCK_B]: "B" }),
  hidesCounters: true,
  isGoal: ([top]) => top === BLOCK_A || top === BLOCK_B,
  isSuggested: ([top]) => top === stillToSurface(),
  isDone: () => surfaced.size === 2,
  intro: () => [
    paragraph(
      "So far, where two flips were efficient, one was a trap. A variable needs two ways that ",
      "both work.",
    ),
    paragraph("The numbered pancakes are wrapped around two strangers, A and B."),
  ],
  react(game) {
    const [top] = game.stack;
    if (top !== BLOCK_A && top !== BLOCK_B) {
      const wanted = surfaced.size === 1 ? (stillToSurface() === BLOCK_A ? "A" : "B") : "A or B";
      return urge(game, `Bring ${wanted} to the top with efficient flips.`);
    }
    surfaced.add(top);
    const order = top === BLOCK_A ? "A comes first, then B." : "B comes first, then A.";
    if (surfaced.size < 2) return reply("task", `${order} Restart, and get the other order.`);
    return reply(
      "good",
      `${order} This wrapping is a `,
      term("fork"),
      ". What it holds comes up forwards or backwards, as you choose. If A and B are keys, you ",
      "choose which lock opens first.",
    );
  },
});

const { take, hookTop, hookBottom } = data.samples;

export const hooking = puzzleScreen({
  title: "Fetching from the depths",
  start: [...take, BLOCK_BETWEEN, ...hookTop, BLOCK_A, ...hookBottom, BLOCK_BELOW],
  look: blockLook({ [BLOCK_A]: "a fork" }),
  hidesCounters: true,
  isGoal: ([top]) => top === BLOCK_A,
  intro: () => [
    paragraph(
      "A fork, the wrapping that lets you choose, works only on top. We need many, so most must ",
      "wait further down.",
    ),
  ],
  react(game) {
    if (game.stack[0] !== BLOCK_A) return urge(game, "Bring the fork to the top.");
    return reply(
      "good",
      "You had no choice. This is a ",
      term("hook"),
      ": when its ",
      term("trigger"),
      ` (${take}) is on top, it fetches what it holds, from any depth. One more pancake, its `,
      term("put"),
      ", later sends back whatever has not been used.",
    );
  },
});

const [, ABOVE_GAP, BELOW_GAP] = data.samples.dock;

export const docking = puzzleScreen({
  title: "Tidying up",
  start: [...data.samples.dockRun, BLOCK_BETWEEN, ...data.samples.dock, BLOCK_BELOW],
  look: blockLook({}),
  hidesCounters: true,
  isGoal: ([top]) => top === BLOCK_BETWEEN,
  intro: () => [
    paragraph(
      "In the end the whole stack must be sorted. Used forks and hooks straighten into a run of ",
      "consecutive sizes, like the one on top here. It has to get out of the way.",
    ),
  ],
  react(game) {
    if (game.stack[0] !== BLOCK_BETWEEN) {
      return urge(game, `Sink the run into the gap between ${ABOVE_GAP} and ${BELOW_GAP}.`);
    }
    return reply(
      "good",
      `The pancakes around the gap (${data.samples.dock.join(", ")}) are a `,
      term("dock"),
      ". The run has sunk in, and what lay between is on top, in the order it had. Locks, ",
      "forks, hooks and docks are all the parts we need.",
    );
  },
});
