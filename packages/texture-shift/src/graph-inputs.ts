import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { NodeMaterialBlockConnectionPointTypes } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";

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
