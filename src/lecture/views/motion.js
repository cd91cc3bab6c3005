// Animation. A script is a generator that changes the state and yields a beat, which is then shown
// for its duration. Any input first runs the script to its end, so the reader never has to wait.

/**
 * @typedef {object} Beat What a script yields when it has changed the state.
 * @property {number} duration In milliseconds.
 * @property {number} [length] Of the flip that it made. The old picture is animated, and then the
 *   page is repainted. A beat without a flip repaints first, and then pauses.
 *
 * @typedef {IterableIterator<Beat>} Script
 */

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

let repaint = () => {};
/** @type {Script | undefined} */
let running;
/** The animations of the present beat. @type {Animation[]} */
let animations = [];

/** @param {() => void} painter Updates the page from the state. */
export function repaintWith(painter) {
  repaint = painter;
}

export function isMoving() {
  return running !== undefined;
}

/** Does nothing while a script runs, since the script repaints by itself. */
export function redraw() {
  if (!running) repaint();
}

/**
 * Milliseconds for each flip of a series. The longer the series, the faster each flip.
 * @param {number} flips
 */
export function paceOf(flips) {
  return Math.max(100, Math.min(600, 3000 / flips));
}

/**
 * Moves each row above the cut to where the flip takes it.
 * @param {number} length
 * @param {number} duration
 */
function turnRows(length, duration) {
  const rows = [...document.querySelectorAll(".stack .row")];
  const lifted = rows.filter((row) => Number(row.getAttribute("data-position")) < length);
  const boxes = lifted.map((row) => row.getBoundingClientRect());
  /** @type {KeyframeAnimationOptions} */
  const timing = { duration, easing: "ease-in-out", fill: "forwards" };
  document.querySelector(".stack")?.classList.add("turning");
  return lifted.flatMap((row, i) => {
    const distance = boxes[0].top + boxes[boxes.length - 1].bottom - boxes[i].top - boxes[i].bottom;
    const lift = [0, distance / 2 - 12, distance].map((y) => `translateY(${y}px)`);
    // A pancake is squashed and not rotated, so that its number stays upright.
    const transform = ["none", "scaleY(0.3)", "none"];
    const turn = row.querySelector(".pancake")?.animate({ transform }, timing) ?? [];
    return [row.animate({ transform: lift }, timing), turn].flat();
  });
}

function cancelAnimations() {
  for (const animation of animations) animation.cancel();
  animations = [];
}

function playNextBeat() {
  const beat = running?.next().value;
  if (!beat) running = undefined;
  if (!beat?.length) repaint();
  if (!beat) return;
  const clock = document.body.animate(null, beat.duration);
  animations = [clock, ...(beat.length ? turnRows(beat.length, beat.duration) : [])];
  clock.onfinish = () => {
    if (!animations.includes(clock)) return;
    cancelAnimations();
    if (beat.length) repaint();
    playNextBeat();
  };
}

/** @param {Script} script */
export function runAtOnce(script) {
  while (!script.next().done);
}

/** Skips to the end of what is moving, if anything is. */
export function finishMoving() {
  if (!running) return;
  cancelAnimations();
  runAtOnce(running);
  running = undefined;
  repaint();
}

/** @param {Script} script */
export function perform(script) {
  finishMoving();
  if (reducedMotion.matches) return runAtOnce(script);
  running = script;
  playNextBeat();
}

/**
 * Shows one flip, which the caller then makes.
 * @param {number} length
 * @param {number} [duration]
 */
export function turnOver(length, duration = 450) {
  perform([{ length, duration }].values());
}
