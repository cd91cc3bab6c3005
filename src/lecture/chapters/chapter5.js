// Chapter 5: the formula's stack. Look at it, sort it, and change the formula.
import { anatomyScreen } from "./5-anatomy.js";
import { editorScreen } from "./5-editor.js";
import { workbenchScreen } from "./5-workbench.js";

export const chapter5 = {
  name: "The formula",
  screens: [anatomyScreen, workbenchScreen, editorScreen],
};
