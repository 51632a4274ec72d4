import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { cornersOf } from "../stage/orbit.js";
import type { Assembly } from "./assembly.js";
import type { ViewerValues } from "./settings.js";

/** A plane across one of the file's axes. Unless it is flipped, it removes the half that faces the first view. */
export function cuttingPlane(
  { space, meshes }: Assembly,
  { section, at, flip }: ViewerValues,
): Plane | undefined {
  if (section === "off") return undefined;
  const axis = Vector3.TransformNormal(
    Object.assign(Vector3.Zero(), { [section]: 1 }),
    space.getWorldMatrix(),
  ).normalize();
  const heights = cornersOf(meshes).map((corner) => axis.dot(corner));
  const [low, high] = [Math.min, Math.max].map((pick) => heights.reduce((a, b) => pick(a, b)));
  const facesFirstView = axis.dot(new Vector3(-1, 1, 1)) > 0;
  return Plane.FromPositionAndNormal(
    axis.scale(low + at * (high - low)),
    facesFirstView === flip ? axis.negate() : axis,
  );
}
