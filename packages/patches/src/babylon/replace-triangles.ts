import type { VertexBuffer } from "@babylonjs/core/Buffers/buffer.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { SubMesh } from "@babylonjs/core/Meshes/subMesh.pure.js";
import type { Batch, Batches } from "./batches.js";
import { forgetBuffers, forgetTriangles } from "./mesh-internals.js";

/** Gives a mesh and its instances new vertex buffers of some kinds, new indices, and a submesh for each batch. */
export function replaceTriangles(
  mesh: Mesh,
  buffers: readonly VertexBuffer[],
  { indices, batches }: Batches,
): void {
  // Babylon.js would replace the submeshes of the mesh and of each instance, several times over. That is slow, and a
  // frozen render queue would go on drawing the former ones.
  const { instances, subMeshes } = mesh;
  Object.assign(mesh, { instances: [], subMeshes: [] });
  for (const buffer of buffers) mesh.setVerticesBuffer(buffer);
  if (indices.length > 0 && indices !== mesh.getIndices()) mesh.setIndices(indices);
  mesh.releaseSubMeshes();
  Object.assign(mesh, { instances, subMeshes });

  const extent = mesh.geometry?.extend;
  for (const instance of instances) {
    if (extent)
      instance.getBoundingInfo().reConstruct(extent.minimum, extent.maximum, instance.getWorldMatrix());
    fitSubMeshes(instance, mesh, batches);
  }
  if (mesh.hasThinInstances) mesh.thinInstanceRefreshBoundingInfo();
  fitSubMeshes(mesh, mesh, batches);
  forgetBuffers(mesh);
}

function fitSubMeshes(placed: AbstractMesh, source: Mesh, batches: readonly Batch[]): void {
  for (const surplus of placed.subMeshes.slice(batches.length)) {
    surplus.indexCount = 0;
    surplus.dispose();
  }
  batches.forEach((batch, k) => {
    const subMesh = placed.subMeshes[k] ?? new SubMesh(0, 0, 0, 0, 0, placed, source, false);
    Object.assign(subMesh, batch, { verticesCount: source.getTotalVertices() });
    // Tighter bounds would take a walk over the vertices for each batch.
    subMesh.setBoundingInfo(placed.getBoundingInfo());
    forgetTriangles(subMesh);
  });
}
