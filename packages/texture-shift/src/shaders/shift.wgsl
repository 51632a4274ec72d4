var<private> burinShiftPixels: vec2f;

fn burinShifted(coordinates: vec2f) -> vec2f {
  return coordinates + burinShiftPixels.x * dpdx(coordinates) + burinShiftPixels.y * dpdy(coordinates);
}

fn burinBaseRule(ray: BurinRay, height: f32, maxAngle: f32) -> vec2f {
  let leastClimb = sqrt(max(1.0 - ray.climb * ray.climb, 0.0)) * cos(maxAngle) / max(sin(maxAngle), 1e-6);
  return ray.pixels * (height / max(max(ray.climb, leastClimb), 1e-6));
}

fn burinStepTo(ray: BurinRay, t: f32, coordinates: vec2f, gradients: mat2x2f) -> vec2f {
  let outward = fragmentInputs.vBurinNormal.xyz;
  var pixels = t * (ray.pixels - ray.curved * ray.climb / 3.0 * burinPixels(ray, outward + t * ray.turn));
#ifdef BURIN_SHIFT_FITTED
  let share = fragmentInputs.vBurinAlongU.w;
  let alongU = fragmentInputs.vBurinAlongU.xyz;
  let alongV = fragmentInputs.vBurinAlongV.xyz;
  let departure = 0.5 * (alongU * coordinates.x + alongV * coordinates.y + (1.0 - share) * fragmentInputs.vBurinPoint.xyz - fragmentInputs.vBurinMoment);
  let across = cross(outward, t * ray.sight - departure);
  let perArea = select(1.0 / ray.area, 0.0, ray.area == 0.0);
  let change = vec2f(dot(alongV, across), -dot(alongU, across)) * perArea;
  let fitted = vec2f(gradients[1].y * change.x - gradients[0].y * change.y, gradients[0].x * change.y - gradients[1].x * change.x);

  let span = dot(outward, cross(alongU, alongV)) * perArea * determinant(gradients);
  let leastSpan = 0.1 * share * share;
  pixels = (1.0 - share) * pixels + fitted * (share * share * span / max(max(span * span, leastSpan * leastSpan), 1e-20));
#endif
  return pixels;
}

fn burinIsDegenerate(coordinates: vec2f, gradients: mat2x2f) -> bool {
  let rates = vec2f(1.0) * mat2x2f(abs(gradients[0]), abs(gradients[1]));
  return abs(determinant(gradients)) <= 5e-7 * dot(abs(coordinates), rates.yx) + 1e-4 * rates.x * rates.y;
}

fn burinFindShift(scale: f32, zeroLevel: f32, maxAngle: f32, given: f32) {
  let ray = burinRay();
  let coordinates = vec2f(fragmentInputs.vBurinNormal.w, fragmentInputs.vBurinSight.w);
  let gradients = transpose(mat2x2f(dpdx(coordinates), dpdy(coordinates)));
#if defined(BURIN_SHIFT_GIVEN)
  let pixels = burinBaseRule(ray, (given - zeroLevel) * scale, maxAngle);
#elif defined(BURIN_SHIFT_MAP)
  let levels = vec2f(uniforms.burinLiftCoding.x - zeroLevel, uniforms.burinLiftCoding.y) * scale;
#ifdef BURIN_SHIFT_SINGLE
  let pixels = burinBaseRule(ray, burinHeightAt(fragmentInputs.vBurinLiftUv, levels), maxAngle);
#else
  let pixels = abs(sign(scale)) * burinStepTo(ray, burinMeetMap(ray, levels), coordinates, gradients);
#endif
#elif defined(BURIN_SHIFT_SINGLE)
  let pixels = burinBaseRule(ray, ray.bulge * scale, maxAngle);
#else
  let pixels = scale * ray.curved * burinStepTo(ray, burinMeetNormals(ray), coordinates, gradients);
#endif
  burinShiftPixels = select(pixels, vec2f(0.0), burinIsDegenerate(coordinates, gradients));
}
