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
  mat3 facet = mat3(hostVertex(addresses.x), hostVertex(addresses.y), hostVertex(addresses.z));
  vec3 left = facet[1] - facet[0];
  vec3 right = facet[2] - facet[0];
  vec3 point = facet[corner];
  vec3 color = ink.rgb;
#ifdef DETAILED
  vec4 places = texel(strokes, record + 1);
  vec4 details = texel(strokes, record + 2);
  vec2 place = corner == 0 ? places.xy : corner == 1 ? places.zw : details.xy;
  point = facet[0] + place.x * left + place.y * right;
  color = colorOf(details.z);
#endif

  mat4 placement = worldFromHost();
  vec4 worldPoint = placement * vec4(point, 1.0);
  vec4 clip = viewProjection * worldPoint;
  vec3 toLeft = velocity(clip, viewProjection * (placement * vec4(left, 0.0)));
  vec3 toRight = velocity(clip, viewProjection * (placement * vec4(right, 0.0)));
  vec3 normal = cross(toLeft, toRight);
  float slope = min(abs(clip.w) * lens.z * length(normal.xy) / max(abs(normal.z), 1e-30), MAX_SLOPE);
  float gain = margin(worldPoint.xyz, clip.w, slope);

  gl_Position = vec4(clip.xy, clip.z + clip.w * (gain * depthMap.x + depthMap.y), clip.w);
  vInk = vec4(color, clip.w * (1.0 - gain * clip.w));
  vWorld = worldPoint.xyz;
}
