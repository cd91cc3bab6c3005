// The headline and caption that describe the present state of a sorting.
import { clauseOf } from "./reduction.js";
import { NO_LOCK, lettersFor } from "./sorting.js";
import { breaksAt, candidatesOf, flipped, isDeadlock } from "./stack.js";

/**
 * @typedef {import("./attempt.js").Attempt} Attempt
 * @typedef {import("./sorting.js").Sorting} Sorting
 * @typedef {import("./formula.js").Answer["status"]} Status
 * @typedef {[headline: string, caption: string]} Narration
 */

/** @type {Record<import("./data.js").Stage, string>} */
const PHASE_NAMES = {
  assign: "Choose",
  select: "Check",
  finishVariable: "Clean up",
  finishClause: "Clean up",
  rescue: "Open all locks",
};

/** @param {Sorting} sorting */
export function phasesOf({ turns, wastedAt, allOpenAt, wastesFlip }) {
  /** @type {{ name: string, start: number }[]} */
  const phases = [];
  for (const { stage, start } of turns.filter((turn) => turn.start <= wastedAt)) {
    const name = PHASE_NAMES[stage];
    if (phases.at(-1)?.name !== name) phases.push({ name, start });
  }
  if (wastesFlip) phases.push({ name: "Check and clean up", start: allOpenAt });
  return phases;
}

/**
 * @param {Sorting} sorting
 * @param {import("./sorting.js").Fork} fork
 * @returns {Narration}
 */
function narrateFork({ reduction, values }, { turn, letters }) {
  const name = reduction.nameOf(turn.kind, turn.index);
  if (turn.kind === "variable") {
    const isFresh = turn.index >= reduction.formula.names.length;
    const question = `Is ${name} true or false?`;
    if (isFresh) {
      const origin = "It was added to link the pieces of one clause.";
      return [question, `${name} is not in the given formula. ${origin}`];
    }
    if (turn.index === 0) {
      return [question, "At its fork both flips are efficient. They bring up opposite keys."];
    }
    const [previous, value] = [reduction.nameOf("variable", turn.index - 1), values.at(-1)];
    const opened = `the locks for ${value ? "" : "¬"}${previous} are open`;
    return [question, `${previous} is ${value}, so ${opened}. This is the next fork.`];
  }
  const isFirstFork = letters.includes("3");
  return [
    `Which lock should ${name} test?`,
    isFirstFork
      ? "This is its first fork. One flip leads to the third test, and the other to the second fork."
      : "This is its second fork, between the first two tests.",
  ];
}

/**
 * @param {Sorting} sorting
 * @param {import("./sorting.js").Turn} turn
 */
function turnInWords({ reduction, values, at, wastedAt }, { stage, kind, index }) {
  const name = reduction.nameOf(kind, index);
  switch (stage) {
    case "assign":
      if (index >= values.length) return `${name} takes its turn.`;
      return `${name} is ${values[index]}: only the keys for ${values[index] ? "" : "¬"}${name} act.`;
    case "select":
      return `Clause ${index + 1} needs one open lock.`;
    case "finishVariable":
      if (at > wastedAt) return `The buried keys of ${name} come back early.`;
      return `${name} cleans up, with the keys that it has left.`;
    case "finishClause":
      return `Clause ${index + 1} cleans up, and tests its other two locks.`;
    case "rescue":
      if (at < wastedAt) return "Clause 1 begins, which turns the variables over.";
      if (at === wastedAt) return "Clause 1 has just begun. Now waste one flip.";
      return "Clause 1 goes on. No lock is closed now.";
  }
}

/**
 * @param {Sorting} sorting
 * @param {import("./sorting.js").Flip} flip
 * @returns {Narration}
 */
function narrateFlip(sorting, { action, lock, turn }) {
  const { reduction } = sorting;
  if (sorting.at === 0) {
    return [
      `Can ${reduction.breakpoints} flips sort these ${reduction.pancakes} pancakes?`,
      "That is one for each breakpoint, so every flip must be efficient. On the left is the whole stack, with black lines where the top could land. Click a flip, or press Play.",
    ];
  }
  const actor =
    lock === NO_LOCK ? reduction.nameOf(turn.kind, turn.index) : reduction.nameOf("lock", lock);
  const caption = reduction.tables.captions[action].replace("%s", () => actor);
  return [turnInWords(sorting, turn), caption];
}

/**
 * @param {Attempt} attempt
 * @returns {Narration}
 */
function narrateDetour({ sorting, detour, stack }) {
  const isCleanUp = sorting.at > sorting.wastedAt || sorting.turn?.stage.startsWith("finish");
  if (!breaksAt(sorting.stack, detour)) {
    return [
      "That flip was wasted.",
      `It put ${stack[detour - 1]} on ${stack[detour]}, where ${stack[0]} already fitted. ` +
        "There are as many breakpoints as before.",
    ];
  }
  if (isDeadlock(stack)) {
    return [
      "That flip was efficient, but now none is: a deadlock.",
      isCleanUp
        ? "The clean-up can always finish, but it has dead ends too."
        : "Dead ends like this leave no way round the variables and the clauses.",
    ];
  }
  return [
    "That flip was efficient too.",
    sorting.turn?.stage === "finishClause"
      ? "It makes the clause's last two tests in the other order, and can finish just as well."
      : "The sorting that is shown here goes the other way.",
  ];
}

/**
 * @param {Attempt} attempt
 * @returns {Narration}
 */
function narrateClosedLock({ sorting, reduction, betterWays }) {
  const clause = clauseOf(sorting.closedLock);
  const tested = reduction.literalNameOf(sorting.closedLock);
  if (betterWays.length > 0) {
    const better = reduction.literalNameOf(3 * clause + betterWays[0]);
    return [
      `Deadlock: the wrong literal of clause ${clause + 1}.`,
      `${tested} is false, so its lock is closed. But ${better} is true: undo, and test that.`,
    ];
  }
  return [
    `Deadlock: clause ${clause + 1} is false.`,
    `The lock for ${tested} is closed, and so are the other two. Click a value to change it. (In mid-turn, what lay above the clause is upside down.)`,
  ];
}

/**
 * @param {Sorting} sorting
 * @param {Status} status
 * @returns {Narration}
 */
function narrateSorted({ at, reduction, wastesFlip }, status) {
  if (!wastesFlip) {
    return [
      `Sorted in ${at} flips, one for each breakpoint.`,
      "Only a satisfying assignment gets this far without wasting a flip. The clean-up has opened and tested the false literals' locks too.",
    ];
  }
  const verdicts = {
    satisfiable: "The formula is satisfiable, so the right choices would have saved that flip.",
    unsatisfiable: "The formula is unsatisfiable, so no sorting is shorter.",
    saidUnsatisfiable:
      "A solver's answer says that the formula is unsatisfiable. If so, no sorting is shorter.",
  };
  return [
    `Sorted in ${at} flips, one more than the ${reduction.breakpoints} breakpoints.`,
    verdicts[status],
  ];
}

/**
 * The announcement at the start of a phase, if one starts here.
 * @param {Attempt} attempt
 * @returns {Narration | undefined}
 */
function narrateMilestone({ sorting, reduction, tried }) {
  const { at, values, wastesFlip } = sorting;
  if (wastesFlip) {
    if (at !== sorting.allOpenAt) return undefined;
    return [
      "One wasted flip, and no lock is closed.",
      "It let the buried keys come before the tests.",
    ];
  }
  if (at === sorting.startOf("select")) {
    const letters = lettersFor(values);
    const previous = tried.has(letters) ? letters : ([...tried].at(-1) ?? letters);
    const changed = [...values.keys()].filter((i) => letters[i] !== previous[i]);
    const news =
      changed.length === 1
        ? `Rewound: ${reduction.nameOf("variable", changed[0])} is now ${values[changed[0]]}.`
        : "Every variable has its value.";
    return [
      `${news} Will every clause pass?`,
      "The locks of the true literals are open. The other keys are buried under the clauses' triggers.",
    ];
  }
  if (at !== sorting.startOf("finishVariable")) return undefined;
  return [
    "Every clause has passed.",
    "So these values satisfy the formula. Only the clean-up is left, and it can always finish.",
  ];
}

/**
 * @param {Attempt} attempt
 * @param {Status} status
 * @returns {Narration}
 */
export function narrate(attempt, status) {
  const { sorting } = attempt;
  if (attempt.detour) return narrateDetour(attempt);
  if (attempt.glide) {
    const caption = "Many flips at a time: each pancake glides to where they take it.";
    const { turn } = sorting.flips[sorting.at - 1] ?? sorting.flips[0];
    return [attempt.glide.isBack ? "Rewinding." : turnInWords(sorting, turn), caption];
  }
  if (sorting.fork) return narrateFork(sorting, sorting.fork);
  if (sorting.nextFlip) return narrateMilestone(attempt) ?? narrateFlip(sorting, sorting.nextFlip);
  return sorting.isStuck ? narrateClosedLock(attempt) : narrateSorted(sorting, status);
}

/**
 * An invitation to take the efficient flip that leads to a deadlock, if there is one.
 * @param {Attempt} attempt
 */
export function invitationToTrap({ sorting, detour, glide }) {
  const { stack, fork, nextFlip } = sorting;
  if (detour || glide || fork || nextFlip?.action === "wasting") return "";
  const hasTrap = candidatesOf(stack).some(
    ({ length, isEfficient }) =>
      isEfficient && length !== nextFlip?.length && isDeadlock(flipped(stack, length)),
  );
  return hasTrap ? " The other efficient flip is a trap: try it." : "";
}
