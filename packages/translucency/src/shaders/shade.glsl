uniform highp sampler2D burinSlabs0;
uniform highp sampler2D burinSlabs1;
uniform highp sampler2D burinSlabs2;
uniform highp sampler2D burinSlabs3;
layout(location = 0) out highp vec4 burinOutput;

// Of the four slabs in a texture: the absorbance in front of a slab, in it, and in the next.
highp vec3 burinAround(highp sampler2D slabs, ivec2 pixel, highp float slab) {
  highp vec4 absorbances = texelFetch(slabs, pixel, 0);
  highp vec4 ahead = burinLanes - slab;
  return absorbances * mat3x4(step(ahead, vec4(-0.5)), step(abs(ahead), vec4(0.5)), step(abs(ahead - 1.0), vec4(0.5)));
}

// Each slab acts as one layer, whose fragments share its coverage by their absorbance. So the weights add up
// to the pixel's true coverage, however the fragments fall into slabs.
void burinEmit(ivec2 pixel, highp float depth, highp vec4 fragment) {
  if (burinIsHidden(pixel, depth)) {
    discard;
  }
  highp float place = burinSlabPlace(pixel, depth);
  highp float slab = floor(place);
  highp vec3 around = burinAround(burinSlabs0, pixel, slab) + burinAround(burinSlabs1, pixel, slab - 4.0);
  around += burinAround(burinSlabs2, pixel, slab - 8.0) + burinAround(burinSlabs3, pixel, slab - 12.0);
  highp float inNext = exp(-around.y) * burinCoverageRate(around.z);
  highp float weight = exp(-around.x) * mix(burinCoverageRate(around.y), inNext, place - slab);
  burinOutput = weight * fragment;
}
