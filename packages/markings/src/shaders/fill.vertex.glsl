// A flat-coloured triangle in the plane of one of the host's facets.

// Colour | w
varying vec4 vInk;
varying vec3 vWorld;

void main() {
  int record = gl_VertexID / 3;
  int corner = gl_VertexID - 3 * record;
#ifdef DETAILED
  record *= 3;
#endif
  vec4 addresses = texel(strokes, record);
  mat4 placement = worldFromHost();
  mat3x4 worldFacet;
  mat3x4 clipFacet;
  for (int k = 0; k < 3; k++) {
    worldFacet[k] = placement * hostVertex(addresses[k]);
    clipFacet[k] = toClip(worldFacet[k]);
  }
  mat2x4 clipAxes = mat2x4(clipFacet[1] - clipFacet[0], clipFacet[2] - clipFacet[0]);
  vec4 worldPoint = worldFacet[corner];
  vec4 clip = clipFacet[corner];
  vec3 color = ink.rgb;
#ifdef DETAILED
  vec4 places = texel(strokes, record + 1);
  vec4 details = texel(strokes, record + 2);
  vec2 place = corner == 0 ? places.xy : corner == 1 ? places.zw : details.xy;
  worldPoint = worldFacet * vec3(1.0 - place.x - place.y, place);
  clip = clipFacet[0] + clipAxes * place;
  color = colorOf(details.z);
#endif

  vec3 normal = cross(velocity(clip, clipAxes[0]), velocity(clip, clipAxes[1]));
  float slope = min(abs(clip.w) * lens.z * length(normal.xy) / max(abs(normal.z), 1e-30), MAX_SLOPE);
  float gain = margin(worldPoint, clip.w, slope);

  gl_Position = vec4(clip.xy, clip.z + clip.w * (gain * depthMap.x + depthMap.y), clip.w);
  vInk = vec4(color, clip.w * (1.0 - gain * clip.w));
  vWorld = worldPoint.xyz;
}
