export { BurinError, type ErrorCode, type Model } from "@burin/foundation/core";
export { readModel, type ReadModelOptions } from "./read-model.js";
