// Chapter 5 in Chromium: sorting the formula's stack, and changing the formula.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
import { toDimacs } from "../../src/lecture/logic/formula.js";
import { findIllegible, findMisfits } from "./lecture.js";
import {
  LAYOUTS,
  example,
  formulaFields,
  launchChromium,
  pageFor,
  randomFormula,
  reading,
  run,
  scratchFile,
  seeded,
} from "./support.js";

const browser = await launchChromium();
after(() => browser.close());

const SATISFIABLE = [example("satisfiable")];
const UNSATISFIABLE = [example("unsatisfiable")];

const sorting = (words, step, use, settings = {}) =>
  reading(browser, `${pageFor(...words)}#chapter=5&screen=2&step=${step}`, settings, use);
const editing = (words, use) =>
  reading(browser, `${pageFor(...words)}#chapter=5&screen=3`, {}, use);

/** Each key decides at a fork; End then skips to the next one. */
async function answer(reader, keys) {
  for (const key of keys) await reader.press(key, "End");
}

test("a value is asked for at the fork, where both flips are efficient", () =>
  sorting(SATISFIABLE, "", async (reader) => {
    assert.deepEqual(await reader.texts(".handle"), ["✕ splits 14 and 13", "✓ efficient"]);
    assert.deepEqual(await reader.texts("#choices button"), []);
    await reader.press("End");
    assert.equal(await reader.text("#made"), "2");
    await reader.says("#headline", /^Is Ada true or false\?$/);
    assert.deepEqual(await reader.texts(".handle"), ["Ada = false", "Ada = true"]);
    await reader.page.click(".spatula");
    assert.deepEqual(await reader.texts(".chip"), ["Ada = false", "Bo = ?", "Cy = ?"]);
  }));

test("a clause can be decided fork by fork", () =>
  sorting(SATISFIABLE, "try-tft-999", async (reader) => {
    await reader.click("test Ada or Bo");
    await reader.press("End");
    assert.deepEqual(await reader.texts("#choices .primary"), ["test Ada", "test Bo"]);
    await reader.press("3");
    await reader.says("#caption", /second fork/);
    await answer(reader, "2");
    await reader.says("#headline", /wrong literal of clause 1/);
    await reader.checkWithAxe();
    await reader.click("Undo");
    await reader.says("#caption", /first fork/);
  }));

test("the clean-up has a trap, which can be taken and left", () =>
  sorting(SATISFIABLE, "watch--151", async (reader) => {
    assert.deepEqual(await reader.texts(".handle"), ["! efficient, but a trap", "✓ efficient"]);
    await reader.checkWithAxe();
    await reader.says("#caption", /is a trap/);
    await reader.flip(452);
    await reader.says("#narration", /a deadlock\..*can always finish/);
    assert.deepEqual(await reader.texts(".counter b"), ["152", "146"]);
    await reader.click("Come back");
    assert.deepEqual(await reader.texts(".counter b"), ["151", "147"]);
  }));

test("one click changes a value, and the record keeps each assignment", () =>
  sorting(UNSATISFIABLE, "try--2", async (reader) => {
    await answer(reader, "tt121");
    await reader.says("#headline", /clause 3 is false/);
    for (const chip of ["Bo = true", "Ada = true", "Bo = false"]) await reader.click(chip);
    const record = ["FT ✕ clause 1", "FF ✕ clause 1", "TF ✕ clause 2", "TT ✕ clause 3"];
    assert.deepEqual(await reader.texts("#record button"), record);
    await reader.says("#record p", /^All 4 assignments get stuck/);
    await reader.click("TF ✕");
    await reader.says("#headline", /clause 2 is false/);
  }));

test("the newest assignment tried is in sight, however long the record", () =>
  sorting(SATISFIABLE, "", async (reader, page) => {
    const formula = { names: ["", "", "", ""], clauses: Array(8).fill([1]) };
    await reader.go(`chapter=5&screen=2&step=try-ffff1-999&${formulaFields(formula)}`);
    for (const variable of [2, 3, 2, 4, 2, 3, 2]) await reader.click(`x${variable} =`);
    await reader.says("#record p", /tried: 8 of 16/);
    const newest = await page.$eval("#record button", (entry) => {
      const [inner, outer] = [entry, entry.parentElement].map((box) => box.getBoundingClientRect());
      return [entry.textContent, inner.top >= outer.top && inner.bottom <= outer.bottom];
    });
    assert.deepEqual(newest, ["FFFT ✕ clause 1", true]);
  }));

test("chapter 6 counts the variable that splitting a long clause adds", () => {
  const file = scratchFile("long.txt", "(a|b|c|d) & (~a|~b) & (~c|~d)\n");
  return reading(browser, `${pageFor(file)}#chapter=6`, {}, async (reader, page) => {
    await reader.says(".other-formula", /up to 4 variables.*of three, yours has 5 variables and 4/);
    assert.deepEqual(await page.evaluate(findMisfits, false), []);
  });
});

test("a friend who sorts an unsatisfiable formula's stack is only supposed", () =>
  reading(browser, `${pageFor(...UNSATISFIABLE)}#chapter=6&screen=2`, {}, async (reader) => {
    await reader.says("#question", /^Suppose a friend sorts it in 182 flips/);
    await reader.press("PageDown");
    await reader.says("#reply", /no such branch, so the friend is wrong/);
  }));

test("a full record with an assignment that passes refutes nothing", () =>
  sorting([scratchFile("unit.cnf", "1 0\n")], "try-f1-999", async (reader) => {
    await reader.click("x1 = false");
    assert.deepEqual(await reader.texts("#record button"), ["T ✓ passes", "F ✕ clause 1"]);
    assert.equal(await reader.text("#record p"), "Assignments tried: 2 of 2");
  }));

test("a clicker gets past a wrong literal, and a reader past a false clause", () =>
  sorting(SATISFIABLE, "try-tff2-999", async (reader) => {
    await reader.says("#headline", /wrong literal of clause 1/);
    await reader.press("PageDown");
    await reader.says("#headline", /clause 4 is false/);
    await reader.click("Rewind and waste a flip");
    await reader.says("#narration", /Now waste one flip\..*to the top\.$/);
    await reader.click("the wasted flip");
    assert.deepEqual(await reader.texts(".counter b"), ["49", "250"]);
    await reader.says("#phases [aria-current=true]", /^Open all locks$/);
    await reader.press("]");
    assert.equal((await reader.texts("#clauses .padlock.closed")).length, 0);
    await reader.says("#phases [aria-current=true]", /^Check and clean up$/);
  }));

test("watching shows the deadlock, then the rescue, and the false literals stay false", () =>
  sorting(UNSATISFIABLE, "", async (reader, page) => {
    await reader.click("Watch");
    await page.select("#speed", "Rush");
    await reader.click("Play");
    await page.waitForSelector("#story.bad");
    await reader.click("Play");
    await page.waitForSelector("[data-done]");
    await reader.says("#narration", /^Sorted in 183 flips.*The formula is unsatisfiable/);
    assert.equal((await reader.texts("#clauses .literal b")).join(""), "FFFTFFTTT");
  }));

test("repeated literals and fresh variables are explained where they appear", () =>
  sorting(
    [scratchFile("wide.cnf", "p cnf 5 2\n1 2 3 4 5 0\n-1 2 0\n")],
    "try-ttttt-999",
    async (reader) => {
      await reader.says("#caption", /^x6 is not in the given formula/);
      await reader.go("chapter=5");
      await reader.says("main .note", /^Repeats, in italics,.* New here: x6 to x7\.$/);
      assert.deepEqual(await reader.texts("#clauses em"), ["x2"]);
    },
  ));

test("no clause is hidden in silence, and another formula is announced", () => {
  // The first clause is cut in two, and the others are filled up, which takes notes.
  const cnf = (clauses) => `1_2_3_4_0${"_1_-2_0".repeat(clauses - 2)}`;
  const formula = (clauses) => `cnf=${cnf(clauses)}${"&name=".repeat(5)}`;
  return sorting(SATISFIABLE, "", async (reader, page) => {
    for (const [place, clauses, rows, extent] of [
      ["1", 8, 8, []],
      ["2", 8, 8, []],
      ["1", 20, 7, ["Clauses 1 to 7 of 20"]],
      [`2&step=try-tttttf${"1".repeat(10)}-9999`, 20, 7, ["Clauses 8 to 14 of 20"]],
    ]) {
      await reader.go(`chapter=5&screen=${place}&${formula(clauses)}`);
      assert.equal((await reader.texts("#clauses li")).length, rows);
      assert.deepEqual(await reader.texts("#clauses p span"), extent);
      assert.deepEqual(await page.evaluate(findMisfits, false), [], place);
    }
    for (const screen of [1, 2]) {
      await reader.go(`chapter=5&screen=${screen}&${formula(20)}`);
      const reached = new Set(await reader.texts("#clauses .number"));
      for (const way of ["Later", "Later", "Earlier", "Earlier"]) {
        await reader.click(way);
        for (const number of await reader.texts("#clauses .number")) reached.add(number);
      }
      assert.equal(reached.size, 20);
    }
    await reader.go(
      `chapter=6&screen=2&cnf=${"1_2_3_0_-1_-2_4_0_".repeat(4).slice(0, -1)}${"&name=".repeat(4)}`,
    );
    assert.deepEqual(await page.evaluate(findIllegible), []);
    await reader.go(`chapter=6&${formula(8)}`);
    await reader.says(".figure", /^This is another, small formula/);
    await reader.go("chapter=6");
    assert.doesNotMatch(await reader.text(".figure"), /another/);
  });
});

test("an answer that nothing has checked is only its word", () => {
  const formula = run("generate", "tseitin", "--variables", "150", "--seed", "1");
  const words = [scratchFile("hard.cnf", formula), scratchFile("no", "s UNSATISFIABLE\n")];
  return sorting(words, "watch--999999-1", async (reader) => {
    await reader.says("#caption", /^A solver's answer says/);
    await reader.click("Edit the formula");
    await reader.says("#reply", /^A solver's answer says/);
    await reader.says(".form", /too large to edit/);
  });
});

test("watching follows the answer's model", () => {
  const words = [scratchFile("or.cnf", "p cnf 2 1\n1 2 0\n"), scratchFile("yes", "v -1 2 0\n")];
  return sorting(words, "watch--999", async (reader) => {
    assert.deepEqual(await reader.texts(".chip"), ["x1 = false", "x2 = true"]);
  });
});

test("the chosen speed holds after a choice, and focus is never lost", () =>
  sorting(SATISFIABLE, "try--2", async (reader, page) => {
    await page.evaluate(() => {
      const { setTimeout } = window;
      window.longestWait = 0;
      window.setTimeout = (act, wait) => {
        window.longestWait = Math.max(window.longestWait, wait);
        return setTimeout(act, wait);
      };
    });
    await page.focus("#speed");
    await reader.press("ArrowUp");
    assert.equal(await page.$eval(":focus", ({ value }) => value), "Slow");
    await page.focus("#choices button");
    await reader.press("Enter");
    assert.equal(Math.round(await page.evaluate(() => window.longestWait)), 1429);
    await reader.says(":focus", /^Pause$/);
    await reader.press("End");
    await reader.says(":focus", /^Bo = true$/);
  }));

test("the address keeps up while flips are playing", () =>
  sorting(SATISFIABLE, "watch", async (reader, page) => {
    await page.select("#speed", "Fast");
    await reader.click("Play");
    await page.waitForFunction(() => /step=watch--[1-9]/.test(location.hash));
    await reader.says("#play", /^Pause$/);
    await page.reload();
    await reader.says("#made", /^[1-9]/);
  }));

test("Play is dimmed exactly where it would do nothing", () =>
  sorting(UNSATISFIABLE, "", async (reader, page) => {
    const idle = {
      "try--0": false,
      "try--2": true,
      "try-ff111-999": true,
      "watch--999": false,
      "watch--999-1": false,
    };
    for (const [step, isIdle] of Object.entries(idle)) {
      await reader.go(`chapter=5&screen=2&step=${step}`);
      assert.equal(await page.$eval("#play", (play) => play.ariaDisabled), `${isIdle}`, step);
    }
  }));

test("steps, jumps and scrubs both ways", () =>
  sorting(SATISFIABLE, "watch", async (reader, page) => {
    const stops = { ArrowRight: 1, PageDown: 2, "]": 56, ArrowLeft: 55, End: 298, Home: 0 };
    for (const [key, made] of Object.entries(stops)) {
      await reader.press(key);
      assert.equal(await reader.text("#made"), `${made}`);
    }
    await page.click("#scrubber");
    await reader.says("#made", /^1[45]\d$/);
    await reader.click("Check");
    await reader.says("#headline", /^Every variable has its value/);
  }));

test("the editor adds, changes, renames and removes, and the address keeps the result", () =>
  editing(SATISFIABLE, async (reader, page) => {
    const menu = (literal, clause) => `[aria-label="Literal ${literal} of clause ${clause}"]`;
    await reader.click("Add a clause");
    await page.select(menu(1, 6), "-3");
    await reader.says("#reply", /unsatisfiable, so 348 flips cannot sort it\. It takes 349/);
    assert.equal(await reader.text("#height"), "681 pancakes");
    await reader.click("Add a variable");
    await page.type('[aria-label="Name of variable 4"]', "Di <b>&");
    await page.select(menu(2, 6), "4");
    await reader.says("#reply", /by Ada, ¬Bo, Cy, Di <b>&\.$/);
    await page.select(menu(1, 1), "0");
    await page.click('[aria-label="Remove clause 4"]');
    await page.click('[aria-label="Remove Bo"]');
    await page.click('[aria-label="Remove Cy"]');
    await reader.click("Undo");
    await page.waitForFunction(() => location.hash.endsWith("name=Ada&name=Cy&name=Di+%3Cb%3E%26"));
    await page.reload();
    const names = "c varname 1 Ada\nc varname 2 Cy\nc varname 3 Di <b>&\n";
    const saved = await reader.download("#save-formula");
    assert.equal(saved, `${names}p cnf 3 5\n2 0\n-1 0\n1 0\n-2 1 0\n-2 3 0\n`);
    assert.match(run("explain", scratchFile("saved.cnf", saved)), /¬Cy ∨ Di <b>&/);
    await reader.click("Sort it");
    assert.deepEqual(await reader.texts(".chip"), ["Ada = ?", "Cy = ?", "Di <b>& = ?"]);
  }));

for (const layout of LAYOUTS) {
  test(`the paper is credited with its own stacks only ${layout}`, () =>
    editing([...SATISFIABLE, ...layout], async (reader) => {
      await reader.go("chapter=6&screen=5");
      const credit = await reader.text("main .note");
      assert.equal(credit.includes("shorter than the paper's"), layout.includes("--compact"));
    }));

  test(`the page's stacks are the program's ${layout}`, () =>
    editing([...SATISFIABLE, ...layout], async (reader) => {
      const below = seeded(2);
      for (let round = 0; round < 25; round++) {
        const formula = randomFormula(below);
        await reader.go(`chapter=5&screen=3&${formulaFields(formula)}`);
        const file = scratchFile("seeded.cnf", toDimacs(formula));
        assert.equal(await reader.download("#save-stack"), run("reduce", file, ...layout));
      }
    }));
}

test("a formula in the address that is damaged or too large is refused aloud", () =>
  editing(SATISFIABLE, async (reader) => {
    const bad = ["1", "2_0", "1__0", "-0", "1.5_0", "0_".repeat(100) + "0", "1_".repeat(900) + "0"];
    for (const rest of [...bad.map((cnf) => `${cnf}&name=a`), `1_0${"&name=".repeat(21)}`]) {
      await reader.go(`chapter=5&screen=3&cnf=${rest}`);
      await reader.says("#notice", /damaged or too large/);
      assert.equal(await reader.text("#height"), "583 pancakes");
    }
    await reader.go("chapter=5&screen=3&cnf=1_0&name=a%0Ap%20cnf%E2%80%AE");
    assert.equal(await reader.download("#save-formula"), "c varname 1 ap cnf\np cnf 1 1\n1 0\n");
  }));

test("a file's name and a variable's stay text", () => {
  const name = `<!--<script>&amp;"'\\ <img src=x onerror=alert(1)>é.cnf`;
  const text = readFileSync(example("satisfiable"), "utf8").replace(
    "1 Ada",
    () => "1 </script>$&%s",
  );
  const file = scratchFile(name, text);
  return sorting([file], "try--1", async (reader) => {
    assert.equal(await reader.text("#title"), name);
    await reader.says("#caption", /^A hook of <\/script>\$&%s fetches/);
  });
});

for (const [text, ...layout] of [["0 0"], ["1 0", "--compact"], ["0 1\n0"], ["1935 0"]]) {
  test(`p cnf ${JSON.stringify(text)} ${layout} gets sorted, and has its proof`, () =>
    sorting([scratchFile("edge.cnf", `p cnf ${text}\n`), ...layout], "watch", async (reader) => {
      await reader.press("End");
      if (text.endsWith("\n0")) await reader.press("PageDown", "End");
      if (text.endsWith("\n0")) await reader.says("#headline", /^Sorted in 117 flips/);
      await reader.go("chapter=5&screen=2&step=watch--99999-1");
      assert.equal(await reader.text("#left"), "0");
      for (const place of ["0", "5&screen=1", "6&screen=1", "6&screen=2"]) {
        await reader.go(`chapter=${place}`);
        assert.doesNotMatch(await reader.text("main"), /NaN|undefined/);
      }
    }));
}

for (const [width, height] of [
  [1280, 720],
  [1024, 768],
  [375, 667],
]) {
  test(`the example's deadlock fits ${width} by ${height}`, () => {
    const use = async (_, page) =>
      assert.deepEqual(await page.evaluate(findMisfits, width < height), []);
    return sorting(SATISFIABLE, "try-tff1212-999", use, { width, height });
  });

  test(`a deadlock of a large formula fits ${width} by ${height}`, () => {
    const formula = run("generate", "planted", "--variables", "40", "--seed", "1");
    const step = `try-${"t".repeat(40)}${"1".repeat(99)}-99999`;
    const use = async (reader, page) => {
      await reader.says("#headline", /^Deadlock/);
      assert.deepEqual(await page.evaluate(findMisfits, width < height), []);
      await reader.go(`chapter=5&screen=2&step=try-${"t".repeat(39)}-99999`);
      const isInSight = await page.$eval(".chip.active", (chip) => {
        const [inner, outer] = [chip, chip.parentElement].map((box) => box.getBoundingClientRect());
        return (
          chip.textContent === "x40 = ?" && inner.top >= outer.top && inner.bottom <= outer.bottom
        );
      });
      assert.ok(isInSight);
    };
    return sorting([scratchFile("large.cnf", formula)], step, use, { width, height });
  });
}
