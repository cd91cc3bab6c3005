// The stack grows in step with the formula, while the assignments double with each variable.
import { data } from "../logic/data.js";
import { counted, make, paragraph, term } from "../views/dom.js";
import { numberWithin, reply, scriptedScreen } from "../views/essay.js";
import { drawOverview } from "../views/overview.js";
import { drawCounter } from "../views/picture.js";
import { Reduction, countPancakes } from "../logic/reduction.js";
import { range } from "../logic/stack.js";
import { redrawing } from "../views/view.js";

const CLAUSES_A_VARIABLE = 4;
const FEWEST_SHOWN = 3;
const MOST_SHOWN = 60;

/**
 * Only its size matters.
 * @param {number} variables
 * @param {number} clauses
 */
function anyFormula(variables, clauses) {
  const clauseAt = (/** @type {number} */ first) => range(3, first).map((i) => (i % variables) + 1);
  return { names: Array(variables).fill(""), clauses: range(clauses).map(clauseAt) };
}

/**
 * @param {number} variables
 * @param {(variables: string) => void} setVariables
 */
function drawGrowth(variables, setVariables) {
  const clauses = CLAUSES_A_VARIABLE * variables;
  const slider = make("input", {
    type: "range",
    min: FEWEST_SHOWN,
    max: MOST_SHOWN,
    value: variables,
    oninput: redrawing((event) => setVariables(event.target.value)),
  });
  const sizes = `${counted(variables, "variable")}, ${counted(clauses, "clause")}`;
  const assignments = make("b", "", (2n ** BigInt(variables)).toLocaleString("en"));
  const reduction = new Reduction(data, anyFormula(variables, clauses));
  const height = { style: `height: ${(100 * variables) / MOST_SHOWN}%` };
  return make(
    "div",
    "growth",
    make(
      "div",
      "tally",
      make("label", "", sizes, slider),
      drawCounter("made", reduction.pancakes, "pancake", "to write down"),
      make("span", "counter", assignments, " assignments, of which the builder tries none"),
    ),
    make("div", height, drawOverview(reduction, reduction.stack)),
  );
}

export const smallStack = scriptedScreen(
  [`${FEWEST_SHOWN}`, `${MOST_SHOWN}`],
  (text) => numberWithin(text, FEWEST_SHOWN, MOST_SHOWN, 0) > 0,
  (state, setVariables) => {
    const variables = Number(state);
    const intro = [
      paragraph(
        "All this would prove nothing if the stack were huge, or if building it took solving the ",
        "formula.",
      ),
    ];
    const isDone = variables > FEWEST_SHOWN;
    const said = isDone
      ? reply(
          "good",
          `Each variable adds ${countPancakes(data, 1, 0)} pancakes and each clause `,
          `${countPancakes(data, 0, 1)}, copied from fixed patterns. The stack's size and the time `,
          "to build it are linear in the formula's size. Such a translation is a ",
          term("reduction"),
          ".",
        )
      : reply("task", "Drag the slider to make the formula larger.");
    return {
      title: "Cheap to build",
      intro,
      figure: drawGrowth(variables, setVariables),
      reply: said,
      isDone,
    };
  },
);
