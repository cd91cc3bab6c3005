// Chapter 2: at most two flips are efficient, and sometimes none is.
import { countBreakpoints, isSorted } from "../logic/stack.js";
import { isDeadEnd } from "../logic/tree.js";
import { make, prose } from "../views/dom.js";
import { reply } from "../views/essay.js";
import { SORTABLE, UNSORTABLE, plainLook } from "../views/examples.js";
import { Explorer } from "../views/explorer.js";
import { lastFlipInWords, puzzleScreen } from "../views/puzzle.js";

const NO_OTHER_WAY = "The tree has no other way. ";
const STEERING = "So whoever builds a stack can steer anyone who flips efficiently.";

export const twoFlips = new Explorer({
  title: "Two choices at most",
  start: SORTABLE,
  look: plainLook,
  isGoal: isSorted,
  talk: [({ isTrap, id }) => isTrap && id.length === 1, ({ isGoal }) => isGoal],
  intro: () => [
    prose`A flip that mends a breakpoint is *efficient*. It must cut at a breakpoint, and land the
      top pancake on the next size up or down. Rings mark those two sizes, so at most two flips are
      worth a try.`,
    prose`An efficient flip can still be a *trap*: it leads to a dead end, where no flip is
      efficient. The *tree* keeps track. It shows the top pancake after each flip, and ✕ at a dead
      end.`,
  ],
  conclusion: `One way sorts the stack. ${NO_OTHER_WAY}${STEERING}`,
  react({ node, isComplete }) {
    if (!node.isGoal) return reply.task`Sort the stack with efficient flips only.`;
    const others = isComplete ? NO_OTHER_WAY : "Was there another way? Try each ? in the tree. ";
    return reply.good`Sorted. ${others}${STEERING}`;
  },
});

export const stuck = new Explorer({
  title: "Sometimes none",
  start: UNSORTABLE,
  look: plainLook,
  hidesDeadlock: true,
  isGoal: isSorted,
  talk: [isDeadEnd],
  intro: () => [
    prose`A dead end, a stack that is not sorted and has no efficient flip, is also called a
      *deadlock*. Last time you could steer round them.`,
    prose`Here is another stack. It has only ${countBreakpoints(UNSORTABLE)} breakpoints.`,
  ],
  react({ isStuck }) {
    if (!isStuck) return reply.task`Can you sort it in ${countBreakpoints(UNSORTABLE)} flips?`;
    return reply.bad`You can't. This is a deadlock, and there was no other way: at the start, 5 onto
      4 would have split 3 and 4. Efficient flips cannot sort this stack.`;
  },
});

export const wasting = puzzleScreen({
  title: "The question",
  start: UNSORTABLE,
  look: plainLook,
  intro: () => [
    prose`To sort this stack you must make a flip that mends nothing: a *wasted* flip. The first
      stack needed none.`,
    prose`So we can ask of any stack:
      ${make("strong", "", "is one flip for each breakpoint enough?")}`,
  ],
  react(game) {
    const made = game.earlier.length;
    const goal = countBreakpoints(UNSORTABLE) + 1;
    if (made === 0) return reply.task`Any flip is allowed again. Is one extra flip enough?`;
    if (!isSorted(game.stack)) {
      const isOutOfReach = made + countBreakpoints(game.stack) > goal;
      const advice = ` ${goal} flips in all can no longer do it. Undo, or sort it anyway.`;
      return reply.task(lastFlipInWords(game) + (isOutOfReach ? advice : ""));
    }
    const result = `Sorted in ${made} flips, for ${goal - 1} breakpoints`;
    if (made > goal) {
      return reply.task`${result}. But one extra flip is enough. Restart, and try for ${goal}.`;
    }
    return reply.good`${result}: one extra is enough. Next we build stacks for which the question in
      bold means: is this formula satisfiable?`;
  },
});
