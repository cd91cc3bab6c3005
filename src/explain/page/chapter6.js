// Chapter 6: why this proves hardness.
import { current } from "./current.js";
import { data } from "./data.js";
import { counted, make, paragraph, term } from "./dom.js";
import { drawEssay, numberWithin, quizScreen, reply } from "./essay.js";
import { decide, literalName } from "./formula.js";
import { drawOverview } from "./overview.js";
import { drawCounter } from "./picture.js";
import { Reduction, countPancakes } from "./reduction.js";
import { range } from "./stack.js";
import { button, redrawing } from "./view.js";
import { drawWays, reductionToDraw, sortingsOf } from "./ways.js";

// If satisfiable, then sortable.

/** The rows that the reader has followed, in that order. @type {number[]} */
let followedRows = [];

/** @param {import("./sorting.js").Sorting[]} sortings */
function reactToRows(sortings) {
  const followed = followedRows.flatMap((row) => sortings[row] ?? []);
  const flips = counted(sortings[0].reduction.breakpoints, "flip");
  const rule =
    "A satisfying assignment opens a lock in every clause. Each clause tests that lock, and the " +
    "clean-up can always finish.";
  if (followed.some(({ endsSorted }) => endsSorted)) {
    return reply("good", `${rule} So if the formula is satisfiable, ${flips} are enough.`);
  }
  if (followed.length === sortings.length) {
    return reply("good", `This formula has no such row. But suppose it had. ${rule}`);
  }
  const last = followed.at(-1);
  if (!last) return reply("task", "Follow the rows. Find one that gets to the end.");
  return reply("bad", "A false clause: its three locks are all closed. Try another row.");
}

/** @type {import("./view.js").Screen} */
const ifSatisfiable = {
  draw(pager) {
    const reduction = reductionToDraw();
    const sortings = sortingsOf(reduction);
    const whose = reduction === current.reduction ? "the formula's" : "a small formula's";
    const intro = [
      paragraph(
        `Here is ${whose} stack from afar. Each row is one way through the variables' forks, and `,
        "so one assignment. A clause lets it pass if one of its three locks is open.",
      ),
    ];
    const figure = drawWays(sortings, followedRows, (row) => followedRows.push(row));
    const said = reactToRows(sortings);
    const title = "If it is satisfiable …";
    return drawEssay({ title, intro, figure, reply: said, isDone: said.tone === "good" }, pager);
  },
  save: () => followedRows.join("-"),
  restore(step) {
    const rows = 2 ** reductionToDraw().counts.variable;
    const given = step.split("-", rows).map((text) => numberWithin(text, 0, rows - 1, -1));
    followedRows = [...new Set(given)].filter((row) => row >= 0);
  },
  forward() {
    const sortings = sortingsOf(reductionToDraw());
    const next = range(sortings.length).find((row) => !followedRows.includes(row));
    if (next === undefined || reactToRows(sortings).tone === "good") return false;
    followedRows.push(next);
    return true;
  },
  backward: () => followedRows.pop() !== undefined,
};

// And only then.

const onlyIf = quizScreen(() => {
  const sortings = sortingsOf(reductionToDraw());
  const flips = counted(sortings[0].reduction.breakpoints, "flip");
  return {
    title: "… and only then",
    intro: [
      paragraph(
        `A sorting in ${flips} has none to waste, so each step offers it two flips at most. `,
        "Any that leaves these rows is a trap, like those you met.",
      ),
    ],
    drawFigure: () => drawWays(sortings, range(sortings.length)),
    question: `Suppose a friend sorts this stack in ${flips}. What do you know?`,
    options: [
      {
        text: "Nothing. They may have found a way round the locks.",
        comment:
          "A way round would need a wasted flip, and they had one flip for each breakpoint. The " +
          "paper checks both candidates at every step of every part.",
      },
      {
        text: "Every assignment satisfies the formula.",
        comment: "They followed one row only. Other rows may well end in a deadlock.",
      },
      {
        text: "Their choices at the forks satisfy the formula.",
        comment:
          "Yes. They got a test through in every clause, so that lock was open, so that literal " +
          "is true. No satisfying assignment, no such sorting.",
        isRight: true,
      },
    ],
  };
});

// One flip apart.

const CONTRADICTION = { names: ["Ada", "Bo"], clauses: [[1], [-1, 2], [-1, -2]] };
/** For each of its clauses, whether the reader has it in the formula. */
let areIncluded = [true, true, false];

function drawTally() {
  const clauses = CONTRADICTION.clauses.filter((_, i) => areIncluded[i]);
  const formula = { ...CONTRADICTION, clauses };
  const { breakpoints } = new Reduction(data, formula);
  const isSatisfiable = decide(formula).status === "satisfiable";
  const switches = CONTRADICTION.clauses.map((clause, i) =>
    button(
      { "aria-pressed": `${areIncluded[i]}` },
      () => (areIncluded[i] = !areIncluded[i]),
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

function breakpointsSymbol() {
  return make("var", "", "d", make("sub", "", "b"));
}

/** @type {import("./view.js").Screen} */
const oneFlipApart = {
  draw(pager) {
    const isDone = !areIncluded.includes(false);
    const intro = [
      paragraph(
        "Write ",
        breakpointsSymbol(),
        " for the number of breakpoints. A satisfiable formula's stack takes exactly ",
        breakpointsSymbol(),
        " flips. Any other takes more. How many more?",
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
    const essay = { title: "One flip apart", intro, figure: drawTally() };
    return drawEssay({ ...essay, reply: said, isDone }, pager);
  },
  save: () => areIncluded.map(Number).join(""),
  restore(step) {
    areIncluded = [...(/^[01]{3}$/.test(step) ? step : "110")].map((digit) => digit === "1");
  },
  forward() {
    const wasAnyOut = areIncluded.includes(false);
    areIncluded.fill(true);
    return wasAnyOut;
  },
  backward() {
    const wasLastIn = areIncluded[2];
    areIncluded[2] = false;
    return wasLastIn;
  },
};

// The stack is small.

const CLAUSES_A_VARIABLE = 4;
const FEWEST_SHOWN = 3;
const MOST_SHOWN = 60;
let variablesShown = FEWEST_SHOWN;

/**
 * Only its size matters.
 * @param {number} variables
 * @param {number} clauses
 */
function anyFormula(variables, clauses) {
  const clauseAt = (/** @type {number} */ first) => range(3, first).map((i) => (i % variables) + 1);
  return { names: Array(variables).fill(""), clauses: range(clauses).map(clauseAt) };
}

function drawGrowth() {
  const clauses = CLAUSES_A_VARIABLE * variablesShown;
  const slider = make("input", {
    type: "range",
    min: FEWEST_SHOWN,
    max: MOST_SHOWN,
    value: variablesShown,
    oninput: redrawing((event) => (variablesShown = Number(event.target.value))),
  });
  const sizes = `${counted(variablesShown, "variable")}, ${counted(clauses, "clause")}`;
  const assignments = make("b", "", (2n ** BigInt(variablesShown)).toLocaleString("en"));
  const reduction = new Reduction(data, anyFormula(variablesShown, clauses));
  const height = { style: `height: ${(100 * variablesShown) / MOST_SHOWN}%` };
  return make(
    "div",
    "growth",
    make(
      "div",
      "tally",
      make("label", "", sizes, slider),
      drawCounter("made", reduction.pancakes, "pancake", "to write down"),
      make("span", "counter", assignments, " assignments, of which the builder tries none"),
    ),
    make("div", height, drawOverview(reduction, reduction.stack)),
  );
}

/** @type {import("./view.js").Screen} */
const smallStack = {
  draw(pager) {
    const intro = [
      paragraph(
        "All this would prove nothing if the stack were huge, or if building it took solving the ",
        "formula.",
      ),
    ];
    const isDone = variablesShown > FEWEST_SHOWN;
    const said = isDone
      ? reply(
          "good",
          `Each variable adds ${countPancakes(data, 1, 0)} pancakes and each clause `,
          `${countPancakes(data, 0, 1)}, copied from fixed patterns. The stack's size and the time `,
          "to build it are linear in the formula's size. Such a translation is a ",
          term("reduction"),
          ".",
        )
      : reply("task", "Drag the slider to make the formula larger.");
    const essay = { title: "Cheap to build", intro, figure: drawGrowth() };
    return drawEssay({ ...essay, reply: said, isDone }, pager);
  },
  save: () => `${variablesShown}`,
  restore: (step) => (variablesShown = numberWithin(step, FEWEST_SHOWN, MOST_SHOWN, FEWEST_SHOWN)),
  forward() {
    const before = variablesShown;
    variablesShown = MOST_SHOWN;
    return before !== variablesShown;
  },
  backward() {
    const before = variablesShown;
    variablesShown = FEWEST_SHOWN;
    return before !== variablesShown;
  },
};

// The conclusion.

/** @param {boolean} isSolved */
function drawMachine(isSolved) {
  /** @type {(style: string, ...words: import("./dom.js").Child[]) => HTMLElement[]} */
  const nextBox = (style, ...words) => [
    make("li", { class: "arrow", "aria-hidden": "true" }, "↓"),
    make("li", style, ...words),
  ];
  const cost = (/** @type {string} */ text) => make("small", "", text);
  const steps = make(
    "ol",
    "",
    make("li", "thing", "any formula"),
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
    "enough is argued in pancake-reduce's manual.",
  );
  return make(
    "div",
    "machine",
    make("div", isSolved ? "frame solved" : "frame", label, steps),
    credit,
  );
}

const conclusion = quizScreen(() => ({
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
      isRight: true,
    },
    {
      text: "Pancakes would be easy, but SAT could stay hard.",
      comment:
        "Look at the machine. Besides the pancake method, each of its steps is fast, and it answers SAT.",
    },
    {
      text: "Nothing, since these stacks are so special.",
      comment: "A method for any stack must handle these too, and every formula has one.",
    },
  ],
}));

export const chapter6 = {
  name: "The proof",
  screens: [ifSatisfiable, onlyIf, oneFlipApart, smallStack, conclusion],
};
