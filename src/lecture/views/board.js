// The formula as the stack has it: three literals a clause, each with its lock and its truth.
import { filledOnChange, make, paragraph } from "./dom.js";
import { MOST_VARIABLES, truthOf } from "../logic/formula.js";
import { drawPadlock } from "./picture.js";
import { range } from "../logic/stack.js";
import { button } from "./view.js";

/**
 * @typedef {import("../logic/reduction.js").Reduction} Reduction
 * @typedef {import("../logic/sorting.js").Sorting} Sorting
 */

/**
 * Whether the literal only fills up a short clause.
 * @param {Reduction} reduction
 * @param {number} clause
 * @param {number} way
 */
function isFiller({ formula, cnf }, clause, way) {
  return way >= Math.max(1, formula.clauses[cnf.origins[clause]].length);
}

/**
 * @typedef {object} LockView
 * @property {"closed" | "open" | "tested"} state
 * @property {boolean | undefined} truth Of its literal.
 * @property {boolean} isStuck Whether its test is on top, in a deadlock.
 */

/**
 * @param {Reduction} reduction
 * @param {number} clause
 * @param {LockView[]} locks
 */
function drawClause(reduction, clause, locks) {
  const chips = locks.map(({ state, truth, isStuck }, way) => {
    const name = reduction.literalNameOf(3 * clause + way);
    return make(
      "span",
      { class: isStuck ? "literal stuck" : "literal", "data-truth": truth?.toString() },
      drawPadlock(state),
      make(isFiller(reduction, clause, way) ? "em" : "span", "name", name),
      truth !== undefined && make("b", { title: `${truth}` }, truth ? "T" : "F"),
    );
  });
  const number = make("span", "number", `${clause + 1}`);
  return [number, chips[0], "∨", chips[1], "∨", chips[2]];
}

/**
 * @param {Reduction} reduction
 * @param {Sorting} [sorting] Without one, the locks are as they start.
 */
export function drawClauses(reduction, sorting) {
  const values = sorting?.values ?? [];
  const turn = sorting?.turn;
  const stuckAt = sorting?.isStuck ? sorting.closedLock : undefined;
  const rows = reduction.cnf.clauses.map((literals, clause) => {
    const locks = literals.map((literal, way) => ({
      state: sorting?.lockState(3 * clause + way) ?? "closed",
      truth: truthOf(values, literal),
      isStuck: 3 * clause + way === stuckAt,
    }));
    const isActive = turn?.kind === "clause" && turn.index === clause;
    // A flip changes one row at most, and there may be hundreds.
    return filledOnChange(
      make("li", isActive ? "active" : ""),
      [reduction, JSON.stringify(locks)],
      () => drawClause(reduction, clause, locks),
    );
  });
  return make("ol", { id: "clauses", tabindex: 0, "aria-label": "Clauses" }, ...rows);
}

/**
 * Why the board differs from the formula as it was given, if it does.
 * @param {Reduction} reduction
 */
export function drawConversionNotes(reduction) {
  const { clauses, names } = reduction.formula;
  const widths = clauses.map((clause) => clause.length);
  const [first, last] = [names.length, reduction.counts.variable - 1];
  const fresh = [...new Set([first, last])].map((index) => reduction.nameOf("variable", index));
  const notes = [
    widths.some((width) => width < 3) &&
      "Repeats, in italics, fill a short clause up to three locks. ",
    widths.some((width) => width > 3) &&
      "A long clause is cut into threes, linked by new variables. ",
    widths.includes(0) && "An empty clause becomes two: a new variable, and its negation. ",
    last >= first && `New here: ${fresh.join(" to ")}.`,
  ];
  return make("p", "note", ...notes);
}

/**
 * @param {Sorting} sorting
 * @param {(values: boolean[]) => void} setValues
 */
export function drawVariables({ reduction, values, turn }, setValues) {
  const chips = range(reduction.counts.variable).map((index) => {
    const value = values.at(index);
    const attributes = {
      class: turn?.kind === "variable" && turn.index === index ? "chip active" : "chip",
      "data-value": `${value}`,
      title: value === undefined ? undefined : `Make it ${!value}`,
      "data-content": true,
      disabled: value === undefined,
    };
    const label = `${reduction.nameOf("variable", index)} = ${value ?? "?"}`;
    return button(attributes, () => setValues(values.with(index, !value)), label);
  });
  const list = { id: "variables", role: "group", tabindex: 0, "aria-label": "Variables" };
  return make("div", list, ...chips);
}

const MOST_LETTERS_SHOWN = 8;

/**
 * The assignments tried so far. A click goes back to one.
 * @param {Reduction} reduction
 * @param {Map<string, number>} tried
 * @param {(values: boolean[]) => void} setValues
 */
export function drawRecord(reduction, tried, setValues) {
  const { variable: variables } = reduction.counts;
  const entries = [...tried].map(([letters, falseClause]) => {
    const values = [...letters].map((letter) => letter === "t");
    const shown = letters.slice(0, MOST_LETTERS_SHOWN).toUpperCase();
    const fate = falseClause < 0 ? "✓ passes" : `✕ clause ${falseClause + 1}`;
    const label = make("b", "", variables > MOST_LETTERS_SHOWN ? `${shown}…` : shown);
    const attributes = { class: falseClause < 0 ? "good" : "bad", "data-content": true };
    return button(attributes, () => setValues(values), label, ` ${fate}`);
  });
  const all = (2 ** variables).toLocaleString("en");
  const isRefuted = tried.size === 2 ** variables && ![...tried.values()].includes(-1);
  const summary = isRefuted
    ? `All ${all} assignments get stuck: the formula is unsatisfiable.`
    : `Assignments tried: ${tried.size}${variables <= MOST_VARIABLES ? ` of ${all}` : ""}`;
  return make("div", { id: "record" }, paragraph(summary), make("div", "", ...entries));
}

/** What each list was last scrolled to. The reader may scroll away from it. */
const revealed = new WeakMap();

/** Scrolls the lists to the variable or clause whose turn it is, and never the page. */
export function revealActive() {
  for (const item of document.querySelectorAll("#variables .active, #clauses .active")) {
    const list = item.parentElement;
    const place = `${[...(list?.children ?? [])].indexOf(item)}`;
    if (!list || revealed.get(list) === place) continue;
    revealed.set(list, place);
    const [inner, outer] = [item.getBoundingClientRect(), list.getBoundingClientRect()];
    if (inner.top < outer.top || inner.bottom > outer.bottom) {
      list.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
    }
  }
}
