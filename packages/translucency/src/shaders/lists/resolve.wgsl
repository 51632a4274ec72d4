var burinSpill: texture_2d<f32>;

const beyond = 2.0;

// Each walk along the list sums one layer and finds the depth of the next, so no length is too long.
@fragment
fn main(input: FragmentInputs) -> FragmentOutputs {
  let pixel = vec2i(fragmentInputs.position.xy);
  let head = atomicLoad(&burinHeads.links[burinHeadIndex(pixel)]);
  var color = vec4f(0.0);
  var nearest = 1.0;
  var front = -1.0;
  var back = -1.0;
  while (back < beyond && color.a < 4095.0 / 4096.0) {
    var sum = vec4f(0.0);
    var next = beyond;
    var link = head;
    while (link != 0u) {
      let node = burinNodes[link - 1u];
      if (node.depth > back) {
        next = min(next, node.depth);
      } else if (node.depth > front) {
        sum += vec4f(unpack2x16float(node.color.x), unpack2x16float(node.color.y));
      }
      link = node.next;
    }
    color += (1.0 - color.a) * burinLayerColor(sum);
    nearest = min(nearest, next);
    front = back;
    back = burinBackOf(next);
  }

  let spill = textureLoad(burinSpill, pixel, 0);
  fragmentOutputs.color = color + (1.0 - color.a) * burinLayerColor(spill);
  fragmentOutputs.fragDepth = burinFlip(select(nearest, 0.0, spill.a > 0.0));
}
