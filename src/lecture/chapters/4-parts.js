// The small parts of chapter 4: a fork is a choice, a hook fetches, and a dock tidies up.
import { data } from "../logic/data.js";
import { countBreakpoints } from "../logic/stack.js";
import { prose } from "../views/dom.js";
import { reply } from "../views/essay.js";
import { Explorer } from "../views/explorer.js";

// Placeholders for other pancakes. No pancake has a size next to theirs.
const BLOCK_A = 100;
const BLOCK_B = 200;
const BLOCK_BETWEEN = 300;
const BLOCK_BELOW = 400;

/** @type {Record<number, import("../views/picture.js").Look>} */
const BLOCK_LOOKS = {
  [BLOCK_A]: { kind: "block held", text: "A" },
  [BLOCK_B]: { kind: "block held", text: "B" },
  [BLOCK_BETWEEN]: { kind: "block", text: "any pancakes" },
  [BLOCK_BELOW]: { kind: "block", text: "the rest" },
};

/**
 * @param {(pancake: number) => string} roleOf
 * @returns {(pancake: number) => import("../views/picture.js").Look}
 */
function partLook(roleOf) {
  return (pancake) => BLOCK_LOOKS[pancake] ?? { kind: roleOf(pancake), tag: roleOf(pancake) };
}

export const forking = new Explorer({
  title: "A stack that lets you choose",
  start: [...data.samples.E, BLOCK_A, BLOCK_B, ...data.samples.F, BLOCK_BELOW],
  look: partLook(() => "fork"),
  isGoal: ([top]) => top === BLOCK_A || top === BLOCK_B,
  goalName: ([top]) => (top === BLOCK_A ? "A first" : "B first"),
  talk: [({ stack }) => stack[0] === BLOCK_B, ({ stack }) => stack[0] === BLOCK_A],
  intro: () => [
    prose`So far, where two flips were efficient, one was a trap. A variable needs two ways that
      both work. The numbered pancakes have them: they are a *fork*, wrapped around A and B.`,
    prose`A rectangle stands for any pancakes of other sizes. The fork's own cannot land on those,
      so its flips only carry them along.`,
  ],
  react({ node, seen }) {
    const orders = [...seen].filter(({ isGoal }) => isGoal).length;
    if (!node.isGoal) {
      const wanted = orders === 1 ? "the other one" : "A or B";
      return reply.task`Bring ${wanted} to the top with efficient flips.`;
    }
    const order = node.stack[0] === BLOCK_A ? "A comes first, then B." : "B comes first, then A.";
    if (orders < 2)
      return reply.task`${order} Now get the other order: undo, or click in the tree.`;
    return reply.good`${order} What a fork holds comes up forwards or backwards, as you choose. If A
      and B are keys, you choose which lock opens first.`;
  },
});

const { G: hookTop, H: hookBottom } = data.samples;
const [TRIGGER] = data.samples.take;
const [PUT] = data.samples.put;

export const hooking = new Explorer({
  title: "Fetch, and send back",
  start: [TRIGGER, BLOCK_BETWEEN, ...hookTop, PUT, BLOCK_A, ...hookBottom, BLOCK_BELOW],
  look: partLook((pancake) => ({ [TRIGGER]: "trigger", [PUT]: "put" })[pancake] ?? "hook"),
  isGoal: ([top]) => top === BLOCK_BETWEEN,
  goalName: () => "sent back",
  talk: [({ stack }) => stack[0] === PUT, ({ isGoal }) => isGoal],
  intro: () => [
    prose`A fork works only on top, so most forks must wait further down. The blue pancakes are a
      *hook*, where anything can wait. This one holds A.`,
    prose`The hook's *trigger* (or “take”) starts its *turn*: it fetches what the hook holds. The
      pancake called its *put* ends the turn: it buries whatever has not acted by then.`,
  ],
  react({ node }) {
    if (!node.parent) return reply.task`The trigger is on top. Follow the efficient flips.`;
    if (node.stack[0] === PUT) {
      return reply.task`The put and A are fetched, from any depth. The pancakes between are upside
        down for now. Later we will lay a key above the put, to act at this moment. Now go on, and
        watch A.`;
    }
    if (!node.isGoal) return reply.task`Keep going.`;
    return reply.good`A is buried again, and what lay under the trigger is back on top, the right
      way up. You had no choice. So a pile of triggers makes hooks take turns, in the order of the
      pile.`;
  },
});

const { usedFork, dock } = data.samples;

/** @param {number[]} stack */
function isRunOnTop(stack) {
  return countBreakpoints(stack.slice(0, usedFork.length)) === 0 && usedFork.includes(stack[0]);
}

export const docking = new Explorer({
  title: "Tidying up",
  start: [...usedFork, BLOCK_BETWEEN, ...dock, BLOCK_BELOW],
  look: partLook((pancake) => (dock.includes(pancake) ? "dock" : "fork")),
  isGoal: ([top]) => top === BLOCK_BETWEEN,
  goalName: () => "sunk",
  talk: [({ stack }) => isRunOnTop(stack), ({ isGoal }) => isGoal],
  intro: () => [
    prose`In the end the whole stack must be sorted, used parts and all. Here a used fork has come
      back to the top. Its sizes are shifted by 2, which changes nothing.`,
    prose`Further down, four pancakes keep a gap for it. They are its *dock*.`,
  ],
  react({ node }) {
    if (isRunOnTop(node.stack)) {
      return reply.task`It has straightened, as a used hook does too. Now sink it between ${dock[1]}
        and ${dock[2]}.`;
    }
    if (!node.isGoal) return reply.task`Tidy it away with efficient flips.`;
    return reply.good`The fork has sunk in, and what lay between is on top, in the order it had.
      Locks, forks, hooks and docks are all the parts we need.`;
  },
});
