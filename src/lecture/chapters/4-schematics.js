// The last two screens of chapter 4: a variable and a clause, drawn by their parts.
import { make, paragraph } from "../views/dom.js";
import { isThreeSwitches, reply, scriptedScreen, toggled } from "../views/essay.js";
import { drawPadlock } from "../views/picture.js";
import { button } from "../views/view.js";

/**
 * A labelled frame around its contents.
 * @param {string} label
 * @param {...HTMLElement} contents
 */
function drawFrame(label, ...contents) {
  return make("div", "frame", make("span", "label", label), ...contents);
}

const FORK_WAYS = ["forwards", "backwards"];

/** @param {string} literal */
function drawKeys(literal) {
  return make("div", "pancake lock pale", `keys for ${literal}`);
}

/** @param {string} forkWay Empty before the reader has chosen. */
function drawVariable(forkWay) {
  const put = () => make("div", "pancake variable", "put");
  const [first, last] = forkWay === "backwards" ? ["¬Ada", "Ada"] : ["Ada", "¬Ada"];
  const locks = ["Ada", "¬Ada"].map((literal) => {
    const isOpen = forkWay !== "" && literal === first;
    const state = isOpen ? "open" : "closed";
    const attributes = { class: "literal", "data-truth": forkWay ? `${isOpen}` : undefined };
    return make("span", attributes, drawPadlock(state), `locks for ${literal}`);
  });
  const fate = (/** @type {string} */ text) => make("span", "fate", text);
  const onTop = forkWay
    ? [
        drawKeys(first),
        fate("open their locks"),
        put(),
        fate("sends the rest back"),
        drawKeys(last),
        fate("wait, unused"),
      ]
    : [make("span", "fate empty", "Which way round?")];
  const waiting = drawFrame("hook", drawFrame("fork", drawKeys("Ada"), put(), drawKeys("¬Ada")));
  return make(
    "div",
    "schematic",
    make("div", "", make("h3", "", "Ada, waiting in the stack"), waiting),
    make("div", "", make("h3", "", "What comes to the top"), make("div", "fates", ...onTop)),
    make("div", "locks", ...locks),
  );
}

export const variableScreen = scriptedScreen(
  ["", ...FORK_WAYS],
  (text) => FORK_WAYS.includes(text),
  (forkWay, choose) => {
    const intro = [
      paragraph(
        "Take a variable, Ada. Each Ada in the formula has a lock, and so has each ¬Ada. Their ",
        "keys go into a fork, and the fork into a hook. Between the two sets of keys lies the ",
        "hook's put, the pancake that sends back what is unused.",
      ),
    ];
    const controls = FORK_WAYS.map((way) =>
      button({ "aria-pressed": `${forkWay === way}` }, () => choose(way), `Come up ${way}`),
    );
    const said = forkWay
      ? reply(
          "good",
          `That is Ada = ${forkWay === "forwards"}. The put stops the other keys from acting, so `,
          "the locks for Ada or those for ¬Ada open, but not both. The other keys wait until ",
          "every clause has had its turn.",
        )
      : reply("task", "The hook has fetched the fork. Choose its way.");
    return {
      title: "A variable",
      intro,
      controls,
      figure: drawVariable(forkWay),
      reply: said,
      isDone: forkWay !== "",
    };
  },
);

const SAMPLE_LITERALS = ["Ada", "¬Bo", "Cy"];

/**
 * @param {number} way
 * @param {boolean} isOpen Whether its lock is.
 * @param {() => void} toggle
 */
function drawWay(way, isOpen, toggle) {
  const lock = button(
    { class: "literal", "data-truth": `${isOpen}`, "aria-pressed": `${isOpen}` },
    toggle,
    drawPadlock(isOpen ? "open" : "closed"),
    `test ${SAMPLE_LITERALS[way]}`,
  );
  const end = make("span", isOpen ? "end good" : "end bad", isOpen ? "goes on" : "deadlock");
  return make("div", "way", lock, make("i", "stem"), end);
}

/**
 * @param {HTMLElement} one
 * @param {HTMLElement} other
 */
function drawBranching(one, other) {
  const branch = (/** @type {HTMLElement} */ way) => make("div", "branch", make("i", "stem"), way);
  const label = make("span", "pancake clause", "fork");
  return make("div", "way", label, make("div", "branches", branch(one), branch(other)));
}

/** Its state has a 1 for each open lock. */
export const clauseScreen = scriptedScreen(["000", "010"], isThreeSwitches, (locks, setLocks) => {
  const intro = [
    paragraph(
      `Take the clause ${SAMPLE_LITERALS.join(" ∨ ")}. It holds the tests of its three locks. `,
      "Two forks make three ways through it, and each way brings one test to the top.",
    ),
  ];
  const isDone = locks.includes("1");
  const said = isDone
    ? reply(
        "good",
        "One open lock is enough: steer the forks to its test. So efficient flips can get past ",
        "the clause exactly when at least one literal is true. The stack has computed an OR.",
      )
    : reply("task", "With three closed locks, every way is a deadlock. Click a lock to open it.");
  const [a, b, c] = [0, 1, 2].map((way) =>
    drawWay(way, locks[way] === "1", () => setLocks(toggled(locks, way))),
  );
  const tree = drawBranching(drawBranching(a, b), c);
  const figure = make("div", "clause-tree", tree);
  return { title: "A clause", intro, figure, reply: said, isDone };
});
