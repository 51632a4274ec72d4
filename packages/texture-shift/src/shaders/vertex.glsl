// Toward the eye, which is where clip x, y and w all vanish. So each view of a stereo pair finds its own.
vec3 burinSight(vec3 point, mat4 clipFromMesh) {
  mat4 rows = transpose(clipFromMesh);
  vec3 x = rows[0].xyz;
  vec3 y = rows[1].xyz;
  vec3 w = rows[3].xyz;
  if (w != vec3(0.0)) {
    vec3 clip = (clipFromMesh * vec4(point, 1.0)).xyw;
    return -(clip.x * cross(y, w) + clip.y * cross(w, x) + clip.z * cross(x, y)) / dot(x, cross(y, w));
  }
  vec3 axis = normalize(cross(normalize(x), normalize(y)));
#ifdef USE_REVERSE_DEPTHBUFFER
  return axis * sign(dot(axis, rows[2].xyz));
#else
  return axis * -sign(dot(axis, rows[2].xyz));
#endif
}

void burinPassVertex(vec3 point, vec3 outward, vec2 coordinates, mat4 clipFromMesh) {
  vec3 unitNormal = outward * inversesqrt(max(dot(outward, outward), 1e-30));
  vBurinPoint = vec4(point, dot(point, unitNormal));
  vBurinNormal = vec4(unitNormal, coordinates.x);
  vBurinSight = vec4(burinSight(point, clipFromMesh), coordinates.y);
}

#ifdef BURIN_SHIFT_FITTED
// A vertex without a fit has no tangents. Its position stands in for its moment, as on a flat facet.
void burinPassFit(vec3 alongU, vec3 alongV, vec4 bend) {
  float share = float(alongU != vec3(0.0) || alongV != vec3(0.0));
  vec3 sight = vBurinSight.xyz;
  float straight = dot(bend.xyz, sight);
  vBurinAlongU = vec4(alongU, share);
  vBurinAlongV = vec4(alongV, share * bend.w * (dot(sight, sight) - straight * straight));
  vBurinMoment = alongU * vBurinNormal.w + alongV * vBurinSight.w + (1.0 - share) * vBurinPoint.xyz;
}
#endif

#ifdef BURIN_SHIFT_MAP
uniform mat4 burinLiftMatrix;

void burinPassLiftUv(vec2 coordinates) {
  vBurinLiftUv = (burinLiftMatrix * vec4(coordinates, 1.0, 0.0)).xy;
}
#endif
