// Chapter 6: why this proves hardness. Its last screen is here.
import { isCompact } from "../logic/data.js";
import { breakpointsSymbol, make, paragraph } from "../views/dom.js";
import { quizScreen } from "../views/essay.js";

/** @param {boolean} isSolved */
function drawMachine(isSolved) {
  /** @type {(style: string, ...words: import("../views/dom.js").Child[]) => HTMLElement[]} */
  const nextBox = (style, ...words) => [
    make("li", { class: "arrow", "aria-hidden": "true" }, "↓"),
    make("li", style, ...words),
  ];
  const cost = (/** @type {string} */ text) => make("small", "", text);
  const steps = make(
    "ol",
    "",
    make("li", "thing", "any formula in CNF"),
    ...nextBox(
      "work",
      "Rewrite it in clauses of three",
      cost("fast: repeat a literal, or split with a new variable y"),
      cost("a ∨ b ∨ c ∨ d becomes (a ∨ b ∨ y) ∧ (¬y ∨ c ∨ d)"),
    ),
    ...nextBox("work", "Build its stack, and count ", breakpointsSymbol(), cost("fast")),
    ...nextBox("work imagined", "Find the fewest flips", cost("suppose this were fast")),
    ...nextBox("work", "Compare their number with ", breakpointsSymbol(), cost("fast")),
    ...nextBox("thing", "satisfiable if equal, unsatisfiable if not"),
  );
  const label = make("span", "label", isSolved ? "a fast SAT solver" : "What is this machine?");
  const credit = make(
    "p",
    "note",
    "The proof is from ",
    make("cite", "", "Pancake Flipping Is Hard"),
    ", by Laurent Bulteau, Guillaume Fertin and Irena Rusu. That one wasted flip is always ",
    "enough, which the theorem does not need, is argued in pancake-reduce's manual.",
    isCompact && " So is the proof for this page's stacks, which are shorter than the paper's.",
  );
  return make(
    "div",
    "machine",
    make("div", isSolved ? "frame solved" : "frame", label, steps),
    credit,
  );
}

export const conclusion = quizScreen(1, () => ({
  title: "Pancake flipping is hard",
  intro: [
    paragraph(
      "Suppose someone could find the fewest flips for any stack in polynomial time. Put their ",
      "method into this machine.",
    ),
  ],
  drawFigure: drawMachine,
  question: "What would follow?",
  options: [
    {
      text: "SAT could be decided in polynomial time.",
      comment:
        "Yes, and with it every problem in NP. So finding the fewest flips is NP-hard: it has no " +
        "polynomial method unless P = NP. That is the theorem.",
    },
    {
      text: "Pancakes would be easy, but SAT could stay hard.",
      comment:
        "Look at the machine. Besides the pancake method, each of its steps is fast, and it answers SAT.",
    },
    {
      text: "Nothing, since these stacks are so special.",
      comment: "A method for any stack must handle these too, and every formula in CNF has one.",
    },
  ],
}));
