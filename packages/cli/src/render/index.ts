// All that only drawing needs is loaded through here, so that the other commands start without it.

export { isGlb, readGlb } from "./glb/read-glb.js";
export { meshedFor } from "./model-parts.js";
export { drawPng } from "./picture.js";
