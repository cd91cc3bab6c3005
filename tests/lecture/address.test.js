// The address in Chromium: reloading, going back, and links that people have kept.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { SCREENS } from "./lecture.js";
import { example, launchChromium, pageFor, reading } from "./support.js";

const browser = await launchChromium();
after(() => browser.close());
const address = pageFor(example("satisfiable"));
const at = (hash, use) => reading(browser, `${address}#${hash}`, {}, use);

test("a reload comes back to each screen's step", () =>
  at("", async (reader, page) => {
    const stepping = SCREENS.filter(({ key }) => !["0.1", "5.1", "5.3", "6.4"].includes(key));
    for (const { key, hash } of stepping) {
      await reader.go(hash);
      // In one go, so that any step in the address is from after the key.
      await page.evaluate(() => {
        history.replaceState(null, "", "#");
        dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
      });
      const before = await reader.text("main");
      await page.waitForFunction(() => /step=/.test(location.hash));
      await page.reload();
      assert.equal(await reader.text("main"), before, key);
    }
  }));

test("the browser's Back returns to the last screen, as it was left", () =>
  at("chapter=3&screen=2", async (reader, page) => {
    await reader.flip(10);
    const left = await reader.text("main");
    await reader.click("Next");
    await reader.click("The proof");
    for (const [distance, key] of [
      [-1, "3.3"],
      [1, "6.1"],
      [-2, "3.2"],
    ]) {
      await page.evaluate((by) => history.go(by), distance);
      await page.waitForSelector(`[data-key="${key}"]`);
    }
    assert.equal(await reader.text("main"), left);
  }));

test("the addresses of releases 1.1 and 1.2 lead to the same screens", () =>
  at("", async (reader) => {
    for (const [place, selector, shown] of [
      ["1&screen=1&step=3-5", ".stack", /^4.*1.*5.*2.*3/],
      ["2&screen=2&step=3-5-3", "#reply", /This is a deadlock/],
      ["3", "main h2", /^A stack that says no$/],
      ["3&screen=2&step=10-6-9", "#reply", /the lock is open/],
      ["3&screen=3&step=2", "#reply", /^Yes/],
      ["4&screen=1&step=6", "#reply", /^B comes first/],
      ["4&screen=4&step=forwards", "#reply", /Ada = true/],
      ["4&screen=4&step=backwards", "#reply", /Ada = false/],
      ["4&screen=5&step=010", ".stack", /Ada: closed.*¬Bo: open.*Cy: closed/],
      ["4&screen=2&step=9-5", "main h2", /^Fetch/],
      ["4&screen=6&step=t3.9-6_uud", "main h2", /^The clean-up$/],
      ["5&screen=1", "main h2", /^A whole formula$/],
      ["0&screen=1", "main h2", /^A formula in pancakes$/],
      ["5&screen=2&step=try-tff1213-999-0-0", "#headline", /clause 4 is false/],
      ["5&screen=3&cnf=1_-2_0_2_0&name=A&name=B", "#reply", /by A, B\.$/],
      ["6&screen=1&step=0-1-2", "#reply", /298 flips are enough/],
      ["6&screen=3&step=111", "#reply", /^Just one/],
      ["6&screen=4&step=20", "main h2", /^Cheap to build$/],
      ["6&screen=5&step=1", "#reply", /NP-hard/],
    ]) {
      await reader.go(`chapter=${place}`);
      assert.match(await reader.text(selector), shown, place);
    }
  }));

test("the addresses of release 1.3 lead to the same steps", () =>
  at("", async (reader) => {
    for (const [place, selector, shown] of [
      ["0&screen=2&step=000", "#reply", /^Try this other/],
      ["2&screen=1&step=5-4-2-3_d_ud", "#tree-summary", /1 way through, 2 dead ends/],
      ["3&screen=1&step=5-7_", "#reply", /^Deadlock/],
      ["4&screen=4&step=26-22-10-7-16-4-15", "#reply", /^The key for Ada has come up/],
      ["4&screen=5&step=000.", "#reply", /^It is the clause's turn/],
      ["4&screen=5&step=010.54-50-10-7-16-4-15-42-22-7_ddd", "#reply", /^The lock for ¬Bo is open/],
      ["4&screen=7&step=62-tried", "#reply", /^It can't/],
      ["5&screen=2&step=try--0-0-0", "#headline", /^Can 298 flips/],
      ["5&screen=2&step=try-fft31111-128-0-0", "#headline", /clause 5 is false/],
      ["5&screen=2&step=watch--151-0-452", "#headline", /a deadlock/],
      ["6&screen=3&step=110-0", "#reply", /^So far it is satisfiable/],
      ["6&screen=3&step=111-2", "#reply", /every lock is open/],
    ]) {
      await reader.go(`chapter=${place}`);
      assert.match(await reader.text(selector), shown, place);
    }
  }));

test("no step in an address breaks a screen", () =>
  at("", async (reader) => {
    const steps = ["-", "0-1-2-3", "9".repeat(20), "__proto__", "2-".repeat(5000), "%FF", "._u_x"];
    const sortings = [
      "try-tttttttt-999-1-9",
      "try-t-9-1-3",
      "try-tft9-99-1-2",
      "watch-x-1e9-1-583",
    ];
    for (const { key, hash } of SCREENS) {
      for (const step of key === "5.2" ? [...steps, ...sortings] : steps) {
        assert.doesNotMatch(await reader.go(`${hash}&step=${step}`), /NaN|undefined/);
      }
    }
    await reader.go("chapter=7&screen=-1");
    await reader.says("main h2", /^A formula in pancakes$/);
  }));
