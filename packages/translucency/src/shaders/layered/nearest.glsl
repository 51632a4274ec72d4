void burinEmit(ivec2 pixel, highp float depth, highp vec4 summand) {
  if (summand.a <= 0.0 || burinIsHidden(pixel, depth)) {
    discard;
  }
  gl_FragDepth = burinFlip(depth);
}
