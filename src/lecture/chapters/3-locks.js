// Chapter 3: a lock remembers whether its key has been on top.
import { refusalInWords } from "../views/remarks.js";
import { data } from "../logic/data.js";
import { make, paragraph, term } from "../views/dom.js";
import { quizScreen, reply } from "../views/essay.js";
import { drawPadlock, drawStack, failingSpatula } from "../views/picture.js";
import { puzzleScreen } from "../views/puzzle.js";
import { candidatesOf, isSorted } from "../logic/stack.js";

const { closedLock, openLock } = data.samples;
const [KEY] = data.samples.key;
const [TEST] = data.samples.test;
const LOCK_PLATE = Math.max(...closedLock) + 1;

/**
 * @param {Record<number, string>} tags
 * @returns {(pancake: number) => import("../views/picture.js").Look}
 */
function lockLook(tags) {
  return (pancake) => {
    if (pancake === LOCK_PLATE) return { kind: "plate", tag: "plate" };
    return pancake in tags ? { kind: "lock pale", tag: tags[pancake] } : { kind: "lock" };
  };
}

const keyAndTestLook = lockLook({ [KEY]: "key", [TEST]: "test" });

export const testFirst = puzzleScreen({
  title: "A stack that says no",
  start: [TEST, KEY, ...closedLock, LOCK_PLATE],
  look: lockLook({ [KEY]: "", [TEST]: "" }),
  hidesDeadlock: true,
  isGoal: isSorted,
  isDone: ({ isStuck }) => isStuck,
  intro: () => [
    paragraph(
      "To act out a formula, a stack must remember what is true. This one was arranged to do ",
      `that. Watch the pale pancakes, ${TEST} and ${KEY}.`,
    ),
    paragraph("From now on we allow one flip for each breakpoint, so none may be wasted."),
  ],
  react(game) {
    if (game.isStuck) {
      return reply(
        "good",
        `Deadlock. ${TEST} could land on ${TEST - 1} or ${TEST + 1}, but each is already covered `,
        `by its other neighbour in size. The pancakes under ${KEY} are a closed `,
        term("lock"),
        `, and ${TEST} is its `,
        term("test"),
        ".",
      );
    }
    if (game.refused.length > 0) return reply("bad", refusalInWords(game), " Try the other.");
    return reply("task", `${TEST} is on top. Find an efficient flip.`);
  },
});

export const keyFirst = puzzleScreen({
  title: "The same lock says yes",
  start: [KEY, TEST, ...closedLock, LOCK_PLATE],
  look: lockLook({ [KEY]: "", [TEST]: "test" }),
  isGoal: isSorted,
  intro: () => [paragraph(`The lock is closed as before. But now ${KEY} comes before the test.`)],
  react(game) {
    if (isSorted(game.stack)) {
      return reply(
        "good",
        `Sorted. ${KEY} is the lock's `,
        term("key"),
        ". After the key the test passes, and before it the test is stuck. The order of the ",
        "lock's pancakes remembers whether the key has come by.",
      );
    }
    if (game.isStuck) {
      return reply("bad", "That flip was efficient, but it led straight to a deadlock. Undo it.");
    }
    if (game.refused.length > 0) return reply("bad", refusalInWords(game));
    if (game.stack[0] === TEST) {
      return reply(
        "task",
        `${KEY} has sunk in and left the lock in another order: it is `,
        term("open"),
        `. The test is on top again. Look just above ${TEST - 1} and ${TEST + 1}, and go on.`,
      );
    }
    return reply("task", "Sort the stack with efficient flips.");
  },
});

/**
 * The test on top of a lock, and what its two flips would do.
 * @param {"closed" | "open"} state
 * @param {number[]} lock
 */
function drawTested(state, lock) {
  const stack = [TEST, ...lock, LOCK_PLATE];
  /** @type {import("../views/picture.js").Spatula[]} */
  const spatulas = candidatesOf(stack).map((candidate) =>
    candidate.isEfficient
      ? { length: candidate.length, tone: "good", aim: "efficient" }
      : { ...failingSpatula(stack, candidate), aim: "" },
  );
  const marked = [0, ...spatulas.map(({ length }) => length)];
  return make(
    "div",
    "",
    make("h3", "", drawPadlock(state), state === "open" ? " Open" : " Closed"),
    drawStack({ stack, look: keyAndTestLook, spatulas, marked }),
  );
}

export const sideBySide = quizScreen(2, () => ({
  title: "One bit of memory",
  intro: [
    paragraph(
      `Here is the lock before and after its key, ${KEY}, has opened it. The test is on top. `,
      "Other pancakes between the test and the lock would make no difference.",
    ),
  ],
  drawFigure: () =>
    make("div", "pair", drawTested("closed", closedLock), drawTested("open", openLock)),
  question: "Why does the closed lock stop the sorting?",
  options: [
    {
      text: `${TEST - 1} and ${TEST + 1} lie too deep to reach.`,
      comment: `The spatula reaches any depth. Look at what lies just above ${TEST - 1} and ${TEST + 1}.`,
    },
    {
      text: `There is no breakpoint just above ${TEST - 1} or ${TEST + 1}.`,
      comment:
        "Yes. Those are the only places where the test could mend one. The key's flips put a " +
        "breakpoint above each. We will give every literal of a formula its own lock: open " +
        "for true.",
    },
    {
      text: "No flip at all is possible.",
      comment:
        "Any flip is possible, but each would be wasted. With one flip for each breakpoint, " +
        "there is none to spare.",
    },
  ],
}));
