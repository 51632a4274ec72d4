uniform highp sampler2D burinFront;

// A fragment of alpha 0 is a layer too: it may carry a highlight, which a pass that does not shade cannot know.
void burinEmit(ivec2 pixel, highp float depth, highp vec4 summand) {
  if (burinIsPeeled(pixel, depth) || burinIsHidden(pixel, depth)) {
    discard;
  }
  if (texelFetch(burinFront, pixel, 0).a >= 4095.0 / 4096.0) {
    discard;
  }
  gl_FragDepth = burinFlip(depth);
}
