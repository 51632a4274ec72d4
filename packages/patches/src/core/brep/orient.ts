import type { SampledEdge } from "./edges/sampled-edge.js";
import type { FaceMesh } from "./face-mesh.js";

/**
 * The faces whose fronts disagree with their neighbours'. Two faces agree if they pass along their common edge in
 * opposite directions. In each connected set of faces, the majority is taken to be right.
 */
export function facesAtOdds<Mesh extends FaceMesh>(meshes: readonly Mesh[]): Set<Mesh> {
  const passages = new Map<SampledEdge, { mesh: Mesh; way: number }[]>();
  let isAnyAtOdds = false;
  for (const mesh of meshes) {
    for (const rim of mesh.rims) {
      const passage = { mesh, way: mesh.isReversed ? -rim.way : rim.way };
      const known = passages.get(rim.edge);
      isAnyAtOdds ||= known?.[0].way === passage.way;
      if (known) known.push(passage);
      else passages.set(rim.edge, [passage]);
    }
  }
  const atOdds = new Set<Mesh>();
  const camps = new Map<Mesh, boolean>();
  for (const first of isAnyAtOdds ? meshes : []) {
    if (camps.has(first)) continue;
    camps.set(first, true);
    const reached = [first];
    for (const mesh of reached) {
      for (const { edge } of mesh.rims) {
        const [a, b, third] = passages.get(edge) ?? [];
        if (!b || third || a.way * b.way === 0) continue;
        const other = a.mesh === mesh ? b.mesh : a.mesh;
        if (camps.has(other)) continue;
        camps.set(other, camps.get(mesh) === (a.way !== b.way));
        reached.push(other);
      }
    }
    const against = reached.filter((mesh) => !camps.get(mesh));
    const minority =
      2 * against.length <= reached.length ? against : reached.filter((mesh) => camps.get(mesh));
    for (const mesh of minority) atOdds.add(mesh);
  }
  return atOdds;
}
