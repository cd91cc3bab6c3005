// Helpers that make elements, and that patch the page to match a newly drawn tree of elements.

/**
 * @typedef {Node | string | false | undefined} Child Strings go in as text, never as markup.
 * @typedef {string | number | boolean | undefined | ((event: any) => void)} Attribute
 */

const SVG_NAMESPACE = "http://www.w3.org/2000/svg";
const HANDLERS = /** @type {const} */ (["onclick", "oninput", "onchange"]);

/**
 * @template {Element} E
 * @param {E} element
 * @param {string | Record<string, Attribute>} attributes A string is the class.
 * @param {Child[]} children
 */
function fill(element, attributes, children) {
  const all = typeof attributes === "string" ? { class: attributes || undefined } : attributes;
  for (const [name, value] of Object.entries(all)) {
    if (typeof value === "function") Object.assign(element, { [name]: value });
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value !== undefined) element.setAttribute(name, `${value}`);
  }
  for (const child of children) {
    if (child) element.append(child);
  }
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {string | Record<string, Attribute>} attributes
 * @param {...Child} children
 */
export function make(tag, attributes, ...children) {
  return fill(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} K
 * @param {K} tag
 * @param {string | Record<string, Attribute>} attributes
 * @param {...Child} children
 */
export function makeSvg(tag, attributes, ...children) {
  return fill(document.createElementNS(SVG_NAMESPACE, tag), attributes, children);
}

/**
 * A decorative picture that is stretched to fill its box.
 * @param {string} style
 * @param {string} viewBox
 * @param {string[][]} paths The class and the outline of each.
 */
export function drawPaths(style, viewBox, paths) {
  const attributes = { class: style, viewBox, preserveAspectRatio: "none", "aria-hidden": "true" };
  return makeSvg(
    "svg",
    attributes,
    ...paths.map(([name, d]) => makeSvg("path", { class: name, d })),
  );
}

/** The names of parts. "Put" is an everyday verb too, so it counts only after an article. */
const PART_WORDS = /\b((?:lock|key|test|fork|hook|dock|trigger)s?|(?<=^|\b(?:a|the|its) )puts?)\b/i;

/**
 * Wraps each part's name, such as "lock", in a span that is underlined in that part's colour.
 * @param {string} text
 */
export function inColour(text) {
  const style = (/** @type {string} */ name) => `word ${name.toLowerCase().replace(/s$/, "")}`;
  // The captured names are at the odd indices.
  return text.split(PART_WORDS).map((each, i) => (i % 2 ? make("span", style(each), each) : each));
}

/**
 * A paragraph, from a string or a tagged template. In a template's own text, a line break is a
 * blank, and *stars* mark a term where it is defined. An inserted value may be a user's text, so
 * its stars stay as they are.
 * @param {string | TemplateStringsArray} text
 * @param {...unknown} values
 */
export function prose(text, ...values) {
  if (typeof text === "string") return make("p", "", ...inColour(text));
  const children = text.flatMap((part, i) => {
    const pieces = part.replace(/\n */g, " ").split("*").map(inColour);
    const marked = pieces.flatMap((piece, j) => (j % 2 ? make("dfn", "", ...piece) : piece));
    const value = values[i] ?? "";
    return [...marked, ...(value instanceof Node ? [value] : inColour(`${value}`))];
  });
  const made = make("p", "", ...children);
  made.normalize();
  return made;
}

/**
 * "1 flip", or "1,024 flips".
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {string} id */
export function byId(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/**
 * @param {Element} old
 * @param {Element} fresh
 */
function copyAttributes(old, fresh) {
  for (const name of old.getAttributeNames()) {
    if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
  for (const name of HANDLERS) Reflect.set(old, name, Reflect.get(fresh, name));
}

/**
 * @param {ChildNode} old
 * @param {ChildNode} fresh
 */
function patchNode(old, fresh) {
  if (old instanceof Text && fresh instanceof Text) {
    if (old.data !== fresh.data) old.data = fresh.data;
    return;
  }
  const areAlike =
    old instanceof Element &&
    fresh instanceof Element &&
    old.tagName === fresh.tagName &&
    old.getAttribute("data-key") === fresh.getAttribute("data-key");
  if (!areAlike) return old.replaceWith(fresh);

  const value = Reflect.get(fresh, "value");
  copyAttributes(old, fresh);
  updateChildren(old, [...fresh.childNodes]);
  if (old instanceof HTMLInputElement || old instanceof HTMLSelectElement) {
    const isBeingTyped = old.type === "text" && old === document.activeElement;
    if (!isBeingTyped) old.value = value;
  }
}

/**
 * Gives the parent these children, but keeps each old element that has the same tag and data-key
 * as the new one in its place. Focus and scrolling thus outlast a redrawing.
 * @param {Element} parent
 * @param {ChildNode[]} children
 */
export function updateChildren(parent, children) {
  const old = [...parent.childNodes];
  children.forEach((fresh, i) => (old[i] ? patchNode(old[i], fresh) : parent.append(fresh)));
  for (const extra of old.slice(children.length)) extra.remove();
}

/**
 * Offers the text as a download.
 * @param {string} name
 * @param {string} type
 * @param {string} text
 */
export function saveFile(name, type, text) {
  const address = URL.createObjectURL(new Blob([text], { type }));
  make("a", { href: address, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}
