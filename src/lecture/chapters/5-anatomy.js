// The formula's stack, part by part.
import { current } from "../logic/current.js";
import { drawClauses, drawConversionNotes } from "../views/board.js";
import { counted, make, paragraph } from "../views/dom.js";
import { reply, stillScreen } from "../views/essay.js";
import { drawOverview } from "../views/overview.js";

/** From the top. `parts` counts the stack's seven parts from 0. */
const LAYERS = [
  {
    name: "Triggers",
    parts: [0, 1],
    purpose: "One trigger for each variable, then one for each clause.",
  },
  {
    name: "Variables",
    parts: [2],
    purpose:
      "Each is a fork in a hook. The long lines are keys. A literal that occurs in several clauses has several keys, which act in a row.",
  },
  {
    name: "Clauses",
    parts: [3],
    purpose: "Each has two forks and two hooks. The long lines are its three tests.",
  },
  {
    name: "Docks",
    parts: [4, 5],
    purpose: "In the clean-up each variable sinks into its dock, then each clause.",
  },
  { name: "Locks", parts: [6], purpose: "Three locks for each clause, all closed." },
];

function drawLayers() {
  const { reduction } = current;
  const layers = LAYERS.map(({ name, parts, purpose }) => {
    const pancakes = parts.flatMap((part) => reduction.parts[part]);
    return make(
      "div",
      { class: "layer", style: `flex-grow: ${pancakes.length + 1}` },
      make("span", "sample", drawOverview(reduction, pancakes)),
      make("div", "", make("b", "", name), paragraph(purpose)),
    );
  });
  return make("div", "layers", ...layers);
}

export const anatomyScreen = stillScreen(() => {
  const { reduction } = current;
  const { variable, clause } = reduction.counts;
  const intro = [
    paragraph(
      `Back to the opening formula, with its locks: ${counted(variable, "variable")} and ${counted(clause, "clause")}.`,
    ),
    drawClauses(reduction),
    drawConversionNotes(reduction),
  ];
  const said = reply(
    "task",
    "The triggers fix the order: every variable chooses, then every clause checks. The clean-up ",
    "comes last.",
  );
  return { title: "A whole formula", intro, figure: drawLayers(), reply: said };
});
