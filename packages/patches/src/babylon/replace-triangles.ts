import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { BodyTriangles } from "../core/bodies/demand.js";

/** Gives a mesh and its instances new vertices, between two frames or within one. */
export function replaceTriangles(mesh: Mesh, { positions, normals, uvs, indices }: BodyTriangles): void {
  if (indices.length === 0) {
    mesh.geometry?.releaseForMesh(mesh, true);
    mesh.releaseSubMeshes();
    return;
  }
  // Whatever else was set for each of the old vertices no longer fits.
  for (const kind of mesh.getVerticesDataKinds()) {
    const isOwn = ["position", "normal", "uv"].includes(kind);
    if (!isOwn && !mesh.getVertexBuffer(kind)?.getIsInstanced()) mesh.removeVerticesData(kind);
  }

  const placed = [mesh, ...mesh.instances];
  const formerSubMeshes = placed.map(({ subMeshes }) => subMeshes?.at(0));
  Object.assign(new VertexData(), { positions, normals, uvs, indices }).applyToMesh(mesh);
  for (const instance of mesh.instances) instance.refreshBoundingInfo();

  // Babylon.js has made new submeshes, but a frozen render queue goes on drawing the former ones.
  formerSubMeshes.forEach((former, k) => {
    if (!former) return;
    placed[k].releaseSubMeshes();
    const ranges = {
      verticesStart: 0,
      verticesCount: positions.length / 3,
      indexStart: 0,
      indexCount: indices.length,
    };
    placed[k].subMeshes.push(Object.assign(former, ranges));
    former.refreshBoundingInfo();
  });
}
