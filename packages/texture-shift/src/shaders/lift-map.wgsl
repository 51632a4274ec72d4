#ifdef BURIN_SHIFT_MAP
var burinLiftMapSampler: sampler;
var burinLiftMap: texture_2d<f32>;
uniform burinLiftCoding: vec4f;

const BURIN_LEAST_CLIMB = 0.0625;
const BURIN_PIXELS_PER_STRIDE = 3.0;
const BURIN_MOST_STRIDES = 48.0;
const BURIN_REFINEMENTS = 3;

fn burinHeightAt(coordinates: vec2f, levels: vec2f) -> f32 {
  let texel = textureSampleLevel(burinLiftMap, burinLiftMapSampler, coordinates, 0.0);
  return levels.x + levels.y * mix(texel.r, texel.a, uniforms.burinLiftCoding.w);
}

fn burinClearance(ray: BurinRay, t: f32, drift: vec2f, levels: vec2f) -> f32 {
  let bulge = ray.bulge + t * (ray.climb - ray.slope - 0.5 * ray.bend * t);
  let fold = select(0.0, 2.0 * bulge, (bulge * ray.bulge < 0.0) && (ray.bend * ray.bulge > 0.0));
  return ray.side * (t * max(ray.climb, BURIN_LEAST_CLIMB) - fold - burinHeightAt(fragmentInputs.vBurinLiftUv + t * drift, levels));
}

fn burinMeetMap(ray: BurinRay, levels: vec2f) -> f32 {
  let drift = ray.pixels.x * dpdx(fragmentInputs.vBurinLiftUv) + ray.pixels.y * dpdy(fragmentInputs.vBurinLiftUv);
  var ends = (levels.x + levels.y * vec2f(uniforms.burinLiftCoding.z, 1.0)) / max(ray.climb, BURIN_LEAST_CLIMB);
  ends = select(ends, ends.yx, ray.side * (ends.x - ends.y) < 0.0);
  let strides = clamp(ceil(length(ray.pixels) * abs(ends.x - ends.y) / BURIN_PIXELS_PER_STRIDE), 1.0, BURIN_MOST_STRIDES);

  var under = vec2f(ends.x, burinClearance(ray, ends.x, drift, levels));
  var over = under;
  for (var stride = 1.0; (stride <= strides) && (under.y > 0.0); stride += 1.0) {
    over = under;
    under.x = mix(ends.x, ends.y, stride / strides);
    under.y = burinClearance(ray, under.x, drift, levels);
  }
  if (under.y > 0.0 || over.y <= 0.0) {
    return under.x;
  }

  for (var refinement = 0; refinement < BURIN_REFINEMENTS; refinement++) {
    let t = mix(over.x, under.x, over.y / (over.y - under.y));
    let between = vec2f(t, burinClearance(ray, t, drift, levels));
    over = select(over, between, between.y > 0.0);
    under = select(between, under, between.y > 0.0);
  }
  return mix(over.x, under.x, over.y / (over.y - under.y));
}
#endif
