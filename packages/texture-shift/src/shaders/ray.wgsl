struct BurinRay {
  sight: vec3f,
  side: f32,
  climb: f32,
  pixelsX: vec3f,
  pixelsY: vec3f,
  area: f32,
  pixels: vec2f,
  turn: vec3f,
  spread: f32,
  curved: f32,
  bulge: f32,
  slope: f32,
  bend: f32,
};

const BURIN_FLAT_SPREAD = 1e-5;

fn burinPixels(ray: BurinRay, offset: vec3f) -> vec2f {
  return vec2f(dot(ray.pixelsX, offset), dot(ray.pixelsY, offset));
}

fn burinRay() -> BurinRay {
  let point = fragmentInputs.vBurinPoint.xyz;
  let outward = fragmentInputs.vBurinNormal.xyz;
  let sight = fragmentInputs.vBurinSight.xyz;
  var ray: BurinRay;

  var stepX = dpdx(point);
  var stepY = dpdy(point);
  let size = max(dot(abs(stepX) + abs(stepY), vec3f(1.0)), 1e-18);
  let perSize = 1.0 / size;
  stepX *= perSize;
  stepY *= perSize;
  let across = cross(stepX, stepY);
  let perAcross = inverseSqrt(max(dot(across, across), 1e-18));
  let dual = across * (perAcross * perAcross * perSize);
  ray.pixelsX = cross(stepY, dual);
  ray.pixelsY = cross(dual, stepX);
  ray.area = dot(across, outward) * size * size;

  let perDistance = inverseSqrt(dot(sight, sight));
  let facing = dot(across, sight) * perAcross * perDistance;
  ray.side = select(-1.0, 1.0, (facing < 0.0) == (ray.area < 0.0));
  ray.sight = sight * (ray.side * perDistance);
  ray.climb = abs(facing);
  ray.pixels = burinPixels(ray, ray.sight);
  ray.turn = ray.pixels.x * dpdx(outward) + ray.pixels.y * dpdy(outward);

  ray.spread = 1.0 - dot(outward, outward);
  ray.curved = saturate(abs(ray.spread) / BURIN_FLAT_SPREAD - 1.0);
  ray.bulge = 0.5 * ray.curved * (fragmentInputs.vBurinPoint.w - dot(point, outward));

  var facetShare = 1.0;
#ifdef BURIN_SHIFT_FITTED
  facetShare -= fragmentInputs.vBurinAlongU.w;
  ray.bend = fragmentInputs.vBurinAlongV.w * perDistance * perDistance;
#endif
  ray.bend += facetShare * dot(ray.sight, ray.turn);
  ray.slope = dot(outward, ray.sight) + 0.25 * facetShare * ray.climb * ray.spread;
  return ray;
}

fn burinMeetNormals(ray: BurinRay) -> f32 {
  let discriminant = ray.slope * ray.slope + 2.0 * ray.bend * ray.bulge;
  let root = sqrt(max(discriminant, 0.0));
  let ratio = select(vec2f(root - ray.slope, ray.bend), vec2f(2.0 * ray.bulge, ray.slope + root), min(ray.slope, discriminant) > 0.0);
  let overRadius = ratio.x * ray.spread / max(2.0 * abs(ray.bulge), 1e-18);
  return ratio.x * ratio.y / max(max(ratio.y * ratio.y, overRadius * overRadius), 1e-30);
}
