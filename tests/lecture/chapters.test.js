// Every chapter in Chromium: by clicker, by hand, at three sizes, and under axe-core.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { SCREENS, clickThrough, findMisfits } from "./lecture.js";
import { example, launchChromium, pageFor, reading } from "./support.js";

const browser = await launchChromium();
after(() => browser.close());
const address = pageFor(example("satisfiable"));
const at = (hash, use, settings = {}) => reading(browser, `${address}#${hash}`, settings, use);
const pancakes = async (reader) => (await reader.texts(".stack .pancake")).join(" ").trim();

for (const [width, height, scheme, usesAxe] of [
  [1280, 720, "light", true],
  [1024, 768, "light", false],
  [375, 667, "dark", true],
]) {
  test(`a clicker plays the lecture, which fits ${width} by ${height}`, () =>
    at(
      "",
      (reader, page) =>
        clickThrough(reader, async (key) => {
          assert.deepEqual(await page.evaluate(findMisfits, width < height), [], key);
          if (usesAxe) await reader.checkWithAxe();
        }),
      { width, height, scheme },
    ));
}

test("a click flips, and the pancakes turn over before they are redrawn", () =>
  at(
    "",
    async (reader, page) => {
      assert.equal(await pancakes(reader), "5 2 3 1 4");
      assert.equal((await reader.texts(".breakpoint")).length, 0);
      const turning = await page.$eval('.spatula[data-length="3"]', (spatula) => {
        spatula.click();
        return document.querySelector(".stack").getAnimations({ subtree: true }).length;
      });
      assert.equal(turning, 3);
      await page.waitForSelector(".stack:not(.turning)");
      assert.equal(await pancakes(reader), "3 2 5 1 4");
    },
    { motion: "no-preference" },
  ));

test("each flip says what it did to the breakpoints", () =>
  at("chapter=1&screen=2", async (reader) => {
    assert.equal((await reader.texts(".breakpoint")).length, 4);
    for (const [length, said, left] of [
      [2, /^5 now lies on 3, in place of 2\. That made a new/, "5"],
      [2, /That mended/, "4"],
      [3, /as many breakpoints as before/, "4"],
    ]) {
      await reader.flip(length);
      await reader.says("#reply", said);
      assert.equal(await reader.text("#left"), left);
    }
    await reader.click("Undo");
    assert.equal(await pancakes(reader), "5 2 3 1 4 6");
  }));

test("a reader who never sorts the stack still learns the bound and the question", () =>
  at("chapter=1&screen=2", async (reader) => {
    await reader.flip(2, 3);
    assert.doesNotMatch(await reader.text("#reply"), /at most/);
    await reader.flip(2);
    await reader.says("#reply", /one breakpoint at most, so the 4 .* take at least 4 flips/);
    await reader.go("chapter=2&screen=3");
    await reader.says(".intro", /is one flip for each breakpoint enough\?/);
    await reader.flip(3);
    await reader.says("#reply", /as before\.$/);
    await reader.flip(5);
    await reader.says("#reply", /4 flips in all can no longer do it/);
  }));

test("on a phone the reply is in sight under a tall figure", () =>
  at(
    "",
    async (reader, page) => {
      for (const chapter of [4, 5]) {
        await reader.go(`chapter=${chapter}`);
        const bottom = await page.$eval("#reply", (box) => box.getBoundingClientRect().bottom);
        assert.ok(bottom <= 667, `chapter ${chapter}: ${bottom}`);
      }
    },
    { width: 375, height: 667 },
  ));

test("5 2 3 4 1 gets stuck, and a refused flip says why", () =>
  at("chapter=2&screen=2", async (reader) => {
    assert.deepEqual(await reader.texts(".spatula"), ["flip 5 onto 4 ", "flip 5 onto 6 "]);
    await reader.flip(3);
    await reader.says("#reply", /would part 3 from 4/);
    assert.equal(await pancakes(reader), "5 2 3 4 1 6");
    await reader.flip(5, 3);
    await reader.says("#reply", /a deadlock/);
  }));

test("the key opens the lock, past a trap that can be undone", () =>
  at("chapter=3&screen=2", async (reader) => {
    await reader.flip(4);
    await reader.says("#reply", /straight to a deadlock/);
    await reader.press("u");
    await reader.flip(10, 6, 9);
    assert.equal(await pancakes(reader), "7 1 2 3 4 6 5 8 9 10 11 12 13");
    await reader.says("#reply", /it is open/);
    await reader.click("Next");
    assert.deepEqual(await reader.texts(".verdict"), ["parts 9 from 8", "parts 5 from 6"]);
    await reader.click("too deep");
    await reader.says("#reply.bad", /reaches any depth/);
  }));

test("a fork gives both orders", () =>
  at("chapter=4", async (reader) => {
    await reader.flip(6);
    await reader.says("#reply", /^B comes first, then A\. Restart/);
    await reader.click("Restart");
    await reader.flip(9, 6, 11);
    await reader.says("#reply", /deadlock follows/);
    await reader.click("Undo");
    await reader.flip(15, 4, 14);
    await reader.says("#reply", /^A comes first, then B\. This wrapping is a fork/);
  }));

test("the proof's picture and counts are the formula's", () =>
  at("chapter=6&screen=2", async (reader) => {
    const ends = await reader.texts(".end");
    assert.deepEqual([ends.length, ends.indexOf("sorted"), ends.lastIndexOf("sorted")], [8, 2, 2]);
    await reader.click("Next");
    assert.deepEqual(await reader.texts(".counter b"), ["132", "132"]);
    await reader.click("(¬Ada ∨ ¬Bo)");
    assert.deepEqual(await reader.texts(".counter b"), ["182", "183"]);
  }));

test("a flip by keyboard leaves the focus on a spatula", () =>
  at("chapter=3&screen=2", async (reader, page) => {
    await page.focus('.spatula[data-length="10"]');
    await reader.press("Enter");
    await reader.says(":focus", /^flip 3 onto/);
  }));

test("on a phone the help opens at its top", () =>
  at(
    "",
    async (reader, page) => {
      await reader.click("Help");
      const { top, more } = await page.$eval("dialog", (dialog) => ({
        top: dialog.scrollTop,
        more: dialog.scrollHeight > dialog.clientHeight,
      }));
      assert.deepEqual({ top, more }, { top: 0, more: true });
      await reader.checkWithAxe();
    },
    { width: 375, height: 500 },
  ));

test("a reload comes back to each screen's step", () =>
  at("", async (reader, page) => {
    for (const { key } of SCREENS) {
      const [chapter, screen] = key.split(".");
      await reader.go(`chapter=${chapter}&screen=${screen}`);
      // In one go, so that any step in the address is from after the key.
      const pressWithNoAddress = () => {
        history.replaceState(null, "", "#");
        dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
      };
      if (key !== "5.3") await page.evaluate(pressWithNoAddress);
      const before = await reader.text("main");
      await page.waitForFunction(
        () => /step=/.test(location.hash) || document.querySelector("#sort"),
      );
      await page.reload();
      assert.equal(await reader.text("main"), before, key);
    }
  }));

test("no step in an address breaks a screen", () =>
  at("", async (reader) => {
    const steps = ["-", "0-1-2-3", "99999999999999999999", "__proto__", "2-".repeat(5000), "%FF"];
    const sortings = [
      "try-tttttttt-999-1-9",
      "try-t-9-1-3",
      "try-tft9-99-1-2",
      "watch-x-1e9-1-583",
    ];
    for (const { key } of SCREENS) {
      const [chapter, screen] = key.split(".");
      for (const step of key === "5.2" ? [...steps, ...sortings] : steps) {
        await reader.go(`chapter=${chapter}&screen=${screen}&step=${step}`);
        assert.doesNotMatch(await reader.text("main"), /NaN|undefined/);
      }
    }
    await reader.go("chapter=7&screen=-1");
    await reader.says("main h2", /^Sort the pancakes$/);
  }));

test("the saved SVG holds the view as shapes and text", () =>
  at("chapter=5&screen=2&step=try-tff1213-999", async (reader, page) => {
    const found = await page.evaluate(
      (svg) => {
        const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
        const all = (selector) => [...parsed.querySelectorAll(selector)];
        return {
          tags: [...new Set(all("*").map(({ tagName }) => tagName))].sort(),
          texts: all("text").map(({ textContent }) => textContent),
          dashes: all("path[stroke-dasharray]").length,
          breakpoints: document.querySelectorAll(".breakpoint").length,
        };
      },
      await reader.download("#save-view"),
    );
    assert.deepEqual(found.tags, ["path", "rect", "svg", "text", "title"]);
    for (const text of ["Deadlock: clause 4 is false.", "542", "parts 544 from 543"]) {
      assert.ok(found.texts.includes(text), text);
    }
    assert.ok(!found.texts.includes("Play"));
    assert.equal(found.dashes, found.breakpoints);
  }));
