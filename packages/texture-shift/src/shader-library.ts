// The functions that the plugin and the block both call, and the defines that choose among them.

import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { TextureShiftSolver } from "@burin/foundation";
import fitAttributesGlsl from "./shaders/fit-attributes.glsl?raw";
import fitAttributesWgsl from "./shaders/fit-attributes.wgsl?raw";
import liftMapGlsl from "./shaders/lift-map.glsl?raw";
import liftMapWgsl from "./shaders/lift-map.wgsl?raw";
import rayGlsl from "./shaders/ray.glsl?raw";
import rayWgsl from "./shaders/ray.wgsl?raw";
import shiftGlsl from "./shaders/shift.glsl?raw";
import shiftWgsl from "./shaders/shift.wgsl?raw";
import varyingsGlsl from "./shaders/varyings.glsl?raw";
import varyingsWgsl from "./shaders/varyings.wgsl?raw";
import vertexGlsl from "./shaders/vertex.glsl?raw";
import vertexWgsl from "./shaders/vertex.wgsl?raw";

export const LIBRARIES = {
  [ShaderLanguage.GLSL]: {
    vertex: [fitAttributesGlsl, varyingsGlsl, vertexGlsl].join("\n"),
    fragment: [varyingsGlsl, rayGlsl, liftMapGlsl, shiftGlsl].join("\n"),
  },
  [ShaderLanguage.WGSL]: {
    vertex: [fitAttributesWgsl, varyingsWgsl, vertexWgsl].join("\n"),
    fragment: [varyingsWgsl, rayWgsl, liftMapWgsl, shiftWgsl].join("\n"),
  },
};

export function attributeName(language: ShaderLanguage, kind: string): string {
  return language === ShaderLanguage.WGSL ? `vertexInputs.${kind}` : kind;
}

/** The vertex stage's calls, given the expression for each of their arguments. */
export function vertexCalls(
  language: ShaderLanguage,
  given: Record<"position" | "normal" | "uv" | "clipFromMesh", string>,
): string {
  const fit = ["burinAlongU", "burinAlongV", "burinBend"].map((kind) => attributeName(language, kind));
  return `
burinPassVertex(${given.position}, ${given.normal}, ${given.uv}, ${given.clipFromMesh});
#ifdef BURIN_SHIFT_FITTED
burinPassFit(${fit.join(", ")});
#endif
`;
}

/** The defines of a shift, or without arguments, of none. */
export function shiftDefines(
  solver?: TextureShiftSolver,
  hasMap = false,
  isFitted = false,
): Record<string, boolean> {
  return {
    BURIN_SHIFT: solver !== undefined,
    BURIN_SHIFT_SINGLE: solver === "single",
    BURIN_SHIFT_MAP: hasMap,
    BURIN_SHIFT_FITTED: isFitted,
  };
}
