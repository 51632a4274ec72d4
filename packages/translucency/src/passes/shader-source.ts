import commonGlsl from "../shaders/common.glsl?raw";
import commonWgsl from "../shaders/common.wgsl?raw";
import occlusionGlsl from "../shaders/surface/occlusion.glsl?raw";
import occlusionWgsl from "../shaders/surface/occlusion.wgsl?raw";

/** A piece of shader in each language that it is needed in. */
export interface ShaderSource {
  readonly glsl?: string;
  readonly wgsl?: string;
}

export const COMMON: ShaderSource = { glsl: commonGlsl, wgsl: commonWgsl };
export const OCCLUSION: ShaderSource = { glsl: occlusionGlsl, wgsl: occlusionWgsl };

export function joinSources(sources: readonly ShaderSource[], language: keyof ShaderSource): string {
  return sources.map((source) => source[language] ?? "").join("\n");
}

/** WebGL has to be told the names that a shader declares. WebGPU finds them by itself. */
export function declaredNames(sources: readonly ShaderSource[]): { uniforms: string[]; samplers: string[] } {
  const glsl = joinSources(sources, "glsl");
  const namesOf = (type: string): string[] =>
    Array.from(glsl.matchAll(new RegExp(`uniform highp (?:${type}) (\\w+)`, "g")), ([, name]) => name);
  return { uniforms: namesOf("float|vec4"), samplers: namesOf("sampler2D") };
}
