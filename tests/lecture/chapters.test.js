// The chapters in Chromium, as a student plays them by hand.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { SCREENS, findMisfits } from "./lecture.js";
import { LAYOUTS, example, launchChromium, pageFor, reading } from "./support.js";

const browser = await launchChromium();
after(() => browser.close());
const address = pageFor(example("satisfiable"));
const at = (hash, use, settings = {}) => reading(browser, `${address}#${hash}`, settings, use);

test("each term is defined before it is used, also for a reader who only presses Next", () =>
  at("", async (reader) => {
    // "Turn" and "put" are everyday verbs too.
    const isEveryday = (term) => ["turn", "put"].includes(term);
    for (const [i, { key, terms }] of SCREENS.entries()) {
      assert.deepEqual(await reader.texts(".intro dfn"), terms, key);
      const shown = (await reader.texts("main :is(p, h2, h3, span, button)")).join(" ");
      const later = SCREENS.slice(i + 1).flatMap((screen) => screen.terms);
      const early = later.filter((term) => new RegExp(`\\b${term}`, "i").test(shown));
      assert.deepEqual(
        early.filter((term) => !isEveryday(term)),
        [],
        key,
      );
      await reader.page.click("#next");
    }
  }));

test("a click flips, and the pancakes turn over before they are redrawn", () =>
  at(
    "chapter=1",
    async (reader, page) => {
      assert.equal(await reader.pancakes(), "5 2 3 1 4");
      assert.equal((await reader.texts(".breakpoint")).length, 0);
      const turning = await page.$eval('.spatula[data-length="3"]', (spatula) => {
        spatula.click();
        return document.querySelector(".stack").getAnimations({ subtree: true }).length;
      });
      assert.equal(turning, 2 * 3); // each row moves, and its pancake turns
      await page.waitForSelector(".stack:not(.turning)");
      assert.equal(await reader.pancakes(), "3 2 5 1 4");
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
    assert.equal(await reader.pancakes(), "5 2 3 1 4 6");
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
    await reader.says("#reply", /would split 3 and 4/);
    assert.equal(await reader.pancakes(), "5 2 3 4 1 6");
    await reader.flip(5, 3);
    await reader.says("#reply", /a deadlock/);
  }));

test("the key opens the lock, past a trap that can be undone", () =>
  at("chapter=3&screen=2", async (reader) => {
    await reader.flip(4);
    await reader.says("#reply", /^A trap/);
    await reader.press("u");
    await reader.flip(10, 6, 9);
    assert.equal(await reader.pancakes(), "7 1 2 3 4 6 5 8 9 10 11 12 13");
    await reader.says("#reply", /the lock is open/);
    await reader.click("Next");
    assert.deepEqual(await reader.texts(".verdict"), [
      "splits 9 and 8",
      "splits 5 and 6",
      "efficient, then stuck",
      "efficient",
    ]);
    await reader.click("too deep");
    await reader.says("#reply.bad", /reaches any depth/);
  }));

test("a fork gives both orders", () =>
  at("chapter=4", async (reader) => {
    await reader.flip(6);
    await reader.says("#reply", /^B comes first, then A\. Restart/);
    await reader.click("Restart");
    await reader.flip(9, 6, 11);
    await reader.says("#reply", /^A trap/);
    await reader.click("Undo");
    await reader.flip(15, 4, 14);
    await reader.says("#reply", /^A comes first, then B\. What a fork holds/);
  }));

test("the hook's reply follows its trigger", () =>
  at("chapter=4&screen=2", async (reader) => {
    await reader.says("#reply", /^The trigger is on top/);
    await reader.flip(9);
    await reader.says("#reply", /^Keep going/);
  }));

test("the tree grows with each flip, leads back, and shows the rest on request", () =>
  at("chapter=2&screen=1", async (reader, page) => {
    const tree = async () => (await reader.texts(".node")).join(" ");
    assert.equal(await tree(), "5 ? ?");
    await reader.flip(4);
    assert.equal(await tree(), "5 ? ✕");
    await page.click(".node.untried");
    assert.equal(await reader.pancakes(), "4 1 3 2 5 6");
    assert.equal(await tree(), "5 4 ? ? ✕");
    await reader.click("Show the rest");
    assert.equal(await tree(), "5 4 2 3 ✓ sorted ✕ ✕");
    await reader.says("#tree-summary", /1 way through, 2 dead ends/);
  }));

for (const layout of LAYOUTS) {
  const opened = (hash, use) =>
    reading(browser, `${pageFor(example("satisfiable"), ...layout)}#${hash}`, {}, use);
  const locks = async (reader) => (await reader.texts(".locks .literal")).join(", ");

  test(`a variable opens one lock, and buries the other key ${layout}`, () =>
    opened("chapter=4&screen=4", async (reader) => {
      await reader.click("Go on");
      await reader.click("Ada = false");
      await reader.says("#reply", /^The key for ¬Ada has come up first/);
      await reader.click("Go on");
      assert.equal(await locks(reader), "Ada closed, ¬Ada open");
      assert.deepEqual((await reader.texts(".tag")).slice(0, 2), ["put", "key for Ada"]);
      await reader.click("Go on");
      assert.match(await reader.pancakes(), /^all later turns/);
      await reader.says("#reply", /^The key for Ada is buried.*Could both locks open\?/);
      await reader.click("Show the rest");
      assert.deepEqual(await reader.texts(".node.goal"), ["✓ Ada = true", "✓ Ada = false"]);
    }));

  test(`a clause is stuck at a closed lock, and goes on once that is opened ${layout}`, () =>
    opened("chapter=4&screen=5", async (reader) => {
      await reader.click("Go on");
      await reader.click("test Cy");
      await reader.says("#reply.bad", /^The test for Cy meets a closed lock/);
      await reader.click("Cy closed");
      await reader.says("#reply", /^The lock for Cy is open/);
      await reader.click("Go on");
      await reader.click("Go on");
      assert.equal(await locks(reader), "Ada closed, ¬Bo closed, Cy tested");
      await reader.says("#reply.good", /^The test for Cy has passed/);
    }));

  test(`in the clean-up the keys come back before the tests ${layout}`, () =>
    opened("chapter=4&screen=6", async (reader) => {
      await reader.click("false, lock 2");
      assert.equal(await locks(reader), "Ada closed, ¬Ada tested, Ada closed");
      for (const said of [
        /^A buried key/,
        /the next key/,
        /in pieces/,
        /one run/,
        /a buried test/,
      ]) {
        await reader.click("Go on");
        await reader.says("#reply", said);
      }
      assert.equal(await locks(reader), "Ada open, ¬Ada tested, Ada open");
    }));

  test(`the tall stacks fit at every node of their trees ${layout}`, () =>
    opened("", async (reader, page) => {
      for (const place of ["4", "5&step=000", "5&step=111", "6&step=f2", "6&step=t3"]) {
        await reader.go(`chapter=4&screen=${place}`);
        await reader.click("Show the rest");
        for (const node of await page.$$(".node")) {
          await node.evaluate((found) => found.click());
          assert.deepEqual(await page.evaluate(findMisfits, false), [], place);
        }
      }
    }));
}

test("the ruler fills with each top pancake, and never at the end of a range", () =>
  at("chapter=4&screen=4", async (reader) => {
    const countFilled = async () => (await reader.texts(".ruler .filled")).length;
    assert.deepEqual(await reader.texts(".ruler b"), ["1", "31", "32", "43", "44", "55"]);
    assert.equal(await countFilled(), 1);
    await reader.click("Go on");
    assert.equal(await countFilled(), 3);
    for (const place of ["4", "5&step=000", "5&step=111", "6&step=f2", "6&step=t1", "6&step=t3"]) {
      await reader.go(`chapter=4&screen=${place}`);
      await reader.click("Show the rest");
      assert.ok((await countFilled()) > 10, place);
      assert.deepEqual(await reader.texts(".ruler b.filled"), [], place);
    }
  }));

test("a click on a pancake away from the spatulas is answered, until the next act", () =>
  at("", async (reader, page) => {
    for (const [place, said] of [
      ["3&screen=3", /^No flip is on offer/],
      ["2&screen=3", /^To flip, click a label to the right of the stack\. $/],
      ["4&screen=4", /^To flip.*No other flip lands/],
    ]) {
      await reader.go(`chapter=${place}`);
      await page.click(".pancake");
      await reader.says("#reply", said);
    }
    await reader.click("Go on");
    await reader.says("#reply", /^The hook has fetched/);
  }));

test("the proof's picture and counts are the formula's", () =>
  at("chapter=6&screen=2", async (reader) => {
    const ends = (await reader.texts(".end")).map((text) => text[0]);
    assert.equal(ends.join(""), "✕✕✓✕✕✕✕✕");
    await reader.click("Next");
    assert.deepEqual(await reader.texts(".counter b"), ["132", "132", "0"]);
    await reader.click("(¬Ada ∨ ¬Bo)");
    await reader.says("#reply.bad", /here clause 3/);
    await reader.click("Rewind");
    await reader.click("Waste that flip");
    assert.equal((await reader.texts("#clauses .padlock.open")).length, 9);
    await reader.click("Sort the rest");
    assert.deepEqual(await reader.texts(".counter b"), ["182", "183", "0"]);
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
