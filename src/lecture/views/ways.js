// A schematic tree of efficient flips for a small formula's whole stack. Each assignment has a
// column, and each variable and clause has a horizontal band that shows the ways through it.
import { current } from "../logic/current.js";
import { data } from "../logic/data.js";
import { literalName } from "../logic/names.js";
import { Reduction } from "../logic/reduction.js";
import { range } from "../logic/stack.js";
import { surveyOf } from "../logic/survey.js";
import { counted, drawPaths, make } from "./dom.js";
import { SMALL_FORMULA } from "./examples.js";
import { literalLabel } from "./labels.js";
import { button } from "./view.js";

/**
 * @typedef {import("../logic/survey.js").Branch} Branch
 * @typedef {{ reduction: Reduction, branches: Branch[] }} Survey
 */

const MOST_VARIABLES_DRAWN = 4;
const MOST_CLAUSES_DRAWN = 8;
const LEGEND = "× is a test at a closed lock. Literals go from left to right. Traps are left out.";

const smallReduction = new Reduction(data, SMALL_FORMULA);

/** @type {Survey | undefined} */
let latestSurvey;

/** Surveys the present formula, or a small one if that is too large to draw or has no clause. */
export function surveyToDraw() {
  const { variable, clause } = current.reduction.counts;
  const fits = variable <= MOST_VARIABLES_DRAWN && clause > 0 && clause <= MOST_CLAUSES_DRAWN;
  const reduction = fits ? current.reduction : smallReduction;
  if (latestSurvey?.reduction !== reduction) {
    latestSurvey = { reduction, branches: surveyOf(reduction) };
  }
  return latestSurvey;
}

function whyAnotherFormula() {
  const { variable, clause } = current.reduction.counts;
  return (
    `This is another, small formula. The picture holds up to ${MOST_VARIABLES_DRAWN} variables and ` +
    `1 to ${MOST_CLAUSES_DRAWN} clauses. Once rewritten in clauses of three, yours has ` +
    `${counted(variable, "variable")} and ${counted(clause, "clause")}.`
  );
}

/** Lines and marks, in a picture where a branch is 1 wide and a band 1 high. */
class Sketch {
  /**
   * @param {number} columns
   * @param {number} bands
   */
  constructor(columns, bands) {
    this.columns = columns;
    this.bands = bands;
    /** Sets, since branches with a common prefix draw the same lines. */
    this.lines = { edge: new Set(), "edge sorts": new Set() };
    /** @type {Map<string, HTMLElement>} */
    this.marks = new Map();
  }

  /**
   * @param {keyof Sketch["lines"]} style
   * @param {...number[]} points
   */
  line(style, ...points) {
    this.lines[style].add(`M${points.map((point) => point.map((n) => n.toFixed(3))).join("L")}`);
  }

  /**
   * @param {string} style
   * @param {number[]} point
   * @param {string} [text]
   */
  mark(style, [x, y], text) {
    const place = `left: ${(100 * x) / this.columns}%; top: ${(100 * y) / this.bands}%`;
    this.marks.set(place, make("span", { class: style, style: place }, text));
  }

  draw() {
    const paths = Object.entries(this.lines).map(([style, lines]) => [style, [...lines].join("")]);
    const edges = drawPaths("", `0 0 ${this.columns} ${this.bands}`, paths);
    return make("div", "nodes", edges, ...this.marks.values());
  }
}

/**
 * @param {Sketch} sketch
 * @param {Branch} branch
 * @param {number} column
 * @param {number} band Of a variable.
 */
function sketchVariable(sketch, { values, endsSorted }, column, band) {
  const middleAt = (/** @type {number} */ depth) => {
    const width = 2 ** (values.length - depth);
    return (Math.floor(column / width) + 0.5) * width;
  };
  const side = middleAt(band + 1);
  const style = endsSorted ? "edge sorts" : "edge";
  sketch.line(style, [middleAt(band), band], [side, band + 0.3], [side, band + 1]);
  sketch.mark("node fork", [side - 0.02, band + 0.3], values[band] ? "T" : "F");
}

/**
 * The ways that pass are drawn as merging, since they differ only in which lock has been tested.
 * @param {Sketch} sketch
 * @param {Branch} branch
 * @param {number} column
 * @param {number} band Of a clause.
 */
function sketchClause(sketch, { turns, endsSorted }, column, band) {
  const middle = column + 0.5;
  turns[band].forEach((goesOn, i) => {
    const lane = middle + 0.28 * (i - 1);
    const lock = [lane, band + 0.72];
    const onward = goesOn ? [[middle, band + 1]] : [];
    const style = endsSorted && goesOn ? "edge sorts" : "edge";
    sketch.line(style, [middle, band], [lane, band + 0.22], lock, ...onward);
    if (!goesOn) sketch.mark("cross", lock, "×");
  });
}

/** @param {Reduction} reduction */
function drawBandNames({ formula, cnf }) {
  const variables = range(cnf.variables, 1).map((variable) => [literalName(formula, variable)]);
  const clauses = cnf.clauses.map((clause, i) => {
    const names = clause.map((literal) => literalLabel(formula, literal));
    return [make("span", "number", `${i + 1}`), make("span", "", names.join("\u00a0∨ "))];
  });
  const names = [...variables, ...clauses].map((name) => make("li", "across", ...name));
  return make("ol", { "aria-label": "The turns" }, ...names);
}

/**
 * @param {Survey} survey
 * @param {Map<number, number>} [turnsShown] For each branch followed. By default, all of each.
 * @param {(column: number) => void} [follow]
 */
export function drawWays({ reduction, branches }, turnsShown, follow) {
  const { variable: variables, clause: clauses } = reduction.counts;
  const sketch = new Sketch(branches.length, variables + clauses);
  const ends = branches.map((branch, column) => {
    const shown = turnsShown ? (turnsShown.get(column) ?? 0) : Infinity;
    const isFollowed = shown >= branch.turns.length;
    const known = { ...branch, endsSorted: branch.endsSorted && isFollowed };
    for (const band of range(Math.min(Math.max(shown, variables), branch.turns.length))) {
      (band < variables ? sketchVariable : sketchClause)(sketch, known, column, band);
    }
    if (known.endsSorted) return make("span", "end good", "✓ ", make("span", "", "sorted"));
    if (isFollowed) return make("span", "end bad", "✕ ", make("span", "", "stuck"));
    const letters = branch.values.map((value) => (value ? "T" : "F")).join("");
    const runner = { "data-group": "branch", "aria-label": `Follow ${letters}` };
    return button(runner, () => follow?.(column), "↓ ", make("span", "", "Follow"));
  });
  return make(
    "div",
    branches.length > 8 ? "ways crowded" : "ways",
    reduction !== current.reduction && make("p", "other-formula", whyAnotherFormula()),
    drawBandNames(reduction),
    sketch.draw(),
    make("span", "note", "in the end"),
    make("div", "ends", ...ends),
    make("p", "legend", LEGEND),
  );
}
