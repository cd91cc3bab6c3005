// Pictures in Chromium: the whole stack from afar, a saved SVG, and a printout.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { example, launchChromium, pageFor, reading, scratchFile } from "./support.js";

const browser = await launchChromium();
after(() => browser.close());
const deadlock = `${pageFor(example("satisfiable"))}#chapter=5&screen=2&step=try-tff1213-999`;

test("the overview draws every key and test of a tall stack", () => {
  const formula = scratchFile("tall.cnf", `p cnf 3 17\n${"1 -2 3 0\n".repeat(17)}`);
  return reading(browser, pageFor(formula), {}, async (_, page) => {
    for (const role of ["key", "test"]) {
      const outline = await page.$eval(`.line.${role}`, (path) => path.getAttribute("d"));
      assert.equal(outline.match(/M/g).length, 17 * 3);
    }
  });
});

test("a saved SVG holds the view as shapes and text, with its rings and without buttons", () =>
  reading(browser, deadlock, { scheme: "dark" }, async (reader, page) => {
    const found = await page.evaluate(
      (svg) => {
        const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
        const all = (selector) => [...parsed.querySelectorAll(selector)];
        const ring = getComputedStyle(document.querySelector(".ringed")).borderColor;
        const boxes = [...document.querySelectorAll(".ringed")].map((each) =>
          each.getBoundingClientRect(),
        );
        const isAroundPancake = (rect) =>
          boxes.some(
            ({ x, y }) => Math.hypot(x - rect.x.baseVal.value, y - rect.y.baseVal.value) < 3,
          );
        return {
          tags: [...new Set(all("*").map(({ tagName }) => tagName))].sort(),
          texts: all("text").map(({ textContent }) => textContent),
          dashes: all("path[stroke-dasharray]").length,
          rings: all(`rect[stroke="${ring}"]`).filter(isAroundPancake).length,
        };
      },
      await reader.download("#save-view"),
    );
    assert.deepEqual(found.tags, ["path", "rect", "svg", "text", "title"]);
    for (const text of ["Deadlock: clause 4 is false.", "542", "✕ splits 544 and 543"]) {
      assert.ok(found.texts.includes(text), text);
    }
    for (const text of ["Play", "Undo", "Next", "Edit the formula", "Rewind and waste a flip"]) {
      assert.ok(!found.texts.includes(text), text);
    }
    assert.equal(found.dashes, (await reader.texts(".breakpoint")).length);
    assert.equal(found.rings, 2);
  }));

test("a printout is one light sheet in the projector's layout, without buttons", () =>
  reading(browser, deadlock, { width: 375, height: 667, scheme: "dark" }, async (_, page) => {
    const pdf = Buffer.from(await page.pdf({ preferCSSPageSize: true })).toString("latin1");
    assert.equal(pdf.match(/\/Type \/Page\b/g).length, 1);

    const dark = { name: "prefers-color-scheme", value: "dark" };
    const devtools = await page.createCDPSession();
    await devtools.send("Emulation.setEmulatedMedia", { media: "print", features: [dark] });
    const printed = await page.evaluate(() => {
      const style = (selector) => getComputedStyle(document.querySelector(selector));
      const top = (selector) => document.querySelector(selector).offsetTop;
      return {
        paper: style("body").backgroundColor,
        pancakes: style(".pancake").printColorAdjust,
        buttons: [style("#play").visibility, style("#next").visibility],
        isSideBySide: top("#stack-panel") === top("#formula-panel"),
      };
    });
    assert.deepEqual(printed, {
      paper: "rgb(255, 255, 255)",
      pancakes: "exact",
      buttons: ["hidden", "hidden"],
      isSideBySide: true,
    });
  }));
