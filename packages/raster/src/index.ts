export { renderSceneAsync, type RenderSceneOptions, type SceneImage } from "./babylon/render-scene.js";
export * from "./core/index.js";
