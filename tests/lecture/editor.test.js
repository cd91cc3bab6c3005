// The editor never loses work.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { example, formulaFields, launchChromium, pageFor, reading } from "./support.js";

const browser = await launchChromium();
after(() => browser.close());
const address = pageFor(example("satisfiable"));
const at = (hash, use) => reading(browser, `${address}#${hash}`, {}, use);

const FIRST_MENU = '[aria-label="Literal 1 of clause 1"]';
const countClauses = async (reader) => (await reader.texts(".form li")).length;

test("edits outlast the browser's Back, and Undo then takes them back one by one", () =>
  at("chapter=5&screen=2", async (reader, page) => {
    await reader.click("Edit the formula");
    await reader.click("Add a clause");
    await reader.click("Add a clause");
    await page.evaluate(() => history.back());
    await page.waitForSelector('[data-key="5.2"]');
    assert.equal((await reader.texts("#clauses li")).length, 7);
    await reader.click("Edit the formula");
    for (const clauses of [7, 6]) {
      assert.equal(await countClauses(reader), clauses);
      await reader.click("Undo");
    }
    assert.equal(await reader.text("#title"), "satisfiable.cnf");
  }));

test("an edit is in the address at once, so a reload keeps it", () =>
  at("chapter=5&screen=3", async (reader, page) => {
    const hash = await page.$eval("#add-clause", (adder) => {
      adder.click();
      return location.hash;
    });
    assert.match(hash, /_0_1_0&name=Ada/);
    await page.reload();
    assert.equal(await countClauses(reader), 6);
  }));

test("a link to another formula says so, and Undo restores the edited one", () =>
  at("chapter=5&screen=3", async (reader, page) => {
    await reader.click("Add a clause");
    await page.goto(`${address}#chapter=5&screen=3&cnf=1_0&name=A`);
    await page.waitForSelector("#notice:not(:empty)");
    await reader.says("#notice", /another formula/);
    assert.equal(await countClauses(reader), 1);
    await reader.click("Undo");
    assert.equal(await countClauses(reader), 6);
  }));

test("an edit that would pass the limit is refused, and an empty clause is explained", () => {
  const formula = { names: ["A"], clauses: Array(100).fill([1]) };
  return at(`chapter=5&screen=3&${formulaFields(formula)}`, async (reader, page) => {
    await page.select(FIRST_MENU, "0");
    await reader.says("#reply.bad", /^That edit was not made.*limit of 100/);
    assert.equal(await page.$eval(FIRST_MENU, ({ value }) => value), "1");
    await page.click('[aria-label="Remove clause 2"]');
    await page.select(FIRST_MENU, "0");
    await page.reload();
    assert.equal(await reader.text("#notice"), "");
    assert.equal(await countClauses(reader), 99);
    await reader.says(".intro .note", /^An empty clause .* two clauses.* makes the stack larger/);
  });
});

test("after an edit, the proof's tree is there to explore again", () =>
  at("chapter=6&step=0-1-2-3-4-5-6-7", async (reader, page) => {
    assert.deepEqual(await reader.texts(".ends button"), []);
    await reader.click("Back");
    await page.select(FIRST_MENU, "-1");
    await reader.click("Next");
    assert.equal((await reader.texts(".ends button")).length, 8);
  }));
