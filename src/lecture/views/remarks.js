// What a puzzle says about the last try.
import { countBreakpoints } from "../logic/stack.js";

/**
 * What the last flip did to the breakpoints, told by the one contact that it changed.
 * @param {import("./puzzle.js").Game} game
 */
export function lastFlipInWords({ earlier, stack }) {
  const before = earlier[earlier.length - 1];
  const under = stack[stack.indexOf(before[0]) + 1];
  const change = countBreakpoints(stack) - countBreakpoints(before);
  const effects = [
    "That mended a breakpoint.",
    "That left as many breakpoints as before.",
    "That made a new breakpoint.",
  ];
  return `${before[0]} now lies on ${under}, in place of ${stack[0]}. ${effects[change + 1]}`;
}

/**
 * Why the flip that the reader last tried is not efficient.
 * @param {import("./puzzle.js").Game} game
 */
export function refusalInWords({ stack, refused }) {
  const length = refused[refused.length - 1];
  const [above, under] = [stack[length - 1], stack[length]];
  return (
    `That would put ${stack[0]} on ${under}, but it would part ${above} from ${under}, which ` +
    "already fit. There is no breakpoint there to mend."
  );
}
