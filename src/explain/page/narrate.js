// What the page says about the present moment.
import { data, literalName, lockNames, variableNames } from "./data.js";

/** @typedef {import("./timeline.js").Timeline} Timeline */

/** @type {Record<import("./data.js").Stage, string>} */
const PHASE_NAMES = {
  assign: "Choose",
  select: "Check",
  finishVariable: "Clean up",
  finishClause: "Clean up",
  rescue: "Waste a flip",
};

/** @param {Timeline} timeline */
export function phasesOf(timeline) {
  /** @type {{ name: string, start: number }[]} */
  const phases = [];
  for (const { stage, start } of timeline.turns) {
    const name = start > timeline.wastedAt ? PHASE_NAMES.finishClause : PHASE_NAMES[stage];
    if (phases.at(-1)?.name !== name) phases.push({ name, start });
  }
  return phases;
}

/**
 * The idea behind the present phase, for someone who has not read the proof.
 * @param {Timeline} timeline
 */
export function ruleOf({ nextFlip, question, isStuck, at, wastedAt, lockTimes }) {
  const stage = nextFlip?.turn.stage ?? question?.[0] ?? (isStuck ? "select" : "finishClause");
  if (stage === "assign") {
    return "Every flip must remove a breakpoint. That leaves each variable two ways, and each way opens the locks of the literals that it makes true.";
  }
  if (at > wastedAt) {
    return "After the wasted flip the variables open every lock, so any clause can pass. That is why one extra flip sorts any formula.";
  }
  if (stage === "rescue") {
    const closed = lockTimes.map(([opened]) => opened > wastedAt);
    const first = closed.findIndex((_, i) => i % 3 === 0 && closed.slice(i, i + 3).every(Boolean));
    return first < 0
      ? "Every clause has an open lock, so there was no need to waste a flip."
      : `All three locks of clause ${first / 3 + 1} are closed, so efficient flips would end there.`;
  }
  return stage === "select"
    ? "Each clause must test one of its three locks. At a closed one, no flip removes a breakpoint: only a true clause lets the sorting go on."
    : "Every clause has passed, so nothing can go wrong now. The other locks open, and each gadget sinks into its place.";
}

/**
 * @param {import("./data.js").Move} move
 * @returns {[string, string]}
 */
function ask([stage, index]) {
  if (stage === "assign") {
    return [
      `Is ${variableNames[index]} true or false?`,
      "Efficient flips can go both ways here, and each opens the locks of the literals it makes true.",
    ];
  }
  const names = data.literals.slice(3 * index, 3 * index + 3).map(literalName);
  return [
    `Which literal makes clause ${index + 1} true?`,
    `Efficient flips can go three ways here, and each tests one lock of ${names.join(" ∨ ")}.`,
  ];
}

/**
 * A headline for the gadget's whole turn, and a sentence for this one step.
 * @param {Timeline} timeline
 * @returns {[string, string]}
 */
export function narrate(timeline) {
  const { nextFlip: flip, stack, question, at, breakpoints } = timeline;
  if (flip) {
    const effect = flip.wasted
      ? "no breakpoint goes"
      : `${stack[0]} lands on ${stack[flip.length]}`;
    const opening = `This stack has ${breakpoints} breakpoints. Is one flip for each enough?`;
    return [at === 0 ? opening : flip.turn.sentence, `${flip.caption.slice(0, -1)}: ${effect}.`];
  }
  if (question) return ask(question);
  if (timeline.isStuck) {
    return [
      `Deadlock: ${lockNames[timeline.stuckAt]} is closed.`,
      `No flip can put ${stack[0]} on ${stack[0] - 1} or ${stack[0] + 1} without making a new breakpoint.`,
    ];
  }
  if (at === breakpoints) {
    return [
      `Sorted in ${at} flips, one for each breakpoint.`,
      "Only a satisfying assignment gets this far, so finding such a sorting is as hard as SAT.",
    ];
  }
  return [
    `Sorted in ${at} flips, one more than the ${breakpoints} breakpoints.`,
    data.satisfiable
      ? "This formula is satisfiable, so the right choices would have saved that flip."
      : "This formula is unsatisfiable, so every choice ends in a deadlock and no sorting is shorter.",
  ];
}
