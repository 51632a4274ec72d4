uniform highp sampler2D burinCurrent;
uniform highp float burinIsLastRound;
layout(location = 0) out highp vec4 burinOutput;

// The last round takes all that is left.
void burinEmit(ivec2 pixel, highp float depth, highp vec4 summand) {
  if (burinIsPeeled(pixel, depth) || burinIsHidden(pixel, depth)) {
    discard;
  }
  if (burinIsLastRound == 0.0 && depth > burinBackOf(burinDepthIn(burinCurrent, pixel))) {
    discard;
  }
  burinOutput = summand;
}
