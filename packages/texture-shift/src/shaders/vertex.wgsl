fn burinSight(point: vec3f, clipFromMesh: mat4x4f) -> vec3f {
  let rows = transpose(clipFromMesh);
  let x = rows[0].xyz;
  let y = rows[1].xyz;
  let w = rows[3].xyz;
  if (any(w != vec3f(0.0))) {
    let clip = (clipFromMesh * vec4f(point, 1.0)).xyw;
    return -(clip.x * cross(y, w) + clip.y * cross(w, x) + clip.z * cross(x, y)) / dot(x, cross(y, w));
  }
  let axis = normalize(cross(normalize(x), normalize(y)));
#ifdef USE_REVERSE_DEPTHBUFFER
  return axis * sign(dot(axis, rows[2].xyz));
#else
  return axis * -sign(dot(axis, rows[2].xyz));
#endif
}

fn burinPassVertex(point: vec3f, outward: vec3f, coordinates: vec2f, clipFromMesh: mat4x4f) {
  let unitNormal = outward * inverseSqrt(max(dot(outward, outward), 1e-30));
  vertexOutputs.vBurinPoint = vec4f(point, dot(point, unitNormal));
  vertexOutputs.vBurinNormal = vec4f(unitNormal, coordinates.x);
  vertexOutputs.vBurinSight = vec4f(burinSight(point, clipFromMesh), coordinates.y);
}

#ifdef BURIN_SHIFT_FITTED
fn burinPassFit(alongU: vec3f, alongV: vec3f, bend: vec4f) {
  let share = f32(any(alongU != vec3f(0.0)) || any(alongV != vec3f(0.0)));
  let sight = vertexOutputs.vBurinSight.xyz;
  let straight = dot(bend.xyz, sight);
  let moment = alongU * vertexOutputs.vBurinNormal.w + alongV * vertexOutputs.vBurinSight.w;
  vertexOutputs.vBurinAlongU = vec4f(alongU, share);
  vertexOutputs.vBurinAlongV = vec4f(alongV, share * bend.w * (dot(sight, sight) - straight * straight));
  vertexOutputs.vBurinMoment = moment + (1.0 - share) * vertexOutputs.vBurinPoint.xyz;
}
#endif

#ifdef BURIN_SHIFT_MAP
uniform burinLiftMatrix: mat4x4f;

fn burinPassLiftUv(coordinates: vec2f) {
  vertexOutputs.vBurinLiftUv = (uniforms.burinLiftMatrix * vec4f(coordinates, 1.0, 0.0)).xy;
}
#endif
