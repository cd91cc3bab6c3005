// Chapter 2: at most two flips are efficient, and sometimes none is.
import { SORTABLE, UNSORTABLE, plainLook } from "../views/examples.js";
import { lastFlipInWords, refusalInWords } from "../views/remarks.js";
import { make, paragraph, term } from "../views/dom.js";
import { reply } from "../views/essay.js";
import { puzzleScreen } from "../views/puzzle.js";
import { countBreakpoints, isSorted } from "../logic/stack.js";

export const twoFlips = puzzleScreen({
  title: "Two flips at most",
  start: SORTABLE,
  look: plainLook,
  hidesDeadlock: true,
  isGoal: isSorted,
  intro: () => [
    paragraph(
      "A flip mends one breakpoint at most, and is ",
      term("efficient"),
      " if it does. For that, the top pancake must land on a neighbour in size: 1 larger or 1 ",
      "smaller.",
    ),
    paragraph("So only two flips can be efficient. Rings mark the top pancake and its neighbours."),
  ],
  react(game) {
    if (isSorted(game.stack)) {
      return reply(
        "good",
        "Sorted. However tall the stack, at most two flips are efficient. So whoever builds a ",
        "stack can steer anyone who flips efficiently.",
      );
    }
    if (game.isStuck) {
      return reply("bad", "No efficient flip is left. Undo, and take another way.");
    }
    if (game.refused.length > 0) return reply("bad", refusalInWords(game));
    return reply("task", "Sort the stack with efficient flips only.");
  },
});

export const stuck = puzzleScreen({
  title: "Sometimes none",
  start: UNSORTABLE,
  look: plainLook,
  hidesDeadlock: true,
  isGoal: isSorted,
  isDone: ({ isStuck }) => isStuck,
  intro: () => [
    paragraph(`Here is another stack. It has only ${countBreakpoints(UNSORTABLE)} breakpoints.`),
  ],
  react(game) {
    if (game.isStuck) {
      return reply(
        "good",
        "You can't. The stack is not sorted, and no flip is efficient: a ",
        term("deadlock"),
        ". You had no other choice on the way, so efficient flips cannot sort this stack.",
      );
    }
    if (game.refused.length > 0) return reply("bad", refusalInWords(game));
    return reply("task", `Can you sort it in ${countBreakpoints(UNSORTABLE)} flips?`);
  },
});

export const wasting = puzzleScreen({
  title: "The question",
  start: UNSORTABLE,
  look: plainLook,
  allowsAnyFlip: true,
  isGoal: isSorted,
  intro: () => [
    paragraph(
      "To sort this stack you must make a flip that mends nothing: a ",
      term("wasted"),
      " flip. The first stack needed none.",
    ),
    paragraph(
      "So we can ask of any stack: ",
      make("strong", "", "is one flip for each breakpoint enough?"),
    ),
  ],
  react(game) {
    const made = game.earlier.length;
    if (made === 0)
      return reply("task", "Any flip is allowed again. Can you do it with one flip extra?");
    if (!isSorted(game.stack)) {
      const goal = countBreakpoints(UNSORTABLE) + 1;
      const isOutOfReach = made + countBreakpoints(game.stack) > goal;
      const advice = ` ${goal} flips in all can no longer do it. Undo, or sort it anyway.`;
      return reply("task", lastFlipInWords(game), isOutOfReach && advice);
    }
    return reply(
      "good",
      `Sorted in ${made} flips, for ${countBreakpoints(UNSORTABLE)} breakpoints. Next we build `,
      "stacks for which that question means: is this formula satisfiable?",
    );
  },
});
