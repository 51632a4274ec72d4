export { addModel, type AddModelOptions } from "./babylon/add-model.js";
export type { ModelRoot } from "./babylon/model-root.js";
export { PatchMesh } from "./babylon/patch-mesh.js";
export * from "./core/index.js";
