// Chapter 3: a lock remembers whether its key has been on top.
import { data } from "../logic/data.js";
import { candidatesOf, isSorted } from "../logic/stack.js";
import { isDeadEnd } from "../logic/tree.js";
import { make, prose } from "../views/dom.js";
import { quizScreen, reply } from "../views/essay.js";
import { Explorer } from "../views/explorer.js";
import { drawPadlock, drawStack, judgedSpatula } from "../views/picture.js";

const { L: closedLock, "L^o": openLock } = data.samples;
const [KEY] = data.samples.key;
const [TEST] = data.samples.test;
const LOCK_PLATE = Math.max(...closedLock) + 1;

/**
 * @param {number} pancake
 * @returns {import("../views/picture.js").Look}
 */
function lockLook(pancake) {
  const role = { [LOCK_PLATE]: "plate", [KEY]: "key", [TEST]: "test" }[pancake] ?? "lock";
  return { kind: role, tag: role };
}

export const testFirst = new Explorer({
  title: "A stack that says no",
  start: [TEST, KEY, ...closedLock, LOCK_PLATE],
  look: (pancake) => (pancake === KEY ? { kind: "key", tag: "for later" } : lockLook(pancake)),
  hidesDeadlock: true,
  isGoal: isSorted,
  talk: [isDeadEnd],
  intro: () => [
    prose`To act out a formula, a stack must remember what is true. The green pancakes are arranged
      for that. They are a *lock*, and in this order it is *closed*. Pancake ${TEST} is its *test*:
      it finds out whether the lock lets the sorting go on.`,
    prose`From now on we allow one flip for each breakpoint, so none may be wasted.`,
  ],
  react({ isStuck }) {
    if (!isStuck) return reply.task`The test is on top. Find an efficient flip.`;
    return reply.bad`Deadlock. ${TEST} could land on ${TEST - 1} or ${TEST + 1}, but neither has a
      breakpoint just above it. A closed lock stops its test.`;
  },
});

export const keyFirst = new Explorer({
  title: "The same lock says yes",
  start: [KEY, TEST, ...closedLock, LOCK_PLATE],
  look: lockLook,
  isGoal: isSorted,
  talk: [({ stack }) => stack[0] === TEST, ({ isGoal }) => isGoal],
  intro: () => [
    prose`The lock is closed as before: its test would be stuck. But now ${KEY} comes first. It is
      the lock's *key*, and its flips leave the lock in another order: *open*.`,
  ],
  react({ node }) {
    if (node.isGoal) {
      return reply.good`Sorted. After the key the test passes, and before it the test is stuck. The
        order of the lock's pancakes remembers whether the key has come by.`;
    }
    if (node.stack[0] !== TEST) return reply.task`Sort the stack with efficient flips.`;
    return reply.task`The key has sunk in, and the lock is open. Now the test is on top. Look just
      above ${TEST - 1} and ${TEST + 1}, and go on.`;
  },
});

/**
 * The test on top of a lock, and what its two flips would do.
 * @param {"closed" | "open"} state
 * @param {number[]} lock
 */
function drawTested(state, lock) {
  const stack = [TEST, ...lock, LOCK_PLATE];
  const spatulas = candidatesOf(stack).map((each) => judgedSpatula(stack, each));
  return make(
    "div",
    "",
    make("h3", "", drawPadlock(state), state === "open" ? " Open" : " Closed"),
    drawStack({ stack, look: lockLook, spatulas, ringsLandings: true }),
  );
}

export const sideBySide = quizScreen(2, () => ({
  title: "One bit of memory",
  intro: [
    prose`Here is the lock before and after its key, ${KEY}, has opened it. Each literal in each
      clause will get a lock. For as long as clauses are being checked, open will mean true.`,
  ],
  drawFigure: () =>
    make("div", "pair", drawTested("closed", closedLock), drawTested("open", openLock)),
  question: "Why does the closed lock stop the sorting?",
  options: {
    [`${TEST - 1} and ${TEST + 1} lie too deep to reach.`]: prose`The spatula reaches any depth.
      Look at what lies just above ${TEST - 1} and ${TEST + 1}.`,
    [`There is no breakpoint just above ${TEST - 1} or ${TEST + 1}.`]: prose`Yes. Those are the only
      places where the test could mend one. The key's flips put a breakpoint above each. Nothing
      else counts, so the lock works at any depth.`,
    "No flip at all is possible.": prose`Any flip is possible, but each would be wasted. With one
      flip for each breakpoint, there is none to spare.`,
  },
}));
