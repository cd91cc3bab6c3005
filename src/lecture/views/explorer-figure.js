// What an explorer shows: its buttons, its stack with the flips to try, and its tree.
import { candidatesOf, isSorted } from "../logic/stack.js";
import { onwardFrom } from "../logic/tree.js";
import { make } from "./dom.js";
import { perform } from "./motion.js";
import { drawScore, drawStack, drawToolbar, failingSpatula } from "./picture.js";
import { lookInPiece, outsiderLook, pieceOf, soloName } from "./pieces.js";
import { drawTree } from "./tree-picture.js";
import { button } from "./view.js";

/** @typedef {import("./explorer.js").Explorer} Explorer */

/**
 * An inefficient flip is labelled as such, unless the reader is to find a deadlock by trying.
 * @param {Explorer} explorer
 * @param {import("../logic/stack.js").Candidate} candidate
 * @returns {import("./picture.js").Spatula}
 */
function spatulaFor(explorer, candidate) {
  const { exploration } = explorer;
  const { node, offered } = exploration;
  const { folding, hidesDeadlock } = explorer.maze;
  const { length, target } = candidate;
  const child = node.children.find((each) => each.length === length);
  if (!offered.includes(length) || !(child || hidesDeadlock)) {
    return failingSpatula(node.stack, candidate);
  }
  if (folding?.choiceName && child && onwardFrom(node).length === 2) {
    const take = () => explorer.visit(explorer.eventFrom(child));
    return { length, tone: "choice", label: folding.choiceName(child), take };
  }
  const take = () => (child ? explorer.visit(child) : exploration.tryFlip(length));
  const verb = hidesDeadlock ? "try" : "flip";
  return { length, label: `${verb} ${node.stack[0]} onto ${target}`, tone: "plain", take };
}

/**
 * Unfolds the piece that was clicked. If none was, it unfolds the pieces that the next flip works
 * on, down to the deepest pancake that the top one could land on.
 * @param {Explorer} explorer
 * @param {import("./explorer.js").Folding} folding
 * @param {number[]} cuts
 * @returns {import("./picture.js").Scene["look"]}
 */
function foldedLook(explorer, { subject, bundle }, cuts) {
  const { node } = explorer.exploration;
  const { clickedPiece, isAtRest } = explorer;
  const actors = isAtRest ? [] : [0, ...cuts].filter((at) => node.stack[at] <= subject.pancakes);
  const acting = actors.map((at) => pieceOf(subject, node.stack[at]));
  return (pancake, at) => {
    if (pancake > subject.pancakes) return outsiderLook(pancake);
    const piece = pieceOf(subject, pancake);
    const acts = acting.includes(piece) && at <= Math.max(...cuts);
    const bundled = clickedPiece || acts ? undefined : bundle?.(node, pancake);
    if (bundled) return { ...bundled, press: () => (explorer.clickedPiece = `${bundled.text}`) };
    const look = lookInPiece(subject, node.stack, at, clickedPiece ? piece === clickedPiece : acts);
    const isRest = look.isPiece && !clickedPiece && acting.includes(piece);
    const renamed = isRest && { text: `rest of ${piece}`, icon: undefined };
    const isAtCut = at === 0 || cuts.includes(at) || cuts.includes(at + 1);
    const matters = look.text || (isAtCut && !clickedPiece);
    const canToggle = look.isPiece || piece === clickedPiece;
    const toggle = () => (explorer.clickedPiece = look.isPiece ? piece : "");
    return { ...look, ...renamed, isMinor: !matters, press: canToggle ? toggle : undefined };
  };
}

/** @param {Explorer} explorer */
function drawExploredStack(explorer) {
  const { stack, isGoal, parent } = explorer.exploration.node;
  const { maze } = explorer;
  const spatulas = isGoal ? [] : candidatesOf(stack).map((each) => spatulaFor(explorer, each));
  const cuts = spatulas.map(({ length }) => length);
  const look = maze.folding ? foldedLook(explorer, maze.folding, cuts) : maze.look;
  // Brackets show how the pieces nest, which they no longer do once the clean-up has begun.
  const hasBrackets = !explorer.clickedPiece && (maze.isGoal !== isSorted || !parent);
  return drawStack({ stack, look, spatulas, ringsLandings: true, hasBrackets });
}

/** @param {Explorer} explorer */
function drawExplorerToolbar(explorer) {
  const { node, hasFailedHere } = explorer.exploration;
  const { folding, isGoal } = explorer.maze;
  const goOn = {
    id: "go-on",
    class: "primary",
    title: "Make the forced flips, up to the next event",
    "data-group": "spatula",
    disabled: onwardFrom(node).length !== 1,
  };
  // Counting flips makes sense only for a complete sorting.
  const score = !folding && isGoal === isSorted && drawScore(node.id.length, node.stack);
  return drawToolbar(
    explorer.screen,
    Boolean(node.parent) || hasFailedHere,
    () => explorer.undo(),
    score,
    folding && button(goOn, () => explorer.goOn(), "Go on"),
  );
}

/**
 * A node is drawn as its top pancake. For a folded stack, only named pancakes get a label.
 * @param {import("./explorer.js").Maze} maze
 * @param {import("../logic/tree.js").TreeNode} node
 */
function lookOfNode(maze, { stack, isGoal }) {
  const [top] = stack;
  if (isGoal) return { kind: "good", text: maze.goalName?.(stack) ?? "sorted" };
  if (!maze.folding) return { kind: maze.look(top).kind, text: `${top}` };
  const { subject } = maze.folding;
  return {
    kind: subject.membershipOf(top).role,
    text: soloName(subject, top)?.replace(" for", ""),
  };
}

/** @param {Explorer} explorer */
export function drawExplorer(explorer) {
  const { maze, exploration } = explorer;
  const tree =
    !maze.hidesTree &&
    drawTree(
      exploration,
      (node) => lookOfNode(maze, node),
      (node) => explorer.visit(node),
      () => perform(explorer.reveal()),
    );
  const attributes = {
    class: maze.folding ? "explorer folded" : "explorer",
    "data-piece-open": explorer.clickedPiece !== "",
  };
  return make("div", attributes, drawExplorerToolbar(explorer), drawExploredStack(explorer), tree);
}
