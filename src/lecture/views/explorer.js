// A screen on which the reader makes efficient flips, and their tree grows beside the stack.
import { Exploration } from "../logic/exploration.js";
import { candidatesOf } from "../logic/stack.js";
import { growTree, onwardFrom } from "../logic/tree.js";
import { drawEssay, reply } from "./essay.js";
import { drawExplorer } from "./explorer-figure.js";
import { paceOf, perform, runAtOnce } from "./motion.js";
import { soloName } from "./pieces.js";

/**
 * @typedef {import("../logic/tree.js").TreeNode} TreeNode
 * @typedef {import("./dom.js").Child} Child
 * @typedef {Generator<import("./motion.js").Beat, void>} Script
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
 * @property {((node: TreeNode) => boolean)[]} talk The nodes that a clicker visits, a press each.
 *   The last press also shows the rest of the tree.
 * @property {(stack: number[]) => string} [goalName] By default, "sorted".
 * @property {boolean} [hidesDeadlock] Until the reader has tried each candidate.
 * @property {boolean} [hidesTree]
 *
 * @typedef {{ look: (pancake: number) => import("./picture.js").Look, folding?: undefined }} Unfolded
 *
 * @typedef {object} Folding For a stack too tall to show whole, or to play flip by flip.
 * @property {import("./pieces.js").Subject} subject
 * @property {(node: TreeNode, pancake: number) => import("./picture.js").Look | undefined} [bundle]
 *   The one piece in which a pancake waits with other parts, if it does.
 * @property {(node: TreeNode) => string} [choiceName] What taking this side of a fork means.
 */

const REST = { duration: 700 };
const REVEALING_A_LEVEL = { duration: 60 };

/**
 * Why the flip that the reader last tried is not efficient.
 * @param {Exploration} exploration
 */
function refusalInWords({ node: { stack }, refused }) {
  const length = refused[refused.length - 1];
  const [above, under] = [stack[length - 1], stack[length]];
  return (
    `That would put ${stack[0]} on ${under}, but it would split ${above} and ${under}, which ` +
    "already fit. There is no breakpoint there to mend."
  );
}

/** @param {TreeNode} trap */
function trapInWords({ stack }) {
  const targets = candidatesOf(stack).filter(({ length }) => length > 1);
  const places = targets.map(({ target }) => target).join(" or ");
  return (
    `A trap: that flip was efficient, but now none is. ${stack[0]} could only land on ${places}, ` +
    "and there is no breakpoint to mend there. Undo it."
  );
}

export class Explorer {
  /** @param {Maze} maze */
  constructor(maze) {
    this.maze = maze;
    const root = growTree(maze.start, maze.isGoal, (pancake) => this.isNamed(pancake));
    this.exploration = new Exploration(root, maze.hidesDeadlock ?? false);
    this.talk = maze.talk.flatMap((isStop) => this.exploration.nodes.find(isStop) ?? []);
    /** Where the present walk ends, if there is one. @type {TreeNode | undefined} */
    this.destination = undefined;
    /** The name of the piece that the reader has opened, or "". */
    this.clickedPiece = "";
  }

  /**
   * Whether its coming to the top of a folded stack is an event.
   * @param {number} pancake
   */
  isNamed(pancake) {
    const { folding } = this.maze;
    return folding !== undefined && soloName(folding.subject, pancake) !== undefined;
  }

  /** Before a turn begins and at a goal, no piece acts, so that the whole build can be seen. */
  get isAtRest() {
    const { parent, isGoal, stack } = this.exploration.node;
    const { folding } = this.maze;
    if (!folding) return false;
    const isTriggered = soloName(folding.subject, stack[0])?.startsWith("trigger") ?? false;
    return isGoal || (!this.destination && (!parent || isTriggered));
  }

  // Moving through the tree.

  /**
   * @param {TreeNode} goal
   * @returns {Script}
   */
  *walkTo(goal) {
    const { exploration } = this;
    const route = exploration.routeTo(goal);
    const wasAtRest = this.isAtRest;
    this.destination = goal;
    this.clickedPiece = "";
    // The piece that acts must open before its pancakes can be seen to flip.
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

  /** @returns {Script} */
  *reveal() {
    const { nodes, seen } = this.exploration;
    while (!this.exploration.isComplete) {
      const next = nodes.filter(({ parent }) => !parent || seen.has(parent));
      for (const node of next) seen.add(node);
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
    const isEvent = onward.length !== 1 || this.isNamed(node.stack[0]);
    return isEvent || this.talk.includes(node) ? node : this.eventFrom(onward[0]);
  }

  goOn() {
    const onward = onwardFrom(this.exploration.node);
    if (onward.length === 1) this.visit(this.eventFrom(onward[0]));
  }

  undo() {
    const { node, refused } = this.exploration;
    if (refused.length > 0) refused.pop();
    else if (node.parent) this.visit(node.parent);
  }

  restart() {
    this.exploration.moveTo(this.exploration.root);
  }

  // The clicker.

  /** @returns {TreeNode | undefined} */
  get nextStop() {
    const { seen, isComplete } = this.exploration;
    return isComplete ? undefined : (this.talk.find((stop) => !seen.has(stop)) ?? this.talk.at(-1));
  }

  /**
   * @param {TreeNode} stop
   * @returns {Script}
   */
  *presentStop(stop) {
    const { exploration } = this;
    yield* this.walkTo(stop);
    while (!exploration.seen.has(stop) && exploration.tryFlip(exploration.offered[0])) yield REST;
    if (stop === this.talk.at(-1)) yield* this.reveal();
  }

  /** @param {number} count How many of the talk's presses are to have been made. */
  replayTalk(count) {
    this.exploration.forget();
    for (const stop of this.talk.slice(0, count)) runAtOnce(this.presentStop(stop));
  }

  forward() {
    const stop = this.nextStop;
    if (stop) perform(this.presentStop(stop));
    return stop !== undefined;
  }

  backward() {
    const before = this.save();
    const reached = this.talk.findLastIndex((stop) => this.exploration.seen.has(stop));
    this.replayTalk(Math.max(0, reached));
    return this.save() !== before;
  }

  // As a screen.

  react() {
    const { exploration, destination } = this;
    // Words about each stack on the way would pass too quickly to be read.
    if (destination && destination !== exploration.node) return reply("task", "Flipping …");
    if (exploration.node.isTrap) return reply("bad", trapInWords(exploration.node));
    const wasRefused = exploration.refused.length > 0 && !exploration.isStuck;
    return wasRefused ? reply("bad", refusalInWords(exploration)) : this.maze.react(exploration);
  }

  /** @param {HTMLElement} pager */
  draw(pager) {
    const { title, intro } = this.maze;
    const said = this.react();
    const essay = { title, intro: intro(), figure: drawExplorer(this) };
    const whyNoOthers = "No other flip lands the top pancake on the next size up or down.";
    const hasFoundDeadlock = Boolean(this.maze.hidesDeadlock) && this.exploration.isStuck;
    const isDone = said.tone === "good" || hasFoundDeadlock;
    return drawEssay({ ...essay, whyNoOthers, reply: said, isDone }, pager);
  }

  save() {
    return this.exploration.save();
  }

  /** @param {string} step */
  restore(step) {
    this.clickedPiece = "";
    this.exploration.restore(step);
  }

  get keys() {
    return { u: () => this.undo(), Home: () => this.restart(), " ": () => this.goOn() };
  }
}
