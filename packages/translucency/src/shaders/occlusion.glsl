uniform highp sampler2D burinOpaque;

// A surface that coincides with an opaque one shows.
bool burinIsHidden(ivec2 pixel, highp float depth) {
  if (burinTarget.y == 0.0) {
    return false;
  }
  return depth > burinBackOf(burinDepthIn(burinOpaque, pixel));
}
