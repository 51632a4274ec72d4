import { quote } from "@burin/foundation/core";
import { type Accessor, type Mesh, Primitive } from "@gltf-transform/core";
import { toSrgb } from "../../colors.js";
import { Failure } from "../../failure.js";
import { Facets } from "../lines/facets.js";
import { gathered, type Shape, type Surface, type Wire } from "../shape.js";
import type { MaterialReader } from "./materials.js";

const { POINTS, LINES, LINE_LOOP, LINE_STRIP, TRIANGLES, TRIANGLE_STRIP, TRIANGLE_FAN } = Primitive.Mode;

export function shapeOf(mesh: Mesh, materials: MaterialReader): Shape {
  const surfaces: Surface[] = [];
  const wires: Wire[] = [];
  for (const primitive of mesh.listPrimitives()) {
    const positions = floatsOf(primitive.getAttribute("POSITION"), 3);
    if (!positions) continue;
    const indices = listed(primitive, positions.length / 3);
    if (indices.some((index) => index >= positions.length / 3))
      throw new Failure(
        `mesh ${quote(mesh.getName())} has an index beyond its ${positions.length / 3} vertices.`,
      );

    const material = primitive.getMaterial();
    const colors = floatsOf(primitive.getAttribute("COLOR_0"), 4);
    const look = materials.lookOf(material, colors !== undefined);
    if (primitive.getMode() < TRIANGLES) {
      wires.push({ segments: gathered(positions, indices), color: material ? look.color : undefined });
      continue;
    }
    const uvSet = material?.getBaseColorTextureInfo()?.getTexCoord();
    const uvs = look.texture && floatsOf(primitive.getAttribute(`TEXCOORD_${uvSet}`), 2);
    surfaces.push({
      ...look,
      positions,
      indices,
      normals: floatsOf(primitive.getAttribute("NORMAL"), 3),
      colors: colors?.map((value, k) => (k % 4 < 3 ? toSrgb(value) : look.isBlended ? value : 1)),
      uvs,
      texture: uvs && look.texture,
    });
  }

  let facets: Facets | undefined;
  return {
    surfaces,
    wires,
    edges: () => ({ sharp: (facets ??= new Facets(surfaces)).creases, tangent: [] }),
    silhouettes: (eye) => (facets ??= new Facets(surfaces)).silhouettes(eye),
  };
}

/** With `size` numbers to a vertex. A missing one, such as an alpha, is 1. */
function floatsOf(accessor: Accessor | null, size: number): Float32Array | undefined {
  if (!accessor) return undefined;
  const floats = new Float32Array(size * accessor.getCount());
  const element: number[] = [];
  for (let vertex = 0; vertex < accessor.getCount(); vertex++) {
    accessor.getElement(vertex, element);
    for (let k = 0; k < size; k++) floats[size * vertex + k] = element[k] ?? 1;
  }
  return floats;
}

/** Three indices for each triangle, or two for each segment. A point is a segment without length. */
function listed(primitive: Primitive, vertexCount: number): Uint32Array {
  const given = primitive.getIndices()?.getArray();
  const count = given?.length ?? vertexCount;
  const each = (
    primitives: number,
    size: number,
    placeOf: (index: number, corner: number) => number,
  ): Uint32Array =>
    new Uint32Array(size * Math.max(0, Math.floor(primitives))).map((_, k) => {
      const place = placeOf(Math.floor(k / size), k % size);
      return given ? given[place] : place;
    });
  switch (primitive.getMode()) {
    case POINTS:
      return each(count, 2, (index) => index);
    case LINES:
      return each(count / 2, 2, (index, corner) => 2 * index + corner);
    case LINE_LOOP:
      return each(count, 2, (index, corner) => (index + corner) % count);
    case LINE_STRIP:
      return each(count - 1, 2, (index, corner) => index + corner);
    case TRIANGLE_STRIP:
      return each(count - 2, 3, (index, corner) => index + (index % 2 ? 2 - corner : corner));
    case TRIANGLE_FAN:
      return each(count - 2, 3, (index, corner) => (corner ? index + corner : 0));
    default:
      return each(count / 3, 3, (index, corner) => 3 * index + corner);
  }
}
