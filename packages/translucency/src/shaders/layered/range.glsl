uniform highp sampler2D burinNearest;
layout(location = 0) out highp vec4 burinOutput;

// Blended by maximum, this keeps the largest gap behind the nearest layer and, as a reciprocal, the smallest.
// The factors bring every gap from 2^−24 to 1 within the normal range of a half float. Alpha sums the absorbance.
void burinEmit(ivec2 pixel, highp float depth, highp vec4 summand) {
  highp float gap = depth - burinDepthIn(burinNearest, pixel);
  if (summand.a <= 0.0 || gap <= burinTie(depth) || burinIsHidden(pixel, depth)) {
    discard;
  }
  burinOutput = vec4(16384.0 * gap, 1.0 / (1024.0 * gap), 0.0, summand.a);
}
