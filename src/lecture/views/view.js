// Redrawing. State changes at once; the drawing of it may wait for a flip to finish turning.
import { make } from "./dom.js";

/**
 * @typedef {object} Screen One idea of a chapter. It keeps its own state.
 * @property {(pager: HTMLElement, move: (screens: number) => void) => HTMLElement} draw The pager
 *   leads to the other screens, and so does `move`, by so many on or back.
 * @property {() => string} save Its state, for the address.
 * @property {(step: string) => void} restore From any text at all.
 * @property {() => boolean} forward What a presenter's clicker does. False if nothing is left.
 * @property {() => boolean} backward
 * @property {Record<string, () => void>} [keys] Further keys, by KeyboardEvent.key.
 */

/** The same width as in page.css. */
export const narrowScreen = matchMedia("(max-width: 50em)");

const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");

let paint = () => {};
/** @type {Animation[]} */
let turning = [];
/** Where focus came from, while a stand-in has it. @type {{ group: string, standIn: Element }?} */
let displaced = null;

/** @param {() => void} painter Brings the page into line with the state. */
export function paintWith(painter) {
  paint = painter;
}

/** @param {string} selector */
function focusFirst(selector) {
  const found = document.querySelector(`${selector}:enabled`);
  if (found instanceof HTMLElement) found.focus({ preventScroll: true });
  return found;
}

/**
 * A control that goes away hands its focus to another of its data-group. Until there is one, the
 * screen's data-stand-in holds it.
 */
function paintKeepingFocus() {
  const focused = document.activeElement;
  const isWaiting = displaced?.standIn === focused;
  const group = (isWaiting ? displaced?.group : focused?.getAttribute("data-group")) ?? "";
  paint();
  const isLost = focused && (!focused.isConnected || focused.matches(":disabled"));
  displaced = null;
  if (!isLost && !isWaiting) return;
  if (focusFirst(`[data-group="${group}"]`)) return;
  const standIn = focusFirst("[data-stand-in]") ?? focusFirst('[data-group="next"]');
  if (standIn) displaced = { group, standIn };
}

export function redraw() {
  if (turning.length === 0) paintKeepingFocus();
}

/** Cuts short the flip that is turning, if any is. */
export function finishTurning() {
  if (turning.length === 0) return;
  for (const animation of turning) animation.cancel();
  turning = [];
  redraw();
}

/**
 * Turns over the top of the stack as it is drawn now. The next redrawing waits for that.
 * @param {number} length
 * @param {number} [duration] In milliseconds.
 */
export function turnOver(length, duration = 450) {
  const wasTurning = turning.length > 0;
  finishTurning();
  const picture = document.querySelector(".stack");
  const rows = [...(picture?.children ?? [])];
  const under = rows.findIndex((row) => row.getAttribute("data-position") === `${length}`);
  if (reducedMotion.matches || wasTurning || under < 1) return;

  picture?.classList.add("turning");
  const lifted = rows.slice(0, under);
  const tops = lifted.map((row) => row.getBoundingClientRect().top);
  turning = lifted.flatMap((row, i) => {
    const distance = tops[lifted.length - 1 - i] - tops[i];
    const frames = [
      { transform: "none" },
      { transform: `translateY(${distance / 2 - 12}px) scaleY(0.3)` },
      { transform: `translateY(${distance}px)` },
    ];
    const shape = row.querySelector(".pancake");
    return shape?.animate(frames, { duration, easing: "ease-in-out", fill: "forwards" }) ?? [];
  });
  turning[0].onfinish = finishTurning;
}

/**
 * The handler that acts, and then redraws.
 * @template E
 * @param {(event: E) => unknown} act
 */
export function redrawing(act) {
  return (/** @type {E} */ event) => {
    act(event);
    redraw();
  };
}

/**
 * @param {string | Record<string, import("./dom.js").Attribute>} attributes
 * @param {() => unknown} press
 * @param {...import("./dom.js").Child} label
 */
export function button(attributes, press, ...label) {
  const made = make("button", attributes, ...label);
  made.onclick = redrawing(() => press());
  return made;
}
