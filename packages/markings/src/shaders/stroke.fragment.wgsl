// See stroke.fragment.glsl.

uniform ink: vec4f;
uniform pen: vec4f;
uniform hiddenPeriod: f32;
uniform logarithm: vec3f;

varying vShape: vec4f;
varying vInk: vec4f;
varying vScreen: vec2f;
#ifdef DETAILED
varying vTravel: vec4f;
#endif

fn dashCoverage(travel: f32, dash: f32, period: f32, perPixel: f32) -> f32 {
  let fromMiddle = abs(fract((travel - 0.5 * dash) / period + 0.5) - 0.5) * period;
  return saturate(0.5 + (0.5 * dash - fromMiddle) / perPixel);
}

@fragment
fn main(input: FragmentInputs) -> FragmentOutputs {
  let shape = fragmentInputs.vShape;
  let isLine = fragmentInputs.vInk.a < 0.5;
  let beyond = max(max(-shape.x, shape.x - shape.z), 0.0);
  var coverage = saturate(max(shape.w, 0.5) + 0.5 - length(vec2f(beyond, shape.y)));
  if (beyond > 0.0 && isLine) { coverage = select(max(2.0 * coverage - 1.0, 0.0), 0.0, uniforms.ink.a < 1.0); }
  coverage *= min(2.0 * shape.w, 1.0);

#ifdef DETAILED
  let overW = mix(fragmentInputs.vTravel.xy, fragmentInputs.vTravel.zw, shape.x / max(shape.z, 1e-6));
  let travel = overW.x / overW.y;
  let perPixel = max(length(vec2f(dpdx(travel), dpdy(travel))), 1e-20);
  if (uniforms.pen.w > 0.0 && isLine) { coverage *= dashCoverage(travel, uniforms.pen.z, uniforms.pen.z + uniforms.pen.w, perPixel); }
#endif
  let period = uniforms.hiddenPeriod;
  if (period > 0.0) { coverage *= dashCoverage(fragmentInputs.vScreen.y, 0.6 * period, period, 1.0); }

  fragmentOutputs.color = vec4f(fragmentInputs.vInk.rgb, uniforms.ink.a * coverage);
#ifdef LOGARITHMIC
  fragmentOutputs.fragDepth = log2(1.0 + uniforms.logarithm.z / max(fragmentInputs.vScreen.x, 1e-30)) * uniforms.logarithm.x - uniforms.logarithm.y;
#endif
}
