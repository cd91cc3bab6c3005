// The board: the formula's variables, its clauses of three with their locks, and the values tried.
import { make, prose } from "./dom.js";
import { MOST_VARIABLES, firstFalseClause, truthOf } from "../logic/formula.js";
import { literalLabel } from "./labels.js";
import { drawPadlock } from "./picture.js";
import { clauseOf } from "../logic/reduction.js";
import { range } from "../logic/stack.js";
import { button } from "./view.js";

/**
 * @typedef {import("../logic/reduction.js").Reduction} Reduction
 * @typedef {import("../logic/sorting.js").Sorting} Sorting
 */

/** So many rows of clauses fit beside the stack on a projector. */
const MOST_ROWS = 8;

export const EMPTY_CLAUSE_NOTE =
  "An empty clause is never true. It becomes two clauses, a new variable and its negation, which makes the stack larger. ";

/**
 * Whether a lock's literal is a repeat that pads a short clause.
 * @param {Reduction} reduction
 * @param {number} lock
 */
function isFiller({ formula, cnf }, lock) {
  return lock % 3 >= Math.max(1, formula.clauses[cnf.origins[clauseOf(lock)]].length);
}

/**
 * @param {Reduction} reduction
 * @param {number} lock
 * @param {Sorting} [sorting]
 */
function drawLiteral(reduction, lock, sorting) {
  const literal = reduction.literals[lock];
  const truth = truthOf(sorting?.values ?? [], literal);
  const isStuck = sorting?.isStuck && sorting.closedLock === lock;
  const name = literalLabel(reduction.formula, literal);
  return make(
    "span",
    { class: isStuck ? "literal across bad" : "literal across", "data-truth": truth?.toString() },
    drawPadlock(sorting?.lockState(lock) ?? "closed"),
    make(isFiller(reduction, lock) ? "em" : "span", "name", name),
    truth !== undefined && make("b", { title: `${truth}` }, truth ? "T" : "F"),
  );
}

/** The first clause that is listed. It is reset when the turn or the sorting changes. */
let paged = { owner: {}, active: -1, first: 0 };

/**
 * All clauses if they fit. Otherwise those around the one whose turn it is, with buttons to page.
 * @param {Reduction} reduction
 * @param {Sorting} [sorting] Without one, the locks are as they start.
 */
export function drawClauses(reduction, sorting) {
  const all = reduction.counts.clause;
  const count = all > MOST_ROWS ? MOST_ROWS - 1 : all;
  const active = sorting?.turn?.kind === "clause" ? sorting.turn.index : -1;
  const owner = sorting ?? reduction;
  if (paged.owner !== owner || paged.active !== active) {
    paged = { owner, active, first: active - Math.floor(count / 2) };
  }
  const first = Math.max(0, Math.min(paged.first, all - count));
  const rows = range(count, first).map((clause) => {
    const [a, b, c] = range(3, 3 * clause).map((lock) => drawLiteral(reduction, lock, sorting));
    const number = make("span", "number", `${clause + 1}`);
    return make("li", clause === active ? "active" : "", number, a, "∨", b, "∨", c);
  });
  const extent = make(
    "p",
    "",
    make("span", "", `Clauses ${first + 1} to ${first + count} of ${all}`),
    button({ disabled: first === 0 }, () => (paged.first = first - count), "Earlier"),
    button({ disabled: first + count === all }, () => (paged.first = first + count), "Later"),
  );
  return make("div", { id: "clauses" }, make("ol", "", ...rows), count < all && extent);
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
    widths.includes(0) && EMPTY_CLAUSE_NOTE,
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
  const list = {
    id: "variables",
    class: "across",
    role: "group",
    tabindex: 0,
    "aria-label": "Variables",
  };
  return make("div", list, ...chips);
}

const MOST_LETTERS_SHOWN = 8;

/**
 * The assignments tried so far, newest first. A click goes back to one.
 * @param {Reduction} reduction
 * @param {Set<string>} tried
 * @param {(values: boolean[]) => void} setValues
 */
export function drawRecord(reduction, tried, setValues) {
  const { variable: variables } = reduction.counts;
  const outcomes = [...tried].reverse().map((letters) => {
    const values = [...letters].map((letter) => letter === "t");
    return { letters, values, falseClause: firstFalseClause(reduction.cnf.clauses, values) };
  });
  const entries = outcomes.map(({ letters, values, falseClause }) => {
    const shown = letters.slice(0, MOST_LETTERS_SHOWN).toUpperCase();
    const fate = falseClause < 0 ? "✓ passes" : `✕ clause ${falseClause + 1}`;
    const label = make("b", "", variables > MOST_LETTERS_SHOWN ? `${shown}…` : shown);
    const attributes = { class: falseClause < 0 ? "good" : "bad", "data-content": true };
    return button(attributes, () => setValues(values), label, ` ${fate}`);
  });
  const all = (2 ** variables).toLocaleString("en");
  const isRefuted =
    tried.size === 2 ** variables && outcomes.every((each) => each.falseClause >= 0);
  const summary = isRefuted
    ? `All ${all} assignments get stuck: the formula is unsatisfiable.`
    : `Assignments tried: ${tried.size}${variables <= MOST_VARIABLES ? ` of ${all}` : ""}`;
  return make("div", { id: "record", class: "across" }, prose(summary), ...entries);
}

/** The variable last scrolled into view. That happens once, so the reader can scroll away. */
let revealed = "";

/** Scrolls the list of variables to the one whose turn it is. The page itself stays put. */
export function revealActiveVariable() {
  const chip = document.querySelector("#variables .active");
  const list = chip?.parentElement;
  if (list && chip.textContent !== revealed) {
    list.scrollTop += chip.getBoundingClientRect().bottom - list.getBoundingClientRect().bottom + 4;
  }
  revealed = chip?.textContent ?? "";
}
