// The stacks of satisfiable and unsatisfiable formulas are one flip apart. The screen's step has
// a 1 for each clause in the formula, and then how many scenes of its sorting have been played.
import { Attempt } from "../logic/attempt.js";
import { data } from "../logic/data.js";
import { decide } from "../logic/formula.js";
import { literalName } from "../logic/names.js";
import { Reduction, clauseOf } from "../logic/reduction.js";
import { decisionsFor } from "../logic/sorting.js";
import { countBreakpoints } from "../logic/stack.js";
import { drawClauses } from "../views/board.js";
import { make, prose } from "../views/dom.js";
import { drawEssay, isThreeSwitches, numberWithin, reply, toggled } from "../views/essay.js";
import { perform, runAtOnce } from "../views/motion.js";
import { drawOverview } from "../views/overview.js";
import { drawCounter } from "../views/picture.js";
import { rewindToWaste, travel } from "../views/travel.js";
import { button, drawRestart } from "../views/view.js";

const CONTRADICTION = { names: ["Ada", "Bo"], clauses: [[1], [-1, 2], [-1, -2]] };
const [SOME_CLAUSES, ALL_CLAUSES] = ["110", "111"];
/** After the deadlock: back to the wasted flip, on until its keys have acted, and to the end. */
const SCENES = { stuck: 0, rewound: 1, opened: 2, sorted: 3 };
/** The button that leaves each scene. */
const SCENE_BUTTONS = ["Rewind", "Waste that flip", "Sort the rest"];

/**
 * If the chosen clauses are unsatisfiable, it uses values that falsify only the last of them.
 * @param {string} switches
 */
function attemptWith(switches) {
  const clauses = CONTRADICTION.clauses.filter((_, i) => switches[i] === "1");
  const formula = { ...CONTRADICTION, clauses };
  const reduction = new Reduction(data, formula);
  const { status, values } = decide(formula);
  const best = status === "satisfiable" ? values : [true, true];
  return new Attempt(reduction, decisionsFor(reduction, best));
}

let included = SOME_CLAUSES;
let scene = SCENES.stuck;
let shown = attemptWith(included);

/** @param {string} switches */
function* sortWith(switches) {
  included = switches;
  scene = SCENES.stuck;
  shown = attemptWith(switches);
  yield { duration: 600 };
  yield* travel(shown, Infinity);
}

function* playNextScene() {
  scene++;
  if (scene === SCENES.rewound) return yield* rewindToWaste(shown);
  yield* travel(shown, scene === SCENES.opened ? shown.sorting.allOpenAt : Infinity);
}

const hasNextScene = () => included === ALL_CLAUSES && scene < SCENES.sorted;

function drawGapFigure() {
  const { reduction, sorting, stack, glide } = shown;
  const switches = CONTRADICTION.clauses.map((clause, i) =>
    button(
      { "aria-pressed": `${included[i] === "1"}`, "data-content": true },
      () => perform(sortWith(toggled(included, i))),
      `(${clause.map((literal) => literalName(CONTRADICTION, literal)).join(" ∨ ")})`,
    ),
  );
  const wasted = sorting.at > sorting.wastedAt ? 1 : 0;
  const isDue = sorting.at === sorting.wastedAt && !glide;
  const cuts = isDue ? [sorting.flips[sorting.at].length] : [];
  return make(
    "div",
    "one-apart",
    drawOverview(reduction, stack, cuts, glide),
    make(
      "div",
      "",
      make("div", "switches", ...switches),
      drawClauses(reduction, sorting),
      drawCounter("start", reduction.breakpoints, "breakpoint", "at the start"),
      drawCounter("made", sorting.at, "flip", `made, ${wasted} of them wasted`),
      drawCounter("left", countBreakpoints(stack), "breakpoint", "left"),
    ),
  );
}

function reactToGap() {
  const { isSorted, isStuck, closedLock, wastesFlip, at, wastedAt, allOpenAt } = shown.sorting;
  if (isSorted && wastesFlip) {
    return reply.good`Just one more flip, and one is always enough, which we do not prove here. So
      only the exact number of flips tells whether the formula is satisfiable.`;
  }
  if (isSorted) return reply.task`So far it is satisfiable. Now add another clause.`;
  if (isStuck) {
    return reply.bad`Unsatisfiable: any values leave a false clause, here clause
      ${clauseOf(closedLock) + 1}. Efficient flips are stuck.`;
  }
  if (at === wastedAt) {
    return reply.task`Back to when clause 1 was fetched. The variables are the bands with yellow
      keys, just above the black line. A flip at that line mends nothing, but it brings them to the
      top.`;
  }
  if (!wastesFlip || at < allOpenAt) return reply.task`Flipping …`;
  return reply.task`After that flip, efficient ones brought the buried keys back before any test.
    Now every lock is open, so even a false clause passes.`;
}

/** @type {import("../views/view.js").Screen} */
export const oneFlipApart = {
  draw() {
    const intro = [
      prose`An aside. A satisfiable formula's stack takes one flip for each breakpoint. An
        unsatisfiable formula's takes more. How many more?`,
      prose`Here is a small formula to find out with.`,
    ];
    const next = button("primary", () => perform(playNextScene()), SCENE_BUTTONS[scene]);
    const controls = [hasNextScene() && next, drawRestart(oneFlipApart)];
    const figure = drawGapFigure();
    return drawEssay({ title: "How far apart?", intro, controls, figure, reply: reactToGap() });
  },
  save: () => (included === SOME_CLAUSES ? "" : `${included}-${scene}`),
  restore(step) {
    const [switches, scenes] = step.split("-", 2);
    const played = numberWithin(scenes, 0, SCENES.sorted, SCENES.sorted);
    runAtOnce(sortWith(isThreeSwitches(switches) ? switches : SOME_CLAUSES));
    while (scene < played && hasNextScene()) runAtOnce(playNextScene());
  },
  nextStep() {
    if (included !== ALL_CLAUSES) return sortWith(ALL_CLAUSES);
    return hasNextScene() ? playNextScene() : undefined;
  },
};
