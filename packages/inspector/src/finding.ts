// Finds Burin's objects in a scene. Their classes are not public, so they are told by what they have.

import { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { Node } from "@babylonjs/core/node.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { offered, type OfferedOverlay } from "@burin/foundation";
import type { Edges, MarkingShift, Markings } from "@burin/markings";
import { ModelRoot, PatchMesh } from "@burin/patches";
import type { Section } from "@burin/section";
import type { TextureShift } from "@burin/texture-shift";

function has(value: unknown, key: string): value is object {
  return typeof value === "object" && value !== null && key in value;
}

export const isEdges = (value: unknown): value is Edges =>
  has(value, "segmentCount") && has(value, "silhouettes");
export const isMarkings = (value: unknown): value is Markings =>
  has(value, "segmentCount") && has(value, "pointSize");
export const isSection = (value: unknown): value is Section =>
  has(value, "caps") && has(value, "hatchSpacing");
const isMarkingShift = (value: unknown): value is MarkingShift => has(value, "slope");
const isTextureShift = (value: unknown): value is TextureShift => has(value, "solver");

/** The mesh that has an entity's triangles, if it is a mesh or an instance. */
export function sourceOf(entity: unknown): Mesh | undefined {
  if (entity instanceof InstancedMesh) return entity.sourceMesh;
  return entity instanceof Mesh ? entity : undefined;
}

export function overlaysIn(scene: Scene): OfferedOverlay[] {
  return [...(offered(scene, "overlays") ?? [])];
}

/** The edges, markings and sections of a scene, which are no nodes. */
export function attachmentsIn(scene: Scene): (Edges | Markings | Section)[] {
  const offers = [
    ...overlaysIn(scene).map(({ style }) => style),
    ...scene.meshes.map((mesh) => offered(mesh, "section")),
  ];
  return offers.filter((offer) => isEdges(offer) || isMarkings(offer) || isSection(offer));
}

/** The entity itself if it is no node, and otherwise what is attached to it. */
export function attachmentsOf(entity: unknown): unknown[] {
  if (!(entity instanceof Node)) return [entity];
  const ownersOf = (each: Edges | Markings | Section): Node[] =>
    isSection(each) ? [each.root, each.caps] : [each.host];
  return attachmentsIn(entity.getScene()).filter((each) => ownersOf(each).includes(entity));
}

export function markingShiftsOf(entity: unknown): MarkingShift[] {
  const mesh = sourceOf(entity);
  return [mesh && offered(mesh, "meshMarkingShift")].filter(isMarkingShift);
}

export function textureShiftsOf(entity: unknown): TextureShift[] {
  const mesh = sourceOf(entity);
  return [mesh && offered(mesh, "meshTextureShift")].filter(isTextureShift);
}

export function tessellatedOf(entity: unknown): (ModelRoot | PatchMesh)[] {
  return [sourceOf(entity)].filter((mesh) => mesh instanceof ModelRoot || mesh instanceof PatchMesh);
}

/** The meshes and instances that are drawn at and below a node, or in a whole scene. */
export function shownIn(scope: Scene | Node): AbstractMesh[] {
  const meshes = scope instanceof Node ? [scope, ...scope.getChildMeshes()] : scope.meshes;
  return meshes
    .filter((mesh) => mesh instanceof AbstractMesh)
    .filter((mesh) => mesh.isEnabled() && mesh.isVisible && mesh.getTotalVertices() > 0);
}
