var burinNearest: texture_depth_2d;
var burinRange: texture_2d<f32>;

const burinLanes = vec4f(0.0, 1.0, 2.0, 3.0);

// From 0 to 1. Order matters most in front, where the light is: half of the slabs go to the first tenth of a range.
fn burinCrowdForward(share: f32) -> f32 {
  return 9.0 * share / (1.0 + 8.0 * share);
}

// Slabs 0 and 1 are the two nearest layers, and slabs 2 to 15 divide the rest of this pixel's range. A place between
// two slabs shares the fragment out, so that nothing pops.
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
  let span = max(range.x / 16384.0, gap) - second;
  return 2.0 + 13.0 * burinCrowdForward((gap - second) / span);
}
