// Lays the translucent picture over the target. That picture has one sample a pixel, but it is drawn at the depth
// of its nearest layer, so that the target's own depth test keeps it off each sample of an opaque edge in front.

uniform highp sampler2D burinPicture;
uniform highp sampler2D burinNearest;
uniform highp vec4 burinViewport;
uniform highp float burinIsMultisampled;

ivec2 beside(ivec2 pixel, int side) {
  ivec2 way = (side < 2 ? ivec2(1, 0) : ivec2(0, 1)) * (side % 2 * 2 - 1);
  ivec2 within = clamp(pixel + way, ivec2(burinViewport.xy), ivec2(burinViewport.xy + burinViewport.zw) - 1);
  // At the border the opposite neighbour stands in, so that a slope can still be told.
  return within == pixel ? pixel - way : within;
}

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  ivec2 source = pixel;
  highp float depth = burinDepthIn(burinNearest, pixel);
  highp vec4 around;
  for (int side = 0; side < 4; side++) {
    around[side] = burinDepthIn(burinNearest, beside(pixel, side));
  }

  if (depth < 1.0) {
    // Forward by its own slope, lest an opaque surface that it lies on take half of the samples.
    highp vec4 steps = abs(around - depth);
    depth -= min(steps.x, steps.y) + min(steps.z, steps.w) + 4.0 * burinTie(depth);
  } else {
    depth = 0.0;
    // An opaque edge may cover the centre and leave samples free. They see what a neighbour sees behind that edge.
    highp float opaque = burinOpaqueDepth(pixel);
    for (int side = 0; side < 4; side++) {
      if (burinIsMultisampled > 0.0 && around[side] < 1.0 && around[side] > max(opaque, depth)) {
        source = beside(pixel, side);
        depth = around[side];
      }
    }
  }
  gl_FragColor = texelFetch(burinPicture, source, 0);
  gl_FragDepth = burinFlip(max(depth, 0.0));
}
