// The last screen: why the reduction proves that pancake flipping is NP-hard.
import { isCompact } from "../logic/data.js";
import { make, prose } from "../views/dom.js";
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
      "work good",
      "Rewrite it in clauses of three",
      cost("fast: repeat a literal, or split with a new variable y"),
      cost("a ∨ b ∨ c ∨ d holds just when (a ∨ b ∨ y) ∧ (¬y ∨ c ∨ d) can hold"),
    ),
    ...nextBox("work good", "Build its stack, and count the breakpoints", cost("fast")),
    ...nextBox("work trap", "Find the fewest flips", cost("suppose this were fast")),
    ...nextBox("work good", "Compare the two numbers", cost("fast")),
    ...nextBox("thing", "satisfiable if equal, unsatisfiable if not"),
  );
  const label = make("span", "label", isSolved ? "a fast SAT solver" : "What is this machine?");
  const shorter = " The manual also covers this page's stacks, which are shorter than the paper's.";
  const credit = prose`The proof is from ${make("cite", "", "Pancake Flipping Is Hard")}, by Laurent
    Bulteau, Guillaume Fertin and Irena Rusu. The aside is proved in the manual of pancake-reduce,
    the program that made this page.${isCompact ? shorter : ""}`;
  credit.className = "note";
  const frame = make("div", isSolved ? "frame solved" : "frame", label, steps);
  return make("div", "machine", frame, credit);
}

export const conclusion = quizScreen(1, () => ({
  title: "Pancake flipping is hard",
  intro: [
    prose`Call a method fast if its time is polynomial in the size of its input. Suppose there were
      a fast one to find the fewest flips.`,
  ],
  drawFigure: drawMachine,
  question: "What would follow?",
  options: {
    "SAT would have a fast method.": prose`Yes. And SAT is known to be as hard as any problem whose
      answers are fast to check, the class NP. So finding the fewest flips is that hard too:
      NP-hard. That is the theorem.`,
    "Pancakes would be easy, but SAT could stay hard.": prose`Look at the machine. Besides the
      pancake method, each of its steps is fast, and it answers SAT.`,
    "Nothing, since these stacks are so special.": prose`A method for any stack must handle these
      too, and every formula in CNF has one.`,
  },
}));
