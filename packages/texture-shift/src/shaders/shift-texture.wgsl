// The rule u' = u + d·(∇u·e)/(n·e), in the mesh's own space, where no scale or shear can distort it.

// The line of sight. The rule divides e by itself, so its sign is free and the adjugate serves as the inverse.
fn burinSightLine(point: vec3f, eyeFromMesh: mat4x4f, clipFromEye: mat4x4f) -> vec3f {
  let isParallel = clipFromEye[2][3] == 0.0;
  let sight = select(normalize((eyeFromMesh * vec4f(point, 1.0)).xyz), vec3f(0.0, 0.0, 1.0), isParallel);
  let size = length(eyeFromMesh[0].xyz) + length(eyeFromMesh[1].xyz) + length(eyeFromMesh[2].xyz);
  let x = eyeFromMesh[0].xyz / size;
  let y = eyeFromMesh[1].xyz / size;
  let z = eyeFromMesh[2].xyz / size;
  return normalize(vec3f(dot(cross(y, z), sight), dot(cross(z, x), sight), dot(cross(x, y), sight)));
}

fn burinShiftTexture(coordinates: vec2f, height: f32, maxAngle: f32, point: vec3f, outward: vec3f, sight: vec3f) -> vec2f {
  // One pixel's steps span the facet. They are scaled to about 1, lest their cross product underflow.
  let stepSize = max(dot(abs(dpdx(point)) + abs(dpdy(point)), vec3f(1.0)), 1e-30);
  let stepX = dpdx(point) / stepSize;
  let stepY = dpdy(point) / stepSize;
  let area = cross(stepX, stepY);
  let areaSquared = max(dot(area, area), 1e-30);
  let facetNormal = area * inverseSqrt(areaSquared) * select(1.0, -1.0, dot(area, outward) < 0.0);

  // How far along the facet the line of sight travels while it climbs by the height.
  let cosine = dot(facetNormal, sight);
  let along = sight - cosine * facetNormal;
  let limitedCosine = max(abs(cosine), length(along) * cos(maxAngle) / max(sin(maxAngle), 1e-6));
  let travel = along * (sign(cosine) * height / stepSize / max(limitedCosine, 1e-6));

  let pixels = vec2f(dot(cross(travel, stepY), area), dot(cross(stepX, travel), area)) / areaSquared;
  return coordinates + pixels.x * dpdx(coordinates) + pixels.y * dpdy(coordinates);
}
