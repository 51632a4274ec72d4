export { BurinError, type TranslucencyMode } from "@burin/foundation";
export type { TranslucencyModeOptions } from "./settings.js";
export type { TranslucencyStatistics, UnservedMesh } from "./report.js";
export {
  type SerializedTranslucencyPipeline,
  type TranslucencyOptions,
  TranslucencyPipeline,
} from "./translucency-pipeline.js";
