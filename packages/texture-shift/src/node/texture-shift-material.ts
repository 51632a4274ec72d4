import { ClampBlock } from "@babylonjs/core/Materials/Node/Blocks/clampBlock.js";
import { ClipPlanesBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/clipPlanesBlock.js";
import { FogBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/fogBlock.js";
import { ImageSourceBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/imageSourceBlock.js";
import { LightBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/lightBlock.js";
import { TextureBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/textureBlock.js";
import { FragmentOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/fragmentOutputBlock.js";
import { ImageProcessingBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/imageProcessingBlock.js";
import { MultiplyBlock } from "@babylonjs/core/Materials/Node/Blocks/multiplyBlock.js";
import { NormalizeBlock } from "@babylonjs/core/Materials/Node/Blocks/normalizeBlock.js";
import { TransformBlock } from "@babylonjs/core/Materials/Node/Blocks/transformBlock.js";
import { BonesBlock } from "@babylonjs/core/Materials/Node/Blocks/Vertex/bonesBlock.js";
import { InstancesBlock } from "@babylonjs/core/Materials/Node/Blocks/Vertex/instancesBlock.js";
import { VertexOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Vertex/vertexOutputBlock.js";
import { NodeMaterialBlockConnectionPointTypes } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialConnectionPoint as Point } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.pure.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { checkChoice, checkNumber, checkScene, invalidArgument, offer } from "@burin/foundation";
import { offeredShift } from "../lift-map.js";
import { type ShiftSettings, shiftSettings, type TextureShiftOptions } from "../settings.js";
import { uvKind } from "../triangles.js";
import { EyeViewProjectionBlock } from "./eye-view-projection-block.js";
import { attributeInput, systemInput, uniformInput } from "./graph-inputs.js";
import { liftMapOf, TextureShiftBlock } from "./texture-shift-block.js";

export interface TextureShiftMaterialOptions extends TextureShiftOptions {
  /** The colour. It can also be set later, as the `texture` of the block named `"color"`. */
  texture?: Texture;
  /** The name of a vertex attribute of one float that multiplies `scale`, to give each face its own. */
  scaleAttribute?: string;
  /** Draws the texture's colour as it is, instead of lighting it diffusely. Default false. */
  unlit?: boolean;
  /** Makes the material blend by its `alpha`, starting at this value. */
  alpha?: number;
}

/**
 * A node material that draws one texture as if it lay on the lifted surface. To change a setting later, set the
 * `value` of the input block named `"scale"`, `"zeroLevel"` or `"maxAngle"`, or the `solver` of `"textureShift"`.
 */
export function createTextureShiftMaterial(
  name: string,
  scene: Scene,
  options: TextureShiftMaterialOptions = {},
): NodeMaterial {
  checkScene(scene);
  const settings = checkedSettings(options);
  const { texture, scaleAttribute, unlit = false, alpha } = options;

  const { world, worldPosition, vertexOutput } = placement();
  const shift = shiftBlock(settings, options);
  const color = new TextureBlock("color", true);
  // Given null, Babylon.js asks each material whether it has the former, undefined, texture. A ShaderMaterial throws.
  if (texture) color.texture = texture;
  attributeInput(uvKind(texture?.coordinatesIndex ?? 0)).output.connectTo(shift.uv);
  shift.shiftedUv.connectTo(color.uv);

  const fragmentOutput = new FragmentOutputBlock("fragmentOutput");
  const normal = attributeInput("normal").output;
  const rgb = unlit ? color.rgb : multiply("lit", color.rgb, diffuseLight(worldPosition, normal, world));
  withSceneEffects(rgb, worldPosition).connectTo(fragmentOutput.rgb);
  const clipPlanes = new ClipPlanesBlock("clipPlanes");
  worldPosition.connectTo(clipPlanes.worldPosition);
  const hasOpacity = settings.lift !== "alpha" && texture?.hasAlpha === true;
  if (hasOpacity || alpha !== undefined) {
    const materialAlpha = systemInput(NodeMaterialSystemValues.MaterialAlpha).output;
    (hasOpacity ? multiply("opacity", color.a, materialAlpha) : materialAlpha).connectTo(fragmentOutput.a);
  }

  // GLSL on WebGPU would download a compiler.
  const shaderLanguage = scene.getEngine().isWebGPU ? ShaderLanguage.WGSL : ShaderLanguage.GLSL;
  const material = new NodeMaterial(name, scene, { shaderLanguage });
  material.alpha = alpha ?? 1;
  material.addOutputNode(vertexOutput).addOutputNode(clipPlanes).addOutputNode(fragmentOutput).build();

  const valueOf = (input: string): number =>
    Number(material.getInputBlockByPredicate((block) => block.name === input)?.value);
  offer(material, "textureShift", () => () => {
    const [scale, zeroLevel, maxAngle] = ["scale", "zeroLevel", "maxAngle"].map(valueOf);
    return {
      ...offeredShift({ solver: shift.solver, scale, zeroLevel, maxAngle }, liftMapOf(shift)),
      graph: { texture: color.texture ?? null, hasOpacity, unlit, scaleAttribute },
    };
  });
  return material;
}

function checkedSettings(options: TextureShiftMaterialOptions): ShiftSettings {
  const settings = shiftSettings("createTextureShiftMaterial", options, [
    "texture",
    "scaleAttribute",
    "unlit",
    "alpha",
  ]);
  const { texture, scaleAttribute, unlit = false, alpha = 1 } = options;
  if ((texture !== undefined || settings.lift === "alpha") && !(texture instanceof Texture)) {
    throw invalidArgument("texture", "a Texture", texture);
  }
  // The name goes into shader source.
  if (
    scaleAttribute !== undefined &&
    (typeof scaleAttribute !== "string" || !/^[a-z]\w*$/i.test(scaleAttribute))
  ) {
    throw invalidArgument("scaleAttribute", "a letter followed by letters, digits and _", scaleAttribute);
  }
  checkChoice("unlit", unlit, [true, false]);
  checkNumber("alpha", alpha, { min: 0, max: 1 });
  return settings;
}

/** The vertex stage, with instances, bones and multiview. The shift's block finds these blocks by itself. */
function placement(): { world: Point; worldPosition: Point; vertexOutput: VertexOutputBlock } {
  const bones = new BonesBlock("bones");
  new InstancesBlock("instances").output.connectTo(bones.world);
  for (const input of [bones.matricesIndicesExtra, bones.matricesWeightsExtra]) {
    attributeInput(input.name).output.connectTo(input);
  }
  const worldPosition = transform("worldPosition", attributeInput("position").output, bones.output).output;
  const vertexOutput = new VertexOutputBlock("vertexOutput");
  const viewProjection = new EyeViewProjectionBlock("eyeViewProjection").output;
  transform("clipPosition", worldPosition, viewProjection).output.connectTo(vertexOutput.vector);
  return { world: bones.output, worldPosition, vertexOutput };
}

function shiftBlock(
  settings: ShiftSettings,
  { texture, scaleAttribute }: TextureShiftMaterialOptions,
): TextureShiftBlock {
  const shift = new TextureShiftBlock("textureShift");
  shift.solver = settings.solver;
  const scale = uniformInput("scale", settings.scale).output;
  const faceScale =
    scaleAttribute && attributeInput(scaleAttribute, NodeMaterialBlockConnectionPointTypes.Float);
  (faceScale ? multiply("faceScale", scale, faceScale.output) : scale).connectTo(shift.scale);
  uniformInput("zeroLevel", settings.zeroLevel).output.connectTo(shift.zeroLevel);
  uniformInput("maxAngle", settings.maxAngle).output.connectTo(shift.maxAngle);
  if (settings.lift !== "normals") {
    const image = Object.assign(new ImageSourceBlock("lift"), {
      texture: settings.lift === "alpha" ? texture : settings.lift,
    });
    image.source.connectTo(shift.liftMap);
    shift.liftChannel = settings.lift === "alpha" ? "alpha" : "red";
  }
  return shift;
}

/** The scene's lights, summed and clamped as a Standard material does. */
function diffuseLight(worldPosition: Point, normal: Point, world: Point): Point {
  const worldNormal = transform("worldNormal", normal, world);
  worldNormal.transformAsDirection = true;
  const vertexNormal = normalize("vertexNormal", worldNormal.output, NodeMaterialBlockTargets.Vertex);

  const lights = new LightBlock("lights");
  worldPosition.connectTo(lights.worldPosition);
  normalize("pixelNormal", vertexNormal, NodeMaterialBlockTargets.Fragment).connectTo(lights.worldNormal);
  const clamped = new ClampBlock("clampedLight");
  lights.diffuseOutput.connectTo(clamped.value);
  return clamped.output;
}

/** Fog, then image processing. That one also hands linear colour to a post-process that expects it. */
function withSceneEffects(color: Point, worldPosition: Point): Point {
  const fog = new FogBlock("fog");
  worldPosition.connectTo(fog.worldPosition);
  color.connectTo(fog.input);
  const imageProcessing = new ImageProcessingBlock("imageProcessing");
  fog.output.connectTo(imageProcessing.color);
  return imageProcessing.rgb;
}

function transform(name: string, vector: Point, matrix: Point): TransformBlock {
  const block = new TransformBlock(name);
  vector.connectTo(block.vector);
  matrix.connectTo(block.transform);
  return block;
}

function normalize(name: string, vector: Point, stage: NodeMaterialBlockTargets): Point {
  const block = new NormalizeBlock(name);
  block.target = stage;
  vector.connectTo(block.input);
  return block.output;
}

function multiply(name: string, left: Point, right: Point): Point {
  const block = new MultiplyBlock(name);
  left.connectTo(block.left);
  right.connectTo(block.right);
  return block.output;
}
