import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { DrawWrapper } from "@babylonjs/core/Materials/drawWrapper.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import fillFragmentGlsl from "../shaders/fill.fragment.glsl?raw";
import fillFragmentWgsl from "../shaders/fill.fragment.wgsl?raw";
import fillVertexGlsl from "../shaders/fill.vertex.glsl?raw";
import fillVertexWgsl from "../shaders/fill.vertex.wgsl?raw";
import hostGlsl from "../shaders/host.glsl?raw";
import hostWgsl from "../shaders/host.wgsl?raw";
import strokeFragmentGlsl from "../shaders/stroke.fragment.glsl?raw";
import strokeFragmentWgsl from "../shaders/stroke.fragment.wgsl?raw";
import strokeVertexGlsl from "../shaders/stroke.vertex.glsl?raw";
import strokeVertexWgsl from "../shaders/stroke.vertex.wgsl?raw";

/** A variant of the shaders is a sum of these. Each is also the name of a define. */
export const Feature = {
  FILL: 1,
  DETAILED: 2,
  SILHOUETTES: 4,
  HIDDEN: 8,
  INSTANCES: 16,
  THIN: 32,
  POSED: 64,
  CLIPPED: 128,
  LOGARITHMIC: 256,
  MULTIVIEW: 512,
} as const;

export const MATRIX_KINDS = ["world0", "world1", "world2", "world3"];

const UNIFORMS =
  "world viewProjection viewProjectionR lens depthMap logarithm ink pen mayTouch hiddenPeriod clipPlanes poseCounts";

export function createProgram(engine: AbstractEngine, variant: number): DrawWrapper {
  const [host, strokeVertex, strokeFragment, fillVertex, fillFragment] = engine.isWebGPU
    ? [hostWgsl, strokeVertexWgsl, strokeFragmentWgsl, fillVertexWgsl, fillFragmentWgsl]
    : [hostGlsl, strokeVertexGlsl, strokeFragmentGlsl, fillVertexGlsl, fillFragmentGlsl];
  const [vertex, fragmentSource] =
    variant & Feature.FILL ? [fillVertex, fillFragment] : [strokeVertex, strokeFragment];
  const defines = Object.entries(Feature).flatMap(([name, bit]) => (variant & bit ? `#define ${name}` : []));
  const effect = engine.createEffect(
    { vertexSource: host + vertex, fragmentSource },
    {
      attributes: variant & Feature.INSTANCES ? MATRIX_KINDS : [],
      uniformsNames: UNIFORMS.split(" "),
      samplers: variant & Feature.POSED ? ["strokes", "pose"] : ["strokes"],
      defines: defines.join("\n"),
      fallbacks: null,
      onCompiled: null,
      onError: null,
      shaderLanguage: engine.isWebGPU ? ShaderLanguage.WGSL : ShaderLanguage.GLSL,
    },
    engine,
  );
  const program = new DrawWrapper(engine);
  program.setEffect(effect);
  return program;
}
