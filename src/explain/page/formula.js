// The formula, live: the assignment so far and the state of each literal's lock.
import { byId, clauseNames, data, literalName, make, variableNames } from "./data.js";
import { decisionFor } from "./timeline.js";

/** @param {number} lock */
export function literalChip(lock) {
  return make("span", "literal", make("i", "padlock"), literalName(data.literals[lock]));
}

const variableChips = variableNames.map(() => make("span", "chip"));
const literalChips = data.literals.map((_, lock) => literalChip(lock));
const clauseRows = clauseNames.map((_, i) => {
  const [a, b, c] = literalChips.slice(3 * i, 3 * i + 3);
  return make("li", "", make("span", "number", `${i + 1}`), a, "∨", b, "∨", c);
});
const gadgetElements = [...variableChips, ...clauseRows];
byId("variables", HTMLElement).append(...variableChips);
byId("clauses", HTMLElement).append(...clauseRows);

/** @type {HTMLElement | undefined} */
let activeElement;

/**
 * Scrolls its own list only, never the page.
 * @param {HTMLElement} item
 */
function reveal(item) {
  const list = item.parentElement;
  if (!list) return;
  const top = item.offsetTop - list.scrollTop;
  if (top < 0 || top + item.offsetHeight > list.clientHeight) {
    list.scrollTop = item.offsetTop - (list.clientHeight - item.offsetHeight) / 2;
  }
}

/** @param {import("./timeline.js").Timeline} timeline */
export function drawFormula(timeline) {
  variableChips.forEach((chip, i) => {
    const turn = timeline.turns.at(i);
    const value = turn && turn.start < timeline.at ? `${turn.way === 0}` : "?";
    if (chip.dataset.value === value) return;
    chip.dataset.value = value;
    chip.textContent = `${variableNames[i]} = ${value}`;
  });
  literalChips.forEach((chip, lock) => {
    const state =
      timeline.isStuck && timeline.stuckAt === lock ? "stuck" : timeline.lockState(lock);
    if (chip.dataset.state === state) return;
    chip.dataset.state = state;
    chip.title = `lock ${state === "stuck" ? "closed" : state}`;
  });

  const asked = timeline.question;
  const turn =
    timeline.nextFlip?.turn ??
    (asked && { stage: asked[0], index: asked[1] }) ??
    (timeline.isStuck ? timeline.turns.at(-1) : undefined);
  const active = turn && gadgetElements[decisionFor(turn)];
  if (active === activeElement) return;
  activeElement?.classList.remove("active");
  activeElement = active;
  active?.classList.add("active");
  if (active) reveal(active);
}
