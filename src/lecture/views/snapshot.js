// What is on the screen as an SVG of plain shapes and text, which slide programs can read and edit.
// It copies only backgrounds, borders, text and inline SVG, so the style sheets must not convey
// meaning by anything else.
import { makeSvg } from "./dom.js";

const SIDES = /** @type {const} */ (["top", "right", "bottom", "left"]);
/** Elements that are not saved. Keep this list the same as in print.css. */
const CONTROLS = '[data-not-saved], [type="range"], button:not([data-content])';
const PAINT = [
  "fill",
  "stroke",
  "stroke-width",
  "stroke-linecap",
  "stroke-linejoin",
  "vector-effect",
];

/** @param {string} colour As computed. */
function isVisible(colour) {
  return colour !== "rgba(0, 0, 0, 0)";
}

/** @param {number} number */
function rounded(number) {
  return Math.round(number * 10) / 10;
}

/**
 * @param {DOMRect} box
 * @param {number} [inset]
 */
function boxAttributes({ x, y, width, height }, inset = 0) {
  return {
    x: rounded(x + inset),
    y: rounded(y + inset),
    width: rounded(Math.max(0, width - 2 * inset)),
    height: rounded(Math.max(0, height - 2 * inset)),
  };
}

/**
 * @param {CSSStyleDeclaration} style
 * @param {string} side
 */
function strokeOf(style, side) {
  const read = (/** @type {string} */ name) => style.getPropertyValue(`border-${side}-${name}`);
  const width = parseFloat(read("width"));
  if (width === 0 || !isVisible(read("color"))) return undefined;
  const dashes = read("style") === "dashed" ? `${3 * width} ${2 * width}` : undefined;
  return { stroke: read("color"), "stroke-width": width, "stroke-dasharray": dashes };
}

/**
 * @param {DOMRect} box
 * @param {CSSStyleDeclaration} style
 */
function copyBox(box, style) {
  const rx = rounded(
    Math.min(parseFloat(style.borderTopLeftRadius), box.height / 2, box.width / 2),
  );
  const strokes = SIDES.map((side) => strokeOf(style, side));
  /** @type {SVGElement[]} */
  const shapes = [];
  if (isVisible(style.backgroundColor)) {
    shapes.push(makeSvg("rect", { ...boxAttributes(box), rx, fill: style.backgroundColor }));
  }
  if (strokes[0] && !strokes.includes(undefined)) {
    const outline = boxAttributes(box, strokes[0]["stroke-width"] / 2);
    return [...shapes, makeSvg("rect", { ...outline, rx, fill: "none", ...strokes[0] })];
  }
  const { top, right, bottom, left } = box;
  const edges = [
    `M${left} ${top}H${right}`,
    `M${right} ${top}V${bottom}`,
    `M${left} ${bottom}H${right}`,
    `M${left} ${top}V${bottom}`,
  ];
  strokes.forEach(
    (stroke, i) => stroke && shapes.push(makeSvg("path", { d: edges[i], ...stroke })),
  );
  return shapes;
}

/**
 * @param {string} text
 * @param {{ left: number, top: number, height: number }} box
 * @param {CSSStyleDeclaration} style
 * @param {number} [width] The text is stretched to it, in case the viewer has another font.
 */
function makeLine(text, { left, top, height }, style, width) {
  // In common fonts the baseline lies about a third of the font size under the line's middle.
  const baseline = top + height / 2 + 0.34 * parseFloat(style.fontSize);
  const attributes = {
    x: rounded(left),
    y: rounded(baseline),
    fill: style.color,
    "font-family": style.fontFamily,
    "font-size": style.fontSize,
    "font-weight": style.fontWeight,
    "font-style": style.fontStyle,
    textLength: width && rounded(width),
    lengthAdjust: "spacingAndGlyphs",
  };
  return makeSvg("text", attributes, text);
}

/**
 * One SVG text for each line that the browser broke the node into.
 * @param {Text} node
 * @param {CSSStyleDeclaration} style
 */
function copyText(node, style) {
  /** @type {{ words: string[], first: DOMRect, right: number }[]} */
  const lines = [];
  const span = document.createRange();
  for (const { 0: word, index } of node.data.matchAll(/\S+/g)) {
    span.setStart(node, index);
    span.setEnd(node, index + word.length);
    const box = span.getBoundingClientRect();
    if (Math.abs((lines.at(-1)?.first.top ?? Infinity) - box.top) > 1) {
      lines.push({ words: [], first: box, right: 0 });
    }
    const line = lines[lines.length - 1];
    line.words.push(word);
    line.right = box.right;
  }
  return lines.map(({ words, first, right }) =>
    makeLine(words.join(" "), first, style, right - first.left),
  );
}

/**
 * @param {SVGSVGElement} picture
 * @param {DOMRect} box
 */
function copyPicture(picture, box) {
  const shapes = [...picture.children].map((shape) => {
    const copy = /** @type {Element} */ (shape.cloneNode());
    const style = getComputedStyle(shape);
    for (const name of PAINT) copy.setAttribute(name, style.getPropertyValue(name));
    return copy;
  });
  const attributes = {
    ...boxAttributes(box),
    viewBox: picture.getAttribute("viewBox") ?? undefined,
    preserveAspectRatio: picture.getAttribute("preserveAspectRatio") ?? undefined,
  };
  return makeSvg("svg", attributes, ...shapes);
}

/**
 * @param {HTMLSelectElement | HTMLInputElement} field
 * @param {DOMRect} box
 * @param {CSSStyleDeclaration} style
 */
function copyFieldValue(field, { left, top, height }, style) {
  const text =
    field instanceof HTMLSelectElement
      ? field.selectedOptions[0].text
      : field.value || field.placeholder;
  return makeLine(text, { left: left + parseFloat(style.paddingLeft), top, height }, style);
}

/**
 * @param {Element} element
 * @param {DOMRect} window The visible area of its nearest scrolling ancestor.
 * @returns {SVGElement[]}
 */
function copyElement(element, window) {
  const style = getComputedStyle(element);
  const box = element.getBoundingClientRect();
  const isOutOfSight = box.bottom < window.top || box.top > window.bottom;
  const isLeftOut = element.matches(CONTROLS);
  if (isLeftOut || isOutOfSight || style.display === "none" || style.opacity === "0") return [];
  if (element instanceof SVGSVGElement) return [copyPicture(element, box)];
  if (element instanceof HTMLSelectElement || element instanceof HTMLInputElement) {
    return [...copyBox(box, style), copyFieldValue(element, box, style)];
  }
  const clips = style.overflowY !== "visible";
  const contents = [...element.childNodes].flatMap((child) => {
    if (child instanceof Text) return copyText(child, style);
    return child instanceof Element ? copyElement(child, clips ? box : window) : [];
  });
  if (!clips) return [...copyBox(box, style), ...contents];
  // An inner SVG cuts off whatever sticks out of it.
  const frame = boxAttributes(box);
  const viewBox = Object.values(frame).join(" ");
  return [...copyBox(box, style), makeSvg("svg", { ...frame, viewBox }, ...contents)];
}

/**
 * @param {HTMLElement} view
 * @param {string} title
 */
export function snapshotOf(view, title) {
  const box = view.getBoundingClientRect();
  const frame = boxAttributes(box);
  const picture = makeSvg(
    "svg",
    { width: frame.width, height: frame.height, viewBox: Object.values(frame).join(" ") },
    makeSvg("title", "", title),
    makeSvg("rect", { ...frame, fill: getComputedStyle(document.body).backgroundColor }),
    ...copyElement(view, box),
  );
  return `${new XMLSerializer().serializeToString(picture)}\n`;
}
