// The opening screen, which states the theorem for the page's formula.
import { current } from "../logic/current.js";
import { literalName } from "../logic/names.js";
import { counted, make, prose } from "../views/dom.js";
import { reply, stillScreen } from "../views/essay.js";
import { drawOverview } from "../views/overview.js";

const MOST_CLAUSES_LISTED = 12;

/** @param {import("../logic/formula.js").Formula} formula */
function drawFormula(formula) {
  const lines = formula.clauses.slice(0, MOST_CLAUSES_LISTED).map((clause) => {
    const names = clause.map((literal) => literalName(formula, literal));
    return `(${names.join(" ∨ ")})`;
  });
  const unlisted = formula.clauses.length - lines.length;
  if (unlisted > 0) lines.push(counted(unlisted, "more clause"));
  const items = lines.map((line, i) => make("li", "", make("span", "", i > 0 && "∧"), line));
  return make("ol", { tabindex: 0, "aria-label": "Clauses" }, ...items);
}

export const claimScreen = stillScreen(() => {
  const { formula, reduction } = current;
  const flips = counted(reduction.breakpoints, "flip");
  const intro = [
    prose`A *flip* turns over the top part of a stack of pancakes. How few flips can bring a stack
      into order?`,
    prose`That question can hide a famously hard one: can a formula of logic be made true? We can
      turn the formula into a stack. (Read ∨ as “or”, ∧ as “and”, and ¬ as “not”.)`,
  ];
  const figure = make(
    "div",
    "claim",
    make("h3", "", "This formula"),
    make("h3", "", `becomes ${counted(reduction.pancakes, "pancake")}.`),
    make("h3", "", `Can ${flips} sort them?`),
    drawFormula(formula),
    drawOverview(reduction, reduction.stack),
    drawOverview(reduction, reduction.stack.toSorted()),
  );
  const claim = `${flips} can sort this stack if, and only if, the formula can be made true.`;
  const said = reply.task`The claim: ${make("strong", "", claim)} We will build it part by part, and
    see why.`;
  return { title: "A formula in pancakes", intro, figure, reply: said };
});
