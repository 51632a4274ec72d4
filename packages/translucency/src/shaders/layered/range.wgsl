var burinNearest: texture_depth_2d;

// Blended by maximum, this keeps the largest gap behind the nearest layer and, as a reciprocal, the smallest.
// The factors bring every gap from 2^−24 to 1 within the normal range of a half float. Alpha sums the absorbance.
fn burinEmit(pixel: vec2i, depth: f32, summand: vec4f) {
  let gap = depth - burinDepthIn(burinNearest, pixel);
  if (summand.a <= 0.0 || gap <= burinTie(depth) || burinIsHidden(pixel, depth)) {
    discard;
  }
  fragmentOutputs.color = vec4f(16384.0 * gap, 1.0 / (1024.0 * gap), 0.0, summand.a);
}
