fn burinEmit(pixel: vec2i, depth: f32, summand: vec4f) {
  if (burinIsHidden(pixel, depth) || all(summand == vec4f(0.0))) {
    discard;
  }
  let link = atomicAdd(&burinHeads.count, 1u) + 1u;
  if (link <= arrayLength(&burinNodes)) {
    let next = atomicExchange(&burinHeads.links[burinHeadIndex(pixel)], link);
    let held = min(summand, vec4f(65504.0));
    burinNodes[link - 1u] = BurinNode(next, depth, vec2u(pack2x16float(held.rg), pack2x16float(held.ba)));
    discard;
  }
  // What finds no room is summed in the target, as one layer at the back.
  fragmentOutputs.color = summand;
}
