#ifdef BURIN_SHIFT_MAP
uniform sampler2D burinLiftMap;
// The lift of a sample of 0, what a sample of 1 adds to it, the least sample, and 1 to read alpha instead of red.
uniform vec4 burinLiftCoding;

// A flatter line of sight is marched as if it were this steep: 86° from the normal.
const float BURIN_LEAST_CLIMB = 0.0625;
const float BURIN_PIXELS_PER_STRIDE = 3.0;
const float BURIN_MOST_STRIDES = 48.0;
const int BURIN_REFINEMENTS = 3;

// `levels` gives a sample's height as levels.x + levels.y · sample.
float burinHeightAt(vec2 coordinates, vec2 levels) {
  vec4 texel = textureLod(burinLiftMap, coordinates, 0.0);
  return levels.x + levels.y * mix(texel.r, texel.a, burinLiftCoding.w);
}

// How far the line is on the eye's side of the lifted surface, at t.
float burinClearance(BurinRay ray, float t, vec2 drift, vec2 levels) {
  // Past the facet's edge, where the bulge changes sign, the next facet falls away by twice as much.
  float bulge = ray.bulge + t * (ray.climb - ray.slope - 0.5 * ray.bend * t);
  float fold = bulge * ray.bulge < 0.0 && ray.bend * ray.bulge > 0.0 ? 2.0 * bulge : 0.0;
  return ray.side * (t * max(ray.climb, BURIN_LEAST_CLIMB) - fold - burinHeightAt(vBurinLiftUv + t * drift, levels));
}

// The t at which the line first meets the map's surface: strides from the eye's side, then false position.
float burinMeetMap(BurinRay ray, vec2 levels) {
  vec2 drift = ray.pixels.x * dFdx(vBurinLiftUv) + ray.pixels.y * dFdy(vBurinLiftUv);
  vec2 ends = (levels.x + levels.y * vec2(burinLiftCoding.z, 1.0)) / max(ray.climb, BURIN_LEAST_CLIMB);
  if (ray.side * (ends.x - ends.y) < 0.0) ends = ends.yx;
  float strides = clamp(ceil(length(ray.pixels) * abs(ends.x - ends.y) / BURIN_PIXELS_PER_STRIDE), 1.0, BURIN_MOST_STRIDES);

  // Each holds a t and its clearance.
  vec2 under = vec2(ends.x, burinClearance(ray, ends.x, drift, levels));
  vec2 over = under;
  for (float stride = 1.0; stride <= strides && under.y > 0.0; stride++) {
    over = under;
    under.x = mix(ends.x, ends.y, stride / strides);
    under.y = burinClearance(ray, under.x, drift, levels);
  }
  if (under.y > 0.0 || over.y <= 0.0) return under.x;

  for (int refinement = 0; refinement < BURIN_REFINEMENTS; refinement++) {
    float t = mix(over.x, under.x, over.y / (over.y - under.y));
    vec2 between = vec2(t, burinClearance(ray, t, drift, levels));
    if (between.y > 0.0) over = between;
    else under = between;
  }
  return mix(over.x, under.x, over.y / (over.y - under.y));
}
#endif
