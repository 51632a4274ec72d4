import { expect, test } from "vitest";
import { compactShader } from "../../scripts/compact-shaders.js";

test("a shader loses its comments and spaces, and keeps directives and declarations on lines of their own", () => {
  const source = `// A comment; with a semicolon.
uniform highp vec4 ink; /* Another,
  of two lines. */
var<storage, read> list: array<u32>;

float f(float a, float b) {
  #if defined(A) && B > 1
  return a - -b;
  #endif
  if (a < b) a = 1.0;
  else
    return a + 1e-3;
}
varying vec2 vUv;`;
  expect(compactShader(source.replaceAll("\n", "\r\n")).split("\n")).toEqual([
    "uniform highp vec4 ink;",
    "var<storage,read> list:array<u32>;",
    "float f(float a,float b){",
    "#if defined(A) && B > 1",
    "return a- -b;",
    "#endif",
    "if(a<b)a=1.0;else return a+1e-3;}",
    "varying vec2 vUv;",
    "",
  ]);
});
