// Which screen is shown, kept in sync with the address and the browser's history.
import { addressOf, readAddress } from "./address.js";
import { CHAPTERS } from "./contents.js";
import { current, editFormula, isChanged, isCurrent, setFormula } from "./logic/current.js";
import { data } from "./logic/data.js";
import { byId } from "./views/dom.js";
import { numberWithin } from "./views/essay.js";
import { session } from "./views/session.js";

/** Every screen in order. Its number in its chapter counts from 1. */
export const PLACES = CHAPTERS.flatMap(({ screens }, i) =>
  screens.map((screen, j) => ({ screen, chapter: i, number: j + 1 })),
);
/** In milliseconds. Browsers limit how often the address may change, some to 3 times a second. */
const ADDRESS_DELAY = 350;

export let placeIndex = 0;
/** The timer that will save the address, or 0. */
let addressTimer = 0;
let savedFormula = current;
/** Stored in the history entries that this page makes, to tell Back and Forward from a link. */
let visitId = NaN;

function presentAddress() {
  const { screen, chapter, number } = PLACES[placeIndex];
  return addressOf(chapter, number, screen.save(), isChanged() ? current.formula : undefined);
}

function saveAddress() {
  const address = presentAddress();
  const isSaved = location.hash === address && history.state === visitId;
  if (!isSaved) history.replaceState(visitId, "", address);
  savedFormula = current;
}

/** Saves a step after a short delay, but an edit at once, since a reload must not lose it. */
export function updateAddress() {
  addressTimer ||= setTimeout(() => {
    addressTimer = 0;
    saveAddress();
  }, ADDRESS_DELAY);
  if (savedFormula !== current) saveAddress();
}

/** @param {number} index */
function enter(index) {
  session.pause();
  placeIndex = index;
  byId("notice").textContent = "";
  byId("screen").focus(); // so that Tab goes to the screen's first control
  scrollTo(0, 0);
}

/**
 * Each screen gets an entry in the browser's history, which keeps the step at which it was left.
 * @param {number} index
 * @param {string} step
 */
export function showStep(index, step) {
  if (index === placeIndex) return PLACES[index].screen.restore(step);
  saveAddress();
  enter(index);
  PLACES[index].screen.restore(step);
  history.pushState(visitId, "", presentAddress());
}

/** Shows what the address names. A link replaces the formula, but Back and Forward keep it. */
export function followAddress() {
  const given = readAddress();
  const chapter = numberWithin(given.chapter, 0, CHAPTERS.length - 1, 0);
  const number = numberWithin(given.screen, 1, CHAPTERS[chapter].screens.length, 1);
  enter(PLACES.findIndex((place) => place.chapter === chapter && place.number === number));

  const formula = given.formula ?? data.formula;
  const isLink = history.state !== visitId;
  visitId = history.state ?? Math.random();
  if (isLink && isChanged() && !isCurrent(formula)) {
    editFormula(formula);
    byId("notice").textContent = "This link has another formula. The editor's Undo restores yours.";
  } else if (isLink) setFormula(formula);
  if (!given.formula) {
    byId("notice").textContent =
      "The formula in this link is damaged or too large, so the page's own is shown.";
  }
  // A step is valid only for the formula that it was saved with.
  PLACES[placeIndex].screen.restore(given.formula && isCurrent(formula) ? given.step : "");
}
