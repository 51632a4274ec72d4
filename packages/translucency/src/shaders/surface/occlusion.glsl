uniform highp sampler2D burinOpaque;
uniform highp float burinHasOpaque;

highp float burinOpaqueDepth(ivec2 pixel) {
  if (burinHasOpaque == 0.0) {
    return 1.0;
  }
  return burinDepthIn(burinOpaque, pixel);
}

// A surface that coincides with an opaque one shows.
bool burinIsHidden(ivec2 pixel, highp float depth) {
  return depth > burinBackOf(burinOpaqueDepth(pixel));
}
