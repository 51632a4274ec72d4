export { type CadLoaderOptions, registerCadLoaders } from "./babylon/scene-loader-plugin.js";
export * from "./core/index.js";
