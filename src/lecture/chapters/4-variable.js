// A variable with one lock for each of its two literals, as a stack to play.
import { data } from "../logic/data.js";
import { LATER_TURNS, Specimen } from "../logic/specimen.js";
import { endsOf, onwardFrom } from "../logic/tree.js";
import { make, paragraph, term } from "../views/dom.js";
import { reply } from "../views/essay.js";
import { Explorer } from "../views/explorer.js";
import {
  drawLocksIn,
  foldedLook,
  gadgetLook,
  lockStateIn,
  soloName,
  underWay,
} from "../views/gadget-look.js";

/** @typedef {import("../logic/tree.js").TreeNode} TreeNode */

const ada = new Specimen(data, "variable", [
  { literal: "Ada", isOpen: false },
  { literal: "¬Ada", isOpen: false },
]);

/**
 * The value that the way through this node gives Ada.
 * @param {TreeNode} node Past the fork.
 */
function valueOn(node) {
  return lockStateIn(ada, endsOf(node)[0].stack, 0) === "open";
}

/** @param {import("../logic/exploration.js").Exploration} exploration */
function reactToVariable({ node, isComplete }) {
  const name = soloName(ada, node.stack[0]);
  if (name === "trigger") return reply("task", "Ada's trigger is on top: it is her turn. Go on.");
  if (onwardFrom(node).length === 2) {
    return reply("task", "The hook has fetched the fork, and both flips are efficient. Choose.");
  }
  if (!name && !node.isGoal) return underWay(ada, node);
  const [used, unused] = valueOn(node) ? ["Ada", "¬Ada"] : ["¬Ada", "Ada"];
  if (name === "put") {
    const words = `The lock for ${used} is open. The key for ${unused} would be next, but the put`;
    return reply("task", `${words} lies on it. Go on, and watch that key.`);
  }
  if (name) {
    return reply("task", `The key for ${used} has come up first. Go on, and watch its lock.`);
  }
  return reply(
    "good",
    `The key for ${unused} is buried under all later turns, and the next one begins. That is `,
    `Ada = ${valueOn(node)}. `,
    isComplete
      ? "And the tree has no third way: exactly one of the two locks opens."
      : "Could both locks open? Try each ? in the tree.",
  );
}

/** Version 1.1 drew this screen as a diagram, and its addresses name one of the fork's sides. */
const FORK_SIDES = ["forwards", "backwards"];

class VariableExplorer extends Explorer {
  /** @param {string} step */
  restore(step) {
    super.restore(step);
    const end = endsOf(this.exploration.root)[FORK_SIDES.indexOf(step)];
    if (end) this.exploration.moveTo(end);
  }
}

export const variableScreen = new VariableExplorer({
  title: "A variable",
  start: ada.stack,
  look: (pancake) => gadgetLook(ada, pancake),
  isGoal: ([top]) => top === LATER_TURNS,
  goalName: (stack) => `Ada = ${lockStateIn(ada, stack, 0) === "open"}`,
  folding: {
    ...foldedLook(ada),
    choiceName: (node) => `Ada = ${valueOn(node)}`,
    drawLocks: (stack) => drawLocksIn(ada, stack),
  },
  talk: [
    (node) => onwardFrom(node).length === 2,
    ({ stack }) => soloName(ada, stack[0]) === "key Ada",
    ({ stack }) => soloName(ada, stack[0]) === "put",
    (node) => node.isGoal && valueOn(node),
    (node) => node.isGoal && !valueOn(node),
  ],
  intro: () => [
    paragraph(
      "The variable Ada is a fork inside a hook. The fork holds two keys: one to a lock for Ada, ",
      "and one to a lock for ¬Ada.",
    ),
    paragraph(
      "Only one of them may act. So between them lies one more pancake of the hook, its ",
      term("put"),
      ". When the put comes to the top, its flips send the unused key back down to where it lay.",
    ),
    make(
      "p",
      "note",
      "Thin pancakes do not matter just now. The other triggers wait in the rectangle.",
    ),
  ],
  react: reactToVariable,
});
