// The formula's stack, part by part.
import { drawClauses, drawConversionNotes } from "../views/board.js";
import { current } from "../logic/current.js";
import { counted, make, paragraph } from "../views/dom.js";
import { reply, scriptedScreen } from "../views/essay.js";
import { drawOverview } from "../views/overview.js";
import { button } from "../views/view.js";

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

const LAYER_NUMBERS = LAYERS.map((_, i) => `${i + 1}`);

/**
 * @param {string} picked A layer's number, or "".
 * @param {(number: string) => void} pick
 */
function drawLayers(picked, pick) {
  const { reduction } = current;
  const layers = LAYERS.map(({ name, parts }, i) => {
    const pancakes = parts.flatMap((part) => reduction.parts[part]);
    const attributes = {
      class: "layer",
      style: `flex-grow: ${pancakes.length + 1}`,
      "aria-pressed": `${picked === LAYER_NUMBERS[i]}`,
    };
    const size = make("small", "", counted(pancakes.length, "pancake"));
    return button(
      attributes,
      () => pick(LAYER_NUMBERS[i]),
      make("span", "sample", drawOverview(reduction, pancakes)),
      make("span", "", make("b", "", name), " ", size),
    );
  });
  return make("div", "layers", ...layers);
}

export const anatomyScreen = scriptedScreen(
  ["", ...LAYER_NUMBERS],
  (text) => LAYER_NUMBERS.includes(text),
  (picked, pick) => {
    const { reduction } = current;
    const intro = [
      paragraph(
        `Build every variable and clause that way, and this formula becomes a stack of `,
        `${counted(reduction.pancakes, "pancake")}.`,
      ),
      drawClauses(reduction),
      drawConversionNotes(reduction),
    ];
    const said = picked
      ? reply("good", LAYERS[Number(picked) - 1].purpose)
      : reply("task", "Click a layer of the stack to see what it is for.");
    return {
      title: "A whole formula",
      intro,
      figure: drawLayers(picked, pick),
      reply: said,
      isDone: picked !== "",
    };
  },
);
