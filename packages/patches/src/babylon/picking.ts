import type { PickingInfo } from "@babylonjs/core/Collisions/pickingInfo.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Body } from "@burin/foundation";
import { skinOf } from "./skin.js";

/** One face of one placement. It stays valid however often the body is meshed. */
export interface PlacedFace {
  /** A `PatchMesh`, or an instance of one. */
  readonly mesh: AbstractMesh;
  /** Index into the body's faces. */
  readonly face: number;
}

export interface PickedFace extends PlacedFace {
  /** How the source calls the face. */
  readonly name: string;
  readonly body: Body;
}

/** The face of a model that a pick has hit, if any. Ask at once: a pick names a triangle, and those get replaced. */
export function pickedFace(pick: PickingInfo | null | undefined): PickedFace | undefined {
  const mesh = pick?.pickedMesh;
  const skin = skinOf(mesh);
  if (!mesh || !skin) return undefined;
  const index = 3 * pick.faceId;
  const hit = skin.faces.find(
    ({ indexStart, indexCount }) => index >= indexStart && index < indexStart + indexCount,
  );
  return hit && { mesh, face: hit.face, name: hit.name, body: skin.placed.body };
}
