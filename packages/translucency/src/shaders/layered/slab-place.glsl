uniform highp sampler2D burinNearest;
uniform highp sampler2D burinRange;

const highp vec4 burinLanes = vec4(0.0, 1.0, 2.0, 3.0);

// Maps 0…1 to itself. Order matters most where there is light, and the more absorbs, the sooner that runs out. At
// the limit half of the slabs go to the first tenth of the range, and enough are left for a dense part at the back.
highp float burinCrowdForward(highp float share, highp float absorbance) {
  highp float crowding = min(0.5 * absorbance, 8.0);
  return share * (1.0 + crowding) / (1.0 + crowding * share);
}

// Slabs 0 and 1 are the two nearest layers, and slabs 2 to 15 divide the rest of this pixel's range. A place between
// two slabs shares the fragment out, so that nothing pops.
highp float burinSlabPlace(ivec2 pixel, highp float depth) {
  highp float gap = depth - burinDepthIn(burinNearest, pixel);
  highp vec4 range = texelFetch(burinRange, pixel, 0);
  if (gap <= burinTie(depth) || range.y == 0.0) {
    return 0.0;
  }
  // The margin is the rounding of a half float.
  highp float second = (1.0 + 1.0 / 1024.0) / (1024.0 * range.y) + burinTie(depth);
  if (gap <= second) {
    return 1.0;
  }
  highp float span = max(range.x / 16384.0, gap) - second;
  return 2.0 + 13.0 * burinCrowdForward((gap - second) / span, range.a);
}
