// A screen on which the reader makes efficient flips, and their tree grows beside the stack.
import { Exploration } from "../logic/exploration.js";
import { candidatesOf } from "../logic/stack.js";
import { endsOf, growTree, nodesOf, onwardFrom } from "../logic/tree.js";
import { drawEssay, reply } from "./essay.js";
import { drawExplorer } from "./explorer-figure.js";
import { paceOf, perform } from "./motion.js";
import { soloName } from "./pieces.js";

/**
 * @typedef {import("../logic/tree.js").TreeNode} TreeNode
 * @typedef {import("./dom.js").Child} Child
 * @typedef {import("./view.js").Screen} Screen
 *
 * @typedef {MazeRules & (Unfolded | { folding: Folding })} Maze A stack to explore, and what the
 *   page says about it.
 *
 * @typedef {object} MazeRules
 * @property {string} title
 * @property {() => Child[]} intro It defines the screen's terms, so that every reader meets them.
 * @property {number[]} start
 * @property {(stack: number[]) => boolean} isGoal The flipping ends there.
 * @property {(exploration: Exploration) => import("./essay.js").Reply} react
 * @property {((node: TreeNode) => boolean)[]} talk The nodes that the talk visits, one a step.
 *   The last step also shows the rest of the tree.
 * @property {string} [conclusion] What the whole tree proves, for a reader who ends at a trap.
 * @property {(stack: number[]) => string} [goalName] By default, "sorted".
 * @property {boolean} [hidesDeadlock] Whether a dead end is revealed only once its flips are tried.
 * @property {boolean} [hidesTree]
 *
 * @typedef {{ look: (pancake: number) => import("./picture.js").Look, folding?: undefined }} Unfolded
 *
 * @typedef {object} Folding For a stack too tall to show whole, or to play flip by flip.
 * @property {import("./pieces.js").Subject} subject
 * @property {(node: TreeNode, pancake: number) => import("./picture.js").Look | undefined} [bundle]
 *   If the pancake is drawn in one bar with several other parts, that bar's look.
 * @property {(node: TreeNode) => string} [choiceName] What taking this side of a fork means.
 * @property {Record<string, string>} [choiceKeys] For each key that chooses at a fork, the name of
 *   the pancake that it brings to the top.
 */

const REST = { duration: 700 };
const REVEALING_A_LEVEL = { duration: 60 };

/**
 * Why the flip that the reader last tried is not efficient.
 * @param {Exploration} exploration
 */
function replyToRefusal({ node: { stack }, refused }) {
  const length = refused[refused.length - 1];
  const [above, under] = [stack[length - 1], stack[length]];
  return reply.bad`That would put ${stack[0]} on ${under}, but it would split ${above} and ${under},
    which already fit. There is no breakpoint there to mend.`;
}

/** @param {TreeNode} trap */
function replyToTrap({ stack }) {
  const targets = candidatesOf(stack).filter(({ length }) => length > 1);
  const places = targets.map(({ target }) => target).join(" or ");
  return reply.bad`A trap: that flip was efficient, but now none is. ${stack[0]} could only land on
    ${places}, and there is no breakpoint to mend there. Undo it.`;
}

export class Explorer {
  /** @param {Maze} maze */
  constructor(maze) {
    this.maze = maze;
    const root = growTree(maze.start, maze.isGoal, (pancake) => Boolean(this.nameOf(pancake)));
    this.exploration = new Exploration(root, maze.hidesDeadlock ?? false);
    this.talk = maze.talk.flatMap((isStop) => this.exploration.nodes.find(isStop) ?? []);
    /** Where the present walk ends, if there is one. @type {TreeNode | undefined} */
    this.destination = undefined;
    /** The name of the piece that the reader has opened, or "". */
    this.clickedPiece = "";
    /** What Restart resets, which may be a screen that wraps this one. @type {Screen} */
    this.screen = this;
  }

  /**
   * In a folded stack, the name of a trigger, put, key or test. Its coming to the top is an event.
   * @param {number} pancake
   */
  nameOf(pancake) {
    const { folding } = this.maze;
    return folding && soloName(folding.subject, pancake);
  }

  /** Before a turn and at a goal every piece stays folded, so that the structure can be seen. */
  get isAtRest() {
    const { parent, isGoal, stack } = this.exploration.node;
    if (!this.maze.folding) return false;
    const isTriggered = this.nameOf(stack[0])?.startsWith("trigger") ?? false;
    return isGoal || (!this.destination && (!parent || isTriggered));
  }

  // Moving through the tree.

  /** @param {TreeNode} goal */
  *walkTo(goal) {
    const { exploration } = this;
    const route = exploration.routeTo(goal);
    const wasAtRest = this.isAtRest;
    this.destination = goal;
    this.clickedPiece = "";
    // Pause while the acting piece unfolds, so that its pancakes are visible when they flip.
    if (wasAtRest) yield REST;
    for (const [i, node] of route.entries()) {
      const isBack = node === exploration.node.parent;
      const { length } = isBack ? exploration.node : node;
      exploration.moveTo(node);
      yield { length, duration: paceOf(route.length) / (isBack ? 2 : 1) };
      if (isBack && route[i + 1]?.parent === node) yield REST;
    }
    this.destination = undefined;
  }

  /** @param {TreeNode} node */
  visit(node) {
    perform(this.walkTo(node));
  }

  *reveal() {
    while (!this.exploration.isComplete) {
      for (const node of this.exploration.visible) this.exploration.seen.add(node);
      yield REVEALING_A_LEVEL;
    }
  }

  /**
   * Where the forced flips from here lead: to a fork, to a named pancake on top, to a stop of the
   * talk, or to the end.
   * @param {TreeNode} node
   * @returns {TreeNode}
   */
  eventFrom(node) {
    const onward = onwardFrom(node);
    const isEvent = onward.length !== 1 || this.nameOf(node.stack[0]);
    return isEvent || this.talk.includes(node) ? node : this.eventFrom(onward[0]);
  }

  goOn() {
    const onward = onwardFrom(this.exploration.node);
    if (onward.length === 1) this.visit(this.eventFrom(onward[0]));
  }

  /** @param {string} name Of the pancake that a way from the present fork brings to the top. */
  choose(name) {
    const { node } = this.exploration;
    const chosen = nodesOf(node).find(({ stack }) => this.nameOf(stack[0]) === name);
    if (chosen && onwardFrom(node).length === 2) this.visit(chosen);
  }

  undo() {
    const { node, hasFailedHere } = this.exploration;
    if (hasFailedHere) this.exploration.forgetFailures();
    else if (node.parent) this.visit(node.parent);
  }

  // The Screen interface.

  /** @param {TreeNode} stop */
  *presentStop(stop) {
    const { exploration } = this;
    yield* this.walkTo(stop);
    while (!exploration.seen.has(stop) && exploration.tryFlip(exploration.offered[0])) yield REST;
    if (stop === this.talk.at(-1)) yield* this.reveal();
  }

  nextStep() {
    const { seen, isComplete, node, root } = this.exploration;
    if (isComplete && endsOf(root).includes(node)) return undefined;
    return this.presentStop(this.talk.find((stop) => !seen.has(stop)) ?? this.talk.at(-1) ?? root);
  }

  react() {
    const { exploration, destination, maze } = this;
    const { node, refused, isStuck, isComplete } = exploration;
    // Replies to the stacks along the way would change too quickly to be read.
    if (destination && destination !== node) return reply.task`Flipping …`;
    if (node.isTrap && isComplete && maze.conclusion) {
      return reply.good`That way is a trap. ${maze.conclusion}`;
    }
    if (node.isTrap) return replyToTrap(node);
    const wasRefused = refused.length > 0 && !isStuck;
    return wasRefused ? replyToRefusal(exploration) : maze.react(exploration);
  }

  draw() {
    const { title, intro, hidesDeadlock } = this.maze;
    const essay = { title, intro: intro(), figure: drawExplorer(this), reply: this.react() };
    return drawEssay({ ...essay, isDone: hidesDeadlock && this.exploration.isStuck });
  }

  save() {
    return this.exploration.save() + (this.clickedPiece && `~${this.clickedPiece}`);
  }

  /** @param {string} step */
  restore(step) {
    const [explored, piece = ""] = step.split("~", 2);
    this.exploration.restore(explored);
    this.clickedPiece = piece;
  }

  get keys() {
    const names = Object.entries(this.maze.folding?.choiceKeys ?? {});
    const choices = Object.fromEntries(names.map(([key, name]) => [key, () => this.choose(name)]));
    return { ...choices, u: () => this.undo(), " ": () => this.goOn() };
  }
}
