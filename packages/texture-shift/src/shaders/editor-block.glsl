// A custom block runs in one stage, so this one does the vertex stage's work at each fragment.
void burinTextureShift(vec2 coordinates, vec3 point, vec3 outward, mat4 clipFromMesh, float scale, out vec2 shifted) {
  // Position · normal cannot be interpolated here. On a sphere or a cylinder it exceeds the product of the
  // interpolated two by the spread of the normals times the radius, which a pixel's steps tell.
  vec3 turnX = dFdx(outward);
  vec3 turnY = dFdy(outward);
  float radius = (dot(turnX, dFdx(point)) + dot(turnY, dFdy(point))) / max(dot(turnX, turnX) + dot(turnY, turnY), 1e-30);
  vBurinPoint = vec4(point, dot(point, outward) + radius * (1.0 - dot(outward, outward)));
  vBurinNormal = vec4(outward, coordinates.x);
  vBurinSight = vec4(burinSight(point, clipFromMesh), coordinates.y);
  burinFindShift(scale, 0.0, 0.0, 0.0);
  shifted = burinShifted(coordinates);
}
