// The stacks of satisfiable and unsatisfiable formulas are one flip apart.
import { data } from "../logic/data.js";
import { breakpointsSymbol, make, paragraph } from "../views/dom.js";
import { isThreeSwitches, reply, scriptedScreen, toggled } from "../views/essay.js";
import { decide, literalName } from "../logic/formula.js";
import { drawCounter } from "../views/picture.js";
import { Reduction } from "../logic/reduction.js";
import { button } from "../views/view.js";

const CONTRADICTION = { names: ["Ada", "Bo"], clauses: [[1], [-1, 2], [-1, -2]] };

/**
 * @param {string} included A 1 for each of its clauses that the reader has in the formula.
 * @param {(included: string) => void} setIncluded
 */
function drawTally(included, setIncluded) {
  const clauses = CONTRADICTION.clauses.filter((_, i) => included[i] === "1");
  const formula = { ...CONTRADICTION, clauses };
  const { breakpoints } = new Reduction(data, formula);
  const isSatisfiable = decide(formula).status === "satisfiable";
  const switches = CONTRADICTION.clauses.map((clause, i) =>
    button(
      { "aria-pressed": `${included[i] === "1"}` },
      () => setIncluded(toggled(included, i)),
      `(${clause.map((literal) => literalName(formula, literal)).join(" ∨ ")})`,
    ),
  );
  return make(
    "div",
    "tally",
    make("div", "switches", ...switches),
    make("span", isSatisfiable ? "end good" : "end bad", `${isSatisfiable ? "" : "un"}satisfiable`),
    make(
      "p",
      "score",
      drawCounter("left", breakpoints, "breakpoint"),
      drawCounter("made", breakpoints + (isSatisfiable ? 0 : 1), "flip", "at best"),
    ),
  );
}

export const oneFlipApart = scriptedScreen(
  ["110", "111"],
  isThreeSwitches,
  (included, setIncluded) => {
    const isDone = included === "111";
    const intro = [
      paragraph(
        "Write ",
        breakpointsSymbol(),
        " for the number of breakpoints. A satisfiable formula's stack takes exactly ",
        breakpointsSymbol(),
        " flips. An unsatisfiable formula's takes more. How many more?",
      ),
    ];
    const said = isDone
      ? reply(
          "good",
          "Just one. A wasted flip lets the variables use all their keys before any clause is ",
          "checked. So the fewest flips are ",
          breakpointsSymbol(),
          " or ",
          breakpointsSymbol(),
          " + 1, and whoever can tell which has decided the formula.",
        )
      : reply("task", "Click clauses in and out. Make the formula unsatisfiable.");
    return {
      title: "One flip apart",
      intro,
      figure: drawTally(included, setIncluded),
      reply: said,
      isDone,
    };
  },
);
