// See stroke.fragment.glsl.

uniform ink: vec4f;
uniform pen: vec4f;
uniform hiddenPeriod: f32;
uniform logarithm: vec3f;

varying vShape: vec3f;
#ifdef DETAILED
varying vInk: vec4f;
varying vTravel: vec4f;
#endif
#ifdef HIDDEN
varying vPhase: f32;
#endif
#ifdef LOGARITHMIC
varying vNearness: f32;
#endif

fn dashCoverage(travel: f32, dash: f32, period: f32, perPixel: f32) -> f32 {
  let fromMiddle = abs(fract((travel - 0.5 * dash) / period + 0.5) - 0.5) * period;
  return clamp(0.5 + (0.5 * dash - fromMiddle) / perPixel, 0.0, 1.0);
}

@fragment
fn main(input: FragmentInputs) -> FragmentOutputs {
#ifdef DETAILED
  let color = input.vInk;
#else
  let color = vec4f(uniforms.ink.rgb, 0.0);
#endif
  let isLine = color.a < 0.5;
  let radius = select(uniforms.pen.y, uniforms.pen.x, isLine);
  let beyond = max(abs(input.vShape.x) - input.vShape.z, 0.0);
  var coverage = max(radius, 0.5) + 0.5 - length(vec2f(beyond, input.vShape.y));
  let isCap = isLine && beyond > 0.0;
  coverage = clamp(select(coverage, 2.0 * coverage - 1.0, isCap), 0.0, 1.0) * min(2.0 * radius, 1.0);

#ifdef DETAILED
  let overW = mix(input.vTravel.xy, input.vTravel.zw, 0.5 + 0.5 * input.vShape.x / max(input.vShape.z, 1e-6));
  let travel = overW.x / overW.y;
  let perPixel = max(length(vec2f(dpdx(travel), dpdy(travel))), 1e-20);
  if (uniforms.pen.w > 0.0 && isLine) { coverage *= dashCoverage(travel, uniforms.pen.z, uniforms.pen.z + uniforms.pen.w, perPixel); }
#endif
#ifdef HIDDEN
  let period = uniforms.hiddenPeriod;
  coverage *= select(select(uniforms.ink.a, 0.0, isCap), dashCoverage(input.vPhase, 0.6 * period, period, 1.0), period > 0.0);
#endif

  if (coverage <= 0.0) { discard; }
  fragmentOutputs.color = vec4f(color.rgb, coverage);
#ifdef LOGARITHMIC
  fragmentOutputs.fragDepth = log2(1.0 + uniforms.logarithm.z / max(input.vNearness, 1e-30)) * uniforms.logarithm.x - uniforms.logarithm.y;
#endif
}
