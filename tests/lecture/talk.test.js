// The lecture in Chromium, as a presenter plays it with Page Down and Page Up alone.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { checkPoints, clickThrough, findMisfits } from "./lecture.js";
import { example, launchChromium, pageFor, reading, scratchFile } from "./support.js";

const browser = await launchChromium();
after(() => browser.close());
const address = pageFor(example("satisfiable"));

const saidOn = (wanted, steps) => steps.filter(({ key }) => key === wanted).map(({ said }) => said);

for (const [width, height, scheme, usesAxe] of [
  [1280, 720, "light", true],
  [1024, 768, "light", false],
  [375, 667, "dark", true],
]) {
  test(`a clicker plays the lecture, which fits ${width} by ${height}`, () =>
    reading(browser, address, { width, height, scheme }, async (reader, page) => {
      let presses = 0;
      const steps = await clickThrough(reader, async ({ key }) => {
        assert.deepEqual(await page.evaluate(findMisfits, width < height), [], key);
        if (usesAxe && presses++ % 2 === 0) await reader.checkWithAxe();
      });
      checkPoints(steps);
    }));
}

test("the talk takes 74 presses, meets a trap, and repairs a false clause", () =>
  reading(browser, address, {}, async (reader) => {
    const steps = await clickThrough(reader);
    assert.equal(steps.length - 1, 74);
    assert.match(saidOn("2.1", steps)[1], /^A trap/);
    assert.match(saidOn("4.6", steps).join(" "), /keys act in a row.*in pieces.*one run, 29–3\./);
    assert.deepEqual(saidOn("5.2", steps).slice(-4), [
      "Deadlock: clause 5 is false.",
      "Ada is now true. Will every clause pass?",
      "Every clause has passed.",
      "Sorted in 298 flips, one for each breakpoint.",
    ]);

    // A rehearsal that is wound back leaves the same talk to be given.
    await reader.press(...Array(steps.length).fill("PageUp"));
    assert.deepEqual(await clickThrough(reader), steps);
  }));

test("for an unsatisfiable formula the talk fails twice, and then wastes a flip", () =>
  reading(browser, `${pageFor(example("unsatisfiable"))}#chapter=5`, {}, async (reader) => {
    const said = saidOn("5.2", await clickThrough(reader));
    assert.equal(said.filter((each) => each.startsWith("Deadlock")).length, 2);
    assert.deepEqual(said.slice(-3), [
      "Clause 1 has just begun. Now waste one flip.",
      "One wasted flip, and no lock is closed.",
      "Sorted in 183 flips, one more than the 182 breakpoints.",
    ]);
  }));

for (const text of ["0 0", "1 0", "0 1\n0", "1 1\n1 -1 0", "6 2\n1 2 3 4 5 6 0\n-1 0"]) {
  test(`the talk gets to its end for p cnf ${JSON.stringify(text)}`, () => {
    const page = pageFor(scratchFile("edge.cnf", `p cnf ${text}\n`));
    return reading(browser, `${page}#chapter=5`, {}, async (reader) => {
      const steps = await clickThrough(reader);
      assert.match(saidOn("5.2", steps).at(-1), /^Sorted in/);
      assert.equal(steps.at(-1).key, "6.5");
    });
  });
}

test("every press on the formula's stack moves, and an early press loses nothing", () =>
  reading(
    browser,
    `${address}#chapter=5&screen=2`,
    { motion: "no-preference" },
    async (reader, page) => {
      const pressAndLook = () => {
        dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
        return document.body.getAnimations().length;
      };
      for (let press = 1; press <= 8; press++) {
        assert.equal(await page.evaluate(pressAndLook), 1, `press ${press}`);
      }
      await page.waitForSelector("[data-state=sorted]");
      assert.deepEqual(await reader.texts("#record button"), ["FFT ✕ clause 5", "TFT ✓ passes"]);
    },
  ));
