void burinEmit(ivec2 pixel, highp float depth, highp vec4 summand) {
  gl_FragDepth = burinFlip(depth);
}
