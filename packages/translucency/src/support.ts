// What the modes with buffers of their own ask of a device, a target and a material.

import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import { boundTarget, hasOcclusionQuery, isOutlined } from "./babylon-internals.js";
import type { Surface } from "./passes/surface.js";
import type { UnservedMesh } from "./report.js";

const STRAIGHT: readonly number[] = [Constants.ALPHA_COMBINE, Constants.ALPHA_LAYER_ACCUMULATE];
const PREMULTIPLIED: readonly number[] = [
  Constants.ALPHA_PREMULTIPLIED,
  Constants.ALPHA_PREMULTIPLIED_PORTERDUFF,
];

export function isWebGpu(engine: AbstractEngine): engine is WebGPUEngine {
  return engine.isWebGPU;
}

/** Blending half floats is enough, and every device that renders to floats can do that. */
export function isDeviceServed(engine: AbstractEngine): boolean {
  const { textureFloatRender, textureHalfFloatRender, maxDrawBuffers = 0 } = engine.getCaps();
  return (
    textureFloatRender &&
    textureHalfFloatRender &&
    maxDrawBuffers >= 4 &&
    (engine.isWebGPU || engine.version >= 2)
  );
}

/** The bound target must be one plain picture with depth: not multiview, a cube or a geometry buffer. */
export function isTargetServed(engine: AbstractEngine): boolean {
  const target = boundTarget(engine);
  if (!target) return true;
  const hasDepth = !engine.isWebGPU || target.depthStencilTexture !== null;
  const textures = target.textures ?? [];
  const isLayered = textures.some(
    (texture) => texture.isCube || texture.is2DArray || texture.is3D || texture.isMultiview,
  );
  return hasDepth && textures.length <= 1 && !isLayered;
}

export function isPremultiplied({ alphaMode }: Material): boolean {
  return PREMULTIPLIED.includes(alphaMode);
}

/** Whether the material is laid over what is behind it, as opposed to being added or multiplied. */
export function blendsOver(material: Material): boolean {
  return (STRAIGHT.includes(material.alphaMode) || isPremultiplied(material)) && !material.disableColorWrite;
}

/** What keeps a mesh out of the buffers, as far as its settings tell. */
export function obstacleOf({ subMesh, material }: Surface): UnservedMesh["reason"] | undefined {
  const mesh = subMesh.getMesh();
  const nearer = mesh.getEngine().useReverseDepthBuffer
    ? [Constants.GREATER, Constants.GEQUAL]
    : [Constants.LESS, Constants.LEQUAL];
  if (!blendsOver(material)) return "blend-mode";
  if (![0, ...nearer].includes(material.depthFunction)) return "depth-function";
  const isHighlighted = mesh
    .getScene()
    .effectLayers.some((layer) => layer.needStencil() && layer.hasMesh(mesh));
  if (material.stencil.enabled || isHighlighted) return "stencil";
  if (isOutlined(mesh)) return "outline";
  return hasOcclusionQuery(mesh) ? "occlusion-query" : undefined;
}
