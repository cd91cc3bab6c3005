// The reader's progress in a tree of efficient flips: the present node, and the nodes seen so far.
import { candidatesOf } from "./stack.js";
import { isDeadEnd, nodesOf, pathTo } from "./tree.js";

/** @typedef {import("./tree.js").TreeNode} TreeNode */

export class Exploration {
  /**
   * @param {TreeNode} root
   * @param {boolean} hidesDeadlock Whether a dead end is revealed only once its flips are tried.
   */
  constructor(root, hidesDeadlock) {
    this.root = root;
    this.nodes = nodesOf(root);
    this.hidesDeadlock = hidesDeadlock;
    this.node = root;
    /** The lengths that were tried at this node, and are not efficient. @type {number[]} */
    this.refused = [];
    /** @type {Set<TreeNode>} */
    this.seen = new Set();
    this.moveTo(root);
  }

  /** Whether the present node is a dead end that has been revealed. */
  get isStuck() {
    return isDeadEnd(this.node) && this.seen.has(this.node);
  }

  get isComplete() {
    return this.seen.size === this.nodes.length;
  }

  /** The nodes that have been seen, and their children. */
  get visible() {
    return this.nodes.filter(({ parent }) => !parent || this.seen.has(parent));
  }

  /** The lengths that the reader can try next. */
  get offered() {
    if (this.node.isGoal || this.isStuck) return [];
    const lengths = candidatesOf(this.node.stack).map(({ length }) => length);
    return lengths.filter((length) => length > 1 && !this.refused.includes(length));
  }

  /** @param {TreeNode} node */
  moveTo(node) {
    this.node = node;
    this.refused = [];
    const isHidden = this.hidesDeadlock && isDeadEnd(node);
    for (const passed of pathTo(node).slice(0, isHidden ? -1 : undefined)) this.seen.add(passed);
  }

  /**
   * Makes the flip if it is efficient, and otherwise notes that it was refused.
   * @param {number} length
   * @returns {boolean} False if it was not on offer.
   */
  tryFlip(length) {
    if (!this.offered.includes(length)) return false;
    const child = this.node.children.find((each) => each.length === length);
    if (child) this.moveTo(child);
    else this.refused.push(length);
    if (this.offered.length === 0) this.seen.add(this.node);
    return true;
  }

  /**
   * The nodes from here to the goal: up to the lowest common ancestor, and then down.
   * @param {TreeNode} goal
   */
  routeTo(goal) {
    const [from, to] = [pathTo(this.node), pathTo(goal)];
    const shared = from.filter((node, depth) => node === to[depth]).length;
    return [...from.slice(shared - 1, -1).reverse(), ...to.slice(shared)];
  }

  /**
   * Copies the present node and the seen nodes from a similar tree, as far as their ids match.
   * @param {Exploration} other
   */
  adopt(other) {
    const known = new Set([...other.seen].map(({ id }) => id));
    this.seen = new Set(this.nodes.filter(({ id }) => known.has(id)));
    this.moveTo(this.nodes.findLast(({ id }) => other.node.id.startsWith(id)) ?? this.root);
  }

  /** Whether the reader has tried flips at this node that failed, or was shown that they would. */
  get hasFailedHere() {
    return this.refused.length > 0 || (this.hidesDeadlock && this.isStuck);
  }

  forgetFailures() {
    this.seen.delete(this.node);
    this.moveTo(this.node);
  }

  /** The lengths tried from the root, then the ids of the other deepest seen nodes: "9-6_uud_d". */
  save() {
    const made = pathTo(this.node).map(({ length }) => length);
    const isTip = (/** @type {TreeNode} */ node) =>
      !node.children.some((child) => this.seen.has(child));
    const isImplied = (/** @type {TreeNode} */ node) =>
      node === this.node && !(this.hidesDeadlock && this.isStuck);
    const tips = this.nodes.filter(
      (node) => this.seen.has(node) && isTip(node) && !isImplied(node),
    );
    return [[...made.slice(1), ...this.refused].join("-"), ...tips.map(({ id }) => id)].join("_");
  }

  /** @param {string} step */
  restore(step) {
    const [lengths, ...tips] = step.split("_");
    this.seen.clear();
    this.moveTo(this.root);
    lengths.split("-").every((length) => this.tryFlip(Number(length)));
    for (const tip of this.nodes.filter(({ id }) => tips.includes(id))) {
      for (const node of pathTo(tip)) this.seen.add(node);
    }
  }
}
