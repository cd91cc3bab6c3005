// The two directions of the theorem: a satisfiable formula's stack can be sorted by efficient
// flips, and no other formula's can.
import { range } from "../logic/stack.js";
import { counted, prose } from "../views/dom.js";
import { drawEssay, numberWithin, quizScreen, reply } from "../views/essay.js";
import { perform } from "../views/motion.js";
import { drawRestart } from "../views/view.js";
import { drawWays, surveyToDraw } from "../views/ways.js";

/** How many turns show of each branch followed, oldest first. @type {Map<number, number>} */
let followed = new Map();

/** @param {number[]} columns */
function* followBranches(columns) {
  const { reduction, branches } = surveyToDraw();
  for (const column of columns) {
    for (let turns = reduction.counts.variable; turns < branches[column].turns.length; turns++) {
      followed.set(column, turns);
      yield { duration: 300 / columns.length };
    }
    followed.set(column, Infinity);
  }
}

/** @param {import("../views/ways.js").Survey} survey */
function reactToBranches({ reduction, branches }) {
  const known = [...followed].flatMap(([column, turns]) =>
    turns < Infinity ? [] : branches[column],
  );
  const rule =
    "A satisfying assignment opens a lock in every clause. Each clause tests that lock, and the " +
    "clean-up finishes.";
  if (known.some(({ endsSorted }) => endsSorted)) {
    const flips = counted(reduction.breakpoints, "flip");
    return reply.good`${rule} So if the formula is satisfiable, ${flips} are enough.`;
  }
  if (known.length === branches.length) {
    return reply.good`This formula has no such branch. But suppose it had. ${rule}`;
  }
  const last = known.at(-1);
  if (!last) return reply.task`Follow the branches. Find one that gets to the end.`;
  const clause = last.turns.length - reduction.counts.variable;
  return reply.bad`Clause ${clause} is false: all three ways meet closed locks. Try another.`;
}

/** The talk follows one branch that gets to the end, or else all that are left. */
function branchesToPresent() {
  const { branches } = surveyToDraw();
  const sorting = branches.findIndex(({ endsSorted }) => endsSorted);
  if (sorting >= 0) return [sorting];
  return range(branches.length).filter((column) => !followed.has(column));
}

/** @type {import("../views/view.js").Screen} */
export const ifSatisfiable = {
  draw() {
    const survey = surveyToDraw();
    const intro = [
      prose`This is the tree of efficient flips for a formula's whole stack. It is made of the trees
        that you explored, one under another.`,
      prose`A variable splits it in two, so each branch is an assignment. A clause has three ways,
        one for each lock. Those with an open lock go on. The picture joins them again, since later
        clauses do not care which was taken.`,
    ];
    const figure = drawWays(survey, followed, (column) => perform(followBranches([column])));
    const controls = [drawRestart(ifSatisfiable)];
    const said = reactToBranches(survey);
    return drawEssay({ title: "If it is satisfiable …", intro, figure, controls, reply: said });
  },
  save: () => [...followed.keys()].join("-"),
  restore(step) {
    const { length } = surveyToDraw().branches;
    const given = step.split("-", length).map((text) => numberWithin(text, 0, length - 1, -1));
    followed = new Map(given.filter((column) => column >= 0).map((column) => [column, Infinity]));
  },
  nextStep() {
    const isDone = reactToBranches(surveyToDraw()).tone === "good";
    return isDone ? undefined : followBranches(branchesToPresent());
  },
};

export const onlyIf = quizScreen(3, () => {
  const survey = surveyToDraw();
  const { breakpoints } = survey.reduction;
  const moral = survey.branches.some(({ endsSorted }) => endsSorted)
    ? "No satisfying assignment, no such sorting."
    : "This formula has no such branch, so the friend is wrong.";
  const flips = counted(breakpoints, "flip");
  return {
    title: "… and only then",
    intro: [
      prose`With ${breakpoints} breakpoints, a sorting in ${flips} wastes none: it stays in this
        tree. The page drew it by trying every efficient flip of each turn.`,
      prose`Any formula gives such a tree. The top always lands in its own range, so each gadget
        acts as it did alone.`,
    ],
    drawFigure: () => drawWays(survey),
    question: `Suppose a friend sorts it in ${flips}. Then:`,
    options: {
      "They may have avoided the locks.": prose`Look for such a way in the tree: there is none.
        Leaving the tree takes a wasted flip, and they had none to spare.`,
      "Every assignment satisfies the formula.": prose`They followed one branch only. The others may
        well get stuck.`,
      "Their branch satisfies the formula.": prose`Yes. In every clause a test passed, so its lock
        was open, so its literal is true. ${moral}`,
    },
  };
});
