uniform highp sampler2D burinPrevious;
uniform highp sampler2D burinCurrent;
// x: 1 for the first layer. y: 1 for the last, which takes all that is left.
uniform highp vec4 burinEnds;
layout(location = 0) out highp vec4 burinOutput;

void burinEmit(ivec2 pixel, highp float depth, highp vec4 fragment) {
  bool isDone = burinEnds.x == 0.0 && depth <= burinBackOf(burinDepthIn(burinPrevious, pixel));
  bool isToCome = burinEnds.y == 0.0 && depth > burinBackOf(burinDepthIn(burinCurrent, pixel));
  if (isDone || isToCome || burinIsHidden(pixel, depth)) {
    discard;
  }
  burinOutput = fragment;
}
