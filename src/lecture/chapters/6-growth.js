// The stack grows in step with the formula, while the assignments double with each variable.
import { data } from "../logic/data.js";
import { countPancakes } from "../logic/reduction.js";
import { range } from "../logic/stack.js";
import { counted, make, makeSvg, paragraph, term } from "../views/dom.js";
import { numberWithin, reply, scriptedScreen } from "../views/essay.js";
import { perform } from "../views/motion.js";
import { drawCounter } from "../views/picture.js";
import { redrawing } from "../views/view.js";

const CLAUSES_A_VARIABLE = 4;
const FEWEST_SHOWN = 3;
const MOST_SHOWN = 60;

/** @param {number} variables */
function pancakesFor(variables) {
  return countPancakes(data, variables, CLAUSES_A_VARIABLE * variables);
}

/**
 * The stacks' heights as bars, and on the same scale the assignments as a line.
 * @param {number} variables Larger formulas are only hinted at.
 */
function drawChart(variables) {
  const top = pancakesFor(MOST_SHOWN);
  const bars = (/** @type {number} */ count) =>
    range(count, 1).map((each) => `M${each - 0.9} ${top}v${-pancakesFor(each)}h0.8V${top}z`);
  const reach = Math.min(variables, Math.log2(top));
  const points = range(101).map((percent) => (reach * percent) / 100);
  const line = points.map((each) => `${Math.max(0, each - 0.5)} ${top - 2 ** each}`);
  const box = { viewBox: `0 0 ${MOST_SHOWN} ${top}`, preserveAspectRatio: "none" };
  return makeSvg(
    "svg",
    { ...box, "aria-hidden": "true" },
    makeSvg("path", { class: "hinted", d: bars(MOST_SHOWN).join("") }),
    makeSvg("path", { class: "stacks", d: bars(variables).join("") }),
    makeSvg("path", { class: "assignments", d: `M${line.join("L")}` }),
  );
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
    oninput: redrawing((value) => setVariables(value)),
  });
  const sizes = `${counted(variables, "variable")}, ${counted(clauses, "clause")}`;
  const assignments = make("b", "assignments", (2n ** BigInt(variables)).toLocaleString("en"));
  return make(
    "div",
    "growth",
    make("span", "counter", assignments, " assignments (the curve): the builder tries none"),
    drawCounter("made", pancakesFor(variables), "pancake", "to write down (the bars)"),
    drawChart(variables),
    make("label", "", slider, sizes),
  );
}

const growth = scriptedScreen(
  [`${FEWEST_SHOWN}`, `${MOST_SHOWN}`],
  (text) => numberWithin(text, FEWEST_SHOWN, MOST_SHOWN, 0) > 0,
  (state, setVariables) => {
    const variables = Number(state);
    const intro = [
      paragraph(
        "All this would prove nothing if the stack were huge, or if building it took solving the ",
        "formula.",
      ),
      paragraph(
        "A translation of one problem into another that is cheap to make is a ",
        term("reduction"),
        ".",
      ),
    ];
    const isDone = variables > FEWEST_SHOWN;
    const said = isDone
      ? reply(
          "good",
          `Each variable adds ${countPancakes(data, 1, 0)} pancakes and each clause `,
          `${countPancakes(data, 0, 1)}, copied from fixed patterns. The stack's size and the time `,
          "to build it are linear in the formula's size.",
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

function* pullSlider() {
  for (let variables = Number(growth.save()) + 1; variables <= MOST_SHOWN; variables++) {
    growth.restore(`${variables}`);
    yield { duration: 30 };
  }
}

/** @type {import("../views/view.js").Screen} */
export const smallStack = {
  ...growth,
  forward() {
    if (growth.save() === `${MOST_SHOWN}`) return false;
    perform(pullSlider());
    return true;
  },
};
