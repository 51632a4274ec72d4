// Past an outline there is no facet to follow. If the host rests on something there, that continues its far facet and
// would cover half of the line. If a thin wall hides the host, that follows its near facet, and the line would show
// through. Nothing tells the two apart at a pixel, so lines allow for contact only where it is possible.

import { Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import type { Layer } from "./layer.js";

/** Among more meshes than this, each is taken to touch another. Testing all pairs would cost more than drawing. */
const CROWD = 64;
/** Of a mesh's radius: bounds this close may touch, but for rounding. */
const TOUCHING = 1e-4;

const [low, high] = [new Vector3(), new Vector3()];

/** Whether any part of a layer's mesh may rest on another part, or on another mesh. */
export function mayTouch({ mesh, isOnePiece, placements, placementCount }: Layer): boolean {
  const { data: others, length } = mesh.getScene().getActiveMeshes();
  if (!isOnePiece || mesh.hasThinInstances || length > CROWD) return true;
  for (let k = 0; k < placementCount; k++) {
    const { boundingBox, boundingSphere } = placements[k].getBoundingInfo();
    const slack = TOUCHING * boundingSphere.radiusWorld;
    low.setAll(-slack).addInPlace(boundingBox.minimumWorld);
    high.setAll(slack).addInPlace(boundingBox.maximumWorld);
    for (let at = 0; at < length; at++) {
      if (
        others[at] !== placements[k] &&
        others[at].getBoundingInfo().boundingBox.intersectsMinMax(low, high)
      )
        return true;
    }
  }
  return false;
}
