var burinNearest: texture_depth_2d;
var burinRange: texture_2d<f32>;

const burinLanes = vec4f(0.0, 1.0, 2.0, 3.0);

// Slabs 0 and 1 are the two nearest layers. Slabs 2 to 15 divide the rest of this pixel's range, more finely in
// front, where order matters most. A place between two slabs shares the fragment out, so that nothing pops.
fn burinSlabPlace(pixel: vec2i, depth: f32) -> f32 {
  let gap = depth - burinDepthIn(burinNearest, pixel);
  let range = textureLoad(burinRange, pixel, 0).xy;
  if (gap <= burinTie(depth) || range.y == 0.0) {
    return 0.0;
  }
  // The margin is the rounding of a half float.
  let second = (1.0 + 1.0 / 1024.0) / (1024.0 * range.y) + burinTie(depth);
  if (gap <= second) {
    return 1.0;
  }
  return 2.0 + 13.0 * sqrt((gap - second) / (max(range.x / 16384.0, gap) - second));
}
