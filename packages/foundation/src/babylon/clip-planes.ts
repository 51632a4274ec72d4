/** The properties of a scene and of a material that may hold a clip plane. A material's replaces its scene's. */
export const CLIP_PLANES = [
  "clipPlane",
  "clipPlane2",
  "clipPlane3",
  "clipPlane4",
  "clipPlane5",
  "clipPlane6",
] as const;
