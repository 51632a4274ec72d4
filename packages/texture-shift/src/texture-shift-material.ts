import { ClampBlock } from "@babylonjs/core/Materials/Node/Blocks/clampBlock.js";
import { ClipPlanesBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/clipPlanesBlock.js";
import { FogBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/fogBlock.js";
import { LightBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/lightBlock.js";
import { TextureBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/textureBlock.js";
import { FragmentOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/fragmentOutputBlock.js";
import { ImageProcessingBlock } from "@babylonjs/core/Materials/Node/Blocks/Fragment/imageProcessingBlock.js";
import { MultiplyBlock } from "@babylonjs/core/Materials/Node/Blocks/multiplyBlock.js";
import { NormalizeBlock } from "@babylonjs/core/Materials/Node/Blocks/normalizeBlock.js";
import { TransformBlock } from "@babylonjs/core/Materials/Node/Blocks/transformBlock.js";
import { VectorSplitterBlock } from "@babylonjs/core/Materials/Node/Blocks/vectorSplitterBlock.js";
import { InstancesBlock } from "@babylonjs/core/Materials/Node/Blocks/Vertex/instancesBlock.js";
import { VertexOutputBlock } from "@babylonjs/core/Materials/Node/Blocks/Vertex/vertexOutputBlock.js";
import { NodeMaterialBlockConnectionPointTypes } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import { NodeMaterialSystemValues } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialSystemValues.js";
import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { NodeMaterialConnectionPoint as Point } from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { checkScene, offer } from "@burin/foundation";
import { attributeInput, systemInput, uniformInput } from "./graph-inputs.js";
import { materialSettings, type TextureShiftMaterialOptions } from "./material-options.js";
import { TextureShiftBlock } from "./texture-shift-block.js";

/**
 * A node material that draws one texture as if it lay on the lifted surface. To change a setting later, set
 * the `value` of the input block named `"scale"`, `"zeroLevel"` or `"maxAngle"`.
 */
export function createTextureShiftMaterial(
  name: string,
  scene: Scene,
  options: TextureShiftMaterialOptions,
): NodeMaterial {
  checkScene(scene);
  const settings = materialSettings(options);
  const { texture, liftTexture, scaleAttribute, unlit, alpha } = settings;
  const scale = uniformInput("scale", settings.scale);
  const zeroLevel = uniformInput("zeroLevel", settings.zeroLevel);
  const maxAngle = uniformInput("maxAngle", settings.maxAngle);

  const position = attributeInput("position").output;
  const normal = attributeInput("normal").output;
  const world = new InstancesBlock("instances").output;
  const worldPosition = transform("worldPosition", position, world).output;
  const viewProjection = systemInput(NodeMaterialSystemValues.ViewProjection).output;
  const vertexOutput = new VertexOutputBlock("vertexOutput");
  transform("clipPosition", worldPosition, viewProjection).output.connectTo(vertexOutput.vector);

  const attribute = attributeOf(texture);
  const coordinates = withTextureMatrix(attribute, texture);
  const liftAttribute =
    liftTexture && liftTexture.coordinatesIndex !== texture.coordinatesIndex
      ? attributeOf(liftTexture)
      : attribute;
  const lift = liftTexture
    ? sample("lift", liftTexture, withTextureMatrix(liftAttribute, liftTexture)).r
    : sample("lift", texture, coordinates).a;
  const faceScale =
    scaleAttribute && attributeInput(scaleAttribute, NodeMaterialBlockConnectionPointTypes.Float);

  const shift = new TextureShiftBlock("textureShift");
  coordinates.connectTo(shift.uv);
  lift.connectTo(shift.lift);
  (faceScale ? multiply("faceScale", scale.output, faceScale.output) : scale.output).connectTo(shift.scale);
  zeroLevel.output.connectTo(shift.zeroLevel);
  maxAngle.output.connectTo(shift.maxAngle);
  position.connectTo(shift.position);
  normal.connectTo(shift.normal);
  world.connectTo(shift.world);

  const color = sample("color", texture, shift.shiftedUv);
  const fragmentOutput = new FragmentOutputBlock("fragmentOutput");
  const rgb = unlit ? color.rgb : multiply("lit", color.rgb, diffuseLight(worldPosition, normal, world));
  withSceneEffects(rgb, worldPosition).connectTo(fragmentOutput.rgb);
  const clipPlanes = new ClipPlanesBlock("clipPlanes");
  worldPosition.connectTo(clipPlanes.worldPosition);
  const textureHasOpacity = liftTexture !== undefined && texture.hasAlpha;
  if (textureHasOpacity || alpha !== undefined) {
    const materialAlpha = systemInput(NodeMaterialSystemValues.MaterialAlpha).output;
    (textureHasOpacity ? multiply("opacity", color.a, materialAlpha) : materialAlpha).connectTo(
      fragmentOutput.a,
    );
  }

  // GLSL on WebGPU would download a compiler.
  const shaderLanguage = scene.getEngine().isWebGPU ? ShaderLanguage.WGSL : ShaderLanguage.GLSL;
  const material = new NodeMaterial(name, scene, { shaderLanguage });
  material.alpha = alpha ?? 1;
  material.addOutputNode(vertexOutput).addOutputNode(clipPlanes).addOutputNode(fragmentOutput).build();
  offer(material, "textureShift", () => ({
    ...settings,
    scale: Number(scale.value),
    zeroLevel: Number(zeroLevel.value),
    maxAngle: Number(maxAngle.value),
  }));
  return material;
}

function attributeOf({ coordinatesIndex }: Texture): Point {
  return attributeInput(coordinatesIndex === 0 ? "uv" : `uv${coordinatesIndex + 1}`).output;
}

/** A texture block ignores its texture's matrix on coordinates from the fragment stage, so it is applied first. */
function withTextureMatrix(coordinates: Point, texture: Texture): Point {
  const matrix = uniformInput("textureMatrix", texture.getTextureMatrix());
  matrix.valueCallback = () => texture.getTextureMatrix();
  const transformed = transform("textureCoordinates", coordinates, matrix.output);
  transformed.complementZ = 1;
  const parts = new VectorSplitterBlock("textureCoordinatesXy");
  transformed.output.connectTo(parts.xyzw);
  return parts.xyOut;
}

/** In the fragment stage only: the block's own vertex code for a texture matrix is not valid WGSL. */
function sample(name: string, texture: Texture, coordinates: Point): TextureBlock {
  const block = new TextureBlock(name, true);
  block.texture = texture;
  block.disableLevelMultiplication = true;
  coordinates.connectTo(block.uv);
  return block;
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
