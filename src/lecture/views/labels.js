// Variables' names where there is little room: in the clauses, and beside a stack or a tree.
import { literalName, literalNamer } from "../logic/names.js";

/** Keep this width the same as in the style sheets. */
export const mediumScreen = matchMedia("screen and (max-width: 70em)");

const ruler = /** @type {CanvasRenderingContext2D} */ (
  document.createElement("canvas").getContext("2d")
);
ruler.font = `16px ${getComputedStyle(document.body).fontFamily}`;

/** @param {string} text */
export function widthInEm(text) {
  return ruler.measureText(text).width / 16;
}

// The style sheets leave this much room for a name, besides its "¬".
const wideLabel = literalNamer((text) => widthInEm(text) <= 4.1);
const narrowLabel = literalNamer((text) => widthInEm(text) <= 2.8);

/** @type {typeof literalName} */
export function literalLabel(formula, literal) {
  return (mediumScreen.matches ? narrowLabel : wideLabel)(formula, literal);
}

/**
 * Gives each element whose own text has short forms a tooltip with the whole names.
 * @param {HTMLElement} screen
 * @param {import("../logic/formula.js").Formula} formula
 */
export function addNameTooltips(screen, formula) {
  const shortForms = formula.names
    .flatMap((name, i) => [literalName, literalLabel].map((namer) => [namer(formula, i + 1), name]))
    .filter(([form, name]) => name && /[…#]/.test(form))
    .sort(([a], [b]) => b.length - a.length); // so that "…Ada" is not found in "…Adam"
  const texts = document.createTreeWalker(screen, NodeFilter.SHOW_TEXT);
  while (shortForms.length > 0 && texts.nextNode()) {
    const element = /** @type {HTMLElement} */ (texts.currentNode.parentElement);
    if (!/[…#]/.test(texts.currentNode.nodeValue ?? "")) continue;
    let unread = element.textContent;
    const wholeNames = [];
    for (const [form, name] of shortForms) {
      if (unread.includes(form)) wholeNames.push(name);
      unread = unread.replaceAll(form, "");
    }
    if (wholeNames.length > 0) element.title = wholeNames.join(", ");
  }
}
