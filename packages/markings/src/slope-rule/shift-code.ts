import logarithmicGlsl from "../shaders/shift-logarithmic.glsl?raw";
import logarithmicWgsl from "../shaders/shift-logarithmic.wgsl?raw";
import shiftGlsl from "../shaders/shift.glsl?raw";
import shiftWgsl from "../shaders/shift.wgsl?raw";

/** Declares the vec4 `uniform` outside any uniform block. */
export function shiftDeclaration(isWgsl: boolean, uniform: string): string {
  return isWgsl ? `uniform ${uniform}: vec4f;\n` : `uniform vec4 ${uniform};\n`;
}

/** A block for the end of a vertex shader, which shifts its position by the vec4 `uniform`. */
export function shiftStatements(
  isWgsl: boolean,
  uniform: string,
  logarithmicDepth: "always" | "never" | "by-define",
): string {
  const [read, shift, logarithmic] = isWgsl
    ? [`let shift = uniforms.${uniform};`, shiftWgsl, logarithmicWgsl]
    : [`vec4 shift = ${uniform};`, shiftGlsl, logarithmicGlsl];
  const depth = {
    always: logarithmic,
    never: "",
    "by-define": `#ifdef LOGARITHMICDEPTH\n${logarithmic}#endif`,
  }[logarithmicDepth];
  return `\n{\n${read}\n${shift}${depth}\n}\n`;
}
