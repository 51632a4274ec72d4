uniform highp sampler2D burinPrevious;
uniform highp float burinIsFirstRound;

// Whether an earlier round took this depth. A depth that is not a number counts as taken, or peeling would not end.
bool burinIsPeeled(ivec2 pixel, highp float depth) {
  return burinIsFirstRound == 0.0 && !(depth > burinBackOf(burinDepthIn(burinPrevious, pixel)));
}
