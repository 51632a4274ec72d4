uniform highp sampler2D burinPrevious;
uniform highp sampler2D burinFront;

void burinEmit(ivec2 pixel, highp float depth, highp vec4 fragment) {
  bool isDone = depth <= burinBackOf(burinDepthIn(burinPrevious, pixel));
  bool isCovered = texelFetch(burinFront, pixel, 0).a >= 4095.0 / 4096.0;
  if (fragment.a <= 0.0 || isDone || isCovered || burinIsHidden(pixel, depth)) {
    discard;
  }
  gl_FragDepth = burinFlip(depth);
}
