import { RegisterColorCurves } from "@babylonjs/core/Materials/colorCurves.pure.js";
import { RegisterTexture } from "@babylonjs/core/Materials/Textures/texture.pure.js";
import { RegisterClass } from "@babylonjs/core/Misc/typeStore.js";
import { LiftTexture } from "./bake/lift-texture.js";
import { EyeViewProjectionBlock } from "./node/eye-view-projection-block.js";
import { TextureShiftBlock } from "./node/texture-shift-block.js";
import { TextureShiftPlugin } from "./plugin/texture-shift-plugin.js";

// Parsing or cloning needs every class by name, and silently skips a block that it does not know.
// The blocks of the material register themselves on import, so the manifest marks this whole package as having effects.
RegisterClass("BABYLON.TextureShiftBlock", TextureShiftBlock);
RegisterClass("BABYLON.EyeViewProjectionBlock", EyeViewProjectionBlock);
RegisterClass("BABYLON.TextureShiftPlugin", TextureShiftPlugin);
RegisterClass("BABYLON.LiftTexture", LiftTexture);
RegisterTexture();
RegisterColorCurves();

export { BurinError } from "@burin/foundation";
export { EyeViewProjectionBlock, type LiftTexture, TextureShiftBlock, TextureShiftPlugin };
export { bakeLift, type BakeLiftOptions } from "./bake/bake-lift.js";
export type { TrueSurface } from "./bake/true-surface.js";
export {
  createTextureShiftMaterial,
  type TextureShiftMaterialOptions,
} from "./node/texture-shift-material.js";
export { applyTextureShift, type TextureShift } from "./plugin/mesh-shift.js";
export type { TextureShiftOptions } from "./settings.js";
