import type { Entity } from "../part21/entity.js";

/** How an item of a representation gives its surfaces, if it has any. */
export function formOf(item: Entity): "exact" | "tessellated" | "procedural" | undefined {
  if (item.type === "UNKNOWN") return PROCEDURAL.test(item.keyword) ? "procedural" : undefined;
  if (item.type === "TESSELLATED_SOLID" || item.type === "TESSELLATED_SHELL" || isTriangulated(item))
    return "tessellated";
  const isExact =
    item.is("MANIFOLD_SOLID_BREP") ||
    item.type.endsWith("SURFACE_MODEL") ||
    item.is("CONNECTED_FACE_SET") ||
    (item.type === "GEOMETRIC_SET" ? holdsFace(item) : isFace(item));
  return isExact ? "exact" : undefined;
}

/** Solids that are given as operations, which it would take a modelling kernel to carry out. */
const PROCEDURAL =
  /_SOLID$|^SOLID_WITH|^(?:BOOLEAN_RESULT|BLOCK|SPHERE|TORUS|RIGHT_(?:CIRCULAR|ANGULAR)_\w+)$/;

function holdsFace(set: Entity): boolean {
  return set.refs(1).some((id) => set.file.attempt(() => isFace(set.file.entity(id))));
}

export function isTriangulated(item: Entity): boolean {
  return item.is("TESSELLATED_FACE") || item.is("TESSELLATED_SURFACE_SET");
}

/** Whether an item is a face, or a surface that ends. One that does not, such as a datum plane, is construction. */
export function isFace(item: Entity): boolean {
  switch (item.type) {
    case "PLANE":
    case "CYLINDRICAL_SURFACE":
    case "CONICAL_SURFACE":
    case "SURFACE_OF_LINEAR_EXTRUSION":
      return false;
    case "SURFACE_OF_REVOLUTION":
      return !["LINE", "PARABOLA", "HYPERBOLA"].includes(item.entity(1).type);
    case "OFFSET_SURFACE":
    case "SURFACE_REPLICA":
      return item.file.descend(item.entity(1), isFace);
    default:
      return item.is("SURFACE") || item.is("FACE");
  }
}
