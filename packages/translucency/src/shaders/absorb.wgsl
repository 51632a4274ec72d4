fn burinSlabShares(place: f32) -> vec4f {
  return max(1.0 - abs(burinLanes - place), vec4f(0.0));
}

fn burinEmit(pixel: vec2i, depth: f32, summand: vec4f) {
  if (burinIsHidden(pixel, depth)) {
    discard;
  }
  let place = burinSlabPlace(pixel, depth);
  fragmentOutputs.fragData0 = summand.a * burinSlabShares(place);
  fragmentOutputs.fragData1 = summand.a * burinSlabShares(place - 4.0);
  fragmentOutputs.fragData2 = summand.a * burinSlabShares(place - 8.0);
  fragmentOutputs.fragData3 = summand.a * burinSlabShares(place - 12.0);
}
