import { expect, test } from "vitest";
import { compactShader } from "../../scripts/compact-shaders.js";

test("a shader loses its comments and spaces, and keeps directives and declarations on lines of their own", () => {
  const source = `// A comment; with a semicolon.
uniform highp vec4 ink; /* Another,
  of two lines. */
var<storage, read> list: array<u32>;

float f(float up, float b) {
  #if defined(A) && B > 1
  return up - -b;
  #endif
  if (up < b) up = ink.up;
  else
    return up + 1e-3 * 0.5 + 10.0 - 0.05;
}
varying vec2 vUv;`;
  expect(compactShader(source.replaceAll("\n", "\r\n")).split("\n")).toEqual([
    "uniform highp vec4 ink;",
    "var<storage,read> list:array<u32>;",
    "float f(float e,float t){",
    "#if defined(A) && B > 1",
    "return e- -t;",
    "#endif",
    "if(e<t)e=ink.up;else return e+1e-3*.5+10.-0.05;}",
    "varying vec2 vUv;",
    "",
  ]);
});

test("in WGSL the input of main keeps its name, and so does a function that a variable is named after", () => {
  const source = `fn main(input: FragmentInputs, other: f32) -> FragmentOutputs {
  let length = length(input.vUv) * other;
}`;
  expect(compactShader(source)).toBe(
    "fn main(input:FragmentInputs,e:f32)-> FragmentOutputs{let t=length(input.vUv)*e;}\n",
  );
});
