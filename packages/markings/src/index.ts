import { RegisterClass } from "@babylonjs/core/Misc/typeStore.js";
import { MarkingPlugin } from "./slope-rule/marking-plugin.js";

// Babylon.js finds a plugin by this name when it clones or parses a material.
RegisterClass("BABYLON.MarkingPlugin", MarkingPlugin);

export { BurinError } from "@burin/foundation";
export { MarkingPlugin };
export { applyMarkingShift, type MarkingShift } from "./slope-rule/marking-shift.js";
export type { MarkingShiftOptions } from "./slope-rule/settings.js";
export { createEdges, type Edges, type EdgesOptions } from "./edges.js";
export { createMarkings, type Markings, type MarkingsOptions } from "./markings.js";
export type { MarkingContent } from "./tracing/content.js";
