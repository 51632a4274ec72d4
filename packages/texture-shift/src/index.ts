import { RegisterTexture } from "@babylonjs/core/Materials/Textures/texture.pure.js";
import { RegisterClass } from "@babylonjs/core/Misc/typeStore.js";
import { TextureShiftBlock } from "./texture-shift-block.js";

// A parser silently skips the blocks and textures whose classes it does not know.
RegisterClass("BABYLON.TextureShiftBlock", TextureShiftBlock);
RegisterTexture();

export { BurinError } from "@burin/foundation";
export { TextureShiftBlock };
export type { TextureShiftMaterialOptions } from "./material-options.js";
export { createTextureShiftMaterial } from "./texture-shift-material.js";
