// A screen on which the reader makes efficient flips, and their tree grows beside the stack.
import { Exploration } from "../logic/exploration.js";
import { candidatesOf, countBreakpoints } from "../logic/stack.js";
import { growTree, onwardFrom } from "../logic/tree.js";
import { make } from "./dom.js";
import { drawEssay, reply } from "./essay.js";
import { paceOf, perform, runAtOnce } from "./motion.js";
import { drawCounter, drawStack, failingSpatula } from "./picture.js";
import { drawTree } from "./tree-picture.js";
import { button } from "./view.js";

/**
 * @typedef {import("../logic/tree.js").TreeNode} TreeNode
 * @typedef {import("./dom.js").Child} Child
 * @typedef {Generator<import("./motion.js").Beat, void>} Script
 *
 * @typedef {object} Maze A stack to explore, and what the page says about it.
 * @property {string} title
 * @property {() => Child[]} intro It defines the screen's terms, so that every reader meets them.
 * @property {number[]} start
 * @property {(stack: number[]) => boolean} isGoal The flipping ends there.
 * @property {(pancake: number) => import("./picture.js").Look} look
 * @property {(exploration: Exploration) => import("./essay.js").Reply} react
 * @property {((node: TreeNode) => boolean)[]} talk The nodes that a clicker visits, a press each.
 *   The last press also shows the rest of the tree.
 * @property {(stack: number[]) => string} [goalName] By default, "sorted".
 * @property {boolean} [hidesDeadlock] Until the reader has tried each candidate.
 * @property {boolean} [hidesCounters] For a stack that is only a part of a taller one.
 * @property {Folding} [folding] For a stack too tall to show whole, or to play flip by flip.
 *
 * @typedef {object} Folding
 * @property {(stack: number[], position: number) => boolean} matters It is never drawn thin.
 * @property {(pancake: number) => string | undefined} nameOf Its coming to the top is an event.
 * @property {(node: TreeNode) => string} choiceName What taking this side of a fork means.
 * @property {(stack: number[]) => Child[]} drawLocks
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
    `That would put ${stack[0]} on ${under}, but it would part ${above} from ${under}, which ` +
    "already fit. There is no breakpoint there to mend."
  );
}

export class Explorer {
  /** @param {Maze} maze */
  constructor(maze) {
    this.maze = maze;
    const isNamed = (/** @type {number} */ pancake) => maze.folding?.nameOf(pancake) !== undefined;
    const root = growTree(maze.start, maze.isGoal, isNamed);
    this.exploration = new Exploration(root, maze.hidesDeadlock ?? false);
    this.talk = maze.talk.flatMap((isStop) => this.exploration.nodes.find(isStop) ?? []);
  }

  // Moving through the tree.

  /**
   * @param {TreeNode} goal
   * @returns {Script}
   */
  *walkTo(goal) {
    const { exploration } = this;
    const route = exploration.routeTo(goal);
    for (const [i, node] of route.entries()) {
      const isBack = node === exploration.node.parent;
      const { length } = isBack ? exploration.node : node;
      exploration.moveTo(node);
      yield { length, duration: paceOf(route.length) / (isBack ? 2 : 1) };
      if (isBack && route[i + 1]?.parent === node) yield REST;
    }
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
   * Where the forced flips from here lead: to a fork, to a named pancake on top, or to the end.
   * @param {TreeNode} node
   * @returns {TreeNode}
   */
  eventFrom(node) {
    const onward = onwardFrom(node);
    const isEvent = onward.length !== 1 || this.maze.folding?.nameOf(node.stack[0]);
    return isEvent ? node : this.eventFrom(onward[0]);
  }

  goOn() {
    const onward = onwardFrom(this.exploration.node);
    if (onward.length === 1) perform(this.walkTo(this.eventFrom(onward[0])));
  }

  undo() {
    const { node, refused } = this.exploration;
    if (refused.length > 0) refused.pop();
    else if (node.parent) perform(this.walkTo(node.parent));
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

  // Drawing.

  /**
   * @param {import("../logic/stack.js").Candidate} candidate
   * @returns {import("./picture.js").Spatula}
   */
  spatulaFor(candidate) {
    const { node, offered } = this.exploration;
    const { folding } = this.maze;
    const { length, target } = candidate;
    const child = node.children.find((each) => each.length === length);
    if (!offered.includes(length) || (folding && !child)) {
      return failingSpatula(node.stack, candidate);
    }
    if (folding && child && onwardFrom(node).length === 2) {
      const take = () => perform(this.walkTo(this.eventFrom(child)));
      const verdict = folding.choiceName(child);
      return { length, aim: `onto ${target}`, tone: "choice", verdict, take };
    }
    const take = () => (child ? perform(this.walkTo(child)) : this.exploration.tryFlip(length));
    return { length, aim: `flip ${node.stack[0]} onto ${target}`, tone: "plain", take };
  }

  drawPancakes() {
    const { stack, isGoal } = this.exploration.node;
    const { look, folding } = this.maze;
    const spatulas = isGoal ? [] : candidatesOf(stack).map((each) => this.spatulaFor(each));
    const cuts = spatulas.map(({ length }) => length);
    const marked = isGoal ? [] : [0, ...cuts];
    const isThin = (/** @type {number} */ at) =>
      !marked.includes(at) && !cuts.includes(at + 1) && !folding?.matters(stack, at);
    return drawStack({ stack, look, spatulas, marked, isThin: folding && isThin });
  }

  drawToolbar() {
    const { node, refused } = this.exploration;
    const { folding, hidesCounters } = this.maze;
    const counters = [
      drawCounter("made", node.id.length, "flip", "made"),
      drawCounter("left", countBreakpoints(node.stack), "breakpoint", "left"),
    ];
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
      folding
        ? make("p", "locks", ...folding.drawLocks(node.stack))
        : make("p", "score", ...(hidesCounters ? [] : counters)),
      folding && button(goOn, () => this.goOn(), "Go on"),
      button({ id: "undo", "data-stand-in": true, disabled: isFresh }, () => this.undo(), "Undo"),
      button({ id: "restart", disabled: isFresh }, () => this.restart(), "Restart"),
    );
  }

  /**
   * A node looks like its top pancake.
   * @param {TreeNode} node
   */
  lookOfNode({ stack, isGoal }) {
    const { look, folding, goalName = () => "sorted" } = this.maze;
    const name = isGoal ? goalName(stack) : folding?.nameOf(stack[0]);
    return { kind: look(stack[0]).kind, name };
  }

  drawFigure() {
    const { folding, start } = this.maze;
    const tree = drawTree(
      this.exploration,
      (node) => this.lookOfNode(node),
      (node) => perform(this.walkTo(node)),
      () => perform(this.reveal()),
    );
    const size = folding ? "folded" : start.length < 7 ? "small" : "medium";
    return make("div", `explorer ${size}`, this.drawToolbar(), this.drawPancakes(), tree);
  }

  react() {
    const { exploration } = this;
    if (exploration.node.isTrap) {
      return reply("bad", "A trap: that flip was efficient, but now none is. Undo it.");
    }
    const wasRefused = exploration.refused.length > 0 && !exploration.isStuck;
    return wasRefused ? reply("bad", refusalInWords(exploration)) : this.maze.react(exploration);
  }

  // As a screen.

  /** @param {HTMLElement} pager */
  draw(pager) {
    const { title, intro } = this.maze;
    const said = this.react();
    const essay = { title, intro: intro(), figure: this.drawFigure(), isWide: true };
    return drawEssay({ ...essay, reply: said, isDone: said.tone === "good" }, pager);
  }

  save() {
    return this.exploration.save();
  }

  /** @param {string} step */
  restore(step) {
    this.exploration.restore(step);
  }

  get keys() {
    return { u: () => this.undo(), Home: () => this.restart(), " ": () => this.goOn() };
  }
}
