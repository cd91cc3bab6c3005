// Makes pages with the program, and opens them in a headless browser.
// PROGRAM is pancake-reduce. CHROMIUM and FIREFOX may name the browsers, which are otherwise on PATH.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import puppeteer from "puppeteer-core";

const program = resolve(process.env.PROGRAM);
const scratch = mkdtempSync(join(tmpdir(), "pancake-page-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

export const LAYOUTS = [[], ["--compact"]];

export function run(...words) {
  return execFileSync(program, ["-q", ...words], { encoding: "utf8", maxBuffer: 1 << 26 });
}

/** The part of an address that gives a formula. */
export function formulaFields({ names, clauses }) {
  const cnf = clauses.flatMap((clause) => [...clause, 0]).join("_");
  return `${new URLSearchParams([["cnf", cnf], ...names.map((name) => ["name", name])])}`;
}

export function example(name) {
  return fileURLToPath(new URL(`../../examples/${name}.cnf`, import.meta.url));
}

export function scratchFile(name, text) {
  writeFileSync(join(scratch, name), text);
  return join(scratch, name);
}

let pagesMade = 0;

/** The address of a new page, for these words after `explain --html`. */
export function pageFor(...words) {
  const html = run("explain", "--html", ...words);
  return pathToFileURL(scratchFile(`page${pagesMade++}.html`, html)).href;
}

/** What the program wrote into that page. */
export function dataFor(...words) {
  const html = run("explain", "--html", ...words);
  return JSON.parse(/<script id="data"[^>]*>(.*?)<\/script>/s.exec(html)[1]);
}

/** A function that gives whole numbers below its argument, the same ones for the same seed. */
export function seeded(seed) {
  let state = seed;
  return (limit) => {
    state = (state * 48271) % 2147483647; // Park and Miller's generator
    return state % limit;
  };
}

/** Mostly short clauses, with some long and a few empty ones. */
export function randomFormula(below) {
  const widths = [0, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 3, 4, 5, 7];
  const names = Array(1 + below(4)).fill("");
  const literal = () => (1 + below(names.length)) * (below(2) ? 1 : -1);
  const clause = () => Array.from({ length: widths[below(widths.length)] }, literal);
  return { names, clauses: Array.from({ length: below(7) }, clause) };
}

function onPath(name) {
  return execFileSync("sh", ["-c", `command -v ${name}`], { encoding: "utf8" }).trim();
}

export function launchChromium() {
  return puppeteer.launch({
    executablePath: process.env.CHROMIUM ?? onPath("chromium"),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      // Chromium does not start as root with its sandbox on.
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    ],
  });
}

/** Puppeteer's own profile already turns off updates, telemetry and safe browsing. */
export function launchFirefox() {
  return puppeteer.launch({
    browser: "firefox",
    executablePath: process.env.FIREFOX ?? onPath("firefox-esr"),
    extraPrefsFirefox: {
      "network.dns.disabled": true,
      "network.captive-portal-service.enabled": false,
      "network.connectivity-service.enabled": false,
      "network.trr.mode": 5,
      "dom.push.connection.enabled": false,
      "media.gmp-manager.updateEnabled": false,
      "ui.prefersReducedMotion": 1,
    },
  });
}

const axeSource = readFileSync(
  new URL("node_modules/axe-core/axe.min.js", import.meta.url),
  "utf8",
);

/** The screen's key and text, and a checksum of its elements' attributes in any order. */
function pictureOfScreen() {
  const screen = document.querySelector("#screen > div");
  const attributes = [...screen.querySelectorAll("*")].map((element) =>
    [...element.attributes].map(({ name, value }) => name + value).sort(),
  );
  let checksum = 0;
  for (const letter of attributes.join()) checksum = (31 * checksum + letter.charCodeAt()) | 0;
  return `${screen.dataset.key} ${screen.textContent} ${checksum}`;
}

/** A page, with the few things that the tests do to one. */
class Reader {
  constructor(page) {
    this.page = page;
  }

  text(selector) {
    return this.page.$eval(selector, (found) => found.textContent);
  }

  texts(selector) {
    return this.page.$$eval(selector, (all) => all.map((found) => found.textContent));
  }

  async says(selector, pattern) {
    assert.match(await this.text(selector), pattern);
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** With the mouse, on the first enabled button whose text holds these words. */
  async click(words) {
    const found = await this.page.evaluateHandle(
      (wanted) =>
        [...document.querySelectorAll("button:enabled")].find(({ textContent }) =>
          textContent.includes(wanted),
        ),
      words,
    );
    assert.ok(found.asElement(), `no button says "${words}"`);
    await found.click();
  }

  async flip(...lengths) {
    for (const length of lengths) await this.page.click(`.spatula[data-length="${length}"]`);
  }

  /** The numbers and names of the pancakes that are drawn in full, from the top. */
  async pancakes() {
    return (await this.texts(".stack .pancake")).join(" ").trim();
  }

  /** All that the screen shows, in a form that can be compared. */
  picture() {
    return this.page.evaluate(pictureOfScreen);
  }

  /**
   * Presses the key until nothing changes, or so many times. Gives back the picture before the first
   * press and after each. It runs within the page, which is much faster than real keys.
   */
  picturesAlong(key, presses = 200) {
    return this.page.evaluate(`{
      const pictures = [(${pictureOfScreen})()];
      while (pictures.length <= ${presses}) {
        dispatchEvent(new KeyboardEvent("keydown", { key: "${key}" }));
        const picture = (${pictureOfScreen})();
        if (picture === pictures.at(-1)) break;
        pictures.push(picture);
      }
      pictures;
    }`);
  }

  /** As a link within the page would. Gives back what the screen then says. */
  go(hash) {
    return this.page.evaluate((wanted) => {
      history.replaceState(null, "", `#${wanted}`);
      dispatchEvent(new PopStateEvent("popstate"));
      return document.querySelector("main").textContent;
    }, hash);
  }

  /** The text of the file that the button saves. */
  download(selector) {
    return this.page.$eval(selector, (button) => {
      let saved;
      URL.createObjectURL = (blob) => (saved = blob);
      HTMLAnchorElement.prototype.click = () => {};
      button.click();
      return saved.text();
    });
  }

  async checkWithAxe() {
    if (!(await this.page.evaluate(() => "axe" in window))) await this.page.evaluate(axeSource);
    const faults = await this.page.evaluate(async () => {
      const { violations } = await window.axe.run({ resultTypes: ["violations"] });
      return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
    });
    assert.deepEqual(faults, []);
  }
}

/** Fails on any console message, script error, or request for anything but the page. */
export async function reading(browser, address, settings, use) {
  const { width = 1280, height = 720, scheme = "light", motion = "reduce", isFirefox } = settings;
  const page = await browser.newPage();
  const faults = [];
  const isOwn = (url) => url.startsWith(address.split("#")[0]) || url.startsWith("data:");
  page.on("console", (message) => faults.push(message.text()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("request", (request) => isOwn(request.url()) || faults.push(request.url()));
  await page.setViewport({ width, height });
  if (!isFirefox) {
    await page.emulateMediaFeatures([
      { name: "prefers-color-scheme", value: scheme },
      { name: "prefers-reduced-motion", value: motion },
    ]);
  }
  try {
    await page.goto(address);
    await use(new Reader(page), page);
  } finally {
    await page.close();
    assert.deepEqual(faults, []);
  }
}
