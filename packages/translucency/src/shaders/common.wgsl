// Depths run from 0 at the near plane to 1 at the far one, whichever way the depth buffer runs.

uniform burinIsReversed: f32;

// Surfaces this close to a depth are one layer with it. That covers the rounding of their vertices: one step of a
// 24-bit buffer at the near plane, and 16 at the far one, where perspective puts most of a scene.
fn burinTie(depth: f32) -> f32 {
  return (1.0 + 15.0 * depth * depth) / 16777216.0;
}

fn burinBackOf(layer: f32) -> f32 {
  return layer + burinTie(layer);
}

// From a depth to what the buffer holds, and back.
fn burinFlip(depth: f32) -> f32 {
  return select(depth, 1.0 - depth, uniforms.burinIsReversed > 0.0);
}

fn burinDepthIn(depths: texture_depth_2d, pixel: vec2i) -> f32 {
  return burinFlip(textureLoad(depths, pixel, 0));
}

// What a layer covers, for each unit of its absorbance.
fn burinCoverageRate(absorbance: f32) -> f32 {
  return select((1.0 - exp(-absorbance)) / absorbance, 1.0 - 0.5 * absorbance, absorbance < 0.001);
}

// The premultiplied colour of a layer, from the sum of its fragments' summands.
fn burinLayerColor(sum: vec4f) -> vec4f {
  return sum * burinCoverageRate(sum.a);
}
