// How the pancakes of variables, clauses and their locks look in a stack that is played by hand.
import { range } from "../logic/stack.js";
import { LATER_TURNS } from "../logic/specimen.js";
import { onwardFrom } from "../logic/tree.js";
import { make } from "./dom.js";
import { reply } from "./essay.js";
import { drawPadlock } from "./picture.js";
import { button } from "./view.js";

/**
 * @typedef {import("../logic/specimen.js").Specimen
 *   | import("../logic/reduction.js").Reduction} Subject
 */

/** The roles that belong to a single pancake. */
const SOLO_ROLES = ["trigger", "put", "key", "test"];

/**
 * @param {Subject} subject
 * @param {number} pancake
 * @returns {import("./picture.js").Look}
 */
export function gadgetLook(subject, pancake) {
  if (pancake === LATER_TURNS) return { kind: "block", text: "all later turns" };
  if (pancake > subject.pancakes) return { kind: "plate", tag: "plate" };
  const { kind, index, role } = subject.membershipOf(pancake);
  const isSolo = SOLO_ROLES.includes(role);
  if (kind !== "lock") return { kind, tag: role, part: isSolo ? "hook" : role };
  const literal = subject.literalNameOf(index);
  const part = `lock for ${literal}`;
  return { kind: isSolo ? "lock pale" : "lock", tag: `${role} for ${literal}`, part };
}

/**
 * "put", or "key Ada". Nothing for a pancake that is one of many.
 * @param {Subject} subject
 * @param {number} pancake
 */
export function soloName(subject, pancake) {
  if (pancake > subject.pancakes) return undefined;
  const { kind, index, role } = subject.membershipOf(pancake);
  if (!SOLO_ROLES.includes(role)) return undefined;
  return kind === "lock" ? `${role} ${subject.literalNameOf(index)}` : role;
}

/**
 * Whether the pancake at a position touches the next larger or smaller one.
 * @param {number[]} stack
 * @param {number} position
 * @param {number} difference
 */
function touches(stack, position, difference) {
  return [stack[position - 1], stack[position + 1]].includes(stack[position] + difference);
}

/**
 * The look of a tall stack: only what is still to act is drawn in full.
 * @param {Subject} subject
 * @param {(pancake: number) => string | undefined} [nameOf]
 */
export function foldedLook(subject, nameOf = (pancake) => soloName(subject, pancake)) {
  /** @type {(stack: number[], position: number) => boolean} */
  const isLoose = (stack, position) =>
    !touches(stack, position, 1) && !touches(stack, position, -1);
  /** @type {(stack: number[], position: number) => boolean} */
  const matters = (stack, position) =>
    stack[position] > subject.pancakes ||
    (nameOf(stack[position]) !== undefined && isLoose(stack, position));
  return { subject, nameOf, matters };
}

/**
 * A lock is read off the stack: its key, and then its test, sinks onto the next larger pancake.
 * @param {Subject} subject
 * @param {number[]} stack
 * @param {number} lock
 */
export function lockStateIn(subject, stack, lock) {
  const hasSunk = (/** @type {"key" | "test"} */ role) => {
    const position = stack.indexOf(subject.pancakeOf(role, lock));
    return position >= 0 && touches(stack, position, 1);
  };
  return hasSunk("test") ? "tested" : hasSunk("key") ? "open" : "closed";
}

/**
 * @param {Subject} subject
 * @param {number[]} stack
 * @param {(lock: number) => void} [toggle] With it, the locks are buttons.
 */
export function drawLocksIn(subject, stack, toggle) {
  return range(subject.literals.length).map((lock) => {
    const state = lockStateIn(subject, stack, lock);
    const isOpen = `${state !== "closed"}`;
    const look = { class: "literal", "data-truth": isOpen };
    const label = [drawPadlock(state), `${subject.literalNameOf(lock)} `, make("small", "", state)];
    if (!toggle) return make("span", look, ...label);
    const attributes = { ...look, "aria-pressed": isOpen, "data-content": true };
    return button(attributes, () => toggle(lock), ...label);
  });
}

/**
 * What there is to say between two events.
 * @param {Subject} subject
 * @param {import("../logic/tree.js").TreeNode} node
 */
export function underWay(subject, node) {
  const { part } = gadgetLook(subject, node.stack[0]);
  const hasTrap = onwardFrom(node).length < node.children.length;
  const flips = hasTrap
    ? "Of its two efficient flips, one is a trap."
    : "It has one efficient flip.";
  return reply("task", `A pancake of the ${part} is on top. ${flips}`);
}
