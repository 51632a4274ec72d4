export { BurinError } from "@burin/foundation/core";
export {
  type ComparableImage,
  compareImages,
  type CompareOptions,
  type Comparison,
} from "./compare-images.js";
export type {
  Drawable,
  Lighting,
  RasterCamera,
  RasterLight,
  RasterMaterial,
  RasterTexture,
  SceneDescription,
} from "./description.js";
export type { RasterImage, RasterResult } from "./frame.js";
export { rasterize, type RasterizeOptions, type RasterTranslucency } from "./rasterize.js";
