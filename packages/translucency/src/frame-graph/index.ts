// An entry of its own, so that a page without a frame graph bundles none of it.

import { RegisterClass } from "@babylonjs/core/Misc/typeStore.js";
import { TranslucencyBlock } from "./translucency-block.js";

export { TranslucencyBlock };
export { TranslucencyTask, type TranslucencyTaskOptions } from "./translucency-task.js";

RegisterClass("BABYLON.TranslucencyBlock", TranslucencyBlock);
