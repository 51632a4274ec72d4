uniform vec4 ink;
uniform vec4 pen;
// Of the dashes of hidden parts, in pixels | otherwise 0
uniform float hiddenPeriod;
// Depth per doubling of 1 + w | depth steps to gain | share of w to keep
uniform vec3 logarithm;

varying vec4 vShape;
varying vec4 vInk;
varying vec2 vScreen;
#ifdef DETAILED
varying vec4 vTravel;
#endif

float dashCoverage(float travel, float dash, float period, float perPixel) {
  float fromMiddle = abs(fract((travel - 0.5 * dash) / period + 0.5) - 0.5) * period;
  return clamp(0.5 + (0.5 * dash - fromMiddle) / perPixel, 0.0, 1.0);
}

void main() {
  float beyond = max(max(-vShape.x, vShape.x - vShape.z), 0.0);
  float coverage = clamp(max(vShape.w, 0.5) + 0.5 - length(vec2(beyond, vShape.y)), 0.0, 1.0);
  // A cap lies over the next segment, where two fringes would add up to a bead. Faint lines get no cap at all.
  if (beyond > 0.0 && vInk.a < 0.5) coverage = ink.a < 1.0 ? 0.0 : max(2.0 * coverage - 1.0, 0.0);
  coverage *= min(2.0 * vShape.w, 1.0);

#ifdef DETAILED
  vec2 overW = mix(vTravel.xy, vTravel.zw, vShape.x / max(vShape.z, 1e-6));
  float travel = overW.x / overW.y;
  float perPixel = max(length(vec2(dFdx(travel), dFdy(travel))), 1e-20);
  if (pen.w > 0.0 && vInk.a < 0.5) coverage *= dashCoverage(travel, pen.z, pen.z + pen.w, perPixel);
#endif
  if (hiddenPeriod > 0.0) coverage *= dashCoverage(vScreen.y, 0.6 * hiddenPeriod, hiddenPeriod, 1.0);

  gl_FragColor = vec4(vInk.rgb, ink.a * coverage);
#ifdef LOGARITHMIC
  gl_FragDepth = log2(1.0 + logarithm.z / max(vScreen.x, 1e-30)) * logarithm.x - logarithm.y;
#endif
}
