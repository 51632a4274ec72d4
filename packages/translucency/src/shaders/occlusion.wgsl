var burinOpaque: texture_depth_2d;

// A surface that coincides with an opaque one shows.
fn burinIsHidden(pixel: vec2i, depth: f32) -> bool {
  return uniforms.burinTarget.y > 0.0 && depth > burinBackOf(burinDepthIn(burinOpaque, pixel));
}
