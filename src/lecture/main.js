// The frame around the screens: which one is shown, the keys, the address and the header.
import { addressOf, readAddress } from "./address.js";
import { revealActiveVariable } from "./views/board.js";
import { CHAPTERS } from "./contents.js";
import { changeFormula, current, isChanged } from "./logic/current.js";
import { data } from "./logic/data.js";
import { byId, make, updateChildren, saveFile } from "./views/dom.js";
import { numberWithin } from "./views/essay.js";
import { finishMoving, isMoving } from "./views/motion.js";
import { pauseSession } from "./views/session.js";
import { snapshotOf } from "./views/snapshot.js";
import { button, narrowScreen, paintWith, redraw } from "./views/view.js";

/** Every screen in order. Its number in its chapter counts from 1. */
const PLACES = CHAPTERS.flatMap(({ screens }, i) =>
  screens.map((screen, j) => ({ screen, chapter: i, number: j + 1 })),
);
/** In milliseconds. Browsers limit how often the address may change, some to 3 times a second. */
const ADDRESS_DELAY = 350;

const helpDialog = /** @type {HTMLDialogElement} */ (byId("help"));
let placeIndex = 0;
/** Of the next saving of the address, or 0 if none is due. */
let addressTimer = 0;

function presentAddress() {
  const { screen, chapter, number } = PLACES[placeIndex];
  return addressOf(chapter, number, screen.save(), isChanged() ? current.formula : undefined);
}

function saveAddress() {
  clearTimeout(addressTimer);
  addressTimer = 0;
  const address = presentAddress();
  if (location.hash !== address) history.replaceState(null, "", address);
}

/** @param {number} index */
function show(index) {
  pauseSession();
  placeIndex = index;
  byId("notice").textContent = "";
  scrollTo(0, 0);
}

/**
 * Each screen is an entry of the browser's history, which keeps the step at which it was left.
 * @param {number} index
 */
function goTo(index) {
  if (!PLACES[index] || index === placeIndex) return;
  saveAddress();
  show(index);
  history.pushState(null, "", presentAddress());
}

/** @param {number} chapter */
function goToChapter(chapter) {
  goTo(PLACES.findIndex((place) => place.chapter === chapter));
}

function drawChapters() {
  return CHAPTERS.map(({ name }, i) =>
    button(
      {
        "aria-current": `${PLACES[placeIndex].chapter === i}`,
        "aria-label": `${i} ${name}`,
      },
      () => goToChapter(i),
      make("b", "", `${i}`),
      make("span", "", ` ${name}`),
    ),
  );
}

function drawPager() {
  const { chapter, number } = PLACES[placeIndex];
  const dots = CHAPTERS[chapter].screens.map((_, i) =>
    button(
      {
        class: "dot",
        "aria-label": `Screen ${i + 1}`,
        "aria-current": `${i + 1 === number}`,
        "data-group": `dot-${i}`,
      },
      () => goTo(placeIndex + i + 1 - number),
      make("i", ""),
    ),
  );
  const previous = { id: "previous", "data-group": "previous", disabled: placeIndex === 0 };
  const next = { id: "next", "data-group": "next", disabled: placeIndex === PLACES.length - 1 };
  return make(
    "nav",
    { class: "pager", "aria-label": "Screens", "data-not-saved": true },
    button(previous, () => goTo(placeIndex - 1), "Back"),
    make("span", "dots", ...dots),
    button(next, () => goTo(placeIndex + 1), "Next"),
  );
}

function paintPage() {
  const { screen, chapter, number } = PLACES[placeIndex];
  const drawn = screen.draw(drawPager(), (screens) => goTo(placeIndex + screens));
  drawn.dataset.key = `${chapter}.${number}`;
  updateChildren(byId("chapters"), drawChapters());
  updateChildren(byId("screen"), [drawn]);
  byId("screen").setAttribute("aria-busy", `${isMoving()}`);
  byId("title").textContent = isChanged() ? "your formula" : data.title;
  revealActiveVariable();
  // A saving that is due is not put off, or none would happen while flips are playing.
  addressTimer ||= setTimeout(saveAddress, ADDRESS_DELAY);
}

function followAddress() {
  const given = readAddress();
  const chapter = numberWithin(given.chapter, 0, CHAPTERS.length - 1, 0);
  const number = numberWithin(given.screen, 1, CHAPTERS[chapter].screens.length, 1);
  finishMoving();
  show(PLACES.findIndex((place) => place.chapter === chapter && place.number === number));
  changeFormula(given.formula ?? data.formula);
  PLACES[placeIndex].screen.restore(given.formula ? given.step : "");
  if (!given.formula) {
    byId("notice").textContent =
      "The formula in this link is damaged or too large, so the page's own is shown.";
  }
  redraw();
}

function saveView() {
  const { chapter, number } = PLACES[placeIndex];
  finishMoving();
  const picture = snapshotOf(byId("screen"), document.title);
  saveFile(`pancakes-${chapter}-${number}.svg`, "image/svg+xml", picture);
}

function stepOn() {
  if (!PLACES[placeIndex].screen.forward()) goTo(placeIndex + 1);
}

function stepBack() {
  if (!PLACES[placeIndex].screen.backward()) goTo(placeIndex - 1);
}

/** @type {Record<string, () => void>} */
const COMMON_KEYS = {
  PageDown: stepOn,
  PageUp: stepBack,
  ArrowRight: stepOn,
  ArrowLeft: stepBack,
  "?": () => helpDialog.showModal(),
};

/**
 * Whether the control that has the focus has its own use for the key. A clicker always gets through.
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
  // A presenter who hurries an animation must still get to see where it ends.
  const onlyHurries = isMoving() && (act === stepOn || act === stepBack);
  finishMoving();
  if (onlyHurries) pauseSession();
  else act();
  redraw();
}

paintWith(paintPage);
byId("save-view").onclick = saveView;
byId("open-help").onclick = () => helpDialog.showModal();
addEventListener("keydown", onKey);
addEventListener("hashchange", followAddress);
addEventListener("beforeprint", finishMoving);
narrowScreen.addEventListener("change", redraw);
document.title = `Pancake flipping is hard: ${data.title}`;
followAddress();
