// Why the parts of a formula's stack do not disturb each other. Only an end of a part's range of
// sizes could land on another part, and no efficient flip brings an end to the top.
// The screen's step is the size picked, with "-tried" once the reader has tried to bring it up.
import { data, isCompact } from "../logic/data.js";
import { Reduction } from "../logic/reduction.js";
import { KINDS } from "../logic/sizes.js";
import { Sorting } from "../logic/sorting.js";
import { candidatesOf, flipped, range } from "../logic/stack.js";
import { describedLook, positionsAround } from "../views/closeup.js";
import { make, prose } from "../views/dom.js";
import { reply, simpleScreen } from "../views/essay.js";
import { ONE_CLAUSE } from "../views/examples.js";
import { drawStack, failingSpatula } from "../views/picture.js";
import { button } from "../views/view.js";

/** @typedef {import("../views/picture.js").Spatula} Spatula */

// Always the paper's layout: the compact one omits the ranges' ends, and needs another proof.
const paperStack = new Reduction({ ...data, gadgets: data.paperGadgets }, ONE_CLAUSE);
const BO = 1;
const SMALLEST = paperStack.baseOf("variable", BO) + 1;
const LARGEST = paperStack.baseOf("variable", BO + 1);
const ROWS_SHOWN = 12;

// The flips end at the first fork that is not decided, which is Bo's.
const toBosFork = new Sorting(paperStack, "f", false);
toBosFork.seek(Infinity);
const atFork = toBosFork.stack;

/** @param {number} size */
const isEndOfRange = (size) => size === SMALLEST || size === LARGEST;

/** @param {number} size Of a variable's pancake. */
const ownerOf = (size) => paperStack.nameOf("variable", paperStack.membershipOf(size).index);

/**
 * @param {import("../logic/data.js").Kind} kind
 * @param {number} index
 * @param {boolean} showsJoint Whether to say what its largest pancake lies on.
 */
function drawRange(kind, index, showsJoint) {
  const first = paperStack.baseOf(kind, index) + 1;
  const last = paperStack.baseOf(kind, index + 1);
  const name =
    kind === "lock" ? `${paperStack.literalNameOf(index)}'s lock` : paperStack.nameOf(kind, index);
  const under = last < paperStack.pancakes ? atFork[atFork.indexOf(last) + 1] : "plate";
  const joint = showsJoint && make("b", "", `${last} on ${under}`);
  const style = first === SMALLEST ? "present" : "";
  return make("li", style, make("b", "", name), `${first}–${last}`, joint);
}

/** @param {boolean} showsJoints */
function drawRanges(showsJoints) {
  const ranges = KINDS.flatMap((kind) =>
    range(paperStack.counts[kind]).map((i) => drawRange(kind, i, showsJoints)),
  );
  return make("ol", { "aria-label": "The ranges of sizes" }, ...ranges);
}

/**
 * A button for each of Bo's sizes, and the neighbouring size on either side.
 * @param {number} picked
 * @param {(step: string) => void} pick
 */
function drawSizes(picked, pick) {
  const cells = range(LARGEST - SMALLEST + 3, SMALLEST - 1).map((size) => {
    const isBos = size >= SMALLEST && size <= LARGEST;
    const colour = isBos ? paperStack.membershipOf(size).role : "foreign";
    const attributes = {
      class: Math.abs(size - picked) === 1 ? `${colour} ringed` : colour,
      "aria-pressed": `${size === picked}`,
      "data-content": true,
      disabled: !isBos,
    };
    const cell = button(attributes, () => pick(`${size}`), `${size}`);
    return make("li", "", cell, !isBos && make("b", "", `${ownerOf(size)}'s`));
  });
  return make("ol", { class: "sizes", "aria-label": "Bo's sizes" }, ...cells);
}

/**
 * A flip brings up the pancake just above its cut. Earlier flips may have turned that one over, so
 * the cuts on both of its sides count.
 * @param {number} end
 * @param {(() => void) | undefined} tryIt Undefined once the reader has tried.
 * @returns {Spatula[]}
 */
function cutsBeside(end, tryIt) {
  const at = atFork.indexOf(end);
  const label = `try to bring up ${end}`;
  if (tryIt) return [{ length: at + 1, tone: "plain", label, take: tryIt }];
  return [at, at + 1].map((length) => failingSpatula(atFork, { length, target: atFork[length] }));
}

/**
 * @param {number} picked
 * @param {(() => void) | undefined} tryIt
 */
function drawPlace(picked, tryIt) {
  const stack = isEndOfRange(picked) ? atFork : flipped(atFork, atFork.indexOf(picked) + 1);
  /** @type {Spatula[]} */
  const spatulas = isEndOfRange(picked)
    ? cutsBeside(picked, tryIt)
    : candidatesOf(stack).map(({ length, target }) => {
        return { length, tone: "idle", label: `onto ${target}: ${ownerOf(target)}'s own` };
      });
  const cuts = spatulas.map(({ length }) => length);
  const positions = positionsAround(cuts, stack.length, ROWS_SHOWN);
  const look = describedLook(paperStack);
  return drawStack({ stack, look, spatulas, positions, ringsLandings: !isEndOfRange(picked) });
}

/**
 * @param {number} picked
 * @param {boolean} hasTried
 */
function reactToPick(picked, hasTried) {
  if (!isEndOfRange(picked)) {
    const premise = picked === atFork[0] ? "" : `Suppose a flip brought ${picked} up, as shown. `;
    return reply.task`${premise}With ${picked} on top, an efficient flip lands on ${picked - 1} or
      ${picked + 1}. Both are Bo's. Try to leave Bo: which size in the row could land outside the
      range?`;
  }
  const outside = picked === LARGEST ? picked + 1 : picked - 1;
  if (!hasTried) {
    return reply.task`Only the two ends could. On top, ${picked} could land on ${outside}, which is
      ${ownerOf(outside)}'s. Can it get to the top?`;
  }
  return reply.good`It can't. ${picked} lies between ${picked - 1} and ${picked + 1}, and no
    efficient flip cuts there. From the start, each range's last pancake lies on the next range's
    first, as the top row shows. So the top always lands in its own range. Other gadgets are only
    carried as one block, like the hook's “any pancakes”, which came back in order.`;
}

/** @param {string} step */
function isRangeStep(step) {
  const size = Number(/^(\d\d)(-tried)?$/.exec(step)?.[1]);
  return size >= SMALLEST && size <= LARGEST;
}

export const rangesScreen = simpleScreen(
  [`${atFork[0]}`, `${LARGEST}`, `${LARGEST}-tried`],
  isRangeStep,
  (step, change) => {
    const picked = parseInt(step);
    const hasTried = step.endsWith("tried");
    const isDone = hasTried && isEndOfRange(picked);
    const intro = [
      prose`Call a variable, a clause or a lock a *gadget*. You saw each work alone. In one stack,
        could a flip land on another gadget, and so avoid the locks?`,
      prose`Each gadget has its own range of sizes. A key or test is in its lock's range. This is
        the stack of Ada ∨ ¬Bo ∨ Cy, earlier, in Bo's turn.`,
      isCompact &&
        make("p", "note", "These are the paper's sizes. Compact stacks have a longer proof."),
    ];
    const place = drawPlace(picked, hasTried ? undefined : () => change(`${picked}-tried`));
    const caption = prose`This row lists Bo's sizes: a dock, a hook and a fork. If it were on top,
      ${picked} could land on a ringed size.`;
    const sizes = drawSizes(picked, change);
    const figure = make("div", "ranges", drawRanges(isDone), caption, sizes, place);
    return { title: "No way out", intro, figure, reply: reactToPick(picked, hasTried) };
  },
);
