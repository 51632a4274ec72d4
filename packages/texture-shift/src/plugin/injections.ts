// What the plugin adds to the shaders of Standard, PBR and OpenPBR materials, by injection point.

import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import { attributeName, LIBRARIES, vertexCalls } from "../shader-library.js";
import { uvKind } from "../triangles.js";

export const SETTINGS_UNIFORM = "burinShiftSettings";

/**
 * The coordinates of any texture read. Babylon's own `uvOffset` would not do: it is one offset for all transforms
 * and sets. The read of a height for its parallax is left out, since that stands before any injected function.
 */
const TEXTURE_READ = String.raw`!(Sampler,\s*)((?:fragmentInputs\.)?v\w+UV)\b(?!\)\.w)`;
const COLOR_READ = String.raw`!\b(baseColor|albedoTexture|baseColorFromTexture)(: vec4f)?=TEXRD\w*\([^;]*;`;

const whenShifted = (code: string, otherwise = ""): string =>
  `#ifdef BURIN_SHIFT\n${code}\n#else\n${otherwise}\n#endif\n`;

function vertexInjections(language: ShaderLanguage): Record<string, string> {
  const pass = (viewProjection: string): string =>
    vertexCalls(language, {
      position: "positionUpdated",
      normal: "normalUpdated",
      uv: "uvUpdated",
      clipFromMesh: `${viewProjection} * finalWorld`,
    });
  // Only WebGL has multiview.
  const passForThisEye = `#ifdef MULTIVIEW
${pass("(gl_ViewID_OVR == 0u ? viewProjection : viewProjectionR)")}
#else
${pass("viewProjection")}
#endif
`;
  const passLiftUv = [0, 1, 2, 3, 4, 5].map((set) => {
    const coordinates = set < 2 ? `${uvKind(set)}Updated` : attributeName(language, uvKind(set));
    return `#if BURIN_SHIFT_LIFT_UV == ${set + 1}\nburinPassLiftUv(${coordinates});\n#endif\n`;
  });
  return {
    CUSTOM_VERTEX_DEFINITIONS: whenShifted(LIBRARIES[language].vertex),
    CUSTOM_VERTEX_MAIN_END: whenShifted(
      (language === ShaderLanguage.WGSL ? pass("scene.viewProjection") : passForThisEye) +
        passLiftUv.join(""),
    ),
  };
}

function fragmentInjections(language: ShaderLanguage): Record<string, string> {
  const [declaration, settings, unshifted] =
    language === ShaderLanguage.WGSL
      ? [`${SETTINGS_UNIFORM}: vec4f`, `uniforms.${SETTINGS_UNIFORM}`, "fn burinShifted(at: vec2f) -> vec2f"]
      : [`vec4 ${SETTINGS_UNIFORM}`, SETTINGS_UNIFORM, "vec2 burinShifted(vec2 at)"];
  return {
    CUSTOM_FRAGMENT_DEFINITIONS: whenShifted(
      `uniform ${declaration};\n${LIBRARIES[language].fragment}`,
      `${unshifted} { return at; }`,
    ),
    CUSTOM_FRAGMENT_MAIN_BEGIN: whenShifted(
      `burinFindShift(${settings}.x, ${settings}.y, ${settings}.z, 0.0);`,
    ),
    [TEXTURE_READ]: "$1burinShifted($2)",
    [COLOR_READ]: "$0\n#ifdef BURIN_SHIFT_ALPHA\n$1.a = 1.0;\n#endif",
  };
}

const made = new Map<string, Record<string, string>>();

/** Babylon.js asks for these once for each injection point of each plugin. */
export function injections(stage: string, language: ShaderLanguage): Record<string, string> {
  const key = `${stage} ${language}`;
  const code =
    made.get(key) ?? (stage === "vertex" ? vertexInjections(language) : fragmentInjections(language));
  made.set(key, code);
  return code;
}
