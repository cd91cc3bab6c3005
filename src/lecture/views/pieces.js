// A tall stack as named pieces. Each part that the class has played is folded into one, and opens
// into its pancakes when it acts or is clicked. A trigger, put, key or test is drawn by itself.
import { Reduction } from "../logic/reduction.js";
import { LATER_TURNS } from "../logic/specimen.js";
import { onwardFrom } from "../logic/tree.js";
import { reply } from "./essay.js";
import { drawPadlock } from "./picture.js";

/**
 * @typedef {import("../logic/specimen.js").Specimen | Reduction} Subject
 * @typedef {import("./picture.js").Look} Look
 */

const SOLO_ROLES = ["trigger", "put", "key", "test"];

/**
 * "put", or "key for Ada". Undefined unless the pancake is a trigger, put, key or test.
 * @param {Subject} subject
 * @param {number} pancake
 */
export function soloName(subject, pancake) {
  if (pancake > subject.pancakes) return undefined;
  const { kind, index, role, suffix } = subject.membershipOf(pancake);
  if (!SOLO_ROLES.includes(role)) return undefined;
  return kind === "lock" ? `${role} for ${subject.literalNameOf(index)}` : role + suffix;
}

/**
 * The name of the piece that a pancake belongs to. In a formula's stack, the fork and hook of a
 * variable or clause make one piece.
 * @param {Subject} subject
 * @param {number} pancake
 */
export function pieceOf(subject, pancake) {
  const { kind, index, role, suffix } = subject.membershipOf(pancake);
  if (kind === "lock") return `lock for ${subject.literalNameOf(index)}`;
  if (role === "dock") return subject.counts.clause > 0 ? "docks" : "dock";
  if (!(subject instanceof Reduction)) return (role === "fork" ? role : "hook") + suffix;
  return kind === "clause" ? kind : `variable ${subject.nameOf(kind, index)}`;
}

/**
 * Whether a neighbour of the pancake at a position is larger by `difference`.
 * @param {number[]} stack
 * @param {number} position
 * @param {number} difference
 */
function touches(stack, position, difference) {
  return [stack[position - 1], stack[position + 1]].includes(stack[position] + difference);
}

/**
 * A lock is open once its key lies beside the next larger pancake, and tested once its test does.
 * @param {Subject} subject
 * @param {number[]} stack
 * @param {number} lock
 */
export function lockStateIn(subject, stack, lock) {
  const hasSunk = (/** @type {"key" | "test"} */ role) =>
    touches(stack, stack.indexOf(subject.pancakeOf(role, lock)), 1);
  return hasSunk("test") ? "tested" : hasSunk("key") ? "open" : "closed";
}

/**
 * @param {Subject} subject
 * @param {number[]} stack
 * @param {number} position
 * @param {boolean} isOpen Whether its piece shows its pancakes.
 * @returns {Look}
 */
export function lookInPiece(subject, stack, position, isOpen) {
  const pancake = stack[position];
  const { kind, index, role } = subject.membershipOf(pancake);
  const [name, piece] = [soloName(subject, pancake), pieceOf(subject, pancake)];
  const hasSunk = touches(stack, position, 1) || touches(stack, position, -1);
  if (name && !hasSunk) return { kind: role, text: isOpen ? `${name} (size ${pancake})` : name };
  if (isOpen) return { kind: role, tag: piece };
  if (kind === "lock") {
    const state = lockStateIn(subject, stack, index);
    return { kind, text: ` ${piece}: ${state}`, icon: drawPadlock(state), isPiece: true };
  }
  const isWhole = subject instanceof Reduction && role !== "dock";
  return { kind: isWhole ? "fork in-hook" : role, text: piece, isPiece: true };
}

/**
 * For the plate and the placeholder, which belong to no piece.
 * @param {number} pancake
 * @returns {Look}
 */
export function outsiderLook(pancake) {
  return pancake === LATER_TURNS
    ? { kind: "block", text: "pancakes of later turns" }
    : { kind: "plate", text: "plate" };
}

/**
 * The reply while the top pancake is none of the named ones.
 * @param {Subject} subject
 * @param {import("../logic/tree.js").TreeNode} node
 */
export function underWay(subject, node) {
  const hasTrap = onwardFrom(node).length < node.children.length;
  const flips = hasTrap
    ? "Of its two efficient flips, one is a trap."
    : "It has one efficient flip.";
  return reply.task`The top pancake belongs to the ${pieceOf(subject, node.stack[0])}. ${flips}`;
}
