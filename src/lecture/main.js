// The entry point. It draws the header and the pager around the screens, and handles the keys.
import { CHAPTERS } from "./contents.js";
import { current, isChanged } from "./logic/current.js";
import { data } from "./logic/data.js";
import { PLACES, followAddress, placeIndex, updateAddress } from "./place.js";
import { jumpTo, resetTalk, stepBack, stepOn } from "./talk.js";
import { revealActiveVariable } from "./views/board.js";
import { byId, make, updateChildren, saveFile } from "./views/dom.js";
import { addNameTooltips, mediumScreen } from "./views/labels.js";
import { finishMoving, isMoving, redraw, repaintWith } from "./views/motion.js";
import { session } from "./views/session.js";
import { snapshotOf } from "./views/snapshot.js";
import { button, narrowScreen, paintKeepingFocus } from "./views/view.js";

const helpDialog = /** @type {HTMLDialogElement} */ (byId("help"));

function drawChapters() {
  return CHAPTERS.map(({ name }, i) =>
    button(
      { "aria-current": `${PLACES[placeIndex].chapter === i}`, "aria-label": `${i} ${name}` },
      () => jumpTo(PLACES.findIndex(({ chapter }) => chapter === i)),
      make("b", "", `${i}`),
      make("span", "", ` ${name}`),
    ),
  );
}

function drawPager() {
  const { chapter, number } = PLACES[placeIndex];
  const dots = CHAPTERS[chapter].screens.map((_, i) =>
    button(
      { class: "dot", "aria-label": `Screen ${i + 1}`, "aria-current": `${i + 1 === number}` },
      () => jumpTo(placeIndex + i + 1 - number),
      make("i", ""),
    ),
  );
  const previous = { id: "previous", disabled: placeIndex === 0 };
  const next = { id: "next", disabled: placeIndex === PLACES.length - 1 };
  return make(
    "nav",
    { class: "pager across", "aria-label": "Screens", "data-not-saved": true },
    button(previous, () => jumpTo(placeIndex - 1), "Back"),
    make("span", "dots", ...dots),
    button(next, () => jumpTo(placeIndex + 1), "Next"),
  );
}

function paintPage() {
  const { screen, chapter, number } = PLACES[placeIndex];
  const drawn = screen.draw((screens) => jumpTo(placeIndex + screens));
  drawn.append(drawPager());
  drawn.dataset.key = `${chapter}.${number}`;
  addNameTooltips(drawn, current.formula);
  updateChildren(byId("chapters"), drawChapters());
  updateChildren(byId("screen"), [drawn]);
  byId("screen").setAttribute("aria-busy", `${isMoving()}`);
  byId("title").textContent = isChanged() ? "your formula" : data.title;
  revealActiveVariable();
  updateAddress();
}

function onAddressChange() {
  finishMoving();
  followAddress();
  resetTalk();
  redraw();
}

function saveView() {
  const { chapter, number } = PLACES[placeIndex];
  finishMoving();
  const picture = snapshotOf(byId("screen"), document.title);
  saveFile(`pancakes-${chapter}-${number}.svg`, "image/svg+xml", picture);
}

/** @type {Record<string, () => void>} */
const COMMON_KEYS = {
  PageDown: stepOn,
  PageUp: stepBack,
  ArrowRight: stepOn,
  ArrowLeft: stepBack,
  Home: () => jumpTo(placeIndex),
  "?": () => helpDialog.showModal(),
};

/**
 * Whether the focused control uses the key itself. Page Up and Page Down always go to the talk.
 * @param {KeyboardEvent} event
 */
function belongsToControl({ key, target }) {
  if (key.startsWith("Page") || !(target instanceof Element)) return false;
  if (target.matches('select, [type="text"]')) return true;
  if (target.matches('[type="range"]')) return key.startsWith("Arrow");
  return key === " " && target.matches("button");
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const key = event.key.length === 1 ? event.key.toLowerCase() : event.key;
  const act = PLACES[placeIndex].screen.keys?.[key] ?? COMMON_KEYS[key];
  const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
  if (!act || isShortcut || helpDialog.open || belongsToControl(event)) return;
  event.preventDefault();
  // During an animation a press only finishes it, so that the class sees the step's result.
  const isClicker = act === stepOn || act === stepBack;
  const onlyHurries = isClicker && isMoving();
  finishMoving();
  if (isClicker) session.pause();
  if (!onlyHurries) act();
  redraw();
}

repaintWith(() => paintKeepingFocus(paintPage));
byId("save-view").onclick = saveView;
byId("open-help").onclick = () => helpDialog.showModal();
addEventListener("keydown", onKey);
// "hashchange" comes later, when a pending save may already have overwritten the new address.
addEventListener("popstate", onAddressChange);
addEventListener("beforeprint", finishMoving);
for (const width of [narrowScreen, mediumScreen]) width.addEventListener("change", redraw);
document.title = `Pancake flipping is hard: ${data.title}`;
onAddressChange();
