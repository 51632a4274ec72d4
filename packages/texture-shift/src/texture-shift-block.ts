import type { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialConnectionPoint } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import { attributeInput, systemInput } from "./graph-inputs.js";
import glsl from "./shaders/shift-texture.glsl?raw";
import wgsl from "./shaders/shift-texture.wgsl?raw";

/** The lift is read at the unshifted point, which near grazing angles is far from the right one. */
export const DEFAULT_MAX_ANGLE = 1.1;

/**
 * Shifts texture coordinates to where the line of sight meets a surface that stands
 * (`lift` − `zeroLevel`) × `scale` above the facet, in the mesh's own units.
 *
 * Only `lift` must be connected. Give the output to the `uv` of texture blocks.
 */
export class TextureShiftBlock extends NodeMaterialBlock {
  constructor(name: string) {
    super(name, NodeMaterialBlockTargets.Fragment);
    this.registerInput("uv", Types.Vector2);
    this.registerInput("lift", Types.Float);
    this.registerInput("scale", Types.Float, true);
    this.registerInput("zeroLevel", Types.Float, true);
    this.registerInput("maxAngle", Types.Float, true);
    this.registerInput("position", Types.Vector3);
    this.registerInput("normal", Types.Vector3);
    this.registerInput("world", Types.Matrix);
    this.registerInput("view", Types.Matrix);
    this.registerInput("projection", Types.Matrix);
    this.registerOutput("shiftedUv", Types.Vector2);
  }

  /** The coordinates to shift. By default the mesh's first set. */
  get uv(): NodeMaterialConnectionPoint {
    return this._inputs[0];
  }
  /** The height of the intended surface, read at the unshifted point. */
  get lift(): NodeMaterialConnectionPoint {
    return this._inputs[1];
  }
  /** Default 1. Connect a vertex attribute to give each face a scale of its own. */
  get scale(): NodeMaterialConnectionPoint {
    return this._inputs[2];
  }
  /** The value of `lift` that means no height. Default 0. */
  get zeroLevel(): NodeMaterialConnectionPoint {
    return this._inputs[3];
  }
  /** The shift stops growing past this angle from the facet's normal, in radians. Default 1.1. */
  get maxAngle(): NodeMaterialConnectionPoint {
    return this._inputs[4];
  }
  /** In the mesh's own space. */
  get position(): NodeMaterialConnectionPoint {
    return this._inputs[5];
  }
  /** In the mesh's own space. It only tells which side of the facet is up. */
  get normal(): NodeMaterialConnectionPoint {
    return this._inputs[6];
  }
  /** For instances, connect the output of the graph's `InstancesBlock`. */
  get world(): NodeMaterialConnectionPoint {
    return this._inputs[7];
  }
  get view(): NodeMaterialConnectionPoint {
    return this._inputs[8];
  }
  get projection(): NodeMaterialConnectionPoint {
    return this._inputs[9];
  }
  get shiftedUv(): NodeMaterialConnectionPoint {
    return this._outputs[0];
  }

  override getClassName(): string {
    return "TextureShiftBlock";
  }

  override autoConfigure(
    material: NodeMaterial,
    mayShare: (block: NodeMaterialBlock) => boolean = () => true,
  ): void {
    const existing = (matches: (block: InputBlock) => boolean): InputBlock | null =>
      material.getInputBlockByPredicate((block) => matches(block) && mayShare(block));

    for (const input of [this.uv, this.position, this.normal]) {
      if (input.isConnected) continue;
      const source = existing((block) => block.isAttribute && block.name === input.name);
      (source ?? attributeInput(input.name)).output.connectTo(input);
    }
    for (const [input, value] of [
      [this.world, NodeMaterialSystemValues.World],
      [this.view, NodeMaterialSystemValues.View],
      [this.projection, NodeMaterialSystemValues.Projection],
    ] as const) {
      if (input.isConnected) continue;
      (existing((block) => block.systemValue === value) ?? systemInput(value)).output.connectTo(input);
    }
  }

  protected override _buildBlock(state: NodeMaterialBuildState): this {
    super._buildBlock(state);
    state._emitFunction("burinShiftTexture", state.shaderLanguage === ShaderLanguage.WGSL ? wgsl : glsl, "");

    const read = (input: NodeMaterialConnectionPoint, otherwise = 0): string =>
      input.isConnected ? input.associatedVariableName : state._emitFloat(otherwise);
    const position = read(this.position);
    const args = [
      read(this.uv),
      `(${read(this.lift)} - ${read(this.zeroLevel)}) * ${read(this.scale, 1)}`,
      read(this.maxAngle, DEFAULT_MAX_ANGLE),
      position,
      read(this.normal),
      `burinSightLine(${position}, ${read(this.view)} * ${read(this.world)}, ${read(this.projection)})`,
    ];
    state.compilationString += `${state._declareOutput(this.shiftedUv)} = burinShiftTexture(${args.join(", ")});\n`;
    return this;
  }
}
