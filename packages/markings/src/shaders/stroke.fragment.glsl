uniform vec4 ink;
uniform vec4 pen;
// Of the dashes of hidden parts, in pixels. It is 0 if they are faded instead.
uniform float hiddenPeriod;
// Depth per doubling of 1 + w | depth steps to gain | share of w to keep
uniform vec3 logarithm;

varying vec3 vShape;
#ifdef DETAILED
varying vec4 vInk;
varying vec4 vTravel;
#endif
#ifdef HIDDEN
varying float vPhase;
#endif
#ifdef LOGARITHMIC
varying float vNearness;
#endif

float dashCoverage(float travel, float dash, float period, float perPixel) {
  float fromMiddle = abs(fract((travel - 0.5 * dash) / period + 0.5) - 0.5) * period;
  return clamp(0.5 + (0.5 * dash - fromMiddle) / perPixel, 0.0, 1.0);
}

void main() {
#ifdef DETAILED
  vec4 color = vInk;
#else
  vec4 color = vec4(ink.rgb, 0.0);
#endif
  bool isLine = color.a < 0.5;
  float radius = isLine ? pen.x : pen.y;
  float beyond = max(abs(vShape.x) - vShape.z, 0.0);
  float coverage = max(radius, 0.5) + 0.5 - length(vec2(beyond, vShape.y));
  // A cap lies over the next segment, where two fringes would add up to a bead.
  bool isCap = isLine && beyond > 0.0;
  coverage = clamp(isCap ? 2.0 * coverage - 1.0 : coverage, 0.0, 1.0) * min(2.0 * radius, 1.0);

#ifdef DETAILED
  vec2 overW = mix(vTravel.xy, vTravel.zw, 0.5 + 0.5 * vShape.x / max(vShape.z, 1e-6));
  float travel = overW.x / overW.y;
  float perPixel = max(length(vec2(dFdx(travel), dFdy(travel))), 1e-20);
  if (pen.w > 0.0 && isLine) coverage *= dashCoverage(travel, pen.z, pen.z + pen.w, perPixel);
#endif
#ifdef HIDDEN
  // Faded lines get no caps at all, since those would show through each other.
  coverage *= hiddenPeriod > 0.0 ? dashCoverage(vPhase, 0.6 * hiddenPeriod, hiddenPeriod, 1.0) : isCap ? 0.0 : ink.a;
#endif

  if (coverage <= 0.0) discard;
  gl_FragColor = vec4(color.rgb, coverage);
#ifdef LOGARITHMIC
  gl_FragDepth = log2(1.0 + logarithm.z / max(vNearness, 1e-30)) * logarithm.x - logarithm.y;
#endif
}
