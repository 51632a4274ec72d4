import { RegisterColorCurves } from "@babylonjs/core/Materials/colorCurves.pure.js";
import { RegisterTexture } from "@babylonjs/core/Materials/Textures/texture.pure.js";
import { RegisterClass } from "@babylonjs/core/Misc/typeStore.js";
import { TextureShiftBlock } from "./texture-shift-block.js";

// Parsing or cloning a graph needs every class in it, and silently skips a block that it does not know.
// The blocks of the material register themselves on import, so the manifest marks this whole package as having effects.
RegisterClass("BABYLON.TextureShiftBlock", TextureShiftBlock);
RegisterTexture();
RegisterColorCurves();

export { BurinError } from "@burin/foundation";
export { TextureShiftBlock };
export type { TextureShiftMaterialOptions } from "./material-options.js";
export { createTextureShiftMaterial } from "./texture-shift-material.js";
