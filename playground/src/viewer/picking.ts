import type { PickingInfo } from "@babylonjs/core/Collisions/pickingInfo.js";
import "@babylonjs/core/Culling/ray.js";
import type { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { pickedFace } from "@burin/patches";

export interface Hit {
  readonly mesh: AbstractMesh;
  readonly point: Vector3;
  /** Absent where the ray meets the cap of a section, which is no face of the model. */
  readonly pick?: PickingInfo;
}

/** Where the ray through a pixel first meets each part, from near to far. What `cut` removes is passed through. */
export function hitsAt(scene: Scene, x: number, y: number, cut: Plane | undefined): Hit[] {
  const ray = scene.createPickingRay(x, y, null, scene.activeCamera);
  const toPlane = cut && -cut.dotCoordinate(ray.origin) / cut.normal.dot(ray.direction);
  const startsOutside = cut !== undefined && cut.dotCoordinate(ray.origin) > 0;
  if (toPlane !== undefined && toPlane > 0 && toPlane < Infinity) {
    if (startsOutside) ray.origin.addInPlace(ray.direction.scale(toPlane));
    else ray.length = toPlane;
  } else if (startsOutside) {
    return [];
  }

  const hits = (scene.multiPickWithRay(ray) ?? []).flatMap((pick): Hit[] => {
    const { pickedMesh: mesh, pickedPoint: point } = pick;
    if (!mesh || !point) return [];
    // A ray that leaves a solid first has started inside it.
    const isCap = startsOutside && isSolid(pick) && facesAway(pick, mesh, ray.direction);
    return [isCap ? { mesh, point: ray.origin } : { mesh, point, pick }];
  });
  return hits.toSorted(
    (a, b) => Vector3.Distance(a.point, ray.origin) - Vector3.Distance(b.point, ray.origin),
  );
}

function isSolid(pick: PickingInfo): boolean {
  return pickedFace(pick)?.body.kind !== "sheet";
}

/** By the vertex's normal, since Babylon's `getNormal` turns its answer toward the ray. */
function facesAway({ faceId }: PickingInfo, mesh: AbstractMesh, direction: Vector3): boolean {
  const [normals, indices] = [mesh.getVerticesData("normal"), mesh.getIndices()];
  if (!normals || !indices?.length) return false;
  const localDirection = Vector3.TransformNormal(direction, mesh.getWorldMatrix().clone().invert());
  return Vector3.FromArray(normals, 3 * indices[3 * faceId]).dot(localDirection) > 0;
}
