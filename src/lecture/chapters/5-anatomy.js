// The formula's stack, part by part.
import { current } from "../logic/current.js";
import { isCompact } from "../logic/data.js";
import { drawClauses, drawConversionNotes } from "../views/board.js";
import { counted, make, paragraph } from "../views/dom.js";
import { reply, stillScreen } from "../views/essay.js";
import { drawOverview } from "../views/overview.js";

/** From the top. `parts` counts the stack's seven parts from 0. */
const LAYERS = [
  { name: "Triggers", parts: [0, 1], purpose: "The variables' come first, then the clauses'." },
  {
    name: "Variables",
    parts: [2],
    purpose:
      "The long lines are keys, one for each lock. A literal's keys lie on one side of the put, and act in a row: each leaves the next on top.",
  },
  { name: "Clauses", parts: [3], purpose: "The long lines are tests: three in each." },
  {
    name: "Docks",
    parts: [4, 5],
    purpose: "In the clean-up each variable sinks in here, then each clause.",
  },
  { name: "Locks", parts: [6], purpose: "One for each literal of each clause, all closed." },
];

const WHY_APART = {
  paper:
    "Only its two ends have a neighbour outside it, and in chapter 4 no end came to the top " +
    "on the way. So the top lands in its own part, which works as it did alone.",
  compact:
    "Each works as it did alone. For this compact layout pancake-reduce's manual proves that, " +
    "and a page made without --compact shows why.",
};

function drawLayers() {
  const { reduction } = current;
  const layers = LAYERS.map(({ name, parts, purpose }) => {
    const pancakes = parts.flatMap((part) => reduction.parts[part]);
    const size = make("small", "", counted(pancakes.length, "pancake"));
    return make(
      "div",
      { class: "layer", style: `flex-grow: ${pancakes.length + 1}` },
      make("span", "sample", drawOverview(reduction, pancakes)),
      make("div", "", make("b", "", name), " ", size, paragraph(purpose)),
    );
  });
  return make("div", "layers", ...layers);
}

export const anatomyScreen = stillScreen(() => {
  const { reduction } = current;
  const intro = [
    paragraph(
      "Each variable, clause and lock gets its own range of sizes. ",
      isCompact ? WHY_APART.compact : WHY_APART.paper,
    ),
    drawClauses(reduction),
    drawConversionNotes(reduction),
  ];
  const said = reply(
    "task",
    "The triggers fix the order: every variable chooses, then every clause checks. Only then ",
    "does the clean-up reach the buried keys.",
  );
  return { title: "A whole formula", intro, figure: drawLayers(), reply: said, isDone: true };
});
