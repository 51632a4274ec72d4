// Beyond what any block overrides, this is the only file of the package that touches Babylon's internals.

import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { BurinError } from "@burin/foundation";

/** Makes an input of a later block read `expression` instead of the output that it is connected to. */
export function substituteInput(input: NodeMaterialConnectionPoint, expression: string): void {
  if (typeof input._enforceAssociatedVariableName !== "boolean") {
    throw unsupported("NodeMaterialConnectionPoint._enforceAssociatedVariableName");
  }
  input.associatedVariableName = expression;
  input._enforceAssociatedVariableName = true;
}

/** The view-projection matrix of the second view, under multiview. */
export function rightEyeMatrix(scene: Scene): Matrix {
  if (!scene._transformMatrixR) throw unsupported("Scene._transformMatrixR");
  return scene._transformMatrixR;
}

function unsupported(member: string): BurinError {
  return new BurinError("unsupported-babylon", `This version of Babylon.js has no ${member}.`);
}
