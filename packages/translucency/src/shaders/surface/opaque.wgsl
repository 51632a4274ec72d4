fn burinEmit(pixel: vec2i, depth: f32, summand: vec4f) {
  fragmentOutputs.fragDepth = burinFlip(depth);
}
