// The whole lecture, as a presenter's clicker plays it.
import assert from "node:assert/strict";

/** For each screen, what it says once its point has been made. */
const POINTS = [
  [/^Sorted in 4 flips/, /at least 4 flips\. You took 4/],
  [/at most two flips are efficient/, /a deadlock/, /^Sorted in 4 flips, for 3 breakpoints/],
  [/7 could land on 6 or 8/, /10 is the lock's key/, /^Yes/],
  [/is a fork/, /is a hook: when its trigger \(10\)/, /a dock/, /Ada = false/, /an OR/],
  [/One lock for each literal/, /^Sorted in 298 flips/, /by Ada, ¬Bo, Cy\.$/],
  [/298 flips are enough/, /^Yes/, /^Just one/, /31 pancakes and each clause 98/, /NP-hard/],
];

export const SCREENS = POINTS.flatMap((screens, i) =>
  screens.map((point, j) => ({ point, key: `${i + 1}.${j + 1}` })),
);

/**
 * Presses Page Down from the first screen to the end of the last. `inspect` is called on arriving
 * at each screen, and again once the screen has made its point.
 */
export async function clickThrough(reader, inspect) {
  const MOST_PRESSES = 80;
  const look = () =>
    reader.page.evaluate(() => ({
      key: document.querySelector("#screen > div").dataset.key,
      said: document.querySelector("#reply, #headline").textContent,
    }));
  for (const { key, point } of SCREENS) {
    let now = await look();
    for (let presses = 0; now.key !== key; presses++, now = await look()) {
      assert.ok(presses < MOST_PRESSES, `screen ${key} never comes`);
      await reader.press("PageDown");
    }
    await inspect(key);
    for (let presses = 0; !point.test(now.said); presses++, now = await look()) {
      assert.ok(now.key === key && presses < MOST_PRESSES, `screen ${key} never says ${point}`);
      await reader.press("PageDown");
    }
    await inspect(key);
  }
}

/** What sticks out of the window, or is cut off by its own box . */
export function findMisfits(mayScrollDown) {
  const { scrollWidth, scrollHeight } = document.documentElement;
  const misfits = [];
  if (scrollWidth > innerWidth) misfits.push(`the page is ${scrollWidth} wide`);
  if (scrollHeight > innerHeight && !mayScrollDown) misfits.push(`it is ${scrollHeight} high`);
  for (const box of document.querySelectorAll(
    ".handle, .verdict, .figure, section, #story, header",
  )) {
    const isCut = box.scrollWidth > box.clientWidth + 1 || box.scrollHeight > box.clientHeight + 2;
    if (isCut) misfits.push(`cut off: ${box.textContent.slice(0, 40)}`);
  }
  return misfits;
}
