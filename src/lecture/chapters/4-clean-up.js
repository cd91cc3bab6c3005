// Why the sorting can finish once every clause has passed: the buried keys come back before the
// buried tests.
import { data } from "../logic/data.js";
import { Reduction } from "../logic/reduction.js";
import { Sorting } from "../logic/sorting.js";
import { isSorted } from "../logic/stack.js";
import { prose } from "../views/dom.js";
import { reply } from "../views/essay.js";
import { ONE_CLAUSE } from "../views/examples.js";
import { Explorer } from "../views/explorer.js";
import { soloName, underWay } from "../views/pieces.js";

const oneClause = new Reduction(data, ONE_CLAUSE);

// Every variable is false, and the second literal is tested.
const afterClause = new Sorting(oneClause, "fff2", false);
afterClause.seek(afterClause.startOf("finishVariable") ?? 0);

/** What to say when each buried pancake is back on top. @type {Record<string, string>} */
const RETURNS = {
  "key for Ada":
    "Ada's used hook has let go of her buried key. It opens its lock, too late to help the clause.",
  "key for Cy":
    "Ada and Bo have sunk into their docks. Now the last key opens the last closed lock.",
  "test for Cy":
    "All variables have sunk into their docks. Only now does a buried test come back. No lock is closed any more, so it passes.",
  "test for Ada": "The other buried test passes too.",
};

/** @param {import("../logic/tree.js").TreeNode} node */
function nameOnTop({ stack }) {
  return soloName(oneClause, stack[0]) ?? "";
}

export const cleanUpScreen = new Explorer({
  title: "The clean-up",
  start: [...afterClause.stack],
  isGoal: isSorted,
  folding: { subject: oneClause },
  hidesTree: true,
  talk: [
    (node) => nameOnTop(node) === "key for Ada",
    (node) => nameOnTop(node) === "test for Cy",
    ({ isGoal }) => isGoal,
  ],
  intro: () => [
    prose`This is the whole stack of Ada ∨ ¬Bo ∨ Cy. All three variables chose false, and the clause
      got through with ¬Bo. There are three locks, so there are only three keys, and Bo's is used.`,
    prose`The bars are the used forks in their hooks, split where a key or test is buried. They must
      still be sorted, in the *clean-up*.`,
  ],
  react({ node }) {
    if (!node.parent) {
      return reply.task`Two tests are still buried, and their locks are closed. Will they get stuck?
        Look at what lies above them, and go on.`;
    }
    if (node.isGoal) {
      return reply.good`Sorted. In every formula's clean-up the variables start above the clauses,
        so all buried keys come back before any buried test. The paper checks that a variable or
        clause tidies itself away whichever way it chose. So the clean-up can always finish.`;
    }
    const words = RETURNS[nameOnTop(node)];
    return words ? reply.task(words) : underWay(oneClause, node);
  },
});
