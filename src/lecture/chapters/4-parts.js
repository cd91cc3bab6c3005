// The small parts of chapter 4: a fork is a choice, a hook fetches, and a dock tidies up.
import { data } from "../logic/data.js";
import { paragraph, term } from "../views/dom.js";
import { reply } from "../views/essay.js";
import { Explorer } from "../views/explorer.js";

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

export const forking = new Explorer({
  title: "A stack that lets you choose",
  start: [...data.samples.forkTop, BLOCK_A, BLOCK_B, ...data.samples.forkBottom, BLOCK_BELOW],
  look: blockLook({ [BLOCK_A]: "A", [BLOCK_B]: "B" }),
  hidesCounters: true,
  isGoal: ([top]) => top === BLOCK_A || top === BLOCK_B,
  goalName: ([top]) => (top === BLOCK_A ? "A first" : "B first"),
  talk: [({ stack }) => stack[0] === BLOCK_B, ({ stack }) => stack[0] === BLOCK_A],
  intro: () => [
    paragraph(
      "So far, where two flips were efficient, one was a trap. A variable needs two ways that ",
      "both work. The numbered pancakes have them: they are a ",
      term("fork"),
      ", wrapped around A and B.",
    ),
    paragraph(
      "A rectangle stands for any pancakes of other sizes. The fork's own cannot land on ",
      "those, so its flips only carry them along.",
    ),
  ],
  react({ node, seen }) {
    const orders = [...seen].filter(({ isGoal }) => isGoal).length;
    if (!node.isGoal) {
      const wanted = orders === 1 ? "the other one" : "A or B";
      return reply("task", `Bring ${wanted} to the top with efficient flips.`);
    }
    const order = node.stack[0] === BLOCK_A ? "A comes first, then B." : "B comes first, then A.";
    if (orders < 2) return reply("task", `${order} Restart, and get the other order.`);
    return reply(
      "good",
      `${order} What a fork holds comes up forwards or backwards, as you choose. If A and B are `,
      "keys, you choose which lock opens first.",
    );
  },
});

const { take, hookTop, hookBottom } = data.samples;

export const hooking = new Explorer({
  title: "Fetching from the depths",
  start: [...take, BLOCK_BETWEEN, ...hookTop, BLOCK_A, ...hookBottom, BLOCK_BELOW],
  look: (pancake) => ({
    ...blockLook({ [BLOCK_A]: "a fork" })(pancake),
    tag: take.includes(pancake) ? "trigger" : "",
  }),
  hidesCounters: true,
  isGoal: ([top]) => top === BLOCK_A,
  goalName: () => "fetched",
  talk: [({ isGoal }) => isGoal],
  intro: () => [
    paragraph("A fork works only on top. We need many, so most must wait further down."),
    paragraph(
      "Each waits inside a ",
      term("hook"),
      `, the numbered pancakes here. One of them, ${take}, lies apart: the hook's `,
      term("trigger"),
      ". When that comes to the top, it is the hook's ",
      term("turn"),
      ", and the hook fetches what it holds.",
    ),
  ],
  react({ node }) {
    if (!node.parent) return reply("task", "The trigger is on top. Follow the efficient flips.");
    if (!node.isGoal) return reply("task", "Keep going, until the fork is on top.");
    return reply(
      "good",
      "You had no choice, and the depth made no difference. So a pile of triggers makes the ",
      "forks take turns, in the order of the pile.",
    );
  },
});

const [, ABOVE_GAP, BELOW_GAP] = data.samples.dock;

export const docking = new Explorer({
  title: "Tidying up",
  start: [...data.samples.dockRun, BLOCK_BETWEEN, ...data.samples.dock, BLOCK_BELOW],
  look: (pancake) => ({
    ...blockLook({})(pancake),
    tag: data.samples.dock.includes(pancake) ? "dock" : "",
  }),
  hidesCounters: true,
  isGoal: ([top]) => top === BLOCK_BETWEEN,
  goalName: () => "sunk",
  talk: [({ isGoal }) => isGoal],
  intro: () => [
    paragraph(
      "In the end the whole stack must be sorted. So we will make each used fork and hook ",
      "straighten into a run of consecutive sizes, like the one on top here.",
    ),
    paragraph("Further down, four pancakes keep a gap for it. They are its ", term("dock"), "."),
  ],
  react({ node }) {
    if (!node.isGoal) {
      return reply("task", `Sink the run into the gap between ${ABOVE_GAP} and ${BELOW_GAP}.`);
    }
    return reply(
      "good",
      "The run has sunk in, and what lay between is on top, in the order it had. Locks, forks, ",
      "hooks and docks are all the parts we need.",
    );
  },
});
