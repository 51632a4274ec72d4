import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { NodeMaterialBlockConnectionPointTypes } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import type { NodeMaterialConnectionPoint as Point } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";

/** A vertex attribute. Babylon.js knows the types of its own attributes, and any other needs one given. */
export function attributeInput(
  name: string,
  type = NodeMaterialBlockConnectionPointTypes.AutoDetect,
): InputBlock {
  return new InputBlock(name, NodeMaterialBlockTargets.Vertex, type).setAsAttribute(name);
}

export function systemInput(value: NodeMaterialSystemValues): InputBlock {
  return new InputBlock(NodeMaterialSystemValues[value]).setAsSystemValue(value);
}

export function uniformInput(name: string, value: unknown): InputBlock {
  const block = new InputBlock(name);
  block.value = value;
  return block;
}

type BlockFilter = (block: NodeMaterialBlock) => boolean;

/** The graph's own block for an attribute, or else a new one. */
export function attributeOf(material: NodeMaterial, name: string, mayShare: BlockFilter): Point {
  const own = material.getInputBlockByPredicate(
    (block) => block.isAttribute && block.name === name && mayShare(block),
  );
  return (own ?? attributeInput(name)).output;
}

/** The matrices with which a graph most likely places its vertices. */
export function placementOf(
  material: NodeMaterial,
  mayShare: BlockFilter,
): { world: Point; viewProjection: Point } {
  const computed = (className: string): Point | undefined =>
    material.getBlockByPredicate((block) => block.getClassName() === className && mayShare(block))
      ?.outputs[0];
  const system = (value: NodeMaterialSystemValues): Point =>
    (
      material.getInputBlockByPredicate((block) => block.systemValue === value && mayShare(block)) ??
      systemInput(value)
    ).output;
  return {
    world: computed("BonesBlock") ?? computed("InstancesBlock") ?? system(NodeMaterialSystemValues.World),
    viewProjection: computed("EyeViewProjectionBlock") ?? system(NodeMaterialSystemValues.ViewProjection),
  };
}
