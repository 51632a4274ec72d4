// What Burin's file readers and Inspector panes need of the geometry. It is not for other programs, and may change in any release.

export { originOf } from "./bodies/origin.js";
export { bordersOf } from "./geometry/borders.js";
export type { Carrier } from "./geometry/carrier.js";
export { evenSteps, unwrapped } from "./geometry/range.js";
export { Shapes } from "./geometry/shapes.js";
export { sew } from "./sewing/sew.js";
export { Bounds, distance } from "./vectors.js";
