// See fill.vertex.glsl.

varying vInk: vec4f;
varying vWorld: vec3f;

@vertex
fn main(input: VertexInputs) -> FragmentInputs {
  var record = i32(vertexInputs.vertexIndex) / 3;
  let corner = i32(vertexInputs.vertexIndex) - 3 * record;
#ifdef DETAILED
  record *= 3;
#endif
  let addresses = texel(strokes, record);
  let facet = mat3x3f(hostVertex(addresses.x), hostVertex(addresses.y), hostVertex(addresses.z));
  let left = facet[1] - facet[0];
  let right = facet[2] - facet[0];
  var point = facet[corner];
  var color = uniforms.ink.rgb;
#ifdef DETAILED
  let places = texel(strokes, record + 1);
  let details = texel(strokes, record + 2);
  let place = select(select(details.xy, places.zw, corner == 1), places.xy, corner == 0);
  point = facet[0] + place.x * left + place.y * right;
  color = colorOf(details.z);
#endif

  let placement = worldFromHost();
  let worldPoint = placement * vec4f(point, 1.0);
  let clip = uniforms.viewProjection * worldPoint;
  let toLeft = velocity(clip, uniforms.viewProjection * (placement * vec4f(left, 0.0)));
  let toRight = velocity(clip, uniforms.viewProjection * (placement * vec4f(right, 0.0)));
  let normal = cross(toLeft, toRight);
  let slope = min(abs(clip.w) * uniforms.lens.z * length(normal.xy) / max(abs(normal.z), 1e-30), MAX_SLOPE);
  let gain = margin(worldPoint.xyz, clip.w, slope);

  vertexOutputs.position = vec4f(clip.xy, clip.z + clip.w * (gain * uniforms.depthMap.x + uniforms.depthMap.y), clip.w);
  vertexOutputs.vInk = vec4f(color, clip.w * (1.0 - gain * clip.w));
  vertexOutputs.vWorld = worldPoint.xyz;
}
