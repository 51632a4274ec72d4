// The rule u' = u + d·(∇u·e)/(n·e), in the mesh's own space, where no scale or shear can distort it.

// The line of sight. The rule divides e by itself, so its sign is free and the adjugate serves as the inverse.
vec3 burinSightLine(vec3 point, mat4 eyeFromMesh, mat4 clipFromEye) {
  bool isParallel = clipFromEye[2][3] == 0.0;
  vec3 sight = isParallel ? vec3(0.0, 0.0, 1.0) : normalize((eyeFromMesh * vec4(point, 1.0)).xyz);
  vec3 x = eyeFromMesh[0].xyz;
  vec3 y = eyeFromMesh[1].xyz;
  vec3 z = eyeFromMesh[2].xyz;
  float size = length(x) + length(y) + length(z);
  x /= size;
  y /= size;
  z /= size;
  return normalize(vec3(dot(cross(y, z), sight), dot(cross(z, x), sight), dot(cross(x, y), sight)));
}

vec2 burinShiftTexture(vec2 coordinates, float height, float maxAngle, vec3 point, vec3 outward, vec3 sight) {
  // One pixel's steps span the facet. They are scaled to about 1, lest their cross product underflow.
  vec3 stepX = dFdx(point);
  vec3 stepY = dFdy(point);
  vec2 coordinatesX = dFdx(coordinates);
  vec2 coordinatesY = dFdy(coordinates);
  float stepSize = max(dot(abs(stepX) + abs(stepY), vec3(1.0)), 1e-30);
  stepX /= stepSize;
  stepY /= stepSize;
  vec3 area = cross(stepX, stepY);
  float areaSquared = max(dot(area, area), 1e-30);
  vec3 facetNormal = area * inversesqrt(areaSquared) * (dot(area, outward) < 0.0 ? -1.0 : 1.0);

  // How far along the facet the line of sight travels while it climbs by the height.
  float cosine = dot(facetNormal, sight);
  vec3 along = sight - cosine * facetNormal;
  float limitedCosine = max(abs(cosine), length(along) * cos(maxAngle) / max(sin(maxAngle), 1e-6));
  vec3 travel = along * (sign(cosine) * height / stepSize / max(limitedCosine, 1e-6));

  vec2 pixels = vec2(dot(cross(travel, stepY), area), dot(cross(stepX, travel), area)) / areaSquared;
  return coordinates + pixels.x * coordinatesX + pixels.y * coordinatesY;
}
