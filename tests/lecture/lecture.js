// The whole lecture, as a presenter's clicker plays it.
import assert from "node:assert/strict";

/** For each screen, the terms that it defines, and what it says once its point has been made. */
export const SCREENS = [
  ["0.1", "flip", /298 flips can sort this stack if, and only if/],
  ["0.2", "literal clause CNF assignment satisfiable SAT", /^Satisfied/],
  ["1.1", "", /^Sorted in 4 flips/],
  ["1.2", "breakpoint", /at least 4 flips\. You took 4/],
  ["2.1", "efficient trap tree", /The tree has no other way/],
  ["2.2", "deadlock", /This is a deadlock/],
  ["2.3", "wasted", /^Sorted in 4 flips, for 3 breakpoints/],
  ["3.1", "lock closed test", /7 could land on 6 or 8/],
  ["3.2", "key open", /remembers whether the key has come by/],
  ["3.3", "", /^Yes/],
  ["4.1", "fork", /forwards or backwards/],
  ["4.2", "hook trigger turn put", /take turns/],
  ["4.3", "dock", /has sunk in/],
  ["4.4", "", /Ada = false\. And the tree has no third way/],
  ["4.5", "", /an OR/],
  ["4.6", "clean-up", /can always finish/],
  ["4.7", "gadget", /always lands in its own range/],
  ["5.1", "", /^The triggers fix the order/],
  ["5.2", "", /^Sorted in 298 flips/],
  ["5.3", "", /by Ada, ¬Bo, Cy\.$/],
  ["6.1", "", /298 flips are enough/],
  ["6.2", "", /^Yes/],
  ["6.3", "", /^Just one/],
  ["6.4", "reduction", /31 pancakes and each clause 98/],
  ["6.5", "", /NP-hard/],
].map(([key, terms, point]) => ({
  key,
  terms: terms.split(" ").filter(Boolean),
  point,
  hash: `chapter=${key[0]}&screen=${key[2]}`,
}));

const MOST_PRESSES = 100;

/**
 * Presses Page Down until nothing changes, and gives back each screen's key and what it said on the
 * way. `inspect` is called with the same at each step.
 */
export async function clickThrough(reader, inspect = () => {}) {
  const steps = [];
  for (let before; ; await reader.press("PageDown")) {
    const { html, ...step } = await reader.page.evaluate(() => ({
      key: document.querySelector("#screen > div").dataset.key,
      said: document.querySelector("#reply, #headline").textContent,
      tone: document.querySelector("#reply")?.className,
      html: document.querySelector("#screen").innerHTML,
    }));
    if (html === before) return steps;
    before = html;
    assert.ok(steps.push(step) < MOST_PRESSES, "the talk never ends");
    await inspect(step);
  }
}

/** The example's talk must leave each screen on its point. */
export function checkPoints(steps) {
  const lastWords = new Map(steps.map(({ key, said }) => [key, said]));
  assert.deepEqual(
    [...lastWords.keys()],
    SCREENS.map(({ key }) => key),
  );
  for (const { key, point } of SCREENS) assert.match(lastWords.get(key), point, key);
}

/** What sticks out of the window, or is cut off by its own box. */
export function findMisfits(mayScrollDown) {
  const { scrollWidth, scrollHeight } = document.documentElement;
  const misfits = [];
  if (scrollWidth > innerWidth) misfits.push(`the page is ${scrollWidth} wide`);
  if (scrollHeight > innerHeight && !mayScrollDown) misfits.push(`it is ${scrollHeight} high`);
  for (const box of document.querySelectorAll(
    ".handle, .figure, .toolbar, .essay .tag, .folded .stack, .piece, section, #story, header",
  )) {
    const isCut = box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 2;
    if (isCut) misfits.push(`cut off: ${box.textContent.slice(0, 40)}`);
  }
  return misfits;
}

/** Text outside the header that is under 16 pixels, and labels that cover a node or a pancake. */
export function findIllegible() {
  const faults = [];
  const walker = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { data, parentElement } = walker.currentNode;
    const isSmall = parseFloat(getComputedStyle(parentElement).fontSize) < 16;
    if (isSmall && data.trim()) faults.push(`small: ${data}`);
  }
  const shapes = [...document.querySelectorAll(".node, .cross, .handle, .pancake")].map(
    (shape) => ({ text: shape.textContent, box: shape.getBoundingClientRect() }),
  );
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  for (const label of shapes.filter(({ text }) => text)) {
    const covered = shapes.find((other) => other !== label && overlap(label.box, other.box));
    if (covered) faults.push(`"${label.text}" covers "${covered.text}"`);
  }
  return faults;
}
