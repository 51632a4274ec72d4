import type { Body, BodyMesh, MeshEdge, MeshFace, Rgba } from "@burin/foundation/core";
import { cached } from "./cached.js";
import { DEFAULT_COLOR } from "./colors.js";

export interface ColorGroup {
  readonly color: Rgba;
  readonly faces: MeshFace[];
}

export function facesByColor(body: Body, { faces }: BodyMesh): ColorGroup[] {
  const groups = new Map<string, ColorGroup>();
  for (const face of faces) {
    const color = body.faces[face.face].color ?? body.color ?? DEFAULT_COLOR;
    if (face.indexCount > 0) cached(groups, color.join(), () => ({ color, faces: [] })).faces.push(face);
  }
  return [...groups.values()];
}

/** Two vertices for each segment of the edges. */
export function segmentEnds(edges: readonly Pick<MeshEdge, "vertices">[]): number[] {
  return edges.flatMap(({ vertices }) =>
    Array.from(vertices.subarray(1)).flatMap((to, k) => [vertices[k], to]),
  );
}
