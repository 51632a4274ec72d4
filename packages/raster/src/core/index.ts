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
export type { RasterizeAsyncOptions, RasterizeOptions, RasterTranslucency } from "./options.js";
export { rasterize, rasterizeAsync } from "./rasterize.js";
export {
  type ColorRange,
  type OracleResult,
  PixelClass,
  type PixelFragment,
  type RasterImage,
  type RasterPath,
  type RasterResult,
} from "./result.js";
