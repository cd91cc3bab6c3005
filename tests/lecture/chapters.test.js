// The chapters in Chromium, as a student plays them by hand.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { SCREENS, findIllegible, findMisfits } from "./lecture.js";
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
      await reader.page.$eval("#next", (next) => next.click());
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
      [2, /^Now 5 lies on 3, where 2 lay\. That made a new/, "5"],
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

test("whether one extra flip is enough is answered, also after a longer sorting", () =>
  at("chapter=2&screen=3", async (reader) => {
    await reader.flip(2, 4, 2, 3, 5);
    await reader.says("#reply.task", /^Sorted in 5 flips.*But one extra flip is enough/);
    await reader.press("PageDown");
    await reader.says("#reply.good", /^Sorted in 4 flips.*one extra is enough/);
  }));

test("a double click flips once", () =>
  at("chapter=1&screen=2", async (reader, page) => {
    await page.click('.spatula[data-length="3"]', { count: 2 });
    assert.equal(await reader.pancakes(), "3 2 5 1 4 6");
  }));

test("trying each ? in the tree ends on the screen's point, in either order", () =>
  at("", async (reader, page) => {
    const tryEach = (end) => {
      const untried = () => [...document.querySelectorAll(".node.untried")].at(end);
      while (untried()) untried().click();
    };
    for (const end of [0, -1]) {
      await reader.go("chapter=2&screen=1");
      await page.evaluate(tryEach, end);
      await reader.says("#reply.good", /The tree has no other way/);
      await reader.go("chapter=4&screen=4");
      await page.evaluate(tryEach, end);
      await reader.says("#reply.good", /exactly one of the two locks opens/);
    }
  }));

test("the size that is said to be on top is on top, with its rings", () =>
  at("chapter=4&screen=7", async (reader) => {
    await reader.click("40");
    await reader.says("#reply", /With 40 on top/);
    assert.equal(await reader.text(".stack .pancake"), "40");
    assert.deepEqual(await reader.texts(".stack .ringed"), ["39", "41"]);
  }));

test("with any piece of the clause unfolded, the locks are in the panel and the saved SVG", () =>
  at("chapter=4&screen=5", async (reader, page) => {
    await reader.click("two tests");
    await reader.click("fork 2");
    assert.match(await reader.pancakes(), /56 53 52 48 test for Ada/);
    assert.match(await reader.download("#save-view"), />lock for Cy: closed<.*>plate</);
    const pieces = ["hook 1", "hook 2", "fork 1", "fork 2", "docks", "lock for Ada"];
    for (const piece of pieces) {
      await reader.go(`chapter=4&screen=5&step=000.~${piece}`);
      await reader.says(".tag:not(:empty)", new RegExp(piece));
      assert.deepEqual(await page.evaluate(findMisfits, false), [], piece);
    }
  }));

test("Space, T, F and the digits do in chapter 4 what Help says", () =>
  at("chapter=4&screen=4", async (reader) => {
    for (const [screen, keys, said] of [
      [4, ["Space"], /^The hook has fetched the fork/],
      [4, ["Space", "t"], /^The key for Ada has come up/],
      [4, ["Space", "F"], /^The key for ¬Ada has come up/],
      [5, ["Space", "1"], /^The test for Ada meets/],
      [5, ["Space", "2"], /^The test for ¬Bo meets/],
      [5, ["Space", "3"], /^The test for Cy meets/],
      [6, ["Space"], /let go of her buried key/],
    ]) {
      await reader.go(`chapter=4&screen=${screen}`);
      await reader.press(...keys);
      await reader.says("#reply", said);
    }
  }));

test("on each new screen, one Tab reaches its first control", () =>
  at("", async (reader, page) => {
    for (const { key } of SCREENS.slice(1)) {
      await page.focus("#next");
      await reader.press("Enter", "Tab");
      const isFirst = await page.$eval(
        `[data-key="${key}"] :is(button:enabled, input, select)`,
        (control) => control === document.activeElement,
      );
      assert.ok(isFirst, key);
    }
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
    assert.deepEqual(await reader.texts(".spatula"), ["try 5 onto 4", "try 5 onto 6"]);
    assert.deepEqual(await reader.texts(".ringed"), ["4", "6"]);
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
    assert.deepEqual(await reader.texts(".handle"), [
      "✕ splits 9 and 8",
      "✕ splits 5 and 6",
      "! efficient, but a trap",
      "✓ efficient",
    ]);
    await reader.click("too deep");
    await reader.says("#reply.bad", /reaches any depth/);
  }));

test("a fork gives both orders", () =>
  at("chapter=4", async (reader) => {
    await reader.flip(6);
    await reader.says("#reply", /^B comes first, then A\. Now get the other order/);
    await reader.click("Undo");
    await reader.flip(9, 6, 11);
    await reader.says("#reply", /^A trap/);
    await reader.click("Undo");
    await reader.flip(15, 4, 14);
    await reader.says("#reply", /^A comes first, then B\. What a fork holds/);
  }));

test("the hook has all its pancakes, and its put sends back what its trigger fetched", () =>
  at("chapter=4&screen=2", async (reader) => {
    assert.equal(await reader.pancakes(), "10 any pancakes 3 4 7 A 12 11 6 5 9 8 2 1 the rest");
    await reader.flip(10);
    await reader.says("#reply", /^Keep going/);
    await reader.flip(6);
    assert.match(await reader.pancakes(), /^7 A /);
    await reader.flip(4, 9);
    assert.equal(await reader.pancakes(), "any pancakes 3 4 5 6 7 A 12 11 10 9 8 2 1 the rest");
    await reader.says("#reply.good", /^A is buried again/);
  }));

test("a used fork straightens, and sinks into its dock", () =>
  at("chapter=4&screen=3", async (reader) => {
    await reader.press("PageDown");
    assert.match(await reader.pancakes(), /^17 16 15 14 13 12 11 10 9 8 7 6 5 4 3 any/);
    await reader.says("#reply", /^It has straightened/);
    await reader.press("PageDown");
    assert.match(await reader.pancakes(), /^any pancakes 1 2 3 4 .* 17 18 19 the rest$/);
  }));

test("a piece opens into its pancakes when it is clicked, or acts", () =>
  at("chapter=4&screen=4", async (reader) => {
    const folded = await reader.pancakes();
    assert.match(
      folded,
      /^trigger pancakes of later turns hook fork key for Ada put key for ¬Ada fork hook/,
    );
    const fork = /25 22 21 17 key for Ada put key for ¬Ada 24 23 20 26 27 18 19 29 28 16 15 hook/;
    await reader.click("fork");
    assert.match(await reader.pancakes(), fork);
    await reader.click("25");
    assert.equal(await reader.pancakes(), folded);
    await reader.click("Go on");
    assert.match(
      await reader.pancakes(),
      /^25 22 21 17 key for Ada .* 24 23 20 26 rest of fork hook/,
    );
  }));

test("the clause's waiting fork is one named piece, and brackets pair the halves", () =>
  at("chapter=4&screen=5", async (reader, page) => {
    // The names of the bars at each bracket's two ends.
    const pairs = () =>
      page.$$eval(".bracket", (brackets) =>
        brackets.map((bracket) => {
          const { top, bottom, right } = bracket.getBoundingClientRect();
          return [top, bottom].map((y) => document.elementFromPoint(right, y).textContent).join();
        }),
      );
    assert.match(await reader.pancakes(), /test for Cy fork 1 hook 2, fork 2, two tests hook 1/);
    assert.deepEqual(await pairs(), ["hook 1,hook 1", "fork 1,fork 1"]);
    await reader.press("PageDown", "PageDown", "PageDown");
    assert.match(await reader.pancakes(), /^trigger 2 put 1 test for Cy fork 1 hook 2 fork 2/);
    assert.deepEqual(await pairs(), ["hook 2,hook 2", "fork 2,fork 2", "hook 1,hook 1"]);
    await reader.press("PageDown");
    assert.match(await reader.pancakes(), /hook 2 fork 1, Cy's test, put 1 hook 2/);
    await reader.click("Cy's test");
    assert.match(await reader.pancakes(), /hook 2 fork 1 test for Cy put 1 hook 2/);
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
  const locks = async (reader) =>
    (await reader.texts(".piece.lock")).map((text) => text.replace(" lock for ", "")).join(", ");

  test(`a variable opens one lock, and buries the other key ${layout}`, () =>
    opened("chapter=4&screen=4", async (reader) => {
      await reader.click("Go on");
      await reader.click("Ada = false");
      await reader.says("#reply", /^The key for ¬Ada has come up first/);
      await reader.click("Go on");
      assert.equal(await locks(reader), "Ada: closed, ¬Ada: open");
      assert.match(await reader.pancakes(), /^put \(size \d+\) key for Ada/);
      await reader.click("Go on");
      assert.match(await reader.pancakes(), /^pancakes of later turns/);
      await reader.says("#reply", /^The key for Ada is buried.*Could both locks open\?/);
      await reader.click("Show the rest");
      assert.deepEqual(await reader.texts(".node.good"), ["✓ Ada = true", "✓ Ada = false"]);
    }));

  test(`a clause is stuck at a closed lock, and goes on once that is opened ${layout}`, () =>
    opened("chapter=4&screen=5", async (reader) => {
      await reader.click("Go on");
      await reader.click("test Cy");
      await reader.says("#reply.bad", /^The test for Cy meets a closed lock/);
      await reader.page.click(".intro button:last-child");
      await reader.says("#reply", /^The lock for Cy is open/);
      await reader.click("Go on");
      await reader.click("Go on");
      assert.equal(await locks(reader), "Ada: closed, ¬Bo: closed, Cy: tested");
      await reader.says("#reply.good", /^The test for Cy has passed/);
    }));

  test(`in the clean-up the keys come back before the tests ${layout}`, () =>
    opened("chapter=4&screen=6", async (reader) => {
      assert.equal(await locks(reader), "Ada: closed, ¬Bo: tested, Cy: closed");
      for (const top of ["key for Ada", "key for Cy", "test for Cy", "test for Ada"]) {
        await reader.click("Go on");
        await reader.says(".pancake", new RegExp(`^${top}`));
      }
      await reader.click("Go on");
      assert.equal(await locks(reader), "Ada: tested, ¬Bo: tested, Cy: tested");
      await reader.says("#reply.good", /^Sorted/);
    }));

  test(`only an end of a range could leave it, and no efficient flip frees an end ${layout}`, () =>
    opened("chapter=4&screen=7", async (reader) => {
      assert.deepEqual(await reader.texts(".sizes .ringed"), ["55", "57"]);
      await reader.click("33");
      await reader.says("#reply", /32 or 34\. Both are Bo's/);
      await reader.click("32");
      await reader.says("#reply", /32 could land on 31, which is Ada's/);
      await reader.click("bring up 32");
      assert.deepEqual(await reader.texts(".handle"), ["✕ splits 31 and 32", "✕ splits 32 and 33"]);
      await reader.says(
        ".ranges ol",
        /31 on 32.*62 on 63.*93 on 94.*155 on 156.*167 on 168.*179 on 180/,
      );
    }));

  test(`the breakdown adds up to the stack ${layout}`, () =>
    opened("chapter=6&screen=4", async (reader) => {
      const [variable, clause, all] = layout.length > 0 ? [20, 70, 410] : [31, 98, 583];
      assert.equal((await reader.texts(".breakdown div:first-child i")).length, variable);
      assert.equal((await reader.texts(".breakdown i")).length, variable + clause);
      await reader.says(
        ".breakdown > h3",
        new RegExp(`3 × ${variable} \\+ 5 × ${clause} = ${all} `),
      );
      if (layout.length === 0) await reader.says(".breakdown > p", /3 × 16 \+ 5 × 50 = 298/);
    }));

  test(`the tall stacks fit at every node of their trees ${layout}`, () =>
    opened("", async (reader, page) => {
      for (const place of ["4", "5&step=000", "5&step=111"]) {
        await reader.go(`chapter=4&screen=${place}`);
        await reader.click("Show the rest");
        // In one go, as there are dozens of nodes.
        const faults =
          await page.evaluate(`[...document.querySelectorAll(".node")].flatMap((node) => {
          node.click();
          return [...(${findMisfits})(false), ...(${findIllegible})()];
        })`);
        assert.deepEqual(faults, [], place);
      }
    }));
}

test("a click on a pancake away from the spatulas is answered, until the next act", () =>
  at("", async (reader, page) => {
    for (const [place, said] of [
      ["3&screen=3", /^No flip is on offer/],
      ["2&screen=3", /^To flip, click a label to the right of the stack\. $/],
      ["4&screen=1", /^To flip.*No other flip lands/],
      ["4&screen=4", /^To flip, press Go on/],
    ]) {
      await reader.go(`chapter=${place}`);
      await page.click("div.pancake");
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
