// The page's modules that need no browser, held to the program and to exhaustive search.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Attempt } from "../../src/lecture/logic/attempt.js";
import { decide, toDimacs, truthOf, withFreshValues } from "../../src/lecture/logic/formula.js";
import { narrate } from "../../src/lecture/logic/narrate.js";
import { Reduction, clauseOf } from "../../src/lecture/logic/reduction.js";
import { Sorting, decisionsFor } from "../../src/lecture/logic/sorting.js";
import { candidatesOf, flipped, isDeadlock, isSorted } from "../../src/lecture/logic/stack.js";
import { LAYOUTS, dataFor, example, randomFormula, run, scratchFile, seeded } from "./support.js";

const EDGE_CASES = [
  { names: [], clauses: [] },
  { names: [""], clauses: [] },
  { names: [], clauses: [[]] },
  { names: [""], clauses: [[1]] },
];

const line = (numbers) => `${numbers.join(" ")}\n`;
const satisfies = (clauses, values) => clauses.every((c) => c.some((l) => truthOf(values, l)));

function allAssignments(count) {
  if (count === 0) return [[]];
  return allAssignments(count - 1).flatMap((rest) => [true, false].map((last) => [...rest, last]));
}

function formulas(seed, count) {
  const below = seeded(seed);
  return [...EDGE_CASES, ...Array.from({ length: count }, () => randomFormula(below))];
}

function reductionOf(name, ...layout) {
  const data = dataFor(example(name), ...layout);
  return new Reduction(data, data.formula);
}

/** Whether efficient flips can sort the stack, by trying them all. */
function canFinish(stack) {
  const efficient = candidatesOf(stack).filter(({ isEfficient }) => isEfficient);
  return isSorted(stack) || efficient.some(({ length }) => canFinish(flipped(stack, length)));
}

for (const layout of LAYOUTS) {
  const tables = dataFor(example("satisfiable"), ...layout);

  test(`stacks and flips are those of reduce and certify ${layout}`, () => {
    const statuses = new Set();
    for (const formula of formulas(11, 40)) {
      const file = scratchFile("seeded.cnf", toDimacs(formula));
      const reduction = new Reduction(tables, formula);
      assert.equal(line(reduction.parts.flat()).trim(), run("reduce", file, ...layout).trim());

      const { formula: given, answer } = dataFor(file, ...layout);
      assert.deepEqual(given, formula);
      assert.equal(decide(formula).status, answer.status);
      statuses.add(answer.status);
      const decisions = decisionsFor(reduction, withFreshValues(formula, answer.values));
      const sorting = new Sorting(reduction, decisions, answer.status !== "satisfiable");
      const lengths = sorting.flips.map(({ length }) => length);
      assert.equal(line(lengths).trim(), run("certify", file, ...layout).trim());
      sorting.seek(Infinity);
      assert.ok(sorting.isSorted && isSorted(sorting.stack));
    }
    assert.equal(statuses.size, 2);
  });

  test(`what is said of the other efficient flip is true ${layout}`, () => {
    const seen = new Set();
    for (const decisions of ["tft12122", "tft32333", "tft12223"]) {
      const attempt = new Attempt(reductionOf("satisfiable", ...layout), decisions);
      const { sorting } = attempt;
      assert.ok(sorting.endsSorted);
      for (let at = 0; at < sorting.flips.length; at++) {
        attempt.seek(at);
        const others = candidatesOf(sorting.stack).filter(
          ({ length }) => length > 1 && length !== sorting.nextFlip.length,
        );
        if (sorting.fork) assert.ok(others[0].isEfficient);
        if (sorting.fork || others.length === 0) continue;
        attempt.stepAside(others[0].length);
        const [headline] = narrate(attempt, "satisfiable");
        seen.add(headline);
        assert.equal(headline.includes("wasted"), !others[0].isEfficient);
        if (!others[0].isEfficient) continue;
        assert.equal(headline.includes("deadlock"), isDeadlock(attempt.stack));
        assert.equal(headline.includes("efficient too"), canFinish(attempt.stack));
        if (canFinish(attempt.stack)) assert.equal(sorting.turn.stage, "finishClause");
      }
    }
    assert.equal(seen.size, 3);
  });

  test(`a deadlock tells a false clause from a wrong literal ${layout}`, () => {
    const below = seeded(5);
    const seen = new Set();
    for (const formula of formulas(3, 40)) {
      const reduction = new Reduction(tables, formula);
      const { variables, clauses } = reduction.cnf;
      const values = Array.from({ length: variables }, () => below(2) === 1);
      const ways = clauses.map(() => below(3));
      const letters = [...values.map((value) => (value ? "t" : "f")), ...ways.map((w) => w + 1)];
      const attempt = new Attempt(reduction, letters.join(""));
      attempt.seek(Infinity);
      const stuckAt = clauses.findIndex((clause, i) => !truthOf(values, clause[ways[i]]));
      assert.equal(isDeadlock(attempt.stack), stuckAt >= 0);
      if (stuckAt < 0) continue;
      assert.equal(clauseOf(attempt.sorting.closedLock), stuckAt);
      const isTrue = satisfies([clauses[stuckAt]], values);
      const [headline] = narrate(attempt, "satisfiable");
      assert.match(headline, isTrue ? /wrong literal/ : /is false/);
      seen.add(isTrue);

      attempt.replan(attempt.sorting.decisions, Infinity, true);
      assert.ok(isSorted(attempt.stack));
      assert.equal(attempt.sorting.at, reduction.breakpoints + 1);
    }
    assert.equal(seen.size, 2);
  });
}

test("the page decides a formula as trying every assignment does", () => {
  for (const formula of formulas(7, 400)) {
    const { status, values } = decide(formula);
    const { names, clauses } = formula;
    const hasModel = allAssignments(names.length).some((each) => satisfies(clauses, each));
    assert.equal(status, hasModel ? "satisfiable" : "unsatisfiable");
    assert.equal(satisfies(clauses, values), hasModel);
  }
});

test("a lock's state on the board is its order in the stack", () => {
  const reduction = reductionOf("satisfiable");
  const { L: closedLock, "L^o": openLock } = reduction.tables.samples;
  const sorting = new Sorting(reduction, "tft12122", false);
  for (const { start } of sorting.turns) {
    sorting.seek(start);
    const stack = `,${sorting.stack},`;
    for (const lock of reduction.literals.keys()) {
      const has = (order) =>
        stack.includes(`,${order.map((offset) => reduction.baseOf("lock", lock) + offset)},`);
      const state = has(closedLock) ? "closed" : has(openLock) ? "open" : "tested";
      assert.equal(sorting.lockState(lock), state);
    }
  }
});

test("a flip that is said to work on a lock has that lock's pancake on top", () => {
  const reduction = reductionOf("satisfiable");
  const sorting = new Sorting(reduction, "tft12122", false);
  const onLocks = [...sorting.flips.entries()].filter(([, { lock }]) => lock >= 0);
  assert.equal(onLocks.length, 15 * 6);
  for (const [at, { lock }] of onLocks) {
    sorting.seek(at);
    const top = sorting.stack[0];
    assert.ok(top > reduction.baseOf("lock", lock) && top <= reduction.baseOf("lock", lock + 1));
  }
});

test("the triggers start on top, but for that of each clause's second hook", () => {
  const reduction = reductionOf("satisfiable");
  const named = (pattern) =>
    reduction.stack.filter((each) => pattern.test(reduction.describe(each)));
  assert.deepEqual(named(/^trigger (1 )?of/), reduction.stack.slice(0, 8));
  assert.equal(named(/^trigger 2 of clause/).length, 5);
});

test("wherever two ranges of sizes meet, both ends lie between consecutive sizes", () => {
  const tables = dataFor(example("satisfiable"));
  for (const formula of formulas(13, 40)) {
    const reduction = new Reduction(tables, formula);
    for (const kind of ["variable", "clause", "lock"]) {
      for (let index = kind === "variable" ? 1 : 0; index < reduction.counts[kind]; index++) {
        const end = reduction.baseOf(kind, index);
        assert.ok(`,${reduction.stack},`.includes(`,${[end - 1, end, end + 1, end + 2]},`));
      }
    }
  }
});

test("deciding a fork again leaves the later forks undecided", () => {
  const attempt = new Attempt(reductionOf("satisfiable"), "tft12122");
  attempt.choose(1, "f");
  assert.equal(attempt.sorting.decisions, "tf");
});

test("skipping stops at every fork, key and test", () => {
  const { sorting, stops, reduction } = new Attempt(reductionOf("satisfiable"), "tft12122");
  const tops = stops.map((stop) => {
    sorting.seek(stop);
    return sorting.fork
      ? "fork"
      : reduction.describe(sorting.stack[0]).replace(/( 1)? (of|for) .*/, "");
  });
  const count = (word) => tops.filter((top) => top === word).length;
  assert.deepEqual([count("key"), count("test"), count("trigger")], [15, 15, 8]);
  assert.ok([...sorting.forks.keys()].every((fork) => stops.includes(fork)));
});
