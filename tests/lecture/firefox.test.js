// The lecture once in Firefox.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { checkPoints, clickThrough, findMisfits } from "./lecture.js";
import { example, launchFirefox, pageFor, reading, run } from "./support.js";

const browser = await launchFirefox();
after(() => browser.close());

test("Firefox plays the lecture, and saves its files", () =>
  reading(browser, pageFor(example("satisfiable")), { isFirefox: true }, async (reader, page) => {
    const steps = await clickThrough(reader, async ({ key }) => {
      assert.deepEqual(await page.evaluate(findMisfits, false), [], key);
    });
    checkPoints(steps);
    assert.match(await reader.download("#save-view"), />a fast SAT solver<\/text>/);
    await reader.go("chapter=5&screen=3");
    assert.equal(await reader.download("#save-stack"), run("reduce", example("satisfiable")));
  }));
