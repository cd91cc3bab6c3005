// A clause with its three locks, as a stack to play. Its setting has a 1 for each open lock.
import { data } from "../logic/data.js";
import { LATER_TURNS, Specimen } from "../logic/specimen.js";
import { endsOf, onwardFrom, pathTo } from "../logic/tree.js";
import { make, paragraph } from "../views/dom.js";
import { isThreeSwitches, reply, toggled } from "../views/essay.js";
import { drawLocksIn, foldedLook, gadgetLook, soloName, underWay } from "../views/gadget-look.js";
import { settingsScreen } from "../views/settings.js";

/** @typedef {import("../logic/tree.js").TreeNode} TreeNode */

const SAMPLE_LITERALS = ["Ada", "¬Bo", "Cy"];

/** The trigger of the clause's second hook lies on the put of its first. */
function findSecondTrigger() {
  const { body, roles } = data.gadgets.clause;
  return body[body.findIndex((term) => roles[Number(term) - 1] === "put") - 1];
}

const SECOND_TRIGGER = findSecondTrigger();

/**
 * The literal whose test has been on top on the way to a node, if any has.
 * @param {Specimen} clause
 * @param {TreeNode} node
 */
function literalTested(clause, node) {
  const tops = pathTo(node).map(({ stack }) => stack[0]);
  return SAMPLE_LITERALS.find((_, lock) => tops.includes(clause.pancakeOf("test", lock)));
}

/**
 * @param {Specimen} clause
 * @param {import("../logic/exploration.js").Exploration} exploration
 */
function reactToClosedLock(clause, { node, nodes, isComplete }) {
  if (isComplete && !nodes.some(({ isGoal }) => isGoal)) {
    return reply(
      "bad",
      "Three ways, each stuck at a closed lock, and the tree has no fourth. A false clause stops ",
      "everyone. Now click a lock to open it.",
    );
  }
  const words = `The test for ${literalTested(clause, node)} meets a closed lock: a deadlock.`;
  return reply("bad", `${words} Try another way, or click the lock to open it.`);
}

/**
 * @param {Specimen} clause
 * @param {import("../logic/exploration.js").Exploration} exploration
 */
function reactToClause(clause, exploration) {
  const { node, isStuck } = exploration;
  const [top] = node.stack;
  const tested = literalTested(clause, node);
  if (isStuck) return reactToClosedLock(clause, exploration);
  if (node.isGoal) {
    return reply(
      "good",
      `The test for ${tested} has passed, and the other two are buried. One open lock is enough, `,
      "and with none every way is stuck: the stack has computed an OR.",
    );
  }
  if (onwardFrom(node).length === 2) {
    const isFirst = endsOf(node).length === 3;
    const ends = isFirst
      ? "the second trigger, or the test for Cy"
      : "the test for Ada, or for ¬Bo";
    return reply("task", `The ${isFirst ? "first" : "second"} fork can bring up ${ends}. Choose.`);
  }
  if (top === SECOND_TRIGGER) return reply("task", "The second trigger is on top. Go on.");
  const name = soloName(clause, top);
  if (name === "trigger") return reply("task", "It is the clause's turn. Can it get through?");
  if (name === "put") return reply("task", "The test has passed. A put buries the rest. Go on.");
  return name ? reply("task", `The lock for ${tested} is open. Go on.`) : underWay(clause, node);
}

/**
 * @param {string} setting
 * @param {(setting: string) => void} change
 * @returns {import("../views/explorer.js").Maze}
 */
function clauseMaze(setting, change) {
  const locks = SAMPLE_LITERALS.map((literal, i) => ({ literal, isOpen: setting[i] === "1" }));
  const clause = new Specimen(data, "clause", locks);
  const nameOf = (/** @type {number} */ pancake) =>
    pancake === SECOND_TRIGGER ? "2nd trigger" : soloName(clause, pancake);
  const testsAfter = (/** @type {TreeNode} */ node) =>
    endsOf(node).map((end) => literalTested(clause, end));
  /** @type {((node: TreeNode) => boolean)[]} */
  const everyWay = [
    (node) => onwardFrom(node).length === 2,
    (node) => onwardFrom(node).length === 2 && endsOf(node).length === 2,
    ({ stack }) => nameOf(stack[0]) === "test ¬Bo",
    ({ stack }) => nameOf(stack[0]) === "test Cy",
  ];
  return {
    title: "A clause",
    start: clause.stack,
    look: (pancake) =>
      pancake === SECOND_TRIGGER
        ? { kind: "clause", tag: "second trigger", part: "hook" }
        : gadgetLook(clause, pancake),
    isGoal: ([top]) => top === LATER_TURNS,
    goalName: () => "passed",
    folding: {
      ...foldedLook(clause, nameOf),
      choiceName: (node) => `test ${testsAfter(node).join(" or ")}`,
      drawLocks: (stack) => drawLocksIn(clause, stack, (lock) => change(toggled(setting, lock))),
    },
    talk: setting.includes("1") ? [({ isGoal }) => isGoal] : everyWay,
    intro: () => [
      paragraph(
        `The clause ${SAMPLE_LITERALS.join(" ∨ ")} has a lock for each literal, and holds their `,
        "three tests.",
      ),
      paragraph(
        "Like a variable, it is a fork in a hook, and a put lets only one end act. At one end ",
        "lies a test. At the other lies a trigger, which fetches a second fork with the other two.",
      ),
      make("p", "note", "Click a lock above the stack to open or close it."),
    ],
    react: (exploration) => reactToClause(clause, exploration),
  };
}

export const clauseScreen = settingsScreen(
  { script: ["000", "010"], isSetting: isThreeSwitches, keepsPlace: true },
  clauseMaze,
);
