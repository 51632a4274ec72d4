// Each of the 16 channels sums the absorbance from the eye to the back of its slab.

layout(location = 0) out highp vec4 burinOutputs[4];

highp vec4 burinSharesUpTo(highp float firstSlab, highp float place) {
  return clamp(firstSlab + burinLanes + 1.0 - place, 0.0, 1.0);
}

void burinEmit(ivec2 pixel, highp float depth, highp vec4 summand) {
  if (burinIsHidden(pixel, depth)) {
    discard;
  }
  highp float place = burinSlabPlace(pixel, depth);
  burinOutputs[0] = summand.a * burinSharesUpTo(0.0, place);
  burinOutputs[1] = summand.a * burinSharesUpTo(4.0, place);
  burinOutputs[2] = summand.a * burinSharesUpTo(8.0, place);
  burinOutputs[3] = summand.a * burinSharesUpTo(12.0, place);
}
