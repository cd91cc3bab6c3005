// Redrawing, and the controls that cause it.
import { make } from "./dom.js";
import { finishMoving, isMoving, repaintWith } from "./motion.js";

/**
 * @typedef {object} Screen One idea of a chapter.
 * @property {(move: (screens: number) => void) => HTMLElement} draw `move` opens the screen that is
 *   so many further on or back.
 * @property {() => string} save Its whole state as text, which is "" when it opens.
 * @property {(step: string) => void} restore Replaces its whole state. It accepts any text.
 * @property {() => import("./motion.js").Script | undefined} nextStep The script that leads to the
 *   talk's next step on this screen, if there is one. It may depend only on what `save` saves.
 * @property {Record<string, () => void>} [keys] Further keys, by KeyboardEvent.key.
 */

/** The same width as in page.css. */
export const narrowScreen = matchMedia("screen and (max-width: 50em)");

let paint = () => {};
/** Where focus came from, while a stand-in has it. @type {{ group: string, standIn: Element }?} */
let displaced = null;

/** @param {() => void} painter Brings the page into line with the state. */
export function paintWith(painter) {
  paint = painter;
  repaintWith(paintKeepingFocus);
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
  const standIn = focusFirst("[data-stand-in]") ?? focusFirst("#next");
  if (standIn) displaced = { group, standIn };
}

/** What is moving redraws by itself. */
export function redraw() {
  if (!isMoving()) paintKeepingFocus();
}

/**
 * The handler of a field, which gives it the field's value and then redraws.
 * @param {(value: string) => unknown} act
 */
export function redrawing(act) {
  return (/** @type {{ target: { value: string } }} */ { target: { value } }) => {
    finishMoving();
    act(value);
    redraw();
  };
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
    if (clicks > 1 && made.matches(".spatula")) return;
    finishMoving();
    press();
    redraw();
  };
  return made;
}

/** @param {Screen} screen */
export function drawRestart(screen) {
  return button({ id: "restart", disabled: !screen.save() }, () => screen.restore(""), "Restart");
}
