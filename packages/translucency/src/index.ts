export { BurinError, type TranslucencyMode } from "@burin/foundation";
export {
  type SerializedTranslucencyPipeline,
  type TranslucencyOptions,
  TranslucencyPipeline,
} from "./translucency-pipeline.js";
