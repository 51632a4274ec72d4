uniform highp sampler2D burinSlabs0;
uniform highp sampler2D burinSlabs1;
uniform highp sampler2D burinSlabs2;
uniform highp sampler2D burinSlabs3;
layout(location = 0) out highp vec4 burinOutput;

// The absorbance up to the front of a slab, to its back, and to the back of the next: those of the three that this
// texture has, and 0 for the others. `slab` counts from the texture's first.
highp vec3 burinSumsAround(highp sampler2D slabs, ivec2 pixel, highp float slab) {
  if (slab < -1.0 || slab > 4.0) {
    return vec3(0.0);
  }
  highp vec4 ahead = burinLanes - slab;
  return texelFetch(slabs, pixel, 0) * mat3x4(equal(ahead, vec4(-1)), equal(ahead, vec4(0)), equal(ahead, vec4(1)));
}

// Each slab acts as one layer, whose fragments share its coverage by their absorbance. So the weights add up
// to the pixel's true coverage, however the fragments fall into slabs.
void burinEmit(ivec2 pixel, highp float depth, highp vec4 summand) {
  if (burinIsHidden(pixel, depth)) {
    discard;
  }
  highp float place = burinSlabPlace(pixel, depth);
  highp float slab = min(floor(place), 14.0);
  highp vec3 sums = burinSumsAround(burinSlabs0, pixel, slab) + burinSumsAround(burinSlabs1, pixel, slab - 4.0);
  sums += burinSumsAround(burinSlabs2, pixel, slab - 8.0) + burinSumsAround(burinSlabs3, pixel, slab - 12.0);
  // A highlight on glass of alpha 0 has no part in any slab, and only those before it dim it.
  highp vec2 within = sign(summand.a) * (sums.yz - sums.xy);
  highp vec2 weights = exp(-sums.xy) * vec2(burinCoverageRate(within.x), burinCoverageRate(within.y));
  burinOutput = mix(weights.x, weights.y, place - slab) * summand;
}
