// Chapter 5: the formula's stack. Look at it, sort it, and change the formula.
import { anatomyScreen } from "./anatomy.js";
import { editorScreen } from "./editor.js";
import { workbenchScreen } from "./workbench.js";

export const chapter5 = {
  name: "The formula",
  screens: [anatomyScreen, workbenchScreen, editorScreen],
};
