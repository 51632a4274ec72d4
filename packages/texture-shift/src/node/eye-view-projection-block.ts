import type { Effect } from "@babylonjs/core/Materials/effect.js";
import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import type { NodeMaterial, NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { rightEyeMatrix } from "./babylon-internals.js";
import { systemInput } from "./graph-inputs.js";

/** The name by which Babylon.js knows to offset it under a floating origin. */
const RIGHT_EYE = "viewProjectionR";

/**
 * The view-projection matrix of the eye that is being drawn. Babylon's node materials have no multiview of their
 * own, and get it by taking that matrix from here.
 */
export class EyeViewProjectionBlock extends NodeMaterialBlock {
  constructor(name: string) {
    super(name, NodeMaterialBlockTargets.Vertex);
    this.registerInput("viewProjection", Types.Matrix);
    this.registerOutput("output", Types.Matrix);
  }

  get output(): NodeMaterialConnectionPoint {
    return this._outputs[0];
  }

  override getClassName(): string {
    return "EyeViewProjectionBlock";
  }

  override autoConfigure(): void {
    const [input] = this._inputs;
    if (!input.isConnected) systemInput(NodeMaterialSystemValues.ViewProjection).output.connectTo(input);
  }

  override prepareDefines(defines: NodeMaterialDefines, material: NodeMaterial): void {
    const views = material.getScene().activeCamera?.outputRenderTarget?.getViewCount() ?? 1;
    defines.setValue("MULTIVIEW", views > 1, true);
  }

  override bind(effect: Effect, material: NodeMaterial): void {
    if (effect.getUniform(RIGHT_EYE) && !effect.getEngine().isWebGPU) {
      effect.setMatrix(RIGHT_EYE, rightEyeMatrix(material.getScene()));
    }
  }

  protected override _buildBlock(state: NodeMaterialBuildState): this {
    state.sharedData.blocksWithDefines.push(this);
    state.sharedData.bindableBlocks.push(this);
    state._emitUniformFromString(RIGHT_EYE, Types.Matrix, "MULTIVIEW");
    state.compilationString += `${state._declareOutput(this.output)} = ${this._inputs[0].associatedVariableName};
#ifdef MULTIVIEW
if (gl_ViewID_OVR != 0u) ${this.output.associatedVariableName} = ${RIGHT_EYE};
#endif
`;
    return this;
  }
}
