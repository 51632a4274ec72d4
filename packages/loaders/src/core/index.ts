export { BurinError, type ErrorCode, type Model } from "@burin/foundation/core";
export { readModel } from "./read-model.js";
export type { ReadModelOptions } from "./reading.js";
