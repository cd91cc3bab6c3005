// Variables' names where there is little room: in the clauses, and beside a stack or a tree.
import { literalName, literalNamer } from "../logic/names.js";

/** The same width as in page.css. */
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
  const isShort = (/** @type {string} */ text) => /[…#]/.test(text);
  const shortened = formula.names.flatMap((name, i) => {
    const forms = [literalName(formula, i + 1), literalLabel(formula, i + 1)].filter(isShort);
    return name && forms.length > 0 ? [{ name, forms }] : [];
  });
  const texts = document.createTreeWalker(screen, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const { parentElement, nodeValue } = texts.currentNode;
    if (!parentElement || !isShort(nodeValue ?? "")) continue;
    const text = parentElement.textContent;
    const named = shortened.filter(({ forms }) => forms.some((form) => text.includes(form)));
    if (named.length > 0) parentElement.title = named.map(({ name }) => name).join(", ");
  }
}
