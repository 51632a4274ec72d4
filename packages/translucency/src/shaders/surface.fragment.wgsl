uniform burinViewport: vec4f;
uniform burinDepthRow: vec4f;
// x: 1 if the colour is premultiplied. y, z: polygon offset, in slopes and in depth.
uniform burinSurface: vec4f;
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
  let offset = uniforms.burinSurface.y * max(abs(slope.x), abs(slope.y)) + uniforms.burinSurface.z;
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
  let light = clamp(burinColor.rgb, vec3f(0.0), uniforms.burinTarget.xxx) * max(alpha, uniforms.burinSurface.x);
  // Scaled so that fragments add up to a layer. See burinLayerColor.
  let summand = vec4f(light / burinCoverageRate(absorbance), absorbance);
  burinEmit(vec2i(fragmentInputs.position.xy), saturate(depth), summand);
}
