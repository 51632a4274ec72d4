fn burinEmit(pixel: vec2i, depth: f32, summand: vec4f) {
  if (summand.a <= 0.0 || burinIsHidden(pixel, depth)) {
    discard;
  }
  fragmentOutputs.fragDepth = burinFlip(depth);
}
