// The `main` of every pass over surfaces. It runs the material, and hands the pass's burinEmit the fragment's depth
// and its summand: a colour and an absorbance that add up over the fragments of a layer. See burinLayerColor.

uniform burinViewport: vec4f;
uniform burinDepthRow: vec4f;
uniform burinBrightest: f32;
uniform burinIsPremultiplied: f32;
uniform burinOffsetSlopes: f32;
uniform burinOffsetDepth: f32;
varying vBurinClip: vec4f;

// A rasterizer snaps vertices to a grid, so what it interpolates belongs to a point a little off the pixel's
// centre, and two triangles of one plane disagree about depth. This is the way from there to the centre.
fn burinStepToCentre(clip: vec4f) -> vec2f {
  let sampled = uniforms.burinViewport.xy + uniforms.burinViewport.zw * (0.5 + 0.5 * clip.xy / clip.w);
  let perStep = mat2x2f(dpdx(sampled), dpdy(sampled));
  let adjugate = mat2x2f(perStep[1].y, -perStep[0].y, -perStep[1].x, perStep[0].x);
  let area = determinant(perStep);
  // Lines and points span no plane.
  return select(vec2f(0.0), adjugate * (fragmentInputs.position.xy - sampled) / area, abs(area) > 0.015625);
}

fn burinDepthAtCentre(depth: f32, toCentre: vec2f) -> f32 {
  let slope = vec2f(dpdx(depth), dpdy(depth));
  let offset = uniforms.burinOffsetSlopes * max(abs(slope.x), abs(slope.y)) + uniforms.burinOffsetDepth;
  return depth + dot(slope, toCentre) + offset;
}

@fragment
fn main(input: FragmentInputs) -> FragmentOutputs {
  let clip = fragmentInputs.vBurinClip;
  let toCentre = burinStepToCentre(clip);
  _ = burinMaterial(input);
  let depth = select(
    burinDepthAtCentre(clip.z / clip.w, toCentre) + uniforms.burinDepthRow.z,
    burinDepthAtCentre(burinFlip(burinWrittenDepth), toCentre),
    burinWrittenDepth >= 0.0
  );

  // Absorbance is −ln(1 − coverage). It stops where a 4096th of the light gets through.
  let alpha = saturate(burinColor.a);
  let absorbance = -log(1.0 - min(alpha * burinUnlitShare, 4095.0 / 4096.0));
  let color = clamp(burinColor.rgb, vec3f(0.0), vec3f(uniforms.burinBrightest));
  let light = color * max(alpha, uniforms.burinIsPremultiplied);
  let summand = vec4f(light / burinCoverageRate(absorbance), absorbance);
  burinEmit(vec2i(fragmentInputs.position.xy), saturate(depth), summand);
}
