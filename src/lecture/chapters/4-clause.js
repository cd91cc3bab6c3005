// A clause with its three locks, as a stack to play. Its step has a 1 for each open lock, a dot, and
// the explorer's own step.
import { data } from "../logic/data.js";
import { LATER_TURNS, Specimen } from "../logic/specimen.js";
import { endsOf, onwardFrom, pathTo } from "../logic/tree.js";
import { make, paragraph } from "../views/dom.js";
import { isThreeSwitches, reply, toggled } from "../views/essay.js";
import { Explorer } from "../views/explorer.js";
import { perform } from "../views/motion.js";
import { drawPadlock } from "../views/picture.js";
import { soloName, underWay } from "../views/pieces.js";
import { button } from "../views/view.js";

/** @typedef {import("../logic/tree.js").TreeNode} TreeNode */

const SAMPLE_LITERALS = ["Ada", "¬Bo", "Cy"];
const [ALL_CLOSED, ONE_OPEN] = ["000", "010"];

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
      "All three tests are stuck at closed locks, and the tree's other ends are traps. A false ",
      "clause stops everyone. Now open a lock.",
    );
  }
  const words = `The test for ${literalTested(clause, node)} meets a closed lock: a deadlock.`;
  return reply("bad", `${words} Try another way, or open the lock.`);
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
    if (isFirst) return reply("task", "Fork 1 can bring up trigger 2, or the test for Cy. Choose.");
    return reply(
      "task",
      "Trigger 2 has fetched fork 2, with the tests for Ada and ¬Bo. The rest of fork 1 waits below, upside down. Choose.",
    );
  }
  const name = soloName(clause, top);
  if (name === "trigger 2") return reply("task", "The second trigger is on top. Go on.");
  if (name === "trigger 1") return reply("task", "It is the clause's turn. Can it get through?");
  if (name?.startsWith("put"))
    return reply(
      "task",
      "The test has passed, and sunk into its lock. Now the puts send the other tests back.",
    );
  return name
    ? reply(
        "task",
        `The lock for ${tested} is open, so its test can sink in. Then the lock is marked “tested”. Go on.`,
      )
    : underWay(clause, node);
}

/** @param {string} setting */
function drawLockSwitches(setting) {
  const switches = SAMPLE_LITERALS.map((literal, lock) => {
    const isOpen = setting[lock] === "1";
    const attributes = { "aria-pressed": `${isOpen}`, "data-content": true };
    const padlock = drawPadlock(isOpen ? "open" : "closed");
    return button(attributes, () => setLocks(toggled(setting, lock)), padlock, ` ${literal}`);
  });
  return make("div", "controls", make("span", "", "Set the locks:"), ...switches);
}

/**
 * @param {string} setting
 * @returns {import("../views/explorer.js").Maze}
 */
function clauseMaze(setting) {
  const locks = SAMPLE_LITERALS.map((literal, i) => ({ literal, isOpen: setting[i] === "1" }));
  const clause = new Specimen(data, "clause", locks);
  const testsAfter = (/** @type {TreeNode} */ node) =>
    endsOf(node).map((end) => literalTested(clause, end));
  /** @type {((node: TreeNode) => boolean)[]} */
  const everyWay = [
    (node) => onwardFrom(node).length === 2,
    (node) => onwardFrom(node).length === 2 && endsOf(node).length === 2,
    ({ stack }) => soloName(clause, stack[0]) === "test for ¬Bo",
    ({ stack }) => soloName(clause, stack[0]) === "test for Cy",
  ];
  return {
    title: "A clause",
    start: clause.stack,
    isGoal: ([top]) => top === LATER_TURNS,
    goalName: () => "passed",
    folding: {
      subject: clause,
      greysIdlePieces: true,
      choiceName: (node) => `test ${testsAfter(node).join(" or ")}`,
    },
    talk: setting.includes("1") ? [({ isGoal }) => isGoal] : everyWay,
    intro: () => [
      paragraph(
        `The clause ${SAMPLE_LITERALS.join(" ∨ ")} holds a test for each literal. It must get `,
        "one of them through its lock.",
      ),
      paragraph(
        "Like a variable, it is a fork in a hook. A choice among three takes two forks, so one ",
        "end of fork 1 is a trigger that fetches fork 2. While one part acts, the idle ones merge into “other parts”.",
      ),
      drawLockSwitches(setting),
    ],
    react: (exploration) => reactToClause(clause, exploration),
  };
}

let lockSetting = ALL_CLOSED;
let clauseExplorer = new Explorer(clauseMaze(lockSetting));

/**
 * The trees are so alike that the reader can stay where they are.
 * @param {string} setting
 */
function setLocks(setting) {
  const { exploration } = clauseExplorer;
  lockSetting = setting;
  clauseExplorer = new Explorer(clauseMaze(setting));
  clauseExplorer.exploration.adopt(exploration);
}

/** Stops where the test is on top. Beside its trap, that is the last node with two flips. */
function* presentOpenLock() {
  setLocks(ONE_OPEN);
  yield { duration: 1200 };
  const { nodes } = clauseExplorer.exploration;
  const goal = nodes.find(({ isGoal }) => isGoal) ?? nodes[0];
  const atOpenLock = pathTo(goal).findLast(({ children }) => children.length === 2);
  yield* clauseExplorer.walkTo(atOpenLock ?? goal);
}

/** @type {import("../views/view.js").Screen} */
export const clauseScreen = {
  draw: (pager) => clauseExplorer.draw(pager),
  save: () => `${lockSetting}.${clauseExplorer.save()}`,
  restore(step) {
    const [setting, rest = ""] = step.split(".", 2);
    setLocks(isThreeSwitches(setting) ? setting : ALL_CLOSED);
    clauseExplorer.restore(rest);
  },
  forward() {
    if (clauseExplorer.forward()) return true;
    if (lockSetting !== ALL_CLOSED) return false;
    perform(presentOpenLock());
    return true;
  },
  backward() {
    if (lockSetting !== ONE_OPEN) return clauseExplorer.backward();
    setLocks(ALL_CLOSED);
    clauseExplorer.replayTalk(Infinity);
    return true;
  },
  get keys() {
    return clauseExplorer.keys;
  },
};
