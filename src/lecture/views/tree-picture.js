// The tree of efficient flips, as far as the reader has seen it. Each level down is one flip.
import { endsOf, isDeadEnd, onwardFrom, pathTo } from "../logic/tree.js";
import { counted, drawPaths, make } from "./dom.js";
import { button } from "./view.js";

/**
 * @typedef {import("../logic/tree.js").TreeNode} TreeNode
 * @typedef {import("../logic/exploration.js").Exploration} Exploration
 *
 * @typedef {object} NodeLook
 * @property {string} kind The class that gives its colour.
 * @property {string} [text] Without one, the node is a dot.
 */

/**
 * Each way gets a column. A fork is centred over its children, and a trap is set off to the side.
 * @param {TreeNode} root
 * @returns {Map<TreeNode, number>} Percentages from the left.
 */
function columnsOf(root) {
  const ends = endsOf(root);
  const width = 100 / ends.length;
  const reach = Math.min(0.36 * width, 26);
  const columns = new Map(ends.map((end, i) => [end, (i + 0.5) * width]));
  /** @type {(node: TreeNode) => number} */
  function place(node) {
    const sides = onwardFrom(node).map(place);
    const column = columns.get(node) ?? (sides[0] + sides[sides.length - 1]) / 2;
    columns.set(node, column);
    const trap = node.children.find(({ isTrap }) => isTrap);
    if (trap) columns.set(trap, column + (column < 49 ? -reach : reach));
    return column;
  }
  place(root);
  return columns;
}

/**
 * @param {Exploration} exploration
 * @param {TreeNode} node
 * @param {NodeLook} look
 * @returns {[style: string, text: string]}
 */
function markOf({ seen, node: present }, node, { kind, text }) {
  if (!seen.has(node) && node !== present) return ["untried", "?"];
  if (node.isTrap) return ["bad", "✕"];
  if (node.isGoal) return [kind, `✓ ${text}`];
  if (isDeadEnd(node) && seen.has(node)) return ["bad", Number(text) ? "✕" : `✕ ${text}`];
  return text ? [kind, text] : [`${kind} bead`, ""];
}

/** @param {Exploration} exploration */
function summaryOf({ nodes, visible, seen, node: present, isComplete }) {
  const untried = visible.filter((node) => !seen.has(node) && node !== present).length;
  if (!isComplete) return untried > 0 ? `${untried} still to try` : "";
  const ways = nodes.filter(({ isGoal }) => isGoal).length;
  const deadEnds = counted(nodes.filter(isDeadEnd).length, "dead end");
  return `That is the whole tree:\n${ways > 0 ? counted(ways, "way") : "no way"} through, ${deadEnds}.`;
}

/**
 * @param {Exploration} exploration
 * @param {(node: TreeNode) => NodeLook} look
 * @param {(node: TreeNode) => void} visit
 * @param {() => void} reveal
 */
export function drawTree(exploration, look, visit, reveal) {
  const { root, nodes, visible, node: present, isComplete } = exploration;
  const levels = 1 + Math.max(...nodes.map(({ id }) => id.length));
  const columns = columnsOf(root);
  const pointOf = (/** @type {TreeNode} */ node) =>
    [columns.get(node) ?? 0, (100 * (node.id.length + 0.5)) / levels].map((n) => n.toFixed(1));
  const edgesTo = (/** @type {TreeNode[]} */ ends) =>
    ends.map((end) => `M${pointOf(end.parent ?? end)}L${pointOf(end)}`).join("");
  const marks = visible.map((node) => {
    const [style, text] = markOf(exploration, node, look(node));
    const [x, y] = pointOf(node);
    const attributes = {
      class: `node ${style}`,
      style: `left: ${x}%; top: ${y}%`,
      "aria-label": `After ${counted(node.id.length, "flip")}: ${text || node.stack[0]}`,
      "aria-current": `${node === present}`,
      "data-content": true,
      tabindex: -1, // keyboard users reach every node with the spatulas and Undo
    };
    return button(attributes, () => visit(node), text);
  });
  const edges = drawPaths("", "0 0 100 100", [
    ["edge", edgesTo(visible)],
    ["edge taken", edgesTo(pathTo(present))],
  ]);
  return make(
    "div",
    { class: "tree", style: `--levels: ${levels}` },
    make("h3", "", "The tree of efficient flips"),
    make("div", "nodes", edges, ...marks),
    make(
      "p",
      { id: "tree-summary", class: "across" },
      make("span", "", summaryOf(exploration)),
      !isComplete && button({ id: "reveal" }, reveal, "Show the rest"),
    ),
  );
}
