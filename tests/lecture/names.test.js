// A variable's name is shown whole, or as a short form that no other variable shares.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { literalName, literalNamer } from "../../src/lecture/logic/names.js";
import { range } from "../../src/lecture/logic/stack.js";
import { findMisfits } from "./lecture.js";
import {
  example,
  formulaFields,
  launchChromium,
  pageFor,
  reading,
  scratchFile,
  seeded,
} from "./support.js";

const browser = await launchChromium();
after(() => browser.close());

const formsOf = (namer, names) => names.map((_, i) => namer({ names }, i + 1));

test("a name that does not fit is its start, its end, or its start and its number", () => {
  const inSix = literalNamer((text) => text.length <= 6);
  for (const [names, forms] of [
    ["Ada Alexandra", "Ada Alexa…"],
    ["guest_Ada guest_Bo", "…Ada …Bo"],
    ["guest_1_comes guest_2_comes", "gues#1 gues#2"],
    ["Ada Bo Ada", "Ada#1 Bo Ada#3"],
    ["x2 ", "x2#1 x2#2"],
  ]) {
    assert.equal(formsOf(inSix, names.split(" ")).join(" "), forms);
  }
  assert.equal(literalName({ names: ["x2"] }, -2), "¬x2#2");
});

test("no two variables look the same, whatever their names and the room", () => {
  const below = seeded(4);
  const randomName = () => Array.from({ length: below(9) }, () => "aaab_x1#…"[below(9)]).join("");
  for (const round of range(2000)) {
    const room = 3 + (round % 4);
    const names = Array.from({ length: 2 + below(7) }, randomName);
    const forms = formsOf(
      literalNamer((text) => text.length <= room),
      names,
    );
    assert.equal(new Set(forms).size, names.length, `${names} as ${forms}`);
    assert.ok(
      forms.every((form) => form.length <= room),
      `${forms}`,
    );
  }
});

test("names with a common start are told apart, and are whole on hover", () => {
  const text = "(guest_Ada | guest_Bo | guest_Adam) & (~guest_Ada | ~guest_Bo)\n";
  const address = `${pageFor(scratchFile("guests.txt", text))}#chapter=5`;
  return reading(browser, address, {}, async (reader, page) => {
    const labels = (selector) =>
      page.$$eval(selector, (all) => all.map((each) => `${each.textContent}: ${each.title}`));
    const clause = ["…Ada: guest_Ada", "…Bo: guest_Bo", "…Adam: guest_Adam"];
    assert.deepEqual(await labels("#clauses li:first-child .name"), clause);
    await reader.go("chapter=5&screen=2&step=try-ttf11-999");
    assert.deepEqual(await labels("#clauses li:first-child .name"), clause);
    assert.equal((await labels(".tag"))[0], "test for ¬…Ada, clause 2: guest_Ada");
  });
});

/** Text that sticks out of its label, and short forms without a tooltip. */
function findCutLabels() {
  const faults = [];
  const span = document.createRange();
  const labels = ".name, .tag, .handle, .chip, #choices button, .claim li, .ways li, #narration";
  for (const label of document.querySelectorAll(labels)) {
    span.selectNodeContents(label);
    const text = span.getBoundingClientRect();
    const box = label.getBoundingClientRect();
    const { top, bottom } = (
      label.matches(".tag") ? label.parentElement : label
    ).getClientRects()[0];
    const isTooWide = text.left < box.left - 1 || text.right > box.right + 1;
    const isTooHigh = text.top < top - 3 || text.bottom > bottom + 3;
    if (label.textContent && (isTooWide || isTooHigh)) faults.push(`cut: ${label.textContent}`);
    const hasTooltip = label.matches("[title], :has([title])");
    if (/[…#]/.test(label.textContent) && !hasTooltip) faults.push(`short: ${label.textContent}`);
  }
  for (const field of document.querySelectorAll('[type="text"]')) {
    if (field.scrollWidth > field.clientWidth) faults.push(`cut: ${field.value}`);
  }
  return faults;
}

const NAMES = [
  ["Παπαδόπουλος_Νίκος", "Александра_Щукина", "François_Müller_X", "WMWMWMWMWMWMWMWM"],
  [
    "guest_Ada_comes_1",
    "guest_Bo_comes_12",
    "عبدالرحمن_الشافعي",
    "山田太郎と佐藤花子と鈴木一郎と田中",
  ],
];
// As many clauses as chapter 6 draws. The last is false when all variables are true.
const CLAUSES = [
  [-1, -2, 3],
  [-3, -4, 1],
  [-2, -3, 4],
  [-4, -1, 2],
  [1, 2],
  [3, 4],
  [2],
  [-1, -3, -4],
];
const PLACES = [
  "0",
  "5",
  "5&screen=2&step=try-ttt-999",
  "5&screen=2&step=try-tttt-999",
  "5&screen=2&step=try-tttt33331111-999",
  "5&screen=3",
  "6&screen=2",
];

for (const [width, height, lengths] of [
  [1280, 720, range(16, 1)],
  [1280, 860, [16]],
  [1024, 768, [4, 8, 16]],
  [375, 667, [4, 8, 16]],
]) {
  test(`no label is cut at ${width} by ${height}, for names of ${lengths} letters`, () =>
    reading(browser, pageFor(example("satisfiable")), { width, height }, async (reader, page) => {
      const faults = [];
      for (const [whole, length] of NAMES.flatMap((set) => lengths.map((each) => [set, each]))) {
        const names = whole.map((name) => name.slice(0, length));
        for (const place of PLACES) {
          await reader.go(`chapter=${place}&${formulaFields({ names, clauses: CLAUSES })}`);
          const check = `[...(${findMisfits})(${width < height}), ...(${findCutLabels})()]`;
          for (const fault of await page.evaluate(check)) faults.push(`${place} ${fault}`);
        }
      }
      assert.deepEqual([...new Set(faults)], []);
    }));
}

test("stars mark a term in the lecture's own sentences, but stay text in a name", () =>
  reading(browser, pageFor(example("satisfiable")), {}, async (reader) => {
    await reader.go(`chapter=5&screen=3&${formulaFields({ names: ["a*b*c"], clauses: [[1]] })}`);
    await reader.says("#reply", /it is satisfiable, by a\*b\*c\.$/);
    assert.deepEqual(await reader.texts("dfn"), []);
    await reader.go("chapter=0");
    assert.deepEqual(await reader.texts("dfn"), ["flip"]);
  }));
