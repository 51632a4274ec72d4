export type * from "./body-mesh.js";
export * from "./checks.js";
export * from "./errors.js";
export type * from "./model.js";
export type * from "./settings.js";
export type * from "./surfaces.js";
