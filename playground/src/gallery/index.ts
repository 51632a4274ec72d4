import { edges } from "./edges.js";
import { markings } from "./markings.js";
import { patches } from "./patches.js";
import { raster } from "./raster.js";
import { textureShift } from "./texture-shift.js";
import { relief } from "./texture-shift-relief.js";
import { stereo } from "./texture-shift-stereo.js";
import { translucency } from "./translucency.js";

/** By the name that each has in a link. */
export const GALLERY = {
  patches,
  edges,
  markings,
  translucency,
  "texture-shift": textureShift,
  relief,
  stereo,
  raster,
};
