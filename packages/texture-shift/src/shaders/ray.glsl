// The line of sight through a fragment, against its facet and the surface that the normals describe.
// At the distance t along `sight`, the line stands slope·t + bend·t²/2 − bulge above that surface.
struct BurinRay {
  // Of unit length, and turned to the side of the facet that the normals are on.
  vec3 sight;
  // 1 if the eye is on that side, and −1 if not.
  float side;
  // The height above the facet that a unit of t gains.
  float climb;
  // The dot products of a vector with these give its part in the facet's plane, in pixels.
  vec3 pixelsX;
  vec3 pixelsY;
  // Of a pixel on the facet, with the sign of its winding about the normal.
  float area;
  // What a unit of t moves, in pixels, and what it adds to the normal.
  vec2 pixels;
  vec3 turn;
  // 1 − |normal|², which is the variance of the corners' normals.
  float spread;
  // 0 on a flat facet, and 1 on others.
  float curved;
  float bulge;
  float slope;
  float bend;
};

// A hundred roundings of a unit normal's length. It is the spread of normals 0.006 rad apart.
const float BURIN_FLAT_SPREAD = 1e-5;

vec2 burinPixels(BurinRay ray, vec3 offset) {
  return vec2(dot(ray.pixelsX, offset), dot(ray.pixelsY, offset));
}

BurinRay burinRay() {
  vec3 point = vBurinPoint.xyz;
  vec3 outward = vBurinNormal.xyz;
  BurinRay ray;

  // One pixel's steps span the facet. They are scaled to about 1, lest their cross product underflow.
  vec3 stepX = dFdx(point);
  vec3 stepY = dFdy(point);
  float size = max(dot(abs(stepX) + abs(stepY), vec3(1.0)), 1e-18);
  float perSize = 1.0 / size;
  stepX *= perSize;
  stepY *= perSize;
  vec3 across = cross(stepX, stepY);
  float perAcross = inversesqrt(max(dot(across, across), 1e-18));
  vec3 dual = across * (perAcross * perAcross * perSize);
  ray.pixelsX = cross(stepY, dual);
  ray.pixelsY = cross(dual, stepX);
  ray.area = dot(across, outward) * size * size;

  float perDistance = inversesqrt(dot(vBurinSight.xyz, vBurinSight.xyz));
  float facing = dot(across, vBurinSight.xyz) * perAcross * perDistance;
  ray.side = (facing < 0.0) == (ray.area < 0.0) ? 1.0 : -1.0;
  ray.sight = vBurinSight.xyz * (ray.side * perDistance);
  ray.climb = abs(facing);
  ray.pixels = burinPixels(ray, ray.sight);
  ray.turn = ray.pixels.x * dFdx(outward) + ray.pixels.y * dFdy(outward);

  // Just outside a facet, where mip selection looks, the spread is negative and all must go on smoothly.
  ray.spread = 1.0 - dot(outward, outward);
  ray.curved = clamp(abs(ray.spread) / BURIN_FLAT_SPREAD - 1.0, 0.0, 1.0);
  // Half the covariance of position and normal: Σ bᵢ·bⱼ·(pᵢ − pⱼ)·(nᵢ − nⱼ)/2 over the edges.
  ray.bulge = 0.5 * ray.curved * (vBurinPoint.w - dot(point, outward));

  // A facet shows only the bend within its plane. The last term stands for the bend across it.
  float facetShare = 1.0;
  ray.bend = 0.0;
#ifdef BURIN_SHIFT_FITTED
  facetShare -= vBurinAlongU.w;
  ray.bend = vBurinAlongV.w * perDistance * perDistance;
#endif
  ray.bend += facetShare * dot(ray.sight, ray.turn);
  ray.slope = dot(outward, ray.sight) + 0.25 * facetShare * ray.climb * ray.spread;
  return ray;
}

// The t at which the line meets the normals' surface, or comes nearest to it. Exact for spheres and cylinders.
float burinMeetNormals(BurinRay ray) {
  float discriminant = ray.slope * ray.slope + 2.0 * ray.bend * ray.bulge;
  float root = sqrt(max(discriminant, 0.0));
  vec2 ratio = min(ray.slope, discriminant) > 0.0 ? vec2(2.0 * ray.bulge, ray.slope + root) : vec2(root - ray.slope, ray.bend);
  // Past the radius of curvature, t is mirrored to radius²/t. So it is bounded, and continuous even through a pole.
  float overRadius = ratio.x * ray.spread / max(2.0 * abs(ray.bulge), 1e-18);
  return ratio.x * ratio.y / max(max(ratio.y * ratio.y, overRadius * overRadius), 1e-30);
}
