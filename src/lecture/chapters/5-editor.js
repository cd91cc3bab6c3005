// The screen on which the class writes its own formula.
import { beforeEdits, current, editFormula, isChanged, undoEdit } from "../logic/current.js";
import { data } from "../logic/data.js";
import { MOST_CLAUSES, MOST_VARIABLES, isEditable, toDimacs } from "../logic/formula.js";
import { cleanName, literalName } from "../logic/names.js";
import { EMPTY_CLAUSE_NOTE } from "../views/board.js";
import { counted, make, prose, saveFile } from "../views/dom.js";
import { reply, stillScreen } from "../views/essay.js";
import { widthInEm } from "../views/labels.js";
import { drawOverview } from "../views/overview.js";
import { range } from "../logic/stack.js";
import { button, redrawing } from "../views/view.js";

/** @typedef {import("../logic/formula.js").Formula} Formula */

const LONGEST_NAME_TYPED = 40;
const BLANK_FORMULA = { names: ["", "", ""], clauses: [] };
const REFUSAL = `That edit was not made: an empty clause counts as two, which would pass the limit of ${MOST_CLAUSES}. To remove the whole clause, click its ✕.`;

/** True for one redraw, after an edit that was refused. */
let wasRefused = false;

/** @param {Partial<Formula>} changes */
function edit(changes) {
  const formula = { ...current.formula, ...changes };
  wasRefused = !isEditable(formula);
  if (!wasRefused) editFormula(formula);
}

/**
 * Also removes its literals, and the clauses that have no other literal.
 * @param {number} variable Counted from 1.
 */
function removeVariable(variable) {
  const { names, clauses } = current.formula;
  const isOther = (/** @type {number} */ literal) => Math.abs(literal) !== variable;
  const renumbered = (/** @type {number} */ literal) =>
    Math.abs(literal) > variable ? literal - Math.sign(literal) : literal;
  const kept = clauses.filter((clause) => clause.length === 0 || clause.some(isOther));
  edit({
    names: names.toSpliced(variable - 1, 1),
    clauses: kept.map((clause) => clause.filter(isOther).map(renumbered)),
  });
}

/** @type {(what: string, group: string, remove: () => void) => HTMLElement} */
const drawRemover = (what, group, remove) =>
  button({ class: "remove", "aria-label": `Remove ${what}`, "data-group": group }, remove, "✕");

function drawNames() {
  const { names } = current.formula;
  const fields = names.map((name, i) => {
    const input = make("input", {
      type: "text",
      value: name,
      style: `width: ${Math.max(6, widthInEm(name) + 2)}em`,
      placeholder: `x${i + 1}`,
      maxlength: LONGEST_NAME_TYPED,
      spellcheck: "false",
      "aria-label": `Name of variable ${i + 1}`,
      oninput: redrawing((value) =>
        edit({ names: current.formula.names.with(i, cleanName(value)) }),
      ),
    });
    const remove = () => removeVariable(i + 1);
    const remover = drawRemover(literalName(current.formula, i + 1), "variable", remove);
    return make("span", "across", input, remover);
  });
  const adder = {
    id: "add-variable",
    "data-group": "variable",
    disabled: names.length >= MOST_VARIABLES,
  };
  const add = () => edit({ names: [...names, ""] });
  return [make("div", "fields across", ...fields), button(adder, add, "Add a variable")];
}

/**
 * A menu of all literals for one place in a clause.
 * @param {number} index Of the clause.
 * @param {number} place It may be the first one past the clause's end.
 */
function drawLiteralMenu(index, place) {
  const { formula } = current;
  const clause = formula.clauses[index];
  const present = clause[place] ?? 0;
  const options = [0, ...formula.names.flatMap((_, i) => [i + 1, -(i + 1)])].map((literal) => {
    const text = literal ? literalName(formula, literal) : present ? "remove" : "or …";
    return make("option", { value: literal, selected: literal === present }, text);
  });
  /** @param {string} value */
  function change(value) {
    const literal = Number(value);
    const changed = literal ? clause.toSpliced(place, 1, literal) : clause.toSpliced(place, 1);
    edit({ clauses: formula.clauses.with(index, changed) });
  }
  const attributes = {
    class: present ? undefined : "vacant",
    "aria-label": `Literal ${place + 1} of clause ${index + 1}`,
    "data-group": `clause-${index}`,
    onchange: redrawing(change),
  };
  return make("select", attributes, ...options);
}

function drawClauseEditors() {
  const { names, clauses } = current.formula;
  const rows = clauses.map((clause, index) => {
    const places = range(clause.length < 3 ? clause.length + 1 : clause.length);
    const menus = places.flatMap((place) => [
      make("span", "or", place > 0 && place < clause.length && "∨"),
      drawLiteralMenu(index, place),
    ]);
    const remove = () => edit({ clauses: clauses.toSpliced(index, 1) });
    const remover = drawRemover(`clause ${index + 1}`, "clause", remove);
    const number = make("span", "number", `${index + 1}`);
    return make("li", "across", number, make("span", "menus across", ...menus), remover);
  });
  const adder = {
    id: "add-clause",
    "data-stand-in": true,
    disabled: names.length === 0 || current.reduction.counts.clause >= MOST_CLAUSES,
  };
  return [
    make("ol", "", ...rows),
    button(adder, () => edit({ clauses: [...clauses, [1]] }), "Add a clause"),
  ];
}

function drawEditor() {
  const { formula, reduction } = current;
  const sizes = `${counted(formula.names.length, "variable")} and ${counted(reduction.counts.clause, "clause")} of three`;
  const form = isEditable(formula)
    ? [
        make("h3", "", "Variables"),
        ...drawNames(),
        make("h3", "", "Clauses"),
        ...drawClauseEditors(),
      ]
    : [prose`With ${sizes}, this formula is too large to edit here. Start a blank one.`];
  return make(
    "div",
    "editor",
    make("div", "form", ...form),
    make(
      "div",
      "preview",
      make("h3", { id: "height" }, counted(reduction.pancakes, "pancake")),
      drawOverview(reduction, reduction.stack),
    ),
  );
}

function verdictOnFormula() {
  const { formula, status, values, reduction } = current;
  const { breakpoints } = reduction;
  const flips = counted(breakpoints, "flip");
  if (status === "satisfiable") {
    const literals = formula.names.map((_, i) => literalName(formula, values[i] ? i + 1 : -i - 1));
    const witness = literals.length > 0 && isEditable(formula) ? `, by ${literals.join(", ")}` : "";
    return reply.good`${flips} can sort it, one for each breakpoint: it is satisfiable${witness}.`;
  }
  const grounds =
    status === "unsatisfiable"
      ? "It is unsatisfiable, so"
      : "A solver's answer says that it is unsatisfiable. If so,";
  return reply.bad`${grounds} ${flips} cannot sort it. It takes ${breakpoints + 1}.`;
}

/** @param {() => void} openWorkbench */
function drawEditorControls(openWorkbench) {
  const { formula, reduction } = current;
  const saveFormula = () => saveFile("formula.cnf", "text/plain", toDimacs(formula));
  const saveStack = () =>
    saveFile("formula.stack", "text/plain", `${reduction.parts.flat().join(" ")}\n`);
  return [
    button({ id: "sort", class: "primary" }, openWorkbench, "Sort it"),
    button({ id: "undo", disabled: beforeEdits.length === 0 }, undoEdit, "Undo"),
    button({ id: "blank" }, () => edit(BLANK_FORMULA), "Start blank"),
    button({ id: "reset", disabled: !isChanged() }, () => editFormula(data.formula), "Reset"),
    button({ id: "save-formula" }, saveFormula, "Save as DIMACS"),
    button({ id: "save-stack" }, saveStack, "Save the stack"),
  ];
}

// Its whole state is the formula, which the address holds anyway.
export const editorScreen = stillScreen((move) => {
  const intro = [
    prose`Change the formula, and its stack follows. `,
    prose`Up to ${MOST_VARIABLES} variables and ${MOST_CLAUSES} clauses, the page finds out whether
      efficient flips can sort it. For that it solves the formula. Building the stack needs no
      solving.`,
    current.formula.clauses.some(({ length }) => length === 0) &&
      make("p", "note", EMPTY_CLAUSE_NOTE),
  ];
  const said = wasRefused ? reply.bad(REFUSAL) : verdictOnFormula();
  wasRefused = false;
  const controls = drawEditorControls(() => move(-1));
  return { title: "Your own formula", intro, figure: drawEditor(), controls, reply: said };
});
editorScreen.keys = { u: undoEdit };
