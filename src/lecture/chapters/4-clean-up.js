// Why the sorting can always finish once every clause has passed. Its setting is the decisions.
import { data } from "../logic/data.js";
import { Reduction } from "../logic/reduction.js";
import { Sorting } from "../logic/sorting.js";
import { breaksAt, isSorted, range } from "../logic/stack.js";
import { endsOf, onwardFrom, pathTo } from "../logic/tree.js";
import { make, paragraph, term } from "../views/dom.js";
import { reply } from "../views/essay.js";
import { drawLocksIn, foldedLook, gadgetLook, soloName, underWay } from "../views/gadget-look.js";
import { settingsScreen } from "../views/settings.js";
import { button } from "../views/view.js";

/** @typedef {import("../logic/tree.js").TreeNode} TreeNode */

const tautology = new Reduction(data, { names: ["Ada"], clauses: [[1, -1, 1]] });

/** Between them, these leave the variable in both of its states, and the clause in all three. */
const CASES = ["f2", "t1", "t3"];

/**
 * "key" or "test" if one of them is on top.
 * @param {TreeNode} node
 */
function actorAt({ stack }) {
  return soloName(tautology, stack[0])?.split(" ")[0];
}

/**
 * The runs of Ada's pancakes, such as "20–22", while her used fork is on top. Otherwise none.
 * @param {TreeNode} node
 */
function runsOnTop({ stack }) {
  const { kind, role } = tautology.membershipOf(stack[0]);
  if (kind !== "variable" || role !== "fork") return [];
  const count = stack.findIndex((pancake) => tautology.kindOf(pancake) !== "variable");
  const starts = range(count).filter((at) => at === 0 || breaksAt(stack, at));
  return starts.map((start, i) => {
    const ends = new Set([stack[start], stack[(starts[i + 1] ?? count) - 1]]);
    return [...ends].join("–");
  });
}

/** @param {TreeNode} node */
function keysSoFar(node) {
  return pathTo(node).filter((each) => actorAt(each) === "key").length;
}

/** @param {TreeNode} node With a key on top. */
function reactToKey(node) {
  if (keysSoFar(node) === 1) {
    return reply(
      "task",
      "A buried key is back, too late to help the clause. Watch what lies under it.",
    );
  }
  return reply(
    "task",
    "That key opened its lock and left what lay under it on top: the next key. So any number of ",
    "keys act in a row.",
  );
}

/** @param {string[]} runs */
function reactToUsedFork(runs) {
  if (runs.length > 1) {
    return reply(
      "task",
      `Ada's used fork and hook are left, in pieces: ${runs.join(", ")}. Go on.`,
    );
  }
  return reply("task", `They have straightened into one run, ${runs[0]}. It fits her dock. Go on.`);
}

/**
 * @param {string} decisions
 * @param {import("../logic/exploration.js").Exploration} exploration
 */
function reactToCleanUp(decisions, { node }) {
  if (node.isGoal && decisions !== CASES.at(-1)) {
    const words = `Sorted, with Ada ${decisions[0] === "t"} and lock ${decisions[1]} tested first.`;
    return reply("task", `${words} Would other choices work too? Try the next case.`);
  }
  if (node.isGoal) {
    return reply(
      "good",
      "That covers a variable's two ways and a clause's three. Each part sinks in and leaves the next on ",
      "top. So in any formula the variables go one by one, opening every lock, and then the ",
      "clauses: the clean-up can always finish.",
    );
  }
  if (!node.parent) return reply("task", "No trigger is left, so Ada's hook is on top. Go on.");
  if (onwardFrom(node).length === 2) {
    return reply("task", "The clause's second fork is still unused. Either way will do.");
  }
  if (actorAt(node) === "key") return reactToKey(node);
  if (runsOnTop(node).length > 0) return reactToUsedFork(runsOnTop(node));
  if (actorAt(node) !== "test") return underWay(tautology, node);
  return reply(
    "task",
    "Ada has sunk into her dock, which left the clause on top. Now a buried test is back, and no ",
    "lock is closed any more.",
  );
}

/**
 * @param {string} decisions
 * @param {(decisions: string) => void} change
 * @returns {import("../views/explorer.js").Maze}
 */
function cleanUpMaze(decisions, change) {
  const sorting = new Sorting(tautology, decisions, false);
  sorting.seek(sorting.startOf("finishVariable") ?? 0);
  const drawCase = (/** @type {string} */ each) =>
    button(
      { "aria-pressed": `${each === decisions}`, "data-content": true },
      () => change(each),
      `${each[0] === "t"}, lock ${each[1]}`,
    );
  /** @param {TreeNode} side */
  const firstTestAfter = (side) =>
    pathTo(endsOf(side)[0])
      .slice(side.id.length)
      .find((node) => actorAt(node) === "test") ?? side;
  const isEnd = (/** @type {TreeNode} */ { isGoal }) => isGoal;
  /** @type {((node: TreeNode) => boolean)[]} */
  const everyStage = [
    (node) => keysSoFar(node) === 1,
    (node) => keysSoFar(node) === 2,
    (node) => runsOnTop(node).length > 1,
    (node) => runsOnTop(node).length === 1,
    (node) => actorAt(node) === "test",
  ];
  return {
    title: "The clean-up",
    start: [...sorting.stack],
    look: (pancake) => gadgetLook(tautology, pancake),
    isGoal: isSorted,
    folding: {
      ...foldedLook(tautology),
      choiceName: (side) => `${soloName(tautology, firstTestAfter(side).stack[0])} first`,
      drawLocks: (stack) => drawLocksIn(tautology, stack),
    },
    talk: decisions === CASES[0] ? [...everyStage, isEnd] : [isEnd],
    intro: () => [
      paragraph(
        "This is the whole stack of Ada ∨ ¬Ada ∨ Ada, just after the clause has passed. The ",
        "flips that remain are the ",
        term("clean-up"),
        ".",
      ),
      paragraph(
        "A closed lock would stop the two buried tests. But the puts sent keys and tests back ",
        "to where they lay, with the keys above.",
      ),
      make("p", "note", "Ada's value, and the lock that was tested:"),
      make("div", "cases", ...CASES.map(drawCase)),
    ],
    react: (exploration) => reactToCleanUp(decisions, exploration),
  };
}

export const cleanUpScreen = settingsScreen(
  { script: CASES, isSetting: (text) => CASES.includes(text), keepsPlace: false },
  cleanUpMaze,
);
