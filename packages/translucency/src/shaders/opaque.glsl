void burinEmit(ivec2 pixel, highp float depth, highp vec4 fragment) {
  gl_FragDepth = burinFlip(depth);
}
