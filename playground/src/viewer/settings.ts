import type { LinkEntries } from "../link.js";
import { choice, flag, range, type Values } from "../settings.js";

export const SETTINGS = {
  style: choice("Style", ["shaded", "edges", "hidden-line", "x-ray"], "edges"),
  hidden: choice("Hidden edges", ["hide", "dashed", "faded"]),
  tangentEdges: flag("Tangent edges", true),
  projection: choice("Camera", ["perspective", "parallel"]),
  section: choice("Section", ["off", "x", "y", "z"]),
  at: range("Cut at", 0.5, [0, 1, 0.005]),
  flip: flag("Other half", false),
  up: choice("Up axis", ["z", "y", "x"]),
  pixelError: range("Pixel error", 0.5, [0.1, 8, 0.1]),
};

export type ViewerValues = Values<typeof SETTINGS>;

/** Takes out of a link what is only meant for the model that it was made with. */
export const OF_ONE_MODEL: LinkEntries = Object.fromEntries(
  ["camera", "hide", "show", "isolate", "opacity", "section", "at", "flip"].map((key) => [key, undefined]),
);
