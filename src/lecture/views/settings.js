// A screen with a maze that the reader can set up in several ways. Its step is the setting, a dot,
// and the step within that setting's maze.
import { Explorer } from "./explorer.js";
import { perform } from "./motion.js";

/**
 * @typedef {object} Settings
 * @property {string[]} script Those that a clicker goes through. The first is the opening one.
 * @property {(text: string) => boolean} isSetting
 * @property {boolean} keepsPlace Whether the trees are so alike that a change can leave the reader
 *   where they are.
 */

/**
 * @param {Settings} settings
 * @param {(setting: string, change: (setting: string) => void) => import("./explorer.js").Maze} mazeFor
 * @returns {import("./view.js").Screen}
 */
export function settingsScreen({ script, isSetting, keepsPlace }, mazeFor) {
  let setting = script[0];
  let explorer = new Explorer(mazeFor(setting, change));

  /** @param {string} next */
  function change(next) {
    const { exploration } = explorer;
    setting = next;
    explorer = new Explorer(mazeFor(next, change));
    if (keepsPlace) explorer.exploration.adopt(exploration);
  }

  /** @param {string} next */
  function* present(next) {
    // Rewinding first spares the eye a cut between two stacks that look nothing alike.
    if (!keepsPlace) yield* explorer.walkTo(explorer.exploration.root);
    change(next);
    yield { duration: 1200 };
    const stop = explorer.nextStop;
    if (stop) yield* explorer.presentStop(stop);
  }

  /** @param {number} distance */
  const scripted = (distance) =>
    script.includes(setting) ? script[script.indexOf(setting) + distance] : undefined;

  return {
    draw: (pager) => explorer.draw(pager),
    save: () => `${setting}.${explorer.save()}`,
    restore(step) {
      const [given, rest = ""] = step.split(".", 2);
      change(isSetting(given) ? given : script[0]);
      explorer.restore(rest);
    },
    forward() {
      if (explorer.forward()) return true;
      const next = scripted(1);
      if (next) perform(present(next));
      return next !== undefined;
    },
    backward() {
      const previous = scripted(-1);
      if (!previous) return explorer.backward();
      change(previous);
      explorer.replayTalk(Infinity);
      return true;
    },
    get keys() {
      return explorer.keys;
    },
  };
}
