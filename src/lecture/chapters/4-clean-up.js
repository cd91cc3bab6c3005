// Why the sorting can always finish once every clause has passed. Its setting is the decisions.
import { data } from "../logic/data.js";
import { Reduction } from "../logic/reduction.js";
import { Sorting } from "../logic/sorting.js";
import { isSorted } from "../logic/stack.js";
import { endsOf, onwardFrom, pathTo } from "../logic/tree.js";
import { make, paragraph, term } from "../views/dom.js";
import { reply } from "../views/essay.js";
import { drawLocksIn, foldedLook, gadgetLook, soloName, underWay } from "../views/gadget-look.js";
import { settingsScreen } from "../views/settings.js";
import { button } from "../views/view.js";

/** @typedef {import("../logic/tree.js").TreeNode} TreeNode */

const tautology = new Reduction(data, { names: ["Ada"], clauses: [[1, -1, 1]] });

/** Between them, these leave the variable in both of its states, and the clause in all three. */
const CASES = ["t1", "f2", "t3"];

/**
 * "key" or "test" if one of them is on top.
 * @param {TreeNode} node
 */
function actorAt({ stack }) {
  return soloName(tautology, stack[0])?.split(" ")[0];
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
      "Sorted. These cases cover both of Ada's ways and all three of the clause's. Each tidies ",
      "up by itself, and keys come before tests. So the clean-up can always finish.",
    );
  }
  if (!node.parent) return reply("task", "No trigger is left, so Ada's hook is on top. Go on.");
  if (onwardFrom(node).length === 2) {
    return reply("task", "The clause's second fork is still unused. Either way will do.");
  }
  if (actorAt(node) === "key") {
    return reply(
      "task",
      "A buried key is back, too late to help the clause pass. It will open its lock.",
    );
  }
  if (actorAt(node) !== "test") return underWay(tautology, node);
  return reply(
    "task",
    "Ada has sunk into her dock. Now a buried test is back, and no lock is closed any more.",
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
  const firstOfEach = ["key", "test"].map(
    (role) => (/** @type {TreeNode} */ node) => actorAt(node) === role,
  );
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
    talk: decisions === CASES[0] ? [...firstOfEach, isEnd] : [isEnd],
    intro: () => [
      paragraph(
        "Ada ∨ ¬Ada ∨ Ada is a tiny formula. Here is its whole stack, just after its clause has ",
        "passed. The flips that remain are the ",
        term("clean-up"),
        ".",
      ),
      paragraph(
        "Two tests are still buried, and a closed lock would stop them. But the puts sent keys ",
        "and tests back to where they lay, with the keys above. So the keys come up first.",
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
