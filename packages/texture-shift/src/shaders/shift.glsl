// The shift is found as a step across the screen, so that any coordinates can follow it by their own derivatives.
vec2 burinShiftPixels;

vec2 burinShifted(vec2 coordinates) {
  return coordinates + burinShiftPixels.x * dFdx(coordinates) + burinShiftPixels.y * dFdy(coordinates);
}

// The base rule, u' = u + d·(∇u·e)/(n·e), which stops growing past an angle.
vec2 burinBaseRule(BurinRay ray, float height, float maxAngle) {
  float leastClimb = sqrt(max(1.0 - ray.climb * ray.climb, 0.0)) * cos(maxAngle) / max(sin(maxAngle), 1e-6);
  return ray.pixels * (height / max(max(ray.climb, leastClimb), 1e-6));
}

// The step to the coordinates of the surface point at t. The columns of `gradients` are ∇u and ∇v on screen.
vec2 burinStepTo(BurinRay ray, float t, vec2 coordinates, mat2 gradients) {
  // From chord to arc: a point of an arc belongs to the chord's point a third of the way from straight below it
  // to where its normal meets the chord.
  vec3 outward = vBurinNormal.xyz;
  vec2 pixels = t * (ray.pixels - ray.curved * ray.climb / 3.0 * burinPixels(ray, outward + t * ray.turn));
#ifdef BURIN_SHIFT_FITTED
  // The tangents make the position a quadratic in u and v, of which a tapered facet's bilinear map is a case.
  // It departs from the facet by minus half the covariance of tangents and coordinates. One Newton step inverts it.
  float share = vBurinAlongU.w;
  vec3 alongU = vBurinAlongU.xyz;
  vec3 alongV = vBurinAlongV.xyz;
  vec3 departure = 0.5 * (alongU * coordinates.x + alongV * coordinates.y + (1.0 - share) * vBurinPoint.xyz - vBurinMoment);
  vec3 across = cross(outward, t * ray.sight - departure);
  float perArea = ray.area == 0.0 ? 0.0 : 1.0 / ray.area;
  vec2 change = vec2(dot(alongV, across), -dot(alongU, across)) * perArea;
  vec2 fitted = vec2(gradients[1].y * change.x - gradients[0].y * change.y, gradients[0].x * change.y - gradients[1].x * change.x);

  // The tangents span about share² of the facet's area, except at a pole, where the inverse is damped.
  float span = dot(outward, cross(alongU, alongV)) * perArea * determinant(gradients);
  float leastSpan = 0.1 * share * share;
  pixels = (1.0 - share) * pixels + fitted * (share * share * span / max(max(span * span, leastSpan * leastSpan), 1e-20));
#endif
  return pixels;
}

// Whether the facet's coordinates lie on one line, within what rounding does to their derivatives.
bool burinIsDegenerate(vec2 coordinates, mat2 gradients) {
  vec2 rates = vec2(1.0) * mat2(abs(gradients[0]), abs(gradients[1]));
  return abs(determinant(gradients)) <= 5e-7 * dot(abs(coordinates), rates.yx) + 1e-4 * rates.x * rates.y;
}

// `given` is the lift where a graph supplies it.
void burinFindShift(float scale, float zeroLevel, float maxAngle, float given) {
  BurinRay ray = burinRay();
  vec2 coordinates = vec2(vBurinNormal.w, vBurinSight.w);
  mat2 gradients = transpose(mat2(dFdx(coordinates), dFdy(coordinates)));
#if defined(BURIN_SHIFT_GIVEN)
  vec2 pixels = burinBaseRule(ray, (given - zeroLevel) * scale, maxAngle);
#elif defined(BURIN_SHIFT_MAP)
  vec2 levels = vec2(burinLiftCoding.x - zeroLevel, burinLiftCoding.y) * scale;
#ifdef BURIN_SHIFT_SINGLE
  vec2 pixels = burinBaseRule(ray, burinHeightAt(vBurinLiftUv, levels), maxAngle);
#else
  vec2 pixels = abs(sign(scale)) * burinStepTo(ray, burinMeetMap(ray, levels), coordinates, gradients);
#endif
#elif defined(BURIN_SHIFT_SINGLE)
  vec2 pixels = burinBaseRule(ray, ray.bulge * scale, maxAngle);
#else
  vec2 pixels = scale * ray.curved * burinStepTo(ray, burinMeetNormals(ray), coordinates, gradients);
#endif
  burinShiftPixels = burinIsDegenerate(coordinates, gradients) ? vec2(0.0) : pixels;
}
