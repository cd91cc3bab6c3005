// The talk is the same however it is reached: a second time, backwards, or after clicks.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { SCREENS } from "./lecture.js";
import { example, launchChromium, pageFor, reading } from "./support.js";

const browser = await launchChromium();
after(() => browser.close());
const address = pageFor(example("satisfiable"));
const at = (hash, use) => reading(browser, `${address}#${hash}`, {}, use);

test("after a rehearsal, a click on the first chapter starts the same 76 presses", () =>
  at("", async (reader) => {
    const talk = await reader.picturesAlong("PageDown");
    assert.equal(talk.length - 1, 76);
    await reader.click("The claim");
    assert.deepEqual(await reader.picturesAlong("PageDown"), talk);
  }));

for (const [name, start] of [
  ["satisfiable", "chapter=0"],
  ["unsatisfiable", "chapter=5"],
]) {
  test(`Page Up retraces Page Down, also after a reload: ${name}`, () =>
    reading(browser, `${pageFor(example(name))}#${start}`, {}, async (reader, page) => {
      const talk = await reader.picturesAlong("PageDown");
      const backwards = () => reader.picturesAlong("PageUp", talk.length - 1);
      assert.deepEqual(await backwards(), talk.toReversed());
      assert.deepEqual(await reader.picturesAlong("PageDown"), talk);
      await page.waitForFunction(() => location.hash === "#chapter=6&screen=5&step=1");
      await page.reload();
      assert.deepEqual(await backwards(), talk.toReversed());
    }));
}

test("Page Up after the deadlock of clause 5 shows that deadlock", () =>
  at("chapter=5&screen=2", async (reader) => {
    await reader.picturesAlong("PageDown", 5);
    await reader.says("#headline", /^Deadlock: clause 5 is false/);
    await reader.press("PageDown", "PageUp");
    await reader.says("#headline", /^Deadlock: clause 5 is false/);
  }));

test("Page Up takes back a lock that was opened by hand, and then leaves the screen", () =>
  at("chapter=4&screen=5", async (reader) => {
    const opening = await reader.picture();
    await reader.click("¬Bo");
    await reader.press("PageUp");
    assert.equal(await reader.picture(), opening);
    await reader.press("PageUp");
    await reader.says("#reply", /Ada = false\. And the tree has no third way/);
  }));

test("the talk goes on from the class's own vote, and Page Up returns through it", () =>
  at("chapter=5&screen=2", async (reader) => {
    const before = await reader.picturesAlong("PageDown", 1);
    await reader.press("t", "End", "t", "End");
    assert.deepEqual(await reader.texts(".chip"), ["Ada = true", "Bo = true", "Cy = ?"]);
    const after = await reader.picturesAlong("PageDown", 5);
    assert.match(after[2], /Deadlock: clause 2 is false/);
    assert.match(after[5], /Sorted in 298 flips/);
    assert.deepEqual(await reader.picturesAlong("PageUp", 7), [...before, ...after].reverse());
  }));

test("Restart gives each screen as it first opened, and Page Down then plays it again", () =>
  at("", async (reader) => {
    const withoutRestart = ["0.1", "3.3", "5.1", "5.3", "6.2", "6.4", "6.5"];
    for (const { key, hash } of SCREENS.filter(({ key }) => !withoutRestart.includes(key))) {
      await reader.go(hash);
      const ahead = await reader.picturesAlong("PageDown", 8);
      const steps = ahead.filter((picture) => picture.startsWith(key));
      await reader.picturesAlong("PageUp", ahead.length - steps.length);
      await reader.click("Restart");
      assert.deepEqual(await reader.picturesAlong("PageDown", steps.length - 1), steps, key);
    }
  }));

test("Undo at the closed lock's deadlock gives the screen as it first opened", () =>
  at("chapter=3", async (reader) => {
    const steps = await reader.picturesAlong("PageDown", 1);
    await reader.says("#reply", /^Deadlock/);
    await reader.click("Undo");
    assert.deepEqual(await reader.picturesAlong("PageDown", 1), steps);
  }));

test("from flip 0, Play starts a new vote and keeps the record", () =>
  at("", async (reader, page) => {
    for (const goBack of [() => reader.press("Home"), () => reader.click("Choose")]) {
      await reader.go("chapter=5&screen=2&step=try-tff1213-999");
      await goBack();
      await reader.click("Play");
      await page.waitForSelector('#play[aria-disabled="true"]');
      await reader.says("#headline", /^Is Ada true or false\?$/);
      assert.deepEqual(await reader.texts("#record button"), ["TFF ✕ clause 4"]);
    }
  }));
