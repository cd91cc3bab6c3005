// The controls, and the two modes: watching a sorting, and deciding it oneself.
import { drawCloseup, onCloseupPointer, turnCloseup } from "./closeup.js";
import { byId, clauseNames, data, make, roleOf, variableNames } from "./data.js";
import { drawFormula, literalChip } from "./formula.js";
import { narrate, phasesOf, ruleOf } from "./narrate.js";
import { drawOverview, onOverviewPointer } from "./overview.js";
import { Player } from "./player.js";
import { Timeline, decisionFor } from "./timeline.js";

const scrubber = byId("scrubber", HTMLInputElement);
const speed = byId("speed", HTMLSelectElement);
const about = byId("about", HTMLDialogElement);
const pointed = byId("pointed", HTMLElement);
const pointingHint = pointed.textContent;

/** The model's values, and in each clause the first literal that they make true. */
function modelDecisions() {
  const ways = clauseNames.map((_, i) =>
    data.literals.slice(3 * i, 3 * i + 3).findIndex((l) => data.model[Math.abs(l) - 1] === l > 0),
  );
  return [...data.model.map((value) => (value ? 0 : 1)), ...ways];
}

const watched = new Timeline(modelDecisions(), !data.satisfiable);
let tried = new Timeline([], false);
let shown = watched;
const player = new Player(redraw, (turned) => {
  turnCloseup(turned);
  drawOverview(shown.stack, shown.nextFlip?.length ?? 0, turned);
});

/**
 * @param {string} id
 * @param {string} text
 */
function setText(id, text) {
  const element = byId(id, HTMLElement);
  if (element.textContent !== text) element.textContent = text;
}

/**
 * @param {string} className
 * @param {() => void} press
 * @param {...(Node | string)} label
 */
function button(className, press, ...label) {
  const made = make("button", className, ...label);
  made.addEventListener("click", press);
  return made;
}

function choiceButtons() {
  const asked = shown.question;
  if (shown.isStuck && !shown.nextFlip)
    return [button("rescue", rescue, "Rewind and waste a flip")];
  if (!asked || shown.nextFlip) return [];
  if (asked[0] === "assign") {
    return ["true", "false"].map((value, way) =>
      button("choice", () => decide(way), `${variableNames[asked[1]]} = ${value}`),
    );
  }
  return [0, 1, 2].map((way) => {
    const chip = literalChip(3 * asked[1] + way);
    chip.dataset.state = shown.lockState(3 * asked[1] + way);
    chip.title = `lock ${chip.dataset.state}`;
    return button("choice", () => decide(way), chip);
  });
}

function drawPhases() {
  const phases = phasesOf(shown);
  const buttons = phases.map(({ name, start }, i) => {
    const made = button("phase", () => jump(start), name);
    made.style.flexGrow = `${(phases[i + 1]?.start ?? shown.flips.length) - start}`;
    return made;
  });
  const undecided = make("span", "");
  undecided.style.flexGrow = `${Math.max(0, shown.breakpoints - shown.flips.length)}`;
  byId("phases", HTMLElement).replaceChildren(...buttons, undecided);
  scrubber.max = `${Math.max(shown.breakpoints, shown.flips.length)}`;
}

function redraw() {
  const cut = shown.nextFlip?.length ?? 0;
  const [headline, caption] = narrate(shown);
  const sorted = shown.breakpointsLeft === 0;
  document.body.dataset.mode = shown === watched ? "watch" : "try";
  document.body.dataset.state = shown.isStuck ? "stuck" : sorted ? "sorted" : "sorting";
  document.body.classList.toggle("playing", player.isPlaying);
  drawOverview(shown.stack, cut, 0);
  drawCloseup(shown, player.mayAnimate);
  drawFormula(shown);
  byId("narration", HTMLElement).ariaLive = player.isPlaying ? "off" : "polite";
  setText("headline", headline);
  setText("caption", caption);
  setText("rule", ruleOf(shown));
  setText("made", `${shown.at}`);
  setText("left", `${shown.breakpointsLeft}`);
  setText("play", player.isPlaying ? "Pause" : "Play");
  pointed.textContent = pointingHint;
  scrubber.value = `${shown.at}`;
  const phase = phasesOf(shown).findLastIndex(({ start }) => start <= shown.at);
  document.querySelectorAll(".phase").forEach((each, i) => (each.ariaCurrent = `${i === phase}`));
  byId("choices", HTMLElement).replaceChildren(...choiceButtons());
  byId("undo", HTMLButtonElement).disabled = shown.decisions.length === 0;
  byId("watch", HTMLElement).ariaPressed = `${shown === watched}`;
  byId("try", HTMLElement).ariaPressed = `${shown !== watched}`;
}

/** @param {number} count */
function jump(count) {
  player.pause();
  shown.seek(count);
  redraw();
}

/**
 * @param {Timeline} timeline
 * @param {number} [count]
 */
function show(timeline, count = timeline.at) {
  shown = timeline;
  if (timeline !== watched) tried = timeline;
  drawPhases();
  jump(count);
}

function chosenPace() {
  return Number(speed.value) || Math.max(60, shown.breakpoints / 5);
}

function togglePlay() {
  if (player.isPlaying) return jump(shown.at);
  if (shown.breakpointsLeft === 0) shown.seek(0);
  player.play(shown, Infinity, chosenPace);
}

function stepForward() {
  // A second press before the first flip is over finishes it.
  if (player.isPlaying && player.goal === shown.at + 1) shown.seek(player.goal);
  if (player.mayAnimate) player.play(shown, shown.at + 1, () => 1.6, true);
  else jump(shown.at + 1);
}

/**
 * @param {{ start: number }[]} marks
 * @param {number} direction
 */
function jumpBy(marks, direction) {
  if (direction > 0) jump(marks.find(({ start }) => start > shown.at)?.start ?? Infinity);
  else jump(marks.findLast(({ start }) => start < shown.at)?.start ?? 0);
}

/** Brisk, so that the next question is never more than a few seconds away. */
function runForcedFlips() {
  const brisk = Math.max(8, (shown.flips.length - shown.at) / 4);
  player.play(shown, Infinity, () => Math.max(brisk, chosenPace()));
}

/** @param {number} way */
function decide(way) {
  const asked = shown.question;
  if (!asked || way >= (asked[0] === "assign" ? 2 : 3)) return;
  shown.seek(Infinity);
  shown.decide(way);
  drawPhases();
  runForcedFlips();
}

function undo() {
  if (shown === watched) return;
  const kept = tried.rescue ? tried.decisions : tried.decisions.slice(0, -1);
  show(new Timeline(kept, false), Infinity);
}

function rescue() {
  const firstClause = tried.turns.find((turn) => decisionFor(turn) === variableNames.length);
  show(new Timeline(tried.decisions, true), firstClause?.start);
  runForcedFlips();
}

/** @param {boolean} value */
function assign(value) {
  if (shown.question?.[0] === "assign") decide(value ? 0 : 1);
}

/** @type {Record<string, () => void>} */
const buttonActions = {
  watch: () => show(watched),
  try: () => show(tried),
  help: () => about.showModal(),
  "previous-gadget": () => jumpBy(shown.turns, -1),
  back: () => jump(shown.at - 1),
  play: togglePlay,
  forward: stepForward,
  "next-gadget": () => jumpBy(shown.turns, 1),
  undo,
};

/** @type {Record<string, (() => void) | undefined>} */
const keyActions = {
  " ": togglePlay,
  ArrowLeft: buttonActions.back,
  ArrowRight: stepForward,
  PageUp: buttonActions["previous-gadget"],
  PageDown: buttonActions["next-gadget"],
  "[": () => jumpBy(phasesOf(shown), -1),
  "]": () => jumpBy(phasesOf(shown), 1),
  Home: () => jump(0),
  End: () => jump(Infinity),
  t: () => assign(true),
  f: () => assign(false),
  1: () => decide(0),
  2: () => decide(1),
  3: () => decide(2),
  u: undo,
  "?": buttonActions.help,
};

/** @param {KeyboardEvent} event */
function onKey(event) {
  const act = keyActions[event.key.length === 1 ? event.key.toLowerCase() : event.key];
  const { target } = event;
  // A control reached by keyboard keeps its own keys.
  const ownKey = target === speed || (event.key === " " && target instanceof HTMLButtonElement);
  if (!act || ownKey || about.open || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  act();
}

/** @param {number} position */
function pointAt(position) {
  const pancake = shown.stack[position];
  pointed.textContent = `${pancake}: ${roleOf(pancake)}`;
}

for (const [id, act] of Object.entries(buttonActions)) {
  byId(id, HTMLButtonElement).addEventListener("click", act);
}
// After a click with the mouse, the space bar should play, not press that button again.
addEventListener("click", ({ target, detail }) => {
  if (detail > 0 && target instanceof Element) target.closest("button")?.blur();
});
speed.addEventListener("change", () => speed.blur());
scrubber.addEventListener("input", () => jump(Number(scrubber.value)));
addEventListener("keydown", onKey);
addEventListener("resize", redraw);
matchMedia("(prefers-color-scheme: dark)").addEventListener("change", redraw);
onOverviewPointer(pointAt);
onCloseupPointer(pointAt);

document.title = `${data.title}: pancake flipping is hard`;
setText("title", data.title);
setText("whole", `All ${data.stack.length}`);
setText("budget", `${watched.breakpoints}`);
setText(
  "challenge",
  `Can ${watched.breakpoints} flips sort it? Only if this formula is satisfiable.`,
);
show(watched);
