// Depths run from 0 at the near plane to 1 at the far one, whichever way the depth buffer runs.

uniform highp float burinIsReversed;

// Surfaces this close to a depth are one layer with it. That covers the rounding of their vertices: one step of a
// 24-bit buffer at the near plane, and 16 at the far one, where perspective puts most of a scene.
highp float burinTie(highp float depth) {
  return (1.0 + 15.0 * depth * depth) / 16777216.0;
}

highp float burinBackOf(highp float layer) {
  return layer + burinTie(layer);
}

// From a depth to what the buffer holds, and back.
highp float burinFlip(highp float depth) {
  return burinIsReversed > 0.0 ? 1.0 - depth : depth;
}

highp float burinDepthIn(highp sampler2D depths, ivec2 pixel) {
  return burinFlip(texelFetch(depths, pixel, 0).r);
}

// What a layer covers, for each unit of its absorbance.
highp float burinCoverageRate(highp float absorbance) {
  return absorbance < 0.001 ? 1.0 - 0.5 * absorbance : (1.0 - exp(-absorbance)) / absorbance;
}

// The premultiplied colour of a layer, from the sum of its fragments' summands.
highp vec4 burinLayerColor(highp vec4 sum) {
  return sum * burinCoverageRate(sum.a);
}
