uniform highp sampler2D burinPrevious;

void burinEmit(ivec2 pixel, highp float depth, highp vec4 fragment) {
  if (fragment.a <= 0.0 || depth <= burinDepthIn(burinPrevious, pixel) + burinTie || burinIsHidden(pixel, depth)) {
    discard;
  }
  gl_FragDepth = burinFlip(depth);
}
