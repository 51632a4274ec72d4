// Lays the translucent picture over the target. That picture has one sample a pixel, but it is drawn at the depth
// of its nearest layer, so that the target's own depth test keeps it off each sample of an opaque edge in front.

var burinPicture: texture_2d<f32>;
var burinNearest: texture_depth_2d;
uniform burinViewport: vec4f;
uniform burinIsMultisampled: f32;

fn beside(pixel: vec2i, side: i32) -> vec2i {
  let way = select(vec2i(0, 1), vec2i(1, 0), side < 2) * (side % 2 * 2 - 1);
  let viewport = vec4i(uniforms.burinViewport);
  let within = clamp(pixel + way, viewport.xy, viewport.xy + viewport.zw - 1);
  // At the border the opposite neighbour stands in, so that a slope can still be told.
  return select(within, pixel - way, all(within == pixel));
}

@fragment
fn main(input: FragmentInputs) -> FragmentOutputs {
  let pixel = vec2i(fragmentInputs.position.xy);
  var source = pixel;
  var depth = burinDepthIn(burinNearest, pixel);
  var around: vec4f;
  for (var side = 0; side < 4; side++) {
    around[side] = burinDepthIn(burinNearest, beside(pixel, side));
  }

  if (depth < 1.0) {
    // Forward by its own slope, lest an opaque surface that it lies on take half of the samples.
    let steps = abs(around - depth);
    depth -= min(steps.x, steps.y) + min(steps.z, steps.w) + 4.0 * burinTie(depth);
  } else {
    depth = 0.0;
    // An opaque edge may cover the centre and leave samples free. They see what a neighbour sees behind that edge.
    let opaque = burinOpaqueDepth(pixel);
    for (var side = 0; side < 4; side++) {
      if (uniforms.burinIsMultisampled > 0.0 && around[side] < 1.0 && around[side] > max(opaque, depth)) {
        source = beside(pixel, side);
        depth = around[side];
      }
    }
  }
  fragmentOutputs.color = textureLoad(burinPicture, source, 0);
  fragmentOutputs.fragDepth = burinFlip(max(depth, 0.0));
}
