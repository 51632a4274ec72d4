// This is the only file of the package that touches Babylon's internals.

import type { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import { BurinError } from "@burin/foundation";

/** Makes an instance one of another mesh. It stays the object that the user knows, which a new one would not. */
export function moveInstance(instance: InstancedMesh, source: Mesh): void {
  requireMembers(instance, "InstancedMesh", "_sourceMesh", "_syncSubMeshes");
  instance.sourceMesh.removeInstance(instance);
  Reflect.set(instance, "_sourceMesh", source);
  source.addInstance(instance);
  instance._syncSubMeshes();
  // Their own bounds would be at the origin until the instance next moves.
  for (const subMesh of instance.subMeshes) subMesh.setBoundingInfo(instance.getBoundingInfo());
}

/**
 * Drops what a submesh has derived from its triangles. Disposing of it would do that too, but would also let go of
 * its compiled shaders, and frames would be missed.
 */
export function forgetTriangles(subMesh: SubMesh): void {
  requireMembers(subMesh, "SubMesh", "_linesIndexBuffer", "_lastColliderWorldVertices");
  const engine = subMesh.getMesh().getEngine();
  const wireframe = subMesh["_linesIndexBuffer"];
  if (wireframe) engine._releaseBuffer(wireframe);
  Object.assign(subMesh, { _linesIndexBuffer: null, _lastColliderWorldVertices: null });
  // Outside its compatibility mode, WebGPU replays draws with the buffers that they were recorded with.
  if (!engine.compatibilityMode) subMesh.resetDrawCache();
}

/** Has a mesh's vertex buffers bound anew, and its shaders checked against them. */
export function forgetBuffers(mesh: Mesh): void {
  requireMembers(mesh, "Mesh", "_invalidateInstanceVertexArrayObject", "_markSubMeshesAsAttributesDirty");
  mesh._invalidateInstanceVertexArrayObject();
  mesh._markSubMeshesAsAttributesDirty();
}

/** Babylon.js picks a mesh without submeshes by its bounding box, unless it has no points. */
export function missWhileEmpty(mesh: Mesh): void {
  requireMembers(mesh, "Mesh", "_generatePointsArray");
  const hasPoints = mesh._generatePointsArray.bind(mesh);
  mesh._generatePointsArray = () => mesh.subMeshes.length > 0 && hasPoints();
}

function requireMembers(object: object, className: string, ...members: string[]): void {
  const missing = members.find((member) => !(member in object));
  if (missing) {
    throw new BurinError("unsupported-babylon", `This version of Babylon.js has no ${className}.${missing}.`);
  }
}
