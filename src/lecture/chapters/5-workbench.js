// The screen on which the formula's stack is sorted: the stack, the formula, and the controls.
import { current } from "../logic/current.js";
import { drawClauses, drawRecord, drawVariables } from "../views/board.js";
import { decisionInWords, drawCloseup } from "../views/closeup.js";
import { counted, inColour, make } from "../views/dom.js";
import { invitationToTrap, narrate, phasesOf } from "../logic/narrate.js";
import { drawOverview } from "../views/overview.js";
import { drawPadlock, drawScore } from "../views/picture.js";
import { SPEEDS, session } from "../views/session.js";
import { candidatesOf, isDeadlock } from "../logic/stack.js";
import { button, drawRestart, narrowScreen, redrawing } from "../views/view.js";
import { playSortingStep } from "./5-talk.js";

function drawStackPanel() {
  const { attempt } = session;
  const { stack, reduction, sorting, glide } = attempt;
  const isFromAfar = sorting.isSorted || glide;
  const cuts = isFromAfar ? [] : candidatesOf(stack).map(({ length }) => length);
  const rows = narrowScreen.matches ? 9 : 13;
  return make(
    "section",
    { id: "stack-panel", class: isFromAfar && "from-afar", "aria-label": "The stack" },
    make("h3", "", `All ${reduction.pancakes.toLocaleString("en")}`),
    make("h3", "", "The top, and where it could land (not to scale)"),
    drawOverview(reduction, stack, cuts, glide),
    drawCloseup(attempt, rows, (length) => session.takeFlip(length)),
  );
}

/** @param {() => void} openEditor */
function drawFormulaPanel(openEditor) {
  const { attempt } = session;
  const { sorting, reduction, tried } = attempt;
  const setValues = (/** @type {boolean[]} */ values) => session.takeOver().setValues(values);
  const states = /** @type {const} */ (["closed", "open", "tested"]);
  return make(
    "section",
    { id: "formula-panel", "aria-label": "The formula" },
    drawScore(sorting.at + (attempt.detour ? 1 : 0), attempt.stack),
    drawVariables(sorting, setValues),
    drawClauses(reduction, sorting),
    drawRecord(reduction, tried, setValues),
    make(
      "p",
      "legend",
      ...states.map((state) => make("span", "across", drawPadlock(state), state)),
      button({ id: "edit" }, openEditor, "Edit the formula"),
    ),
  );
}

function checkAllClauses() {
  session.takeOver().chooseTrueLiterals();
  session.play();
}

/** The buttons for a detour, a false clause or a fork. */
function drawChoices() {
  const { attempt, isPlaying } = session;
  const { sorting } = attempt;
  /** @type {(label: string, press: () => void, style?: string) => HTMLElement} */
  const choice = (label, press, style = "primary") =>
    button({ class: style, "data-group": "choice", "data-key": label }, press, label);
  if (attempt.glide) return [];
  if (attempt.detour) return [choice("Come back", () => session.undo())];
  if (attempt.isAtFalseClause) {
    return [choice("Rewind and waste a flip", () => session.rescue(), "")];
  }
  const { fork } = sorting;
  if (!fork || isPlaying) return [];
  const choices = fork.letters.map((letter) =>
    choice(decisionInWords(sorting, fork, letter), () => session.decide(letter)),
  );
  if (fork.turn.kind === "variable") return choices;
  return [...choices, choice("Pick all for me", checkAllClauses, "")];
}

/** @param {import("../logic/attempt.js").Attempt} attempt */
function toneOf({ sorting, stack, detour, glide }) {
  if (glide) return "task";
  if (detour) return isDeadlock(stack) ? "bad" : "task";
  if (sorting.isStuck) return "bad";
  const hasPassed = !sorting.wastesFlip && sorting.at === sorting.startOf("finishVariable");
  return hasPassed || sorting.isSorted ? "good" : "task";
}

function drawStory() {
  const { attempt, isPlaying } = session;
  const [headline, caption] = narrate(attempt, current.status);
  const undo = { id: "undo", title: "U", disabled: !attempt.canUndo };
  return make(
    "div",
    { id: "story", class: `across ${toneOf(attempt)}` },
    make(
      "div",
      { id: "narration", "aria-live": isPlaying ? "off" : "polite" },
      make("h2", { id: "headline" }, headline),
      make(
        "p",
        { id: "caption" },
        ...inColour(caption + (isPlaying ? "" : invitationToTrap(attempt))),
      ),
    ),
    make(
      "div",
      { id: "decisions", class: "across" },
      make("div", { id: "choices", class: "across" }, ...drawChoices()),
      button(undo, () => session.undo(), "Undo"),
      drawRestart(workbenchScreen),
    ),
  );
}

function drawTrack() {
  const { sorting, reduction } = session.attempt;
  const total = Math.max(reduction.breakpoints, sorting.flips.length);
  const phases = phasesOf(sorting);
  const present = phases.findLastIndex(({ start }) => start <= sorting.at);
  const buttons = phases.map(({ name, start }, i) => {
    const flips = (phases[i + 1]?.start ?? sorting.flips.length) - start;
    const attributes = { style: `flex-grow: ${flips}`, "aria-current": `${i === present}` };
    return button(attributes, () => session.jump(start), name);
  });
  const scrubber = make("input", {
    id: "scrubber",
    type: "range",
    max: total,
    value: sorting.at,
    "aria-label": "Flips made",
    "aria-valuetext": counted(sorting.at, "flip"),
    oninput: redrawing((value) => session.jump(Number(value))),
  });
  const undecided = make("span", { style: `flex-grow: ${total - sorting.flips.length}` });
  const phaseBar = make("div", { id: "phases" }, ...buttons, undecided);
  return make("div", { id: "track" }, scrubber, phaseBar);
}

function drawTransport() {
  const { isPlaying, isWatching, needsReader, speed } = session;
  /** @type {(id: string, sign: string, label: string, press: () => unknown) => HTMLElement} */
  const stepper = (id, sign, label, press) =>
    button({ id, title: label, "aria-label": label }, press, sign);
  const play = {
    id: "play",
    "aria-disabled": `${needsReader}`,
    class: "primary",
    title: "Space",
    "data-stand-in": true,
  };
  const options = Object.keys(SPEEDS).map((name) =>
    make("option", { selected: name === speed }, name),
  );
  const onchange = redrawing((name) => (session.speed = /** @type {keyof typeof SPEEDS} */ (name)));
  const speeds = make("select", { id: "speed", "aria-label": "Speed", onchange }, ...options);
  /** @type {(id: string, watches: boolean, label: string) => HTMLElement} */
  const mode = (id, watches, label) =>
    button(
      { id, "aria-pressed": `${isWatching === watches}` },
      () => session.start(watches),
      label,
    );
  return make(
    "div",
    { id: "transport", class: "across", "data-not-saved": true },
    make("div", "segments", mode("try", false, "Try"), mode("watch", true, "Watch")),
    make(
      "div",
      { id: "steppers" },
      stepper("previous-stop", "«", "Previous fork or lock", () => session.skip(-1)),
      stepper("back", "‹", "One flip back", () => session.flipBack()),
      button(play, () => session.togglePlay(), isPlaying ? "Pause" : "Play"),
      stepper("forward", "›", "One flip on", () => session.flipOnce()),
      stepper("next-stop", "»", "Next fork or lock", () => session.skip(1)),
    ),
    speeds,
    drawTrack(),
  );
}

/** @param {number} direction */
function jumpByPhase(direction) {
  const { sorting } = session.attempt;
  const starts = phasesOf(sorting).map(({ start }) => start);
  if (direction > 0) session.jump(starts.find((start) => start > sorting.at) ?? Infinity);
  else session.jump(starts.findLast((start) => start < sorting.at) ?? 0);
}

/** @type {import("../views/view.js").Screen} */
export const workbenchScreen = {
  draw(move) {
    const attributes = { class: "workbench", "data-done": session.attempt.sorting.isSorted };
    const formula = drawFormulaPanel(() => move(1));
    return make("div", attributes, drawStory(), drawStackPanel(), formula, drawTransport());
  },
  save: () => session.save(),
  restore: (step) => session.restore(step),
  nextStep: () => (session.attempt.sorting.isSorted ? undefined : playSortingStep()),
  keys: {
    " ": () => session.togglePlay(),
    ArrowLeft: () => session.flipBack(),
    ArrowRight: () => session.flipOnce(),
    "[": () => jumpByPhase(-1),
    "]": () => jumpByPhase(1),
    Home: () => session.jump(0),
    End: () => session.jump(Infinity),
    u: () => session.undo(),
    ...Object.fromEntries([..."tf123"].map((letter) => [letter, () => session.decide(letter)])),
  },
};
