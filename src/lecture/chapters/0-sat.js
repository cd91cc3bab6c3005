// What SAT is. The screen's step has a 1 for each variable that is true.
import { firstFalseClause, truthOf } from "../logic/formula.js";
import { literalName } from "../logic/names.js";
import { make, prose } from "../views/dom.js";
import { isThreeSwitches, reply, simpleScreen, toggled } from "../views/essay.js";
import { SMALL_FORMULA } from "../views/examples.js";
import { button } from "../views/view.js";

/**
 * @param {number[]} clause
 * @param {boolean[]} values
 */
function drawJudgedClause(clause, values) {
  const literals = clause.flatMap((literal, i) => {
    const truth = `${truthOf(values, literal)}`;
    const label = [literalName(SMALL_FORMULA, literal), make("small", "", truth)];
    return [i > 0 && "∨", make("span", { class: "literal across", "data-truth": truth }, ...label)];
  });
  const isTrue = clause.some((literal) => truthOf(values, literal));
  const verdict = make("span", isTrue ? "end good" : "end bad", isTrue ? "✓ true" : "✕ false");
  return [make("span", "across", "(", ...literals, ")"), verdict];
}

export const satScreen = simpleScreen(["000", "001"], isThreeSwitches, (switches, change) => {
  const values = [...switches].map((each) => each === "1");
  const chips = SMALL_FORMULA.names.map((name, i) => {
    const attributes = { class: "chip", "data-value": `${values[i]}`, "data-content": true };
    return button(attributes, () => change(toggled(switches, i)), `${name} = ${values[i]}`);
  });
  const rows = SMALL_FORMULA.clauses.map((clause, i) =>
    make("li", "", make("span", "", i > 0 && "∧"), ...drawJudgedClause(clause, values)),
  );
  const intro = [
    prose`Each variable is true or false. A *literal* is a variable, Bo, or its opposite, ¬Bo.`,
    prose`A *clause* joins literals with ∨, “or”. It needs one true literal.`,
    prose`A formula in *CNF*, conjunctive normal form, joins clauses with ∧, “and”. It needs every
      clause.`,
    prose`A value for each variable is an *assignment*. If one makes the formula true, it is
      *satisfiable*. To decide that is the problem *SAT*.`,
  ];
  const isDone = firstFalseClause(SMALL_FORMULA.clauses, values) < 0;
  const said = isDone
    ? reply.good`Satisfied. But each new variable doubles the assignments, and nobody knows a method
      that is always fast.`
    : reply.task`Try this other, smaller formula: click its variables.`;
  const figure = make("div", "sat", make("div", "switches", ...chips), make("ol", "", ...rows));
  return { title: "The hard question", intro, figure, reply: said };
});
