// How a variable's name is shown: whole if it fits, and otherwise as a short form that no other
// variable shares, such as "Alexan…", "…Ada" or "Ada#2".

/** @typedef {(text: string) => boolean} Fits */

const LONGEST_NAME_SHOWN = 16;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufefc]/;

/**
 * Removes line breaks, control characters and whatever would reorder the words around a name.
 * @param {string} text
 */
export function cleanName(text) {
  return text.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\ufffe\uffff]/gu, "").trim();
}

/** @param {string} text Each letter keeps its combining marks. */
function lettersOf(text) {
  return text.match(/.\p{M}*/gu) ?? [];
}

/**
 * The first of these that fits and tells the variable from all others: its name, the start of its
 * name, the end of its name, or the start with its number.
 * @param {string[]} names
 * @param {number} variable Counted from 1. A fresh one lies past the end of `names`.
 * @param {Fits} fits
 */
function shownName(names, variable, fits) {
  const name = names[variable - 1] || `x${variable}`;
  const others = names.map((other, i) => other || `x${i + 1}`).toSpliced(variable - 1, 1);
  const letters = lettersOf(name);
  const lengths = [...letters.slice(0, LONGEST_NAME_SHOWN).keys()].reverse();
  const starts = lengths.map((length) => letters.slice(0, length + 1).join(""));
  const ends = lengths.map((length) => letters.slice(-length - 1).join(""));
  // A name with one of these signs could look like another's short form, so it gets its number.
  if (!/[…#]/.test(name) && !others.includes(name)) {
    if (fits(name)) return name;
    const start = starts.find((text) => fits(`${text}…`));
    if (start && !others.some((other) => other.startsWith(start))) return `${start}…`;
    const longestEnd = ends.find((text) => fits(`…${text}`)) ?? "";
    const end = [longestEnd.replace(/^.*[_ .-](?=.)/, ""), longestEnd].find(
      (text) => !others.some((other) => other.endsWith(text)),
    );
    if (end) return `…${end}`;
  }
  return `${starts.find((text) => fits(`${text}#${variable}`)) ?? ""}#${variable}`;
}

/**
 * Makes a function that names a literal in the given room: "¬Ada", or "¬x1" if it has no name.
 * @param {Fits} fits
 * @returns {(formula: import("./formula.js").Formula, literal: number) => string}
 */
export function literalNamer(fits) {
  /** For each list of names, the forms found so far. @type {WeakMap<string[], string[]>} */
  const cache = new WeakMap();
  return ({ names }, literal) => {
    const variable = Math.abs(literal);
    const known = cache.get(names) ?? [];
    cache.set(names, known);
    const name = (known[variable] ??= shownName(names, variable, fits));
    // Unicode's isolates keep a right-to-left name from reordering the words around it.
    const isolated = RIGHT_TO_LEFT.test(name) ? `\u2068${name}\u2069` : name;
    return literal < 0 ? `¬${isolated}` : isolated;
  };
}

/** For sentences and lists, which can wrap. */
export const literalName = literalNamer((text) => lettersOf(text).length <= LONGEST_NAME_SHOWN);
