var burinOpaque: texture_depth_2d;
uniform burinHasOpaque: f32;

fn burinOpaqueDepth(pixel: vec2i) -> f32 {
  if (uniforms.burinHasOpaque == 0.0) {
    return 1.0;
  }
  return burinDepthIn(burinOpaque, pixel);
}

// A surface that coincides with an opaque one shows.
fn burinIsHidden(pixel: vec2i, depth: f32) -> bool {
  return depth > burinBackOf(burinOpaqueDepth(pixel));
}
