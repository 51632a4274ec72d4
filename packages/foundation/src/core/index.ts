export type * from "./body-mesh.js";
export * from "./checks.js";
export type * from "./curves.js";
export * from "./errors.js";
export type * from "./model.js";
export type * from "./settings.js";
export type * from "./space.js";
export type * from "./surfaces.js";
export * from "./work.js";
