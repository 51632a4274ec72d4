// A segment is two quads that meet along it. Each lies in the plane of the facet on its side of the screen, so
// every sample gets the depth of the surface under it, and early depth testing stays on.

// The radius of lines and of points in pixels | dash and gap in the host's units
uniform vec4 pen;

// Pixels along and across | length | radius
varying vec4 vShape;
// Colour | 1 for a point
varying vec4 vInk;
// Nearness | pixels along the screen axis that the segment is closest to
varying vec2 vScreen;
#ifdef DETAILED
// Distance along the polyline over w, and 1 over w, at either end
varying vec4 vTravel;
#endif

// tan 83°. A neighbour that may not be there is worth less of a risk than a facet that is.
const float MAX_CONTACT_SLOPE = 8.0;

// Narrows a range of the segment to where a linear function, given at its ends, is positive.
vec2 keepPositive(vec2 range, float atStart, float atEnd) {
  if (atStart < 0.0 && atEnd < 0.0) return vec2(1.0, 0.0);
  if (atStart < 0.0) range.x = max(range.x, atStart / (atStart - atEnd));
  if (atEnd < 0.0) range.y = min(range.y, atStart / (atStart - atEnd));
  return range;
}

// Cutting near the viewport keeps pixel coordinates small enough to be precise.
vec2 rangeInView(vec4 start, vec4 end, float reach) {
  vec2 range = keepPositive(vec2(0.0, 1.0), start.w - depthMap.z, end.w - depthMap.z);
  vec2 bound = 1.0 + 2.0 * reach / lens.xy;
  range = keepPositive(range, bound.x * start.w - start.x, bound.x * end.w - end.x);
  range = keepPositive(range, bound.x * start.w + start.x, bound.x * end.w + end.x);
  range = keepPositive(range, bound.y * start.w - start.y, bound.y * end.w - end.y);
  return keepPositive(range, bound.y * start.w + start.y, bound.y * end.w + end.y);
}

// Past the usual limit, a slope may move a stroke only as far as its facet or its segment goes itself.
float limitedSlope(float rise, float run, float reach) {
  return rise / max(run, max(min(reach, abs(rise) / MAX_SLOPE), 1e-20));
}

// The slope toward the eye on one side, from how far each facet extends to that side and how much nearer it gets.
float slopeOnSide(vec2 extents, vec2 rises, float reach, bool isSilhouette) {
  vec2 slopes = vec2(limitedSlope(rises.x, abs(extents.x), reach), limitedSlope(rises.y, abs(extents.y), reach));
  bvec2 isHere = greaterThan(extents, vec2(0.0));
  if (isHere.x && isHere.y) return max(slopes.x, slopes.y);
  // A narrow facet that falls away takes the stroke no deeper than it goes itself.
  if (isHere.x) return max(slopes.x, min(-slopes.y, min(rises.x, 0.0) / reach));
  if (isHere.y) return max(slopes.y, min(-slopes.x, min(rises.y, 0.0) / reach));
  // Past an outline, whatever the host rests on continues one of its planes.
  return isSilhouette ? 0.0 : min(-min(slopes.x, slopes.y), MAX_CONTACT_SLOPE);
}

// How much steeper than its own facet the surface within reach of a stroke may rise, where it is hollow. The
// arguments lead from one end of the bend: along it, into the stroke's facet, and into the next one.
float hollowSlope(vec3 bend, vec3 own, vec3 next, float reach) {
  vec3 normal = cross(bend, own);
  float nextArea = cross(bend, next).z;
  if (normal.z * nextArea >= 0.0) return 0.0;
  float nextWidth = abs(nextArea) / length(bend.xy);
  float steepening = dot(normal, next) / (normal.z * nextWidth);
  // Narrow facets go on bending by as much again.
  return clamp(steepening * (1.0 + reach / nextWidth), 0.0, MAX_SLOPE);
}

void main() {
  int record = gl_VertexID / 6;
  int corner = gl_VertexID - 6 * record;
  bool isEnd = (corner & 1) == 1;
  float side = float((corner >> 1) - 1);
  gl_Position = vec4(2.0, 2.0, 2.0, 1.0);

#ifdef DETAILED
  record *= 3;
#endif
  vec4 addresses = texel(strokes, record);
  bool isSilhouette = addresses.x < 0.0;
  // All is blended from the clip positions of the host's own vertices, and so shares their rounding.
  mat4 placement = worldFromHost();
  vec4 worldStart = placement * vec4(hostVertex(addresses.x), 1.0);
  vec4 worldEnd = placement * vec4(hostVertex(addresses.y), 1.0);
  vec4 worldLeft = placement * vec4(hostVertex(addresses.z), 1.0);
  vec4 clipStart = viewProjection * worldStart;
  vec4 clipEnd = viewProjection * worldEnd;
  vec4 clipTangent = clipEnd - clipStart;
  vec4 clipLeft = viewProjection * worldLeft - clipStart;
  vec4 clipRight = viewProjection * (placement * vec4(hostVertex(addresses.w), 1.0)) - clipStart;
  vInk = vec4(ink.rgb, 0.0);
#ifdef DETAILED
  vec4 places = texel(strokes, record + 1);
  vec4 details = texel(strokes, record + 2);
  vInk = vec4(colorOf(details.z), int(details.w) >> 1);
  mat2x4 worldAxes = mat2x4(worldEnd - worldStart, worldLeft - worldStart);
  mat2x4 clipAxes = mat2x4(clipTangent, clipLeft);
  worldEnd = worldStart + worldAxes * places.zw;
  worldStart += worldAxes * places.xy;
  clipEnd = clipStart + clipAxes * places.zw;
  clipStart += clipAxes * places.xy;
  vec2 course = vInk.a > 0.0 ? vec2(1.0, 0.0) : places.zw - places.xy;
  clipTangent = clipAxes * course;
  vec4 clipNext = clipRight;
  bool isInFacet = (int(details.w) & 1) == 1;
  if (isInFacet) {
    clipLeft = clipAxes * vec2(-course.y, course.x);
    clipRight = -clipLeft;
  }
#endif
  float radius = vInk.a > 0.0 ? pen.y : pen.x;
  float reach = max(radius, 0.5) + 0.5;

  vec2 range = rangeInView(clipStart, clipEnd, reach);
#ifdef CLIPPED
  for (int k = 0; k < 6; k++) range = keepPositive(range, -dot(clipPlanes[k], worldStart), -dot(clipPlanes[k], worldEnd));
#endif
  if (range.x > range.y) return;
  vec4 first = mix(clipStart, clipEnd, range.x);
  vec4 last = mix(clipStart, clipEnd, range.y);
  vec4 here = isEnd ? last : first;

  vec2 heading = velocity(first, clipTangent).xy;
  vec2 along = dot(heading, heading) > 0.0 ? normalize(heading) : vec2(1.0, 0.0);
  vec2 across = vec2(-along.y, along.x);
  if (isSilhouette) {
    // Both facets must lie to one side. All six corners judge that at the same end, so that they agree.
    bool isLeftAcross = dot(across, velocity(first, clipLeft).xy) > 0.0;
    bool isRightAcross = dot(across, velocity(first, clipRight).xy) > 0.0;
    if (isLeftAcross != isRightAcross) return;
  }

  // Velocities in pixels along, across and toward the eye.
  float nearnessPerPixel = 1.0 / (here.w * lens.z);
  mat3 local = mat3(along.x, across.x, 0.0, along.y, across.y, 0.0, 0.0, 0.0, 1.0 / nearnessPerPixel);
  vec3 forward = local * velocity(here, clipTangent);
  vec3 toLeft = local * velocity(here, clipLeft);
  vec3 toRight = local * velocity(here, clipRight);
  vec2 extents = vec2(toLeft.y, toRight.y);

  float slopeAlong = limitedSlope(forward.z, forward.x, reach);
  vec2 rises = vec2(toLeft.z, toRight.z) - slopeAlong * vec2(toLeft.x, toRight.x);
  vec2 slopes = vec2(slopeOnSide(-extents, rises, reach, isSilhouette), slopeOnSide(extents, rises, reach, isSilhouette));
  float slopeAcross = side < 0.0 ? slopes.x : side > 0.0 ? slopes.y : max(abs(slopes.x), abs(slopes.y));

  float cap = isEnd ? reach : -reach;
  float gain = nearnessPerPixel * (cap * slopeAlong + reach * abs(side) * slopeAcross);
  gain += margin(isEnd ? worldEnd.xyz : worldStart.xyz, here.w, min(length(vec2(slopeAlong, slopeAcross)), 2.0 * MAX_SLOPE));
#ifdef DETAILED
  mat3 facets = local * mat3(velocity(here, clipAxes[0]), velocity(here, clipAxes[1]), velocity(here, clipNext));
  if (isInFacet || vInk.a > 0.0) gain += nearnessPerPixel * reach * hollowSlope(facets[0], facets[1], facets[2], reach);
#endif
  vec3 screen = onScreen(here) + vec3(cap * along + side * reach * across, gain);
  gl_Position = vec4(screen.xy / lens.xy, here.z / here.w + gain * depthMap.x + depthMap.y, 1.0);

  float span = distance(onScreen(first).xy, onScreen(last).xy);
  vShape = vec4(isEnd ? span + cap : cap, side * reach, span, radius);
  vScreen = vec2(screen.z, abs(along.x) > abs(along.y) ? screen.x : screen.y);
#ifdef DETAILED
  vec2 travel = details.x + range * (details.y - details.x);
  vTravel = vec4(vec2(travel.x, 1.0) / first.w, vec2(travel.y, 1.0) / last.w);
#endif
}
