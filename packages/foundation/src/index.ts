export * from "./babylon/argument-checks.js";
export * from "./babylon/listeners.js";
export * from "./babylon/offers.js";
export * from "./babylon/shader-hook.js";
export * from "./babylon/thin-instances.js";
export * from "./babylon/worker-link.js";
export * from "./core/index.js";
