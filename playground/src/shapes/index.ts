// The scenes by which quality is measured. The gallery shows them, and the tests and benchmarks measure them.

export * from "./marked.js";
export * from "./models.js";
export * from "./paint.js";
export * from "./plate.js";
export * from "./relief.js";
export * from "./stack.js";
export * from "./surfaces.js";
export * from "./texel-errors.js";
