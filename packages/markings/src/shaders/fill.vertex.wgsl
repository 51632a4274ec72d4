// See fill.vertex.glsl.

varying vInk: vec4f;
varying vWorld: vec3f;

@vertex
fn main(input: VertexInputs) -> FragmentInputs {
  var record = i32(input.vertexIndex) / 3;
  let corner = i32(input.vertexIndex) - 3 * record;
#ifdef DETAILED
  record *= 3;
#endif
  let addresses = texel(strokes, record);
  let placement = worldFromHost();
  var worldFacet: mat3x4f;
  var clipFacet: mat3x4f;
  for (var k = 0; k < 3; k++) {
    worldFacet[k] = placement * hostVertex(addresses[k]);
    clipFacet[k] = toClip(worldFacet[k]);
  }
  let clipAxes = mat2x4f(clipFacet[1] - clipFacet[0], clipFacet[2] - clipFacet[0]);
  var worldPoint = worldFacet[corner];
  var clip = clipFacet[corner];
  var color = uniforms.ink.rgb;
#ifdef DETAILED
  let places = texel(strokes, record + 1);
  let details = texel(strokes, record + 2);
  let place = select(select(details.xy, places.zw, corner == 1), places.xy, corner == 0);
  worldPoint = worldFacet * vec3f(1.0 - place.x - place.y, place);
  clip = clipFacet[0] + clipAxes * place;
  color = colorOf(details.z);
#endif

  let normal = cross(velocity(clip, clipAxes[0]), velocity(clip, clipAxes[1]));
  let slope = min(abs(clip.w) * uniforms.lens.z * length(normal.xy) / max(abs(normal.z), 1e-30), MAX_SLOPE);
  let gain = margin(worldPoint, clip.w, slope);

  vertexOutputs.position = vec4f(clip.xy, clip.z + clip.w * (gain * uniforms.depthMap.x + uniforms.depthMap.y), clip.w);
  vertexOutputs.vInk = vec4f(color, clip.w * (1.0 - gain * clip.w));
  vertexOutputs.vWorld = worldPoint.xyz;
}
