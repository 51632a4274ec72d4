// Depth is dot(xy, clip.zw) / clip.w + z, with z chosen so that the interpolated part is small.
uniform burinDepthRow: vec4f;
varying vBurinClip: vec4f;

@vertex
fn main(input: VertexInputs) -> FragmentInputs {
  let clip = burinMaterial(input).position;
  vertexOutputs.vBurinClip = vec4f(clip.xy, dot(uniforms.burinDepthRow.xy, clip.zw), clip.w);
}
