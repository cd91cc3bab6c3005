// A clause with its three locks, as a stack to play. Its step has a 1 for each open lock, a dot,
// and the explorer's own step.
import { data } from "../logic/data.js";
import { LATER_TURNS, Specimen } from "../logic/specimen.js";
import { endsOf, onwardFrom, pathTo } from "../logic/tree.js";
import { make, prose } from "../views/dom.js";
import { isThreeSwitches, reply, toggled } from "../views/essay.js";
import { Explorer } from "../views/explorer.js";
import { drawPadlock } from "../views/picture.js";
import { pieceOf, soloName, underWay } from "../views/pieces.js";
import { button } from "../views/view.js";

/** @typedef {import("../logic/tree.js").TreeNode} TreeNode */

const SAMPLE_LITERALS = ["Ada", "¬Bo", "Cy"];
const [ALL_CLOSED, ONE_OPEN] = ["000", "010"];
const IN_HOOK_2 = ["hook 2", "fork 2", "test for Ada", "put 2", "test for ¬Bo"];
const REST_OF_FORK_1 = ["put 1", "test for Cy", "fork 1"];

/** What to say when each is on top. @type {Record<string, string>} */
const EVENTS = {
  "trigger 1": "It is the clause's turn. Can it get through?",
  "trigger 2":
    "The other way, fork 1 brings up trigger 2. Hook 2 is drawn in full here: it looks like a variable, with tests in place of keys. Go on.",
  "put 2": "The test has sunk into its lock. Put 2 buries the next one, and turns fork 1 back up.",
  "put 1": "A test has passed. Put 1 buries all that is left, and ends the turn.",
};

/**
 * The triggers, puts and tests that have been on top on the way to a node.
 * @param {Specimen} clause
 * @param {TreeNode} node
 */
function eventsUpTo(clause, node) {
  return pathTo(node).map(({ stack }) => soloName(clause, stack[0]));
}

/**
 * @param {Specimen} clause
 * @param {TreeNode} node
 */
function literalTested(clause, node) {
  return SAMPLE_LITERALS.find((name) => eventsUpTo(clause, node).includes(`test for ${name}`));
}

/**
 * Draws the idle fork and its contents as one bar, so that the active fork looks like a variable's.
 * @param {Specimen} clause
 * @param {TreeNode} node
 * @param {number} pancake
 */
function bundleOf(clause, node, pancake) {
  const events = eventsUpTo(clause, node);
  const name = soloName(clause, pancake) ?? pieceOf(clause, pancake);
  if (!events.includes("trigger 2")) {
    const text = "hook 2, fork 2, two tests";
    return IN_HOOK_2.includes(name) ? { kind: "fork in-hook", text, isPiece: true } : undefined;
  }
  const waits = events.at(-1) !== "trigger 2" && !events.includes("put 1");
  if (!waits || !REST_OF_FORK_1.includes(name)) return undefined;
  const names = node.stack.map((each) => soloName(clause, each));
  const isUpsideDown = names.indexOf("put 1") > names.indexOf("test for Cy");
  const text = isUpsideDown ? "fork 1, Cy's test, put 1" : "put 1, Cy's test, fork 1";
  return { kind: "fork", text, isPiece: true };
}

/**
 * @param {Specimen} clause
 * @param {import("../logic/exploration.js").Exploration} exploration
 */
function reactToClause(clause, { node, nodes, isStuck, isComplete }) {
  const tested = literalTested(clause, node);
  if (isStuck) {
    const isHopeless = isComplete && !nodes.some(({ isGoal }) => isGoal);
    const advice = isHopeless
      ? "The tree shows all three tests stuck, and no other way. Now open a lock."
      : "Try another way, or open the lock.";
    return reply.bad`The test for ${tested} meets a closed lock: a deadlock. ${advice}`;
  }
  if (node.isGoal) {
    return reply.good`The test for ${tested} has passed, and each other test lies buried in a hook.
      One open lock is enough, and with none every way is stuck: the stack has computed an OR.`;
  }
  if (onwardFrom(node).length === 2) {
    return eventsUpTo(clause, node).includes("trigger 2")
      ? reply.task`Trigger 2 has fetched fork 2. That turned over what lay between: put 1, the test
        for Cy and fork 1. They wait in hook 2, drawn as one bar, until put 2 turns them back.
        Choose a test.`
      : reply.task`Trigger 1 has fetched all that was in hook 1, which holds the later turns
        meanwhile. Fork 1 can bring up the test for Cy, or trigger 2. Choose.`;
  }
  const name = soloName(clause, node.stack[0]);
  if (!name) return underWay(clause, node);
  if (name in EVENTS) return reply.task(EVENTS[name]);
  return reply.task`The lock for ${tested} is open, as if its key had come by. So the test can sink
    in, and then we call the lock “tested”. Go on.`;
}

/** @param {string} setting */
function drawLockSwitches(setting) {
  const switches = SAMPLE_LITERALS.map((literal, lock) => {
    const isOpen = setting[lock] === "1";
    const attributes = { "aria-pressed": `${isOpen}`, "data-content": true };
    const padlock = drawPadlock(isOpen ? "open" : "closed");
    return button(attributes, () => setLocks(toggled(setting, lock)), padlock, ` ${literal}`);
  });
  return make("div", "controls across", make("span", "", "Set the locks:"), ...switches);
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
    ({ stack }) => soloName(clause, stack[0]) === "test for Cy",
    ({ stack }) => soloName(clause, stack[0]) === "trigger 2",
    (node) => onwardFrom(node).length === 2 && endsOf(node).length === 2,
    ({ stack }) => soloName(clause, stack[0]) === "test for ¬Bo",
  ];
  return {
    title: "A clause",
    start: clause.stack,
    isGoal: ([top]) => top === LATER_TURNS,
    goalName: () => "passed",
    folding: {
      subject: clause,
      bundle: (node, pancake) => bundleOf(clause, node, pancake),
      choiceName: (node) => `test ${testsAfter(node).join(" or ")}`,
      choiceKeys: { 1: "test for Ada", 2: "test for ¬Bo", 3: "test for Cy" },
    },
    talk: setting.includes("1") ? [({ isGoal }) => isGoal] : everyWay,
    intro: () => [
      prose`The clause ${SAMPLE_LITERALS.join(" ∨ ")} holds a test for each literal. It must get one
        of them through its lock.`,
      prose`It is built like a variable, with a second one inside. Fork 1 chooses between the test
        for Cy and trigger 2. That fetches fork 2, which chooses between the other two tests.`,
      drawLockSwitches(setting),
    ],
    react: (exploration) => reactToClause(clause, exploration),
  };
}

let lockSetting = ALL_CLOSED;
let clauseExplorer = new Explorer(clauseMaze(lockSetting));

/**
 * The reader's position carries over, since the trees differ only after a test is on top.
 * @param {string} setting
 */
function setLocks(setting) {
  const { exploration } = clauseExplorer;
  lockSetting = setting;
  clauseExplorer = new Explorer(clauseMaze(setting));
  clauseExplorer.screen = clauseScreen;
  clauseExplorer.exploration.adopt(exploration);
}

/** Opens one lock, and goes to where its test is on top. */
function* openOneLock() {
  setLocks(ONE_OPEN);
  const { nodes, root } = clauseExplorer.exploration;
  const test = nodes.find(({ stack }) => clauseExplorer.nameOf(stack[0]) === "test for ¬Bo");
  yield* clauseExplorer.walkTo(test ?? root);
}

/** @type {import("../views/view.js").Screen} */
export const clauseScreen = {
  draw: () => clauseExplorer.draw(),
  save() {
    const explored = clauseExplorer.save();
    return explored || lockSetting !== ALL_CLOSED ? `${lockSetting}.${explored}` : "";
  },
  restore(step) {
    const [setting, rest = ""] = step.split(".", 2);
    setLocks(isThreeSwitches(setting) ? setting : ALL_CLOSED);
    clauseExplorer.restore(rest);
  },
  nextStep: () =>
    clauseExplorer.nextStep() ?? (lockSetting === ALL_CLOSED ? openOneLock() : undefined),
  get keys() {
    return clauseExplorer.keys;
  },
};
