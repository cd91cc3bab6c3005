// The two directions of the theorem: a satisfiable formula's stack can be sorted by efficient flips,
// and no other formula's can.
import { current } from "../logic/current.js";
import { counted, paragraph } from "../views/dom.js";
import { drawEssay, numberWithin, quizScreen, reply } from "../views/essay.js";
import { range } from "../logic/stack.js";
import { drawWays, reductionToDraw, sortingsOf } from "../views/ways.js";

/** The rows that the reader has followed, in that order. @type {number[]} */
let followedRows = [];

/** @param {import("../logic/sorting.js").Sorting[]} sortings */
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

/** @type {import("../views/view.js").Screen} */
export const ifSatisfiable = {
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

export const onlyIf = quizScreen(3, () => {
  const sortings = sortingsOf(reductionToDraw());
  const { breakpoints } = sortings[0].reduction;
  const flips = counted(breakpoints, "flip");
  return {
    title: "… and only then",
    intro: [
      paragraph(
        `There are ${breakpoints} breakpoints and a flip mends one at most, so a sorting in `,
        `${flips} wastes none. Every efficient flip that leaves these rows is a trap, like those `,
        "you met.",
      ),
    ],
    drawFigure: () => drawWays(sortings, range(sortings.length)),
    question: `Suppose a friend sorts this stack in ${flips}. What do you know?`,
    options: [
      {
        text: "Nothing. They may have found a way round the locks.",
        comment:
          "A way round would need a wasted flip, and they had one flip for each breakpoint. The " +
          "paper follows every efficient flip through every part.",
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
      },
    ],
  };
});
