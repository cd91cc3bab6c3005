// The pancakes that matter to the next flip: those on top, and those around each candidate's cut.
import { WAYS } from "../logic/sorting.js";
import { literalLabel } from "./labels.js";
import { drawStack, judgedSpatula } from "./picture.js";
import { candidatesOf, range } from "../logic/stack.js";

/** @typedef {import("./picture.js").Spatula} Spatula */

/**
 * The positions nearest to the top and the cuts that fit in `rows` lines. A gap takes a line too.
 * @param {number[]} cuts
 * @param {number} height Of the stack, with its plate.
 * @param {number} rows
 */
export function positionsAround(cuts, height, rows) {
  const rowsTaken = (/** @type {Set<number>} */ shown) =>
    shown.size + [...shown].filter((position) => position > 0 && !shown.has(position - 1)).length;
  const shown = new Set([0, ...cuts.flatMap((cut) => [cut - 1, cut])]);
  for (const distance of range(rows, 1)) {
    const further = [distance, ...cuts.flatMap((cut) => [cut - 1 - distance, cut + distance])];
    for (const position of further.filter((each) => each > 0 && each < height)) {
      if (rowsTaken(new Set([...shown, position])) <= rows) shown.add(position);
    }
  }
  return [...shown].sort((a, b) => a - b);
}

/**
 * What a decision at a fork means: "Ada = true", or "test ¬Bo".
 * @param {import("../logic/sorting.js").Sorting} sorting
 * @param {import("../logic/sorting.js").Fork} fork
 * @param {string} letter
 */
export function decisionInWords({ reduction }, { turn: { kind, index } }, letter) {
  const { formula, cnf } = reduction;
  if (kind === "variable") return `${literalLabel(formula, index + 1)} = ${letter === "t"}`;
  const names = WAYS[letter].map((way) => literalLabel(formula, cnf.clauses[index][way]));
  return `test ${[...new Set(names)].join(" or ")}`;
}

/**
 * @param {import("../logic/attempt.js").Attempt} attempt
 * @param {import("../logic/stack.js").Stack} stack
 * @param {import("../logic/stack.js").Candidate} candidate
 * @returns {Spatula}
 */
function judge({ sorting, detour }, stack, candidate) {
  const { target, length } = candidate;
  const judged = judgedSpatula(stack, candidate);
  const fork = detour ? undefined : sorting.fork;
  const branch = fork?.branches.find((each) => each.target === target);
  if (fork && branch) {
    return { ...judged, tone: "choice", label: decisionInWords(sorting, fork, branch.letter) };
  }
  // The planned flip is never labelled a trap, even if it brings up the test of a closed lock.
  const isNext = !detour && candidate.isEfficient && length === sorting.nextFlip?.length;
  if (isNext) return { ...judged, tone: "good", label: "efficient" };
  return judged.tone === "good" ? { ...judged, tone: "plain" } : judged;
}

/**
 * Both candidate flips with their verdicts, and the wasted flip when it is due.
 * @param {import("../logic/attempt.js").Attempt} attempt
 * @param {import("../logic/stack.js").Stack} stack
 */
function verdictsOn(attempt, stack) {
  const { nextFlip, isSorted } = attempt.sorting;
  if (isSorted) return [];
  const spatulas = candidatesOf(stack).map((candidate) => judge(attempt, stack, candidate));
  if (nextFlip?.action === "wasting" && !attempt.detour) {
    spatulas.push({ length: nextFlip.length, tone: "choice", label: "the wasted flip" });
  }
  return spatulas;
}

/**
 * Each pancake in its part's colour, with a tag that says whose it is.
 * @param {import("../logic/reduction.js").Reduction} reduction
 * @returns {(pancake: number) => import("./picture.js").Look}
 */
export function describedLook(reduction) {
  return (pancake) => ({
    kind: pancake > reduction.pancakes ? "plate" : reduction.membershipOf(pancake).role,
    tag: reduction.describe(pancake, literalLabel),
  });
}

/**
 * @param {import("../logic/attempt.js").Attempt} attempt
 * @param {number} rows
 * @param {(length: number) => void} takeFlip
 */
export function drawCloseup(attempt, rows, takeFlip) {
  const { stack, reduction } = attempt;
  const spatulas = verdictsOn(attempt, stack).map((spatula) => {
    const canTake = spatula.length > 1 && !attempt.detour;
    return { ...spatula, take: canTake ? () => takeFlip(spatula.length) : undefined };
  });
  const cuts = spatulas.map(({ length }) => length);
  const positions = positionsAround(cuts, stack.length, rows);
  const look = describedLook(reduction);
  return drawStack({ stack, look, spatulas, positions, ringsLandings: true });
}
