export {
  addModel,
  addModelAsync,
  type AddModelAsyncOptions,
  type AddModelOptions,
} from "./babylon/add-model.js";
export { getAppearance, setAppearance } from "./babylon/appearance.js";
export type { Appearance } from "./babylon/look.js";
export { ModelRoot } from "./babylon/model-root.js";
export { PatchMesh } from "./babylon/patch-mesh.js";
export { type PickedFace, pickedFace, type PlacedFace } from "./babylon/picking.js";
export * from "./core/index.js";
// The worker's copies, in place of the core's, so that a bundle holds the tessellator once.
export { tessellate, tessellateAsync } from "./worker/kernel.js";
