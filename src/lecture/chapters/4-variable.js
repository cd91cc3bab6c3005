// A variable with one lock for each of its two literals, as a stack to play.
import { data } from "../logic/data.js";
import { LATER_TURNS, Specimen } from "../logic/specimen.js";
import { endsOf, onwardFrom } from "../logic/tree.js";
import { prose } from "../views/dom.js";
import { reply } from "../views/essay.js";
import { Explorer } from "../views/explorer.js";
import { lockStateIn, soloName, underWay } from "../views/pieces.js";

/** @typedef {import("../logic/tree.js").TreeNode} TreeNode */

const NO_THIRD_WAY = "And the tree has no third way: exactly one of the two locks opens.";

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
  if (name === "trigger") return reply.task`Ada's trigger is on top. Go on.`;
  if (onwardFrom(node).length === 2) {
    return reply.task`The hook has fetched the fork, and holds the later turns meanwhile. One flip
      brings up the lower key. The other leads to the upper key. Choose.`;
  }
  if (!name && !node.isGoal) return underWay(ada, node);
  const [used, unused] = valueOn(node) ? ["Ada", "¬Ada"] : ["¬Ada", "Ada"];
  if (name === "put") {
    return reply.task`The lock for ${used} is open. The key for ${unused} would be next, but the put
      lies on it. Go on, and watch that key.`;
  }
  if (name) return reply.task`The key for ${used} has come up first. Go on, and watch its lock.`;
  return reply.good`The key for ${unused} is buried under all later turns, and the next one begins.
    That is Ada = ${valueOn(node)}.
    ${isComplete ? NO_THIRD_WAY : "Could both locks open? Try each ? in the tree."}`;
}

/** The steps that version 1.1 wrote into this screen's address. Such links must still open. */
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
  isGoal: ([top]) => top === LATER_TURNS,
  goalName: (stack) => `Ada = ${lockStateIn(ada, stack, 0) === "open"}`,
  folding: {
    subject: ada,
    choiceName: (node) => `Ada = ${valueOn(node)}`,
    choiceKeys: { t: "key for Ada", f: "key for ¬Ada" },
  },
  talk: [
    (node) => onwardFrom(node).length === 2,
    ({ stack }) => soloName(ada, stack[0]) === "key for Ada",
    ({ stack }) => soloName(ada, stack[0]) === "put",
    (node) => node.isGoal && valueOn(node),
    (node) => node.isGoal && !valueOn(node),
  ],
  intro: () => [
    prose`The variable Ada is a fork inside a hook. The fork holds a key for each lock of Ada or
      ¬Ada, here one a side. The put between them lets one side act, and sends the other back.`,
    prose`Each bar is a part that you have played, with its pancakes and breakpoints folded away. A
      bracket joins a part's halves. A bar unfolds when it acts, or on a click. Widths are not to
      scale.`,
  ],
  react: reactToVariable,
  conclusion: `One way makes Ada true, and one false. ${NO_THIRD_WAY}`,
});
