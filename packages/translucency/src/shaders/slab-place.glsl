uniform highp sampler2D burinNearest;
uniform highp sampler2D burinRange;

const highp vec4 burinLanes = vec4(0.0, 1.0, 2.0, 3.0);

// Slabs 0 and 1 are the two nearest layers. Slabs 2 to 15 divide the rest of this pixel's range, more finely in
// front, where order matters most. A place between two slabs shares the fragment out, so that nothing pops.
highp float burinSlabPlace(ivec2 pixel, highp float depth) {
  highp float gap = depth - burinDepthIn(burinNearest, pixel);
  highp vec2 range = texelFetch(burinRange, pixel, 0).xy;
  if (gap <= burinTie(depth) || range.y == 0.0) {
    return 0.0;
  }
  // The margin is the rounding of a half float.
  highp float second = (1.0 + 1.0 / 1024.0) / (1024.0 * range.y) + burinTie(depth);
  if (gap <= second) {
    return 1.0;
  }
  return 2.0 + 13.0 * sqrt((gap - second) / (max(range.x / 16384.0, gap) - second));
}
