// The lecture's screens, in order. Addresses count them from chapter 0 and screen 1. Add a new
// screen at the end of its chapter, so that saved links stay valid.
import { claimScreen } from "./chapters/0-claim.js";
import { satScreen } from "./chapters/0-sat.js";
import { breakpoints, flipping } from "./chapters/1-flips.js";
import { stuck, twoFlips, wasting } from "./chapters/2-deadlocks.js";
import { keyFirst, sideBySide, testFirst } from "./chapters/3-locks.js";
import { docking, forking, hooking } from "./chapters/4-parts.js";
import { variableScreen } from "./chapters/4-variable.js";
import { clauseScreen } from "./chapters/4-clause.js";
import { cleanUpScreen } from "./chapters/4-clean-up.js";
import { rangesScreen } from "./chapters/4-ranges.js";
import { anatomyScreen } from "./chapters/5-anatomy.js";
import { editorScreen } from "./chapters/5-editor.js";
import { workbenchScreen } from "./chapters/5-workbench.js";
import { ifSatisfiable, onlyIf } from "./chapters/6-directions.js";
import { oneFlipApart } from "./chapters/6-gap.js";
import { smallStack } from "./chapters/6-size.js";
import { conclusion } from "./chapters/6-theorem.js";

/** @type {{ name: string, screens: import("./views/view.js").Screen[] }[]} */
export const CHAPTERS = [
  { name: "The claim", screens: [claimScreen, satScreen] },
  { name: "Flips", screens: [flipping, breakpoints] },
  { name: "Deadlocks", screens: [twoFlips, stuck, wasting] },
  { name: "Locks", screens: [testFirst, keyFirst, sideBySide] },
  {
    name: "Parts",
    screens: [forking, hooking, docking, variableScreen, clauseScreen, cleanUpScreen, rangesScreen],
  },
  { name: "The formula", screens: [anatomyScreen, workbenchScreen, editorScreen] },
  { name: "The proof", screens: [ifSatisfiable, onlyIf, oneFlipApart, smallStack, conclusion] },
];
