// Chapter 1: flips and breakpoints.
import { counted, prose } from "../views/dom.js";
import { reply } from "../views/essay.js";
import { PLATE, SORTABLE, plainLook } from "../views/examples.js";
import { lastFlipInWords, puzzleScreen } from "../views/puzzle.js";
import { countBreakpoints, isSorted } from "../logic/stack.js";

/** After this many flips the lower bound is explained, even if the stack is not sorted. */
const FLIPS_BEFORE_RULE = 3;

export const flipping = puzzleScreen({
  title: "Sort the pancakes",
  start: SORTABLE,
  look: (pancake) => (pancake === PLATE ? { kind: "plate", text: "" } : { kind: "plain" }),
  hidesBreakpoints: true,
  intro: () => [
    prose`You want the smallest pancake on top and the largest at the bottom.`,
    prose`You have one move, the flip: slide a spatula in, and turn over everything above it.`,
  ],
  react({ stack, earlier }) {
    if (earlier.length === 0) return reply.task`Click where the spatula goes.`;
    if (!isSorted(stack)) return reply.task`That was a flip. Keep going.`;
    return reply.good`Sorted in ${counted(earlier.length, "flip")}. Sorting is easy. But could fewer
      flips have done it? To know, we need something to count.`;
  },
});

export const breakpoints = puzzleScreen({
  title: "Count what is wrong",
  start: SORTABLE,
  look: plainLook,
  intro: () => [
    prose`A dashed line marks two pancakes that touch although their sizes differ by more than 1.
      Call it a *breakpoint*. The plate counts as size ${PLATE}, so only a sorted stack has none.`,
  ],
  react(game) {
    const made = game.earlier.length;
    const least = countBreakpoints(SORTABLE);
    if (made === 0) return reply.task`Sort it again. How many breakpoints can one flip mend?`;
    const rule =
      "A flip changes just one contact, the one at the spatula. It mends one breakpoint at " +
      `most, so the ${least} that you began with take at least ${least} flips.`;
    if (!isSorted(game.stack)) {
      return reply.task(lastFlipInWords(game) + (made >= FLIPS_BEFORE_RULE ? ` ${rule}` : ""));
    }
    if (made > least) return reply.task`${rule} You took ${made}. Restart, and try for ${least}.`;
    return reply.good`${rule} You took ${made}, so nobody can do better.`;
  },
});
