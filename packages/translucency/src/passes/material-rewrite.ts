// A pass runs each material's own shaders, so that it sees every alpha, clip plane, bone and plugin as the material
// does. The material's `main` becomes a function, its outputs become variables, and a new `main` hands them to the
// pass's `burinEmit`. Where that reads only alpha, the compiler drops the lighting as dead code.

import type { ShaderRewrite } from "@burin/foundation";
import capturedGlsl from "../shaders/surface/captured.glsl?raw";
import capturedWgsl from "../shaders/surface/captured.wgsl?raw";
import compensateGlsl from "../shaders/surface/compensate.glsl?raw";
import compensateWgsl from "../shaders/surface/compensate.wgsl?raw";
import surfaceFragmentGlsl from "../shaders/surface/main.fragment.glsl?raw";
import surfaceFragmentWgsl from "../shaders/surface/main.fragment.wgsl?raw";
import surfaceVertexGlsl from "../shaders/surface/main.vertex.glsl?raw";
import surfaceVertexWgsl from "../shaders/surface/main.vertex.wgsl?raw";
import { COMMON, declaredNames, joinSources, type ShaderSource } from "./shader-source.js";

/** In every fragment shader that could be rewritten. */
export const REWRITTEN_MARK = "burinIsPremultiplied";

const CAPTURED: ShaderSource = { glsl: capturedGlsl, wgsl: capturedWgsl };
const VERTEX: ShaderSource = { glsl: surfaceVertexGlsl, wgsl: surfaceVertexWgsl };
const FRAGMENT: ShaderSource = { glsl: surfaceFragmentGlsl, wgsl: surfaceFragmentWgsl };
const COMPENSATE: ShaderSource = { glsl: compensateGlsl, wgsl: compensateWgsl };

const MAIN = { glsl: /void\s+main\s*\(/, wgsl: /@(?:vertex|fragment)\s+fn\s+main\s*\(/ };
const RENAMED = { glsl: "void burinMaterial(", wgsl: "fn burinMaterial(" };
const COLOR = { glsl: "gl_FragColor", wgsl: "fragmentOutputs.color" };
const DEPTH = /gl_FragDepth(?:EXT)?|fragmentOutputs\.fragDepth/g;
/** How Standard and PBR materials, and the PBR block, raise alpha under highlights and reflections. */
const HIGHLIGHT_OVER_ALPHA = /\balpha=((?:saturate|clamp)\(alpha\+[^;]*);/g;

/** `sources` end in the pass's `burinEmit`. Only a pass that `shades` may read the colour. */
export function passRewrite(
  name: string,
  sources: readonly ShaderSource[],
  { shades = false } = {},
): ShaderRewrite {
  const added = [COMMON, ...sources, FRAGMENT];
  return {
    define: `BURIN_PASS_${name}`,
    ...declaredNames(added),
    rewrite(stage, source) {
      const language = languageOf(source);
      const isVertex = stage === "vertex";
      if (!MAIN[language].test(source) || !(isVertex || source.includes(COLOR[language]))) return source;

      // Babylon.js adds the return statement to the last function only.
      const closed = language === "wgsl" ? endWith(source, `return ${stage}Outputs;`) : source;
      if (isVertex) return `${closed.replace(MAIN[language], RENAMED[language])}\n${VERTEX[language]}`;
      const material = closed
        .replace(MAIN[language], `\n${CAPTURED[language]}${RENAMED[language]}`)
        .replaceAll(COLOR[language], "burinColor")
        .replace(DEPTH, "burinWrittenDepth")
        .replace(HIGHLIGHT_OVER_ALPHA, shades ? "alpha=burinRaiseAlpha(alpha,$1);" : "");
      return `${material}\n${joinSources(added, language)}`;
    },
  };
}

/** Thins the alpha for three-pass, and changes nothing else. */
export const COMPENSATION: ShaderRewrite = {
  define: "BURIN_PASS_COMPENSATE",
  ...declaredNames([COMPENSATE]),
  rewrite(stage, source) {
    const language = languageOf(source);
    const color = COLOR[language];
    if (stage === "vertex" || !source.includes(color)) return source;
    const ended = endWith(source, `${color} = burinCompensate(${color});`);
    return ended.replace(MAIN[language], `\n${COMPENSATE[language]}$&`);
  },
};

function languageOf(source: string): keyof ShaderSource {
  return MAIN.wgsl.test(source) ? "wgsl" : "glsl";
}

/** Adds a statement to the end of the last function, which is `main`. */
function endWith(source: string, statement: string): string {
  const end = source.lastIndexOf("}");
  return `${source.slice(0, end)}\n${statement}\n${source.slice(end)}`;
}
