// Every assignment of a small formula as a row: through the forks, past the clauses, to its end.
import { current } from "../logic/current.js";
import { data } from "../logic/data.js";
import { make } from "./dom.js";
import { literalName } from "../logic/formula.js";
import { drawPadlock } from "./picture.js";
import { Reduction, clauseOf } from "../logic/reduction.js";
import { Sorting, decisionsFor } from "../logic/sorting.js";
import { range } from "../logic/stack.js";
import { button } from "./view.js";

const MOST_VARIABLES_DRAWN = 4;
const MOST_CLAUSES_DRAWN = 8;

const smallReduction = new Reduction(data, {
  names: ["Ada", "Bo"],
  clauses: [
    [1, 2],
    [-1, -2],
    [1, -2],
  ],
});

/** The present formula's reduction if its picture would fit and show something, or a small one. */
export function reductionToDraw() {
  const { variable, clause } = current.reduction.counts;
  const fits = variable <= MOST_VARIABLES_DRAWN && clause > 0 && clause <= MOST_CLAUSES_DRAWN;
  return fits ? current.reduction : smallReduction;
}

/**
 * The best that efficient flips can do under each assignment, true before false.
 * @param {Reduction} reduction
 */
export function sortingsOf(reduction) {
  const variables = reduction.counts.variable;
  return range(2 ** variables).map((row) => {
    const values = [...row.toString(2).padStart(variables, "0")].map((digit) => digit === "0");
    return new Sorting(reduction, decisionsFor(reduction, values), false);
  });
}

/**
 * The cells for the forks that this row is the first to take.
 * @param {Sorting} sorting
 * @param {number} row
 */
function drawForkCells({ reduction, decisions }, row) {
  const variables = reduction.counts.variable;
  return range(variables).flatMap((variable) => {
    const rowspan = 2 ** (variables - 1 - variable);
    if (row % rowspan !== 0) return [];
    const value = `${decisions[variable] === "t"}`;
    return make("td", { class: "value", "data-value": value, rowspan }, value);
  });
}

/**
 * @param {Sorting} sorting
 * @param {boolean} isShown
 */
function drawClauseCells({ reduction, endsSorted, closedLock }, isShown) {
  const falseClause = endsSorted ? Infinity : clauseOf(closedLock);
  return range(reduction.counts.clause).map((clause) => {
    if (!isShown || clause > falseClause) return make("td", "gate");
    if (clause === falseClause) return make("td", "gate bad", drawPadlock("closed"));
    return make("td", "gate good", drawPadlock("open"));
  });
}

/** @param {Reduction} reduction */
function drawClauseKey({ formula, cnf }) {
  const items = cnf.clauses.map((clause, i) => {
    const names = [...new Set(clause)].map((literal) => literalName(formula, literal));
    return make("li", "", make("span", "number", `${i + 1}`), names.join(" ∨ "));
  });
  return make("ol", { "aria-label": "Clauses" }, ...items);
}

/**
 * @param {Sorting[]} sortings
 * @param {number[]} shownRows
 * @param {(row: number) => void} [show]
 */
export function drawWays(sortings, shownRows, show) {
  const { reduction } = sortings[0];
  const { variable: variables, clause: clauses } = reduction.counts;
  const heading = (/** @type {string} */ text) => make("th", { scope: "col" }, text);
  const head = make(
    "thead",
    "",
    make(
      "tr",
      "",
      make("th", { colspan: variables }, "Choose at the forks"),
      make("th", { colspan: clauses }, "Check each clause"),
      make("th", { rowspan: 2, class: "ending" }, "End"),
    ),
    make(
      "tr",
      "",
      ...range(variables).map((index) => heading(reduction.nameOf("variable", index))),
      ...range(clauses).map((index) => heading(`${index + 1}`)),
    ),
  );
  const rows = sortings.map((sorting, row) => {
    const isShown = shownRows.includes(row);
    const end = sorting.endsSorted
      ? make("span", "end good", "sorted")
      : make("span", "end bad", "deadlock");
    const runner = { "data-group": "row", "aria-label": `Follow row ${row + 1}` };
    const last = isShown ? end : button(runner, () => show?.(row), "Follow");
    const cells = [...drawForkCells(sorting, row), ...drawClauseCells(sorting, isShown)];
    return make("tr", "", ...cells, make("td", "", last));
  });
  const table = make("table", "ways", head, make("tbody", "", ...rows));
  return make("div", "all-ways", table, drawClauseKey(reduction));
}
