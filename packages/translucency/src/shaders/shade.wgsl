var burinSlabs0: texture_2d<f32>;
var burinSlabs1: texture_2d<f32>;
var burinSlabs2: texture_2d<f32>;
var burinSlabs3: texture_2d<f32>;

// Of the four slabs in a texture: the absorbance in front of a slab, in it, and in the next.
fn burinAround(slabs: texture_2d<f32>, pixel: vec2i, slab: f32) -> vec3f {
  let ahead = burinLanes - slab;
  let masks = mat3x4f(vec4f(ahead < vec4f(0.0)), vec4f(ahead == vec4f(0.0)), vec4f(ahead == vec4f(1.0)));
  return textureLoad(slabs, pixel, 0) * masks;
}

// Each slab acts as one layer, whose fragments share its coverage by their absorbance. So the weights add up
// to the pixel's true coverage, however the fragments fall into slabs.
fn burinEmit(pixel: vec2i, depth: f32, summand: vec4f) {
  if (burinIsHidden(pixel, depth)) {
    discard;
  }
  let place = burinSlabPlace(pixel, depth);
  let slab = floor(place);
  var around = burinAround(burinSlabs0, pixel, slab) + burinAround(burinSlabs1, pixel, slab - 4.0);
  around += burinAround(burinSlabs2, pixel, slab - 8.0) + burinAround(burinSlabs3, pixel, slab - 12.0);
  let inNext = exp(-around.y) * burinCoverageRate(around.z);
  let weight = exp(-around.x) * mix(burinCoverageRate(around.y), inNext, place - slab);
  fragmentOutputs.color = weight * summand;
}
