// The talk: the steps that Page Down and Page Up, the keys of a presenter's clicker, go through.
// A step is a screen's saved state, as in an address. A screen is reset when it is entered, and its
// next step depends only on its saved state, so the talk is the same every time.
import { current } from "./logic/current.js";
import { PLACES, placeIndex, showStep } from "./place.js";
import { perform, runAtOnce } from "./views/motion.js";

/** @typedef {{ index: number, step: string, formula: typeof current }} TalkStep */

/**
 * The steps shown since the last jump, oldest first. It includes the states that the class reached
 * by clicking, if the talk went on from them.
 * @type {TalkStep[]}
 */
let shownSteps = [];

/** @returns {TalkStep} */
function savedStep(index = placeIndex) {
  return { index, step: PLACES[index].screen.save(), formula: current };
}

/**
 * A screen's steps when nobody clicks, found by playing them without drawing.
 * @param {number} index
 */
function stepsOf(index) {
  if (!PLACES[index]) return [];
  const { screen } = PLACES[index];
  screen.restore("");
  const steps = [savedStep(index)];
  for (let script = screen.nextStep(); script; script = screen.nextStep()) {
    runAtOnce(script);
    steps.push(savedStep(index));
  }
  return steps;
}

/**
 * The steps before the last occurrence of `wanted`, if it occurs. Other formulas' are left out.
 * @param {TalkStep} wanted
 * @param {TalkStep[]} steps
 */
function stepsBefore(wanted, steps) {
  const valid = steps.filter(({ formula }) => formula === current);
  const at = valid.findLastIndex(
    ({ index, step }) => index === wanted.index && step === wanted.step,
  );
  return at < 0 ? undefined : valid.slice(0, at);
}

/** Makes the present state the first step that was shown. */
export function resetTalk() {
  shownSteps = [savedStep()];
}

/** @param {number} index Of the screen to open. */
export function jumpTo(index) {
  showStep(index, "");
  resetTalk();
}

function* playNextStep() {
  const present = savedStep();
  const script = PLACES[placeIndex].screen.nextStep();
  if (script) yield* script;
  else if (PLACES[placeIndex + 1]) showStep(placeIndex + 1, "");
  else return;
  shownSteps = [...(stepsBefore(present, shownSteps) ?? shownSteps), present, savedStep()];
}

export function stepOn() {
  perform(playNextStep());
}

/**
 * Restores the step that was shown before this one. After a jump there is none, so it restores the
 * talk's previous step. From a state reached by clicking, it restores the last step that was shown.
 */
export function stepBack() {
  const present = savedStep();
  const retraced = stepsBefore(present, shownSteps);
  if (retraced?.length) shownSteps = retraced;
  else {
    const own = stepsOf(placeIndex);
    PLACES[placeIndex].screen.restore(present.step);
    const talk = [...stepsOf(placeIndex - 1), ...own];
    shownSteps = stepsBefore(present, talk) ?? (retraced ? own.slice(0, 1) : shownSteps);
  }
  const { index, step } = shownSteps.at(-1) ?? present;
  showStep(index, step);
}
