// What the page claims about trees of efficient flips, held to trying every flip.
import assert from "node:assert/strict";
import { test } from "node:test";
import { firstFalseClause, truthOf } from "../../src/lecture/logic/formula.js";
import { nearMiss, repaired } from "../../src/lecture/logic/near-miss.js";
import { Reduction } from "../../src/lecture/logic/reduction.js";
import { Sorting } from "../../src/lecture/logic/sorting.js";
import { LATER_TURNS, Specimen } from "../../src/lecture/logic/specimen.js";
import { countBreakpoints, flipped, isSorted, range } from "../../src/lecture/logic/stack.js";
import { surveyOf } from "../../src/lecture/logic/survey.js";
import { endsOf, growTree, nodesOf, pathTo } from "../../src/lecture/logic/tree.js";
import { LAYOUTS, dataFor, example } from "./support.js";

const treeOf = ({ stack }) => growTree(stack, ([top]) => top === LATER_TURNS);
const goalsOf = (root) => nodesOf(root).filter(({ isGoal }) => isGoal);
const locksFor = (states) => [...states].map((state) => ({ literal: "", isOpen: state === "1" }));

/** The locks whose key, or whose test, has been on top on the way to a node. */
function locksUsed(subject, role, node) {
  const tops = pathTo(node).map(({ stack }) => stack[0]);
  return range(subject.literals.length).filter((lock) =>
    tops.includes(subject.pancakeOf(role, lock)),
  );
}

for (const layout of LAYOUTS) {
  const tables = dataFor(example("satisfiable"), ...layout);
  const reduction = new Reduction(tables, tables.formula);

  test(`a tree has every flip that mends a breakpoint, and no other ${layout}`, () => {
    const root = treeOf(new Specimen(tables, "clause", locksFor("101")));
    for (const { stack, children } of nodesOf(root).filter(({ isGoal }) => !isGoal)) {
      const mending = range(stack.length - 1, 1).filter(
        (length) => countBreakpoints(flipped(stack, length)) < countBreakpoints(stack),
      );
      assert.deepEqual(new Set(children.map(({ length }) => length)), new Set(mending));
    }
  });

  test(`a variable has two ways through, and each uses one key ${layout}`, () => {
    const variable = new Specimen(tables, "variable", locksFor("00"));
    const keys = goalsOf(treeOf(variable)).map((goal) => locksUsed(variable, "key", goal));
    assert.deepEqual(keys, [[0], [1]]);
  });

  test(`a clause has one way through for each open lock ${layout}`, () => {
    for (const states of range(8).map((bits) => bits.toString(2).padStart(3, "0"))) {
      const clause = new Specimen(tables, "clause", locksFor(states));
      const tests = goalsOf(treeOf(clause)).map((goal) => locksUsed(clause, "test", goal));
      const open = range(3).filter((lock) => states[lock] === "1");
      assert.deepEqual(
        tests,
        open.map((lock) => [lock]),
        states,
      );
    }
  });

  test(`the proof's picture has the ways that the formula allows ${layout}`, () => {
    const { variable: variables } = reduction.counts;
    for (const { values, turns, endsSorted } of surveyOf(reduction)) {
      const truths = reduction.cnf.clauses.map((clause) => clause.map((l) => truthOf(values, l)));
      const falseClause = truths.findIndex((each) => !each.includes(true));
      const reached = falseClause < 0 ? truths : truths.slice(0, falseClause + 1);
      assert.deepEqual(turns, [...Array(variables).fill([true, true]), ...reached]);
      assert.equal(endsSorted, falseClause < 0);
    }
  });

  test(`the whole tree of a stack ends sorted under the satisfying values only ${layout}`, () => {
    const small = new Reduction(tables, { names: ["", ""], clauses: [[1, 2, -2], [-1]] });
    const isTest = (pancake) => small.membershipOf(pancake).role === "test";
    const ends = endsOf(growTree([...small.stack], isSorted, isTest));
    const firstKeyOn = (node) =>
      pathTo(node).find(({ stack }) => small.membershipOf(stack[0]).role === "key").stack[0];
    const firstLiteralOn = (node) => small.literals[small.membershipOf(firstKeyOn(node)).index];
    assert.deepEqual(new Set(ends.map(firstLiteralOn)), new Set([1, -1]));
    const sorted = ends.filter(({ isGoal }) => isGoal);
    assert.deepEqual(new Set(sorted.map(firstLiteralOn)), new Set([-1]));
  });
}

test("in every turn and in the clean-up, the sizes next to the top pancake's are its own gadget's", () => {
  const tables = dataFor(example("satisfiable"));
  const reduction = new Reduction(tables, tables.formula);
  const partOf = (pancake) => {
    const { kind, index } = reduction.membershipOf(pancake);
    return `${kind} ${index}`;
  };
  const turns = reduction.counts.variable + reduction.counts.clause;
  const sorting = new Sorting(reduction, "tft12122", false);
  for (const [turn, { start }] of sorting.turns.slice(0, turns + 1).entries()) {
    sorting.seek(start);
    const [, next] = sorting.stack;
    const isOver = turn < turns ? ([top]) => top === next : isSorted;
    for (const { stack, isGoal } of nodesOf(growTree([...sorting.stack], isOver))) {
      if (isGoal) continue;
      assert.equal(partOf(stack[0] - 1), partOf(stack[0]));
      assert.equal(partOf(stack[0] + 1), partOf(stack[0]));
    }
  }
});

test("in the clean-up each variable and then each clause sinks in, and leaves the rest in order", () => {
  const tables = dataFor(example("satisfiable"));
  const reduction = new Reduction(tables, tables.formula);
  const { variable: variables, clause: clauses } = reduction.counts;
  const sorting = new Sorting(reduction, "tft12122", false);
  const aboveDocks = (start) => {
    sorting.seek(start);
    return [...sorting.stack.slice(0, sorting.stack.indexOf(1))];
  };
  const turns = sorting.turns.slice(variables + clauses);
  assert.deepEqual(
    turns.map(({ kind }) => kind),
    [...Array(variables).fill("variable"), ...Array(clauses).fill("clause")],
  );
  for (const [i, { kind, index, start }] of turns.entries()) {
    const [before, after] = [start, turns[i + 1]?.start ?? sorting.flips.length].map(aboveDocks);
    const sunk = before.slice(0, before.length - after.length);
    assert.deepEqual([...sunk, ...after], before);
    const owners = sunk.map((each) => reduction.membershipOf(each));
    assert.ok(owners.length > 0);
    assert.ok(owners.every((of) => of.kind === "lock" || (of.kind === kind && of.index === index)));
  }
});

test("a near miss has a false clause, and one changed value repairs it", () => {
  const clauses = [
    [1, 2],
    [1, -1],
    [2, 3],
  ];
  const missed = nearMiss(clauses, [true, true, true]);
  assert.deepEqual(missed, [true, false, false]);
  assert.equal(firstFalseClause(clauses, repaired(clauses, missed, 2)), -1);
});
