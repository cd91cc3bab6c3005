// The formula's stack, part by part.
import { current } from "../logic/current.js";
import { drawClauses, drawConversionNotes } from "../views/board.js";
import { counted, make, prose } from "../views/dom.js";
import { reply, stillScreen } from "../views/essay.js";
import { drawOverview } from "../views/overview.js";

/** The name and purpose of each of a reduction's `parts`. */
const LAYERS = {
  Triggers: "One trigger for each variable, then one for each clause.",
  Variables:
    "Each is a fork in a hook. The long lines are keys. A literal that occurs in several clauses has several keys, which act in a row.",
  Clauses: "Each has two forks and two hooks. The long lines are its three tests.",
  Docks: "In the clean-up each variable sinks into its dock, then each clause.",
  Locks: "Three locks for each clause, all closed.",
};

function drawLayers() {
  const { reduction } = current;
  const layers = Object.entries(LAYERS).map(([name, purpose], i) => {
    const pancakes = reduction.parts[i];
    return make(
      "div",
      { class: "layer", style: `flex-grow: ${pancakes.length + 1}` },
      make("span", "sample", drawOverview(reduction, pancakes)),
      make("div", "", make("b", "", name), prose(purpose)),
    );
  });
  return make("div", "layers", ...layers);
}

export const anatomyScreen = stillScreen(() => {
  const { reduction } = current;
  const { variable, clause } = reduction.counts;
  const intro = [
    prose`Back to the opening formula, with its locks: ${counted(variable, "variable")} and
      ${counted(clause, "clause")}.`,
    drawClauses(reduction),
    drawConversionNotes(reduction),
  ];
  const said = reply.task`The triggers fix the order: every variable chooses, then every clause
    checks. The clean-up comes last.`;
  return { title: "A whole formula", intro, figure: drawLayers(), reply: said };
});
