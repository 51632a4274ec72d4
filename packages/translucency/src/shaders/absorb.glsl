layout(location = 0) out highp vec4 burinOutputs[4];

highp vec4 burinSlabShares(highp float place) {
  return max(1.0 - abs(burinLanes - place), 0.0);
}

void burinEmit(ivec2 pixel, highp float depth, highp vec4 fragment) {
  if (burinIsHidden(pixel, depth)) {
    discard;
  }
  highp float place = burinSlabPlace(pixel, depth);
  burinOutputs[0] = fragment.a * burinSlabShares(place);
  burinOutputs[1] = fragment.a * burinSlabShares(place - 4.0);
  burinOutputs[2] = fragment.a * burinSlabShares(place - 8.0);
  burinOutputs[3] = fragment.a * burinSlabShares(place - 12.0);
}
