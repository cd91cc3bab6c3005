// The formula's stack, part by part.
import { drawClauses, drawConversionNotes } from "./board.js";
import { current } from "./current.js";
import { counted, make, paragraph } from "./dom.js";
import { drawEssay, numberWithin, reply } from "./essay.js";
import { drawOverview } from "./overview.js";
import { button } from "./view.js";

/** From the top. `parts` counts the stack's seven parts from 0. */
const LAYERS = [
  {
    name: "Triggers",
    parts: [0, 1],
    purpose:
      "The triggers come to the top one by one, and so fix the order: first each variable " +
      "chooses, and then each clause checks.",
  },
  {
    name: "Variables, with the keys",
    parts: [2],
    purpose: "Each variable waits in its hook. The long green lines are the keys that it holds.",
  },
  {
    name: "Clauses, with the tests",
    parts: [3],
    purpose: "Each clause waits in its hook. The long green lines are its three tests.",
  },
  {
    name: "Docks",
    parts: [4, 5],
    purpose: "After the last clause has passed, the variables and clauses sink in here.",
  },
  {
    name: "Locks",
    parts: [6],
    purpose:
      "One lock for each literal of each clause, all closed. They carry the variables' choices " +
      "to the clauses.",
  },
];

/** The layer that the reader picked, counted from 1, or 0 for none. */
let pickedLayer = 0;

function drawLayers() {
  const { reduction } = current;
  const layers = LAYERS.map(({ name, parts }, i) => {
    const pancakes = parts.flatMap((part) => reduction.parts[part]);
    const attributes = {
      class: "layer",
      style: `flex-grow: ${pancakes.length + 1}`,
      "aria-pressed": `${pickedLayer === i + 1}`,
    };
    const size = make("small", "", counted(pancakes.length, "pancake"));
    return button(
      attributes,
      () => (pickedLayer = i + 1),
      make("span", "sample", drawOverview(reduction, pancakes)),
      make("span", "", make("b", "", name), " ", size),
    );
  });
  return make("div", "layers", ...layers);
}

/** @type {import("./view.js").Screen} */
export const anatomyScreen = {
  draw(pager) {
    const { reduction } = current;
    const intro = [
      paragraph(
        `Build every variable and clause that way, and this formula becomes a stack of `,
        `${counted(reduction.pancakes, "pancake")}.`,
      ),
      drawClauses(reduction),
      drawConversionNotes(reduction),
    ];
    const said = pickedLayer
      ? reply("good", LAYERS[pickedLayer - 1].purpose)
      : reply("task", "Click a layer of the stack to see what it is for.");
    const essay = { title: "A whole formula", intro, figure: drawLayers() };
    return drawEssay({ ...essay, reply: said, isDone: pickedLayer > 0 }, pager);
  },
  save: () => (pickedLayer ? `${pickedLayer}` : ""),
  restore: (step) => (pickedLayer = numberWithin(step, 1, LAYERS.length, 0)),
  forward() {
    if (pickedLayer === LAYERS.length) return false;
    pickedLayer++;
    return true;
  },
  backward() {
    if (pickedLayer === 0) return false;
    pickedLayer--;
    return true;
  },
};
