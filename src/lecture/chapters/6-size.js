// Where the stack's pancakes come from: a fixed number for each variable and each clause.
import { current } from "../logic/current.js";
import { data, isCompact } from "../logic/data.js";
import { counted, make, prose } from "../views/dom.js";
import { reply, stillScreen } from "../views/essay.js";

const VARIABLE_ROLES = data.gadgets.variable.roles;
const CLAUSE_ROLES = [data.gadgets.clause, ...Array(3).fill(data.gadgets.lock)].flatMap(
  ({ roles }) => roles,
);

/** What each adds in the paper's layout. */
const BREAKPOINTS = { variable: 16, clause: 50 };

/**
 * A line for each kind of part, with a square for each of its pancakes.
 * @param {string} owner
 * @param {string[]} roles
 * @param {Record<string, number>} parts How many it has of each kind.
 */
function drawBreakdown(owner, roles, parts) {
  const rows = Object.entries(parts).map(([part, count]) => {
    const own = roles.filter((role) => role.replace(/trigger|put/, "hook") === part);
    const squares = own.map(() => make("i", part));
    const total = make("b", "", `${own.length}`);
    return make("li", "", prose(counted(count, part)), total, make("span", "", ...squares));
  });
  const heading = make("h3", "", `Each ${owner}: ${counted(roles.length, "pancake")}`);
  return make("div", "", heading, make("ol", "", ...rows));
}

export const smallStack = stillScreen(() => {
  const { counts, pancakes, breakpoints } = current.reduction;
  const intro = [
    prose`All this would prove nothing if the stack were huge, or if we had to solve the formula to
      build it.`,
    prose`A translation of one problem into another that is cheap to make is a *reduction*.`,
  ];
  /** @type {(perVariable: number, perClause: number) => string} */
  const sum = (perVariable, perClause) =>
    `${counts.variable} × ${perVariable} + ${counts.clause} × ${perClause}`;
  const figure = make(
    "div",
    "breakdown",
    drawBreakdown("variable", VARIABLE_ROLES, { hook: 1, fork: 1, dock: 1 }),
    drawBreakdown("clause, with its locks", CLAUSE_ROLES, {
      hook: 2,
      fork: 2,
      dock: 2,
      lock: 3,
      key: 3,
      test: 3,
    }),
    make(
      "h3",
      "",
      `The opening formula: ${sum(VARIABLE_ROLES.length, CLAUSE_ROLES.length)} = ${counted(pancakes, "pancake")}`,
    ),
    !isCompact &&
      prose`Its breakpoints add up alike: ${sum(BREAKPOINTS.variable, BREAKPOINTS.clause)} =
        ${breakpoints.toLocaleString("en")}.`,
  );
  const said = reply.good`Each variable adds ${VARIABLE_ROLES.length} pancakes and each clause
    ${CLAUSE_ROLES.length}, copied from fixed patterns. No values are tried. So the stack's size,
    and the time to build it, are linear in the formula's size.`;
  return { title: "Cheap to build", intro, figure, reply: said };
});
