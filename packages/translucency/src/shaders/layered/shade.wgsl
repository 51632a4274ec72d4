var burinSlabs0: texture_2d<f32>;
var burinSlabs1: texture_2d<f32>;
var burinSlabs2: texture_2d<f32>;
var burinSlabs3: texture_2d<f32>;

// The absorbance up to the front of a slab, to its back, and to the back of the next: those of the three that this
// texture has, and 0 for the others. `slab` counts from the texture's first.
fn burinSumsAround(slabs: texture_2d<f32>, pixel: vec2i, slab: f32) -> vec3f {
  if (slab < -1.0 || slab > 4.0) {
    return vec3f(0.0);
  }
  let ahead = burinLanes - slab;
  let masks = mat3x4f(vec4f(ahead == vec4f(-1.0)), vec4f(ahead == vec4f(0.0)), vec4f(ahead == vec4f(1.0)));
  return textureLoad(slabs, pixel, 0) * masks;
}

// Each slab acts as one layer, whose fragments share its coverage by their absorbance. So the weights add up
// to the pixel's true coverage, however the fragments fall into slabs.
fn burinEmit(pixel: vec2i, depth: f32, summand: vec4f) {
  if (burinIsHidden(pixel, depth)) {
    discard;
  }
  let place = burinSlabPlace(pixel, depth);
  let slab = min(floor(place), 14.0);
  var sums = burinSumsAround(burinSlabs0, pixel, slab) + burinSumsAround(burinSlabs1, pixel, slab - 4.0);
  sums += burinSumsAround(burinSlabs2, pixel, slab - 8.0) + burinSumsAround(burinSlabs3, pixel, slab - 12.0);
  // A highlight on glass of alpha 0 has no part in any slab, and only those before it dim it.
  let within = sign(summand.a) * (sums.yz - sums.xy);
  let weights = exp(-sums.xy) * vec2f(burinCoverageRate(within.x), burinCoverageRate(within.y));
  fragmentOutputs.color = mix(weights.x, weights.y, place - slab) * summand;
}
