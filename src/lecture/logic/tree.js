// The tree of all efficient flips from a stack, found by trying every one.
import { candidatesOf, flipped } from "./stack.js";

/**
 * @typedef {object} TreeNode
 * @property {string} id A letter for each flip from the root: "u" where the top pancake landed on
 *   the next larger one, and "d" where on the next smaller.
 * @property {number[]} stack
 * @property {number} length Of the flip that led here.
 * @property {TreeNode | undefined} parent
 * @property {TreeNode[]} children The landing on the larger pancake comes first.
 * @property {boolean} isGoal The tree is not grown past a goal.
 * @property {boolean} isTrap Whether it is a dead end whose sibling leads on.
 */

/**
 * @param {number[]} start
 * @param {(stack: number[]) => boolean} isGoal
 * @param {(pancake: number) => boolean} [endsWay] A dead end with such a pancake on top, like a
 *   test at a closed lock, counts as the end of a way and not as a trap.
 */
export function growTree(start, isGoal, endsWay = () => false) {
  /** @type {(stack: number[], id: string, length: number, parent?: TreeNode) => TreeNode} */
  function grow(stack, id, length, parent) {
    /** @type {TreeNode} */
    const node = { id, stack, length, parent, children: [], isGoal: isGoal(stack), isTrap: false };
    if (node.isGoal) return node;
    const efficient = candidatesOf(stack).filter(({ isEfficient }) => isEfficient);
    for (const flip of efficient.sort((a, b) => b.target - a.target)) {
      const letter = flip.target > stack[0] ? "u" : "d";
      node.children.push(grow(flipped(stack, flip.length), id + letter, flip.length, node));
    }
    const stuck = node.children.filter((child) => isDeadEnd(child) && !endsWay(child.stack[0]));
    if (stuck.length === 1 && node.children.length === 2) stuck[0].isTrap = true;
    return node;
  }
  return grow(start, "", 0);
}

/** @param {TreeNode} node */
export function isDeadEnd({ children, isGoal }) {
  return children.length === 0 && !isGoal;
}

/**
 * The node's children that are not traps. There are two at a fork.
 * @param {TreeNode} node
 */
export function onwardFrom({ children }) {
  return children.filter(({ isTrap }) => !isTrap);
}

/**
 * @param {TreeNode} root
 * @returns {TreeNode[]} Each before its children.
 */
export function nodesOf(root) {
  return [root, ...root.children.flatMap(nodesOf)];
}

/**
 * @param {TreeNode} node
 * @returns {TreeNode[]} From the root to the node itself.
 */
export function pathTo(node) {
  return node.parent ? [...pathTo(node.parent), node] : [node];
}

/**
 * Where the ways through the tree end: each at a goal, or at a dead end that is no trap.
 * @param {TreeNode} root
 */
export function endsOf(root) {
  return nodesOf(root).filter(({ children, isTrap }) => children.length === 0 && !isTrap);
}
