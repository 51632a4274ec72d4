// The `main` of every pass over surfaces. It runs the material, and hands the pass's burinEmit the fragment's depth
// and its summand: a colour and an absorbance that add up over the fragments of a layer. See burinLayerColor.

uniform highp vec4 burinViewport;
uniform highp vec4 burinDepthRow;
uniform highp float burinBrightest;
uniform highp float burinIsPremultiplied;
uniform highp float burinOffsetSlopes;
uniform highp float burinOffsetDepth;
varying highp vec4 vBurinClip;

// A rasterizer snaps vertices to a grid, so what it interpolates belongs to a point a little off the pixel's
// centre, and two triangles of one plane disagree about depth. This is the way from there to the centre.
highp vec2 burinStepToCentre() {
  highp vec2 sampled = burinViewport.xy + burinViewport.zw * (0.5 + 0.5 * vBurinClip.xy / vBurinClip.w);
  highp mat2 perStep = mat2(dFdx(sampled), dFdy(sampled));
  // Lines and points span no plane.
  return abs(determinant(perStep)) > 0.015625 ? inverse(perStep) * (gl_FragCoord.xy - sampled) : vec2(0.0);
}

highp float burinDepthAtCentre(highp float depth, highp vec2 toCentre) {
  highp vec2 slope = vec2(dFdx(depth), dFdy(depth));
  return depth + dot(slope, toCentre) + burinOffsetSlopes * max(abs(slope.x), abs(slope.y)) + burinOffsetDepth;
}

void main() {
  // Derivatives are taken before the material can discard a neighbour.
  highp vec2 toCentre = burinStepToCentre();
  highp float depth = burinDepthAtCentre(vBurinClip.z / vBurinClip.w, toCentre) + burinDepthRow.z;
  burinMaterial();
  if (burinWrittenDepth >= 0.0) {
    depth = burinDepthAtCentre(burinFlip(burinWrittenDepth), toCentre);
  }

  // Absorbance is −ln(1 − coverage). It stops where a 4096th of the light gets through.
  highp float alpha = clamp(burinColor.a, 0.0, 1.0);
  highp float absorbance = -log(1.0 - min(alpha * burinUnlitShare, 4095.0 / 4096.0));
  highp vec3 light = clamp(burinColor.rgb, 0.0, burinBrightest) * max(alpha, burinIsPremultiplied);
  highp vec4 summand = vec4(light / burinCoverageRate(absorbance), absorbance);
  burinEmit(ivec2(gl_FragCoord.xy), clamp(depth, 0.0, 1.0), summand);
}
