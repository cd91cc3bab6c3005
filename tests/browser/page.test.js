// Drives the page in headless Chromium. PROGRAM is pancake-reduce; CHROMIUM may name the browser.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { fileURLToPath, pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const program = resolve(process.env.PROGRAM);
const example = (name) => fileURLToPath(new URL(`../../examples/${name}.cnf`, import.meta.url));
const run = (...words) => execFileSync(program, ["-q", ...words], { encoding: "utf8" });
const scratch = mkdtempSync(join(tmpdir(), "pancake-page-"));
const browser = await chromium.launch({
  executablePath:
    process.env.CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"]).toString().trim(),
  args: ["--disable-background-networking", "--disable-component-update"],
});
after(async () => {
  await browser.close();
  rmSync(scratch, { recursive: true });
});

function scratchFile(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

/** Fails the test on any console message, script error or request. */
async function withPage(words, settings, use) {
  const url = pathToFileURL(join(scratch, "page.html")).href;
  run("explain", "--html", ...words, "-o", fileURLToPath(url));
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...settings });
  const faults = [];
  page.on("console", (message) => faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => request.url() === url || faults.push(request.url()));
  await page.goto(url);
  await use(page, (id) => page.textContent(`#${id}`));
  await page.close();
  assert.deepEqual(faults, []);
}

const reaches = (page, state) => page.waitForSelector(`body[data-state=${state}]`);
const topPancakes = (page) => page.locator(".pancake").allTextContents();

async function answer(page, keys) {
  for (const key of keys) {
    await page.keyboard.press(key);
    await page.keyboard.press("End");
  }
}

test("plays to the sorted stack", () =>
  withPage([example("satisfiable")], {}, async (page, text) => {
    assert.equal(await text("left"), "298");
    await page.selectOption("#speed", "Rush");
    await page.click("#play");
    await reaches(page, "sorted");
    assert.deepEqual([await text("made"), await text("left")], ["298", "0"]);
    assert.deepEqual((await topPancakes(page)).slice(0, 3), ["1", "2", "3"]);
    assert.equal(await page.locator("#clauses [data-state=tested]").count(), 15);
  }));

for (const name of ["satisfiable", "unsatisfiable"]) {
  for (const layout of [[], ["--compact"]]) {
    test(`watching ${name} ${layout} makes the flips of certify`, () =>
      withPage([example(name), ...layout], { reducedMotion: "reduce" }, async (page, text) => {
        const lengths = await page.evaluate(() => {
          const seen = [];
          for (let label; (label = document.querySelector(".spatula .role"));) {
            seen.push(label.textContent.split(" ").at(-1));
            document.getElementById("forward").click();
          }
          return seen;
        });
        assert.equal(`${lengths.join(" ")}\n`, run("certify", example(name), ...layout));
        assert.equal(await text("left"), "0");
      }));
  }
}

test("steps, jumps and scrubs both ways", () =>
  withPage([example("satisfiable")], {}, async (page, text) => {
    const start = await topPancakes(page);
    await page.evaluate(() => {
      const watch = () => (window.turned ||= document.querySelector(".turning") !== null);
      new MutationObserver(watch).observe(document.body, { attributes: true, subtree: true });
    });
    await page.keyboard.press("ArrowRight");
    await page.waitForSelector("body:not(.playing)");
    assert.ok(await page.evaluate(() => window.turned));
    assert.equal(await text("made"), "1");
    const stops = { PageDown: "24", "]": "56", ArrowLeft: "55", PageUp: "38", End: "298" };
    for (const [key, made] of Object.entries(stops)) {
      await page.keyboard.press(key);
      assert.equal(await text("made"), made);
    }
    await page.click(".phase >> text=Check");
    assert.equal(await text("headline"), "Clause 1 tests its lock for x1.");
    await page.fill("#scrubber", "0");
    assert.deepEqual(await topPancakes(page), start);
  }));

test("wrong choices end in a deadlock, which can be undone", () =>
  withPage([example("satisfiable")], {}, async (page, text) => {
    await page.click("#try");
    for (const choice of ["x1 = true", "x2 = false", "x3 = true", "x2"]) {
      await page.click(`.choice >> text="${choice}"`);
    }
    await reaches(page, "stuck");
    assert.equal(await text("headline"), "Deadlock: the lock for x2 in clause 1 is closed.");
    assert.equal(await page.locator("text=no breakpoint above").count(), 2);
    await page.hover(".pancake");
    assert.equal(await text("pointed"), "422: test of the lock for x2 in clause 1");

    await page.click("#undo");
    assert.equal(await text("headline"), "Which literal makes clause 1 true?");
    await answer(page, "33221");
    assert.match(await text("headline"), /Deadlock: the lock for ¬x3 in clause 5/);
    await answer(page, "u3");
    assert.equal(await text("headline"), "Sorted in 298 flips, one for each breakpoint.");
  }));

test("an unsatisfiable formula is stuck under every assignment, and rescued", () =>
  withPage([example("unsatisfiable")], {}, async (page, text) => {
    await page.click("#try");
    for (const keys of ["tt121", "tf12", "ft3", "ff1"]) {
      await answer(page, keys);
      await reaches(page, "stuck");
      await page.click(".rescue");
      await page.keyboard.press("End");
      assert.match(await text("headline"), /^Sorted in 183 flips, one more than the 182/);
      assert.deepEqual((await topPancakes(page)).slice(0, 3), ["1", "2", "3"]);
      while (await page.isEnabled("#undo")) await page.click("#undo");
    }
  }));

test("a file name stays text", async () => {
  const name = `<!--<script>&amp;"'\\ <img src=x onerror=alert(1)>é.cnf`;
  copyFileSync(example("satisfiable"), join(scratch, name));
  await withPage([join(scratch, name)], {}, async (page, text) => {
    assert.equal(await text("title"), join(scratch, name));
  });
});

for (const [header, ...layout] of [["0 0"], ["1 0", "--compact"], ["1935 0"]]) {
  test(`p cnf ${header} ${layout} gets sorted`, () =>
    withPage([scratchFile("edge.cnf", `p cnf ${header}\n`), ...layout], {}, async (page) => {
      await page.keyboard.press("End");
      await reaches(page, "sorted");
    }));
}

for (const [width, height, colorScheme] of [
  [1280, 720, "light"],
  [360, 740, "dark"],
]) {
  test(`fits ${width} by ${height}`, () => {
    const formula = run("generate", "planted", "--variables", "20", "--seed", "1");
    const settings = { viewport: { width, height }, colorScheme };
    return withPage([scratchFile("large.cnf", formula)], settings, async (page) => {
      await page.click("#try");
      await answer(page, "t".repeat(20));
      const size = await page.evaluate(() => {
        const { scrollWidth, scrollHeight } = document.documentElement;
        return { scrollWidth, scrollHeight };
      });
      assert.equal(size.scrollWidth, width);
      if (width > height) assert.equal(size.scrollHeight, height);
      const undo = await page.locator("#undo").boundingBox();
      assert.ok(undo.x + undo.width <= width && undo.y + undo.height <= height);
    });
  });
}
