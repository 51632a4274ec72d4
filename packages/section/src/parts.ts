// Reads a tree of meshes as parts, each of which gets caps of its own.

import type { Material } from "@babylonjs/core/Materials/material.js";
import { Color3, Color4 } from "@babylonjs/core/Maths/math.color.pure.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.pure.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.pure.js";
import type { Node } from "@babylonjs/core/node.js";
import { hasTriangles, thinInstanceMatrices, triangleListOf } from "@burin/foundation";
import { addCrossings, chain } from "./loops.js";
import { fill, type Region } from "./regions.js";

/** A mesh or an instance, with the mesh that has its triangles. */
interface Piece {
  readonly placed: AbstractMesh;
  readonly source: Mesh;
}

/** Pieces that are closed only together. */
export type Part = readonly Piece[];

/** Gaps in a mesh are bridged up to this share of its size. */
const GAP = 1e-4;

export function meshesAt(root: Node): AbstractMesh[] {
  return [...(root instanceof AbstractMesh ? [root] : []), ...root.getChildMeshes()];
}

/** Babylon.js makes a mesh of each of a glTF mesh's materials, and these are one part again. */
export function partsOf(meshes: readonly AbstractMesh[]): Map<Node, Part> {
  const parts = new Map<Node, Part>();
  for (const placed of meshes) {
    const source: unknown = "sourceMesh" in placed ? placed.sourceMesh : placed;
    if (!(source instanceof Mesh) || !hasTriangles(source)) continue;
    const whole = (/_primitive\d+$/.test(placed.name) && placed.parent) || placed;
    parts.set(whole, [...(parts.get(whole) ?? []), { placed, source }]);
  }
  return parts;
}

export function materialsOf(mesh: AbstractMesh): Material[] {
  return (mesh.subMeshes ?? []).flatMap((subMesh) => subMesh.getMaterial() ?? []);
}

export function isShown(part: Part): boolean {
  return part.every(({ placed }) => placed.isEnabled() && placed.isVisible && placed.visibility > 0);
}

/** All that a part's cut is made from, to compare with the last time. */
export function inputsOf(part: Part): unknown[] {
  return part.flatMap(({ placed, source }) => [
    source.getVertexBuffer("position"),
    source.geometry?.getIndexBuffer(),
    source.thinInstanceCount,
    ...Array.from(placed.computeWorldMatrix().m),
  ]);
}

/** The regions of each placement of a part, in the space that `toPlane` leads to, where the plane is z = 0. */
export function cut(part: Part, toPlane: Matrix): Region[][] {
  const crossed = part.filter(({ placed }) => placed.hasThinInstances || straddles(placed, toPlane));
  const segments: number[][] = [];
  let size = 0;
  for (const { placed, source } of crossed) {
    const positions = source.getPositionData(true, true) ?? [];
    const indices = triangleListOf(source);
    const thin =
      placed === source ? thinInstanceMatrices(source).map((numbers) => Matrix.FromArray(numbers)) : [];
    for (const [k, instance] of (thin.length > 0 ? thin : [Matrix.Identity()]).entries()) {
      const points = [instance, placed.getWorldMatrix(), toPlane].reduce(
        transform,
        Float64Array.from(positions),
      );
      addCrossings(points, indices, (segments[k] ??= []));
      size = Math.max(size, widthOf(points));
    }
  }
  return segments.map((ofPlacement) => fill(chain(ofPlacement, GAP * size)));
}

/** As near as one colour comes to the part's own, in gamma space. */
export function colorOf([{ placed, source }]: Part): Color4 {
  const [material] = materialsOf(placed);
  const [diffuse, linear] = [["diffuseColor"], ["albedoColor", "baseColor"]].map((keys) =>
    keys
      .map((key): unknown => material && Reflect.get(material, key))
      .find((value) => value instanceof Color3),
  );
  const color = (diffuse ?? linear ?? Color3.Gray()).clone();
  const ofVertices = source.useVertexColors ? source.getVerticesData("color") : null;
  if (ofVertices) color.multiplyInPlace(Color3.FromArray(ofVertices));
  const alpha = material?.needAlphaBlendingForMesh(placed) ? material.alpha * placed.visibility : 1;
  return Color4.FromColor3(linear ? color.toGammaSpace() : color, alpha);
}

function straddles(mesh: AbstractMesh, toPlane: Matrix): boolean {
  // Its bounds are those of its rest pose.
  if (mesh.skeleton ?? mesh.morphTargetManager) return true;
  const corners = mesh.getBoundingInfo().boundingBox.vectorsWorld;
  const heights = corners.map((corner) => Vector3.TransformCoordinates(corner, toPlane).z);
  return Math.min(...heights) <= 0 && Math.max(...heights) > 0;
}

/** In place, and in double precision, which a product of Babylon's matrices does not keep. */
function transform(points: Float64Array<ArrayBuffer>, { m }: Matrix): Float64Array<ArrayBuffer> {
  for (let k = 0; k < points.length; k += 3) {
    const [x, y, z] = [points[k], points[k + 1], points[k + 2]];
    for (let axis = 0; axis < 3; axis++)
      points[k + axis] = x * m[axis] + y * m[4 + axis] + z * m[8 + axis] + m[12 + axis];
  }
  return points;
}

function widthOf(points: Float64Array): number {
  return points.reduce((most, value, k) => Math.max(most, Math.abs(value - points[k % 3]) || 0), 0);
}
