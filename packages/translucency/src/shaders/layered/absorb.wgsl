// Each of the 16 channels sums the absorbance from the eye to the back of its slab.

fn burinSharesUpTo(firstSlab: f32, place: f32) -> vec4f {
  return clamp(firstSlab + burinLanes + 1.0 - place, vec4f(0.0), vec4f(1.0));
}

fn burinEmit(pixel: vec2i, depth: f32, summand: vec4f) {
  if (burinIsHidden(pixel, depth)) {
    discard;
  }
  let place = burinSlabPlace(pixel, depth);
  fragmentOutputs.fragData0 = summand.a * burinSharesUpTo(0.0, place);
  fragmentOutputs.fragData1 = summand.a * burinSharesUpTo(4.0, place);
  fragmentOutputs.fragData2 = summand.a * burinSharesUpTo(8.0, place);
  fragmentOutputs.fragData3 = summand.a * burinSharesUpTo(12.0, place);
}
