// The interface that every screen implements, and the controls that redraw the page.
import { make } from "./dom.js";
import { finishMoving, redraw } from "./motion.js";

/**
 * @typedef {object} Screen One page of a chapter.
 * @property {(move: (screens: number) => void) => HTMLElement} draw `move` opens the screen that is
 *   so many further on or back.
 * @property {() => string} save Its whole state as text, which is "" when it opens.
 * @property {(step: string) => void} restore Replaces its whole state. It accepts any text.
 * @property {() => import("./motion.js").Script | undefined} nextStep The script that leads to the
 *   talk's next step on this screen, if there is one. It may depend only on what `save` saves.
 * @property {Record<string, () => void>} [keys] Further keys, by KeyboardEvent.key.
 */

/** Keep this width the same as in the style sheets. */
export const narrowScreen = matchMedia("screen and (max-width: 50em)");

/** The group that had the focus before a stand-in. @type {{ group: string, standIn: Element }?} */
let displaced = null;

/** @param {string} selector */
function focusFirst(selector) {
  const found = document.querySelector(`${selector}:enabled`);
  if (found instanceof HTMLElement) found.focus({ preventScroll: true });
  return found;
}

/**
 * If painting removes or disables the focused control, the focus goes to another control with the
 * same data-group. Until there is one, it waits on the control marked data-stand-in.
 * @param {() => void} paint
 */
export function paintKeepingFocus(paint) {
  const focused = document.activeElement;
  const isWaiting = displaced?.standIn === focused;
  const group = (isWaiting ? displaced?.group : focused?.getAttribute("data-group")) ?? "";
  paint();
  const isLost = focused && (!focused.isConnected || focused.matches(":disabled"));
  displaced = null;
  if (!isLost && !isWaiting) return;
  if (focusFirst(`[data-group="${group}"]`)) return;
  const standIn = focusFirst("[data-stand-in]") ?? focusFirst("#next");
  if (standIn) displaced = { group, standIn };
}

/** @param {() => unknown} change What the reader asked for. It never waits for an animation. */
function applyChange(change) {
  finishMoving();
  change();
  redraw();
}

/** @param {(value: string) => unknown} act What to do with a form field's new value. */
export function redrawing(act) {
  return (/** @type {{ target: { value: string } }} */ { target: { value } }) =>
    applyChange(() => act(value));
}

/**
 * Saved pictures and printouts leave a button out, unless it has the attribute data-content.
 * @param {string | Record<string, import("./dom.js").Attribute>} attributes
 * @param {() => unknown} press
 * @param {...import("./dom.js").Child} label
 */
export function button(attributes, press, ...label) {
  const made = make("button", attributes, ...label);
  made.onclick = ({ detail: clicks }) => {
    // The second click of a double click would take the first one's flip back.
    if (clicks < 2 || !made.matches(".spatula")) applyChange(press);
  };
  return made;
}

/** @param {Screen} screen */
export function drawRestart(screen) {
  return button({ id: "restart", disabled: !screen.save() }, () => screen.restore(""), "Restart");
}
