// What explain/page.c wrote into the page: the formula and the gadgets.
import { cleanName } from "./names.js";

/**
 * @typedef {object} Gadget What one variable, clause or lock adds to the stack. Its pancakes are
 *   numbered from 1. A string stands for pancakes of locks: "keys_P", "test_a" and so on.
 * @property {string[]} roles A word for each of its pancakes, such as "fork".
 * @property {number[]} subscripts For each, 1 or 2 where a clause has two such parts, or else 0.
 * @property {(number | string)[]} trigger
 * @property {(number | string)[]} body
 * @property {(number | string)[]} dock
 *
 * @typedef {"variable" | "clause" | "lock"} Kind
 *
 * @typedef {[name: string, direction: number]} Step If `captions` has the name, it is a flip that
 *   lands the top pancake on the next larger one (1) or the next smaller (-1), or is wasted (0).
 *   Otherwise it names a block, such as "keys_P", that has reached the top. The flips of the block's
 *   own gadgets follow, in forward (1) or reverse (-1) order.
 *
 * @typedef {"assign" | "select" | "finishVariable" | "finishClause" | "rescue"} Stage In "select" a
 *   clause tests a lock. "Finish" is the clean-up, and "rescue" is the turn with the wasted flip.
 *
 * @typedef {object} Tables
 * @property {Record<Kind, Gadget>} gadgets In the layout that the page was made for.
 * @property {number[]} openLock A lock's body once its key has acted, in the same layout.
 * @property {Record<Stage, Step[][]> & Record<"open" | "test", Step[]>} routes A stage has one
 *   route for each way through a gadget: true and false, or a clause's three literals.
 * @property {Record<string, string>} captions With %s for the gadget that acts.
 *
 * @typedef {object} Given
 * @property {string} title
 * @property {import("./formula.js").Formula} formula
 * @property {import("./formula.js").Answer} answer
 * @property {Record<string, number[]>} samples The sequences of a lock, a hook and a fork, by the
 *   paper's names and in its numbers. Also a "usedFork" and its "dock".
 * @property {Record<Kind, Gadget>} paperGadgets In the paper's layout.
 */

/** @type {Given & Tables} */
export const data = JSON.parse(document.getElementById("data")?.textContent ?? "");
data.formula.names = data.formula.names.map(cleanName);

export const isCompact = data.gadgets.lock.roles.length < data.paperGadgets.lock.roles.length;
