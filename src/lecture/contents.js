// The lecture's screens, in order.
import { breakpoints, flipping } from "./chapters/1-flips.js";
import { stuck, twoFlips, wasting } from "./chapters/2-deadlocks.js";
import { keyFirst, sideBySide, testFirst } from "./chapters/3-locks.js";
import { docking, forking, hooking } from "./chapters/4-parts.js";
import { clauseScreen, variableScreen } from "./chapters/4-schematics.js";
import { anatomyScreen } from "./chapters/5-anatomy.js";
import { editorScreen } from "./chapters/5-editor.js";
import { workbenchScreen } from "./chapters/5-workbench.js";
import { ifSatisfiable, onlyIf } from "./chapters/6-directions.js";
import { oneFlipApart } from "./chapters/6-gap.js";
import { smallStack } from "./chapters/6-growth.js";
import { conclusion } from "./chapters/6-theorem.js";

export const CHAPTERS = [
  { name: "Flips", screens: [flipping, breakpoints] },
  { name: "Deadlocks", screens: [twoFlips, stuck, wasting] },
  { name: "Locks", screens: [testFirst, keyFirst, sideBySide] },
  { name: "Forks", screens: [forking, hooking, docking, variableScreen, clauseScreen] },
  { name: "The formula", screens: [anatomyScreen, workbenchScreen, editorScreen] },
  { name: "The proof", screens: [ifSatisfiable, onlyIf, oneFlipApart, smallStack, conclusion] },
];
