// What an explorer shows: its buttons, its stack with the flips to try, and its tree.
import { candidatesOf, countBreakpoints } from "../logic/stack.js";
import { onwardFrom } from "../logic/tree.js";
import { make } from "./dom.js";
import { perform } from "./motion.js";
import { drawCounter, drawStack, failingSpatula } from "./picture.js";
import { drawRuler } from "./ruler.js";
import { drawTree } from "./tree-picture.js";
import { button } from "./view.js";

/** @typedef {import("./explorer.js").Explorer} Explorer */

/** A stack up to this height, with its plate, is drawn large. */
const TALLEST_SMALL_STACK = 6;

/**
 * In a folded stack, a flip that is not efficient says so at once. Elsewhere the reader finds out.
 * @param {Explorer} explorer
 * @param {import("../logic/stack.js").Candidate} candidate
 * @returns {import("./picture.js").Spatula}
 */
function spatulaFor(explorer, candidate) {
  const {
    exploration,
    maze: { folding },
  } = explorer;
  const { node, offered } = exploration;
  const { length, target } = candidate;
  const child = node.children.find((each) => each.length === length);
  if (!offered.includes(length) || (folding && !child)) {
    return failingSpatula(node.stack, candidate);
  }
  if (folding && child && onwardFrom(node).length === 2) {
    const take = () => explorer.visit(explorer.eventFrom(child));
    const verdict = folding.choiceName(child);
    return { length, aim: `onto ${target}`, tone: "choice", verdict, take };
  }
  const take = () => (child ? explorer.visit(child) : exploration.tryFlip(length));
  return { length, aim: `flip ${node.stack[0]} onto ${target}`, tone: "plain", take };
}

/** @param {Explorer} explorer */
function drawExploredStack(explorer) {
  const { stack, isGoal } = explorer.exploration.node;
  const { look, folding } = explorer.maze;
  const spatulas = isGoal ? [] : candidatesOf(stack).map((each) => spatulaFor(explorer, each));
  const cuts = spatulas.map(({ length }) => length);
  const marked = isGoal ? [] : [0, ...cuts];
  const isThin = (/** @type {number} */ at) =>
    !marked.includes(at) && !cuts.includes(at + 1) && !folding?.matters(stack, at);
  return drawStack({ stack, look, spatulas, marked, isThin: folding && isThin });
}

/** @param {Explorer} explorer */
function drawStatus({ exploration: { node }, maze: { folding, hidesCounters } }) {
  if (folding) return make("p", "locks", ...folding.drawLocks(node.stack));
  if (hidesCounters) return make("p", "score");
  return make(
    "p",
    "score",
    drawCounter("made", node.id.length, "flip", "made"),
    drawCounter("left", countBreakpoints(node.stack), "breakpoint", "left"),
  );
}

/** @param {Explorer} explorer */
function drawToolbar(explorer) {
  const { node, refused } = explorer.exploration;
  const goOn = {
    id: "go-on",
    class: "primary",
    title: "Make the forced flips, up to the next event",
    "data-group": "spatula",
    disabled: onwardFrom(node).length !== 1,
  };
  const isFresh = !node.parent && refused.length === 0;
  return make(
    "div",
    "toolbar",
    drawStatus(explorer),
    explorer.maze.folding && button(goOn, () => explorer.goOn(), "Go on"),
    button({ id: "undo", "data-stand-in": true, disabled: isFresh }, () => explorer.undo(), "Undo"),
    button({ id: "restart", disabled: isFresh }, () => explorer.restart(), "Restart"),
  );
}

/**
 * A node looks like its top pancake.
 * @param {import("./explorer.js").Maze} maze
 * @param {import("../logic/tree.js").TreeNode} node
 */
function lookOfNode({ look, folding, goalName = () => "sorted" }, { stack, isGoal }) {
  const name = isGoal ? goalName(stack) : folding?.nameOf(stack[0]);
  return { kind: look(stack[0]).kind, name };
}

/** @param {Explorer} explorer */
export function drawExplorer(explorer) {
  const { maze, exploration } = explorer;
  const tree = drawTree(
    exploration,
    (node) => lookOfNode(maze, node),
    (node) => explorer.visit(node),
    () => perform(explorer.reveal()),
  );
  const classes = ["explorer"];
  if (maze.folding) classes.push("folded");
  if (maze.start.length <= TALLEST_SMALL_STACK) classes.push("small");
  const stack = drawExploredStack(explorer);
  const ruler = maze.folding && drawRuler(maze.folding.subject, exploration);
  return make("div", classes.join(" "), drawToolbar(explorer), stack, tree, ruler);
}
