// The lecture in Chromium, as a presenter plays it with Page Down and Page Up alone.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { SCREENS, checkPoints, clickThrough, findIllegible, findMisfits } from "./lecture.js";
import { example, launchChromium, pageFor, reading, run, scratchFile } from "./support.js";

const browser = await launchChromium();
after(() => browser.close());
const address = pageFor(example("satisfiable"));

const saidOn = (wanted, steps) => steps.filter(({ key }) => key === wanted).map(({ said }) => said);

for (const [width, height, scheme] of [
  [1280, 720, "light"],
  [375, 667, "dark"],
]) {
  test(`a clicker plays the lecture, which fits ${width} by ${height}`, () =>
    reading(browser, address, { width, height, scheme }, async (reader, page) => {
      let presses = 0;
      const steps = await clickThrough(reader, async ({ key }) => {
        assert.deepEqual(await page.evaluate(findMisfits, width < height), [], key);
        if (width === 1280) assert.deepEqual(await page.evaluate(findIllegible), [], key);
        if (presses++ % 2 === 0) await reader.checkWithAxe();
      });
      checkPoints(steps);
    }));
}

test("the page is under 200 kB", () => {
  assert.ok(Buffer.byteLength(run("explain", "--html", example("satisfiable"))) < 200_000);
});

test("the talk takes 76 presses, meets a trap, and fits 1024 by 768", () =>
  reading(browser, address, { width: 1024, height: 768 }, async (reader, page) => {
    const steps = await clickThrough(reader, async ({ key }) => {
      assert.deepEqual(await page.evaluate(findMisfits, false), [], key);
    });
    assert.equal(steps.length - 1, 76);
    assert.match(saidOn("2.1", steps)[1], /^A trap/);
    assert.match(saidOn("4.5", steps).at(-2), /^The lock for ¬Bo is open/);
    const deadlocks = steps.filter(({ key, said }) => key < "5" && /deadlock|^A trap/i.test(said));
    assert.deepEqual(
      deadlocks.map(({ key, tone }) => `${key} ${tone}`),
      ["2.1 bad", "2.2 bad", "3.1 bad", "4.5 bad", "4.5 bad"],
    );
    assert.deepEqual(saidOn("5.2", steps).slice(-4), [
      "Deadlock: clause 5 is false.",
      "Rewound: Ada is now true. Will every clause pass?",
      "Every clause has passed.",
      "Sorted in 298 flips, one for each breakpoint.",
    ]);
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

test("a press during an animation finishes it, and stops there", () =>
  reading(browser, address, { motion: "no-preference" }, async (reader, page) => {
    // In one go, so that the second press is sure to come during the animation.
    const pressTwice = () => {
      const moving = [1, 2].map(() => {
        dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
        return document.body.getAnimations().length;
      });
      return moving.join(" then ");
    };
    for (const [place, presses, point] of [
      ["1&screen=2", 2, /at least 4 flips/],
      ["4&screen=5", 5, /all three tests stuck/],
      ["4&screen=5&step=010", 1, /computed an OR/],
      ["5&screen=2", 8, /^Sorted in 298 flips/],
    ]) {
      await reader.go(`chapter=${place}`);
      for (let press = 1; press <= presses; press++) {
        assert.equal(await page.evaluate(pressTwice), "1 then 0", `${place}, press ${press}`);
      }
      await reader.says("#reply, #headline", point);
    }
    assert.deepEqual(await reader.texts("#record button"), ["TFT ✓ passes", "FFT ✕ clause 5"]);
  }));

test("a click on a control that the end of an animation removes does nothing more", () =>
  reading(browser, address, { motion: "no-preference" }, async (reader, page) => {
    const pressAndClick = (control) => {
      dispatchEvent(new KeyboardEvent("keydown", { key: "PageDown" }));
      control.click();
    };
    await reader.go("chapter=2&screen=3&step=4");
    await page.$eval(".spatula", pressAndClick);
    assert.equal(await reader.pancakes(), "1 2 3 4 5 6");
    await reader.go("chapter=6");
    await page.$eval('[aria-label="Follow TFT"]', pressAndClick);
    await page.waitForFunction(
      () => location.hash.endsWith("step=2") && !document.body.getAnimations().length,
    );
  }));

test("each kind of part has one colour of its own, in every picture and in the prose", () =>
  reading(browser, address, {}, async (reader, page) => {
    const findColours = () =>
      ["lock", "key", "test", "fork", "hook", "dock"].flatMap((part) =>
        [...document.querySelectorAll(`main .${part}`)].map((shape) => {
          const { fill, borderBottomColor, backgroundColor } = getComputedStyle(shape);
          if (shape.matches(".word, .bracket")) return `${part} ${borderBottomColor}`;
          return `${part} ${shape.matches("path") ? fill : backgroundColor}`;
        }),
      );
    const pairs = new Set();
    for (const { hash } of SCREENS) {
      await reader.go(hash);
      for (const pair of await page.evaluate(findColours)) pairs.add(pair);
    }
    assert.equal(pairs.size, 6);
    assert.equal(new Set([...pairs].map((pair) => pair.replace(/^\w+/, ""))).size, 6);
    await reader.go("chapter=4&screen=2");
    assert.deepEqual(await reader.texts("dfn .word"), ["hook", "trigger", "put"]);
  }));
