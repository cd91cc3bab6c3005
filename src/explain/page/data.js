// What the C library wrote into the page, and the names of the pancakes.

/**
 * A few flips with one purpose: the index of its caption, the lock that it works on or -1, and a
 * sign for each flip. The top pancake lands on the next larger (+) or smaller (-) one, or the flip
 * is the wasted one (!).
 * @typedef {[caption: number, lock: number, signs: string]} Action
 *
 * @typedef {"assign" | "select" | "finishVariable" | "finishClause" | "rescue"} Stage
 * @typedef {[stage: Stage, index: number, sentence: string, actions: Action[]]} Move
 * @typedef {"variable" | "clause" | "lock"} Kind
 *
 * @typedef {object} Family Gadgets of one kind, which own consecutive pancakes.
 * @property {Kind} kind
 * @property {number} first The smallest pancake of the first gadget.
 * @property {string[]} roles One for each pancake of a gadget, with %s for the gadget's name.
 * @property {string[]} names One for each gadget.
 *
 * @typedef {object} Data
 * @property {string} title
 * @property {boolean} satisfiable
 * @property {boolean[]} model The assignment to watch.
 * @property {number[]} literals One for each lock, three for each clause.
 * @property {number[]} stack
 * @property {number} wasteAbove The pancake under the cut of the wasted flip.
 * @property {Family[]} families Variables, clauses, locks.
 * @property {string[]} captions
 * @property {Move[][]} walks The moves in order. Walk i takes way i through every gadget.
 * @property {Move[][]} rescues Likewise, for the sorting with one wasted flip.
 */

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} type
 * @returns {T}
 */
export function byId(id, type) {
  const found = document.getElementById(id);
  if (!(found instanceof type)) throw new Error(`the page has no #${id}`);
  return found;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string} className
 * @param {...(Node | string)} children Strings go in as text, never as markup.
 */
export function make(tag, className, ...children) {
  const made = document.createElement(tag);
  made.className = className;
  made.append(...children);
  return made;
}

/** @type {Data} */
export const data = JSON.parse(byId("data", HTMLScriptElement).text);

export const [variableNames, clauseNames, lockNames] = data.families.map((family) => family.names);

/** @param {number} pancake */
export function familyOf(pancake) {
  return data.families.findLast((family) => family.first <= pancake) ?? data.families[0];
}

/** @param {number} pancake */
export function roleOf(pancake) {
  if (pancake > data.stack.length) return "the plate";
  const { first, roles, names } = familyOf(pancake);
  const offset = pancake - first;
  return roles[offset % roles.length].replace("%s", names[Math.floor(offset / roles.length)]);
}

/** @param {number} literal */
export function literalName(literal) {
  return (literal < 0 ? "¬" : "") + variableNames[Math.abs(literal) - 1];
}
