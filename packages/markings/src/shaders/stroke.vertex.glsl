// A segment is drawn as a kite: two triangles that meet along it, and are just large enough to hold its round caps.
// Each lies in the plane of the facet on its side of the screen, so every sample gets the depth of the surface under
// it, and early depth testing stays on. Corners 0 and 3 are the flanks, and 1 and 2 the tips.
//
// Lengths are in pixels. A facet has an *extent* across the segment, and a *rise* toward the eye over that extent.

// The radius of lines and of points in pixels | dash and gap in the host's units
uniform vec4 pen;
// 1 if the host may rest on something. See drawing/contact.ts.
uniform float mayTouch;

// Pixels along, from the middle | across | half the length
varying vec3 vShape;
#ifdef DETAILED
// Colour | 1 for a point
varying vec4 vInk;
// Distance along the polyline over w, and 1 over w, at either end
varying vec4 vTravel;
#endif
#ifdef HIDDEN
// Pixels along the screen axis that the segment is closest to
varying float vPhase;
#endif
#ifdef LOGARITHMIC
varying float vNearness;
#endif

// tan 83°. A neighbour that may not be there is worth less of a risk than a facet that is.
const float MAX_CONTACT_SLOPE = 8.0;
// In pixels. Two facets that are all but flat say nothing of how the surface curves.
const float MAX_CURVATURE_RADIUS = 250.0;

// The shares of a segment to cut from its start and its end, where any of four linear functions is negative.
vec2 cutsOf(vec4 atStart, vec4 atEnd) {
  vec4 fromStart = -atStart / max(atEnd - atStart, 1e-20);
  vec4 fromEnd = -atEnd / max(atStart - atEnd, 1e-20);
  vec4 most = max(vec4(fromStart.xy, fromEnd.xy), vec4(fromStart.zw, fromEnd.zw));
  return max(max(most.xz, most.yw), 0.0);
}

// Positive beyond the near plane and inside a triangle around the viewport, where pixels are counted precisely.
vec4 insideView(vec4 clip, float bound) {
  return vec4(vec3(0.0, 2.0, -2.0) * clip.x + vec3(1.0, -1.0, -1.0) * clip.y + vec3(1.0, 3.0, 3.0) * bound * clip.w, clip.w - depthMap.z);
}

// Past the usual limit, a slope may move a stroke only as far as its facet or its segment goes itself.
float limitedSlope(float rise, float run, float reach) {
  return rise / max(run, clamp(abs(rise) / MAX_SLOPE, 1e-20, reach));
}

// How much nearer than its silhouette a surface gets within reach, by the parabola through both facets.
float bulge(vec2 extents, vec2 rises, float reach) {
  vec2 depths = max(abs(rises), 1e-6);
  float turn = extents.x / depths.x + extents.y / depths.y;
  return sqrt(reach / max(turn / (depths.x + depths.y), 0.5 / MAX_CURVATURE_RADIUS));
}

// How much steeper than its own facet the surface within reach of a stroke may rise, where it is hollow. The
// arguments lead from one end of the bend: along it, into the stroke's facet, and into the next one.
float hollowSlope(vec3 bend, vec3 own, vec3 next, float reach, bool isOnBend) {
  vec3 normal = cross(bend, own);
  float nextArea = cross(bend, next).z;
  if (normal.z * nextArea >= 0.0) return 0.0;
  float nextWidth = abs(nextArea) / length(bend.xy);
  float steepening = max(dot(normal, next) / (normal.z * nextWidth), 0.0);
  // Narrow facets go on bending by as much again. A stroke on the bend has followed the first of them already.
  return clamp(steepening * (reach / nextWidth + (isOnBend ? -1.0 : 1.0)), 0.0, MAX_SLOPE);
}

void main() {
  int record = gl_VertexID >> 2;
  int corner = gl_VertexID & 3;
#ifdef DETAILED
  record *= 3;
#endif
  vec4 addresses = texel(strokes, record);
  // All is blended from the clip positions of the host's own vertices, and so shares their rounding.
  mat4 placement = worldFromHost();
  vec4 worldStart = placement * hostVertex(addresses.x);
  vec4 worldEnd = placement * hostVertex(addresses.y);
  vec4 worldLeft = placement * hostVertex(addresses.z);
  vec4 start = toClip(worldStart);
  vec4 end = toClip(worldEnd);
  vec4 tangent = end - start;
  vec4 left = toClip(worldLeft) - start;
  vec4 right = toClip(placement * hostVertex(addresses.w)) - start;
  bool isPoint = false;

#ifdef DETAILED
  vec4 places = texel(strokes, record + 1);
  vec4 details = texel(strokes, record + 2);
  isPoint = details.w > 1.5;
  bool isInFacet = (int(details.w) & 1) == 1;
  mat2x4 worldAxes = mat2x4(worldEnd - worldStart, worldLeft - worldStart);
  mat2x4 axes = mat2x4(tangent, left);
  vec4 next = right;
  worldEnd = worldStart + worldAxes * places.zw;
  worldStart += worldAxes * places.xy;
  end = start + axes * places.zw;
  start += axes * places.xy;
  vec2 course = isPoint ? vec2(1.0, 0.0) : places.zw - places.xy;
  tangent = axes * course;
  if (isInFacet) {
    left = axes * vec2(-course.y, course.x);
    right = -left;
  }
#endif

  float reach = max(isPoint ? pen.y : pen.x, 0.5) + 0.5;
  float bound = 1.0 + 2.0 * reach / min(lens.x, lens.y);
  vec2 cuts = cutsOf(insideView(start, bound), insideView(end, bound));
#ifdef CLIPPED
  for (int k = 0; k < 2; k++) cuts = max(cuts, cutsOf(-worldStart * clipPlanes[k], -worldEnd * clipPlanes[k]));
#endif
  bool isDrawn = cuts.x + cuts.y <= 1.0;
  vec4 first = start + cuts.x * (end - start);
  vec4 last = end + cuts.y * (start - end);
  vec4 middle = 0.5 * (first + last);

  // A frame of pixels along, across and toward the eye.
  vec3 inPixels = vec3(1.0, 1.0, middle.w * lens.z);
  vec3 forward = inPixels * velocity(middle, tangent);
  vec3 toLeft = inPixels * velocity(middle, left);
  vec3 toRight = inPixels * velocity(middle, right);
  float run = length(forward.xy);
  vec2 along = run > 0.0 ? forward.xy / run : vec2(1.0, 0.0);
  vec2 across = vec2(-along.y, along.x);
  if (dot(across, toLeft.xy) < 0.0) across = -across;

  float slopeAlong = limitedSlope(forward.z, run, reach);
  mat2 facets = mat2(toLeft.xy, toRight.xy);
  vec2 extents = across * facets;
  vec2 rises = vec2(toLeft.z, toRight.z) - slopeAlong * (along * facets);
  vec2 own = vec2(limitedSlope(rises.x, extents.x, reach), limitedSlope(rises.y, abs(extents.y), reach));
  // A narrow facet that falls away takes the stroke no deeper than it goes itself.
  vec2 slopes = max(own, min(-own.yx, min(rises, 0.0) / reach));
  // At an outline both facets lie to one side. Past it goes the plane of the near one, or in contact the far one.
  bool isOutline = extents.y > 0.0;
  float near = max(own.x, own.y);
  if (isOutline) slopes = vec2(near, min(mayTouch > 0.0 ? -min(own.x, own.y) : -near, MAX_CONTACT_SLOPE));

  float lift = 0.0;
#ifdef SILHOUETTES
  if (addresses.x < 0.0) {
    isDrawn = isDrawn && isOutline;
    // The inner half follows a tangent of the parabola, and the outer half falls back to the silhouette's own depth.
    lift = 0.4 * bulge(extents, rises, reach);
    slopes = vec2(1.9, -1.0) * lift / reach;
  }
#endif
#ifdef DETAILED
  vec3 bend = inPixels * velocity(middle, axes[0]);
  lift += reach * hollowSlope(bend, inPixels * velocity(middle, axes[1]), inPixels * velocity(middle, next), reach, details.w == 0.0);
#endif

  vec3 screenFirst = onScreen(first);
  vec3 screenLast = onScreen(last);
  float halfSpan = 0.5 * distance(screenFirst.xy, screenLast.xy);
  // The kite's sides pass outside the caps and the corners of the fringe. Only a point has a fringe all round.
  float cap = isPoint ? reach : reach - 0.5;
  float overhang = 1.5 * cap + 0.3 * halfSpan;
  float toTip = halfSpan + overhang;
  float toFlank = toTip * max(cap * inversesqrt(overhang * overhang - cap * cap), reach / overhang);
  vec2 offset = vec2(toTip * (float(corner == 2) - float(corner == 1)), toFlank * (float(corner == 0) - float(corner == 3)));

  // Depth is blended between the ends. Where the slope is limited, the planes pass through the nearer end instead.
  float share = 0.5 + 0.5 * offset.x / max(halfSpan, reach);
  float rise = (screenLast.z - screenFirst.z) * inPixels.z;
  lift += slopeAlong * offset.x - (share - 0.5) * rise + 0.5 * abs(rise) - abs(slopeAlong) * halfSpan;
  lift += abs(offset.y) * (corner == 0 ? slopes.x : slopes.y);
  float steepest = min(length(vec2(slopeAlong, max(abs(slopes.x), abs(slopes.y)))), 2.0 * MAX_SLOPE) / middle.w;
  float gain = lift / inPixels.z + mix(margin(worldStart, first.w, steepest * first.w), margin(worldEnd, last.w, steepest * last.w), share);
  float depth = first.z / first.w + share * (last.z / last.w - first.z / first.w) + gain * depthMap.x + depthMap.y;

  vec2 pixel = 0.5 * (screenFirst.xy + screenLast.xy) + offset.x * along + offset.y * across;
  gl_Position = isDrawn ? vec4(pixel / lens.xy, depth, 1.0) : vec4(2.0, 2.0, 2.0, 1.0);
  vShape = vec3(offset, halfSpan);
#ifdef DETAILED
  vInk = vec4(colorOf(details.z), isPoint);
  vec2 travel = details.xy + cuts * (details.yx - details.xy);
  vTravel = vec4(vec2(travel.x, 1.0) / first.w, vec2(travel.y, 1.0) / last.w);
#endif
#ifdef HIDDEN
  vPhase = abs(along.x) > abs(along.y) ? pixel.x : pixel.y;
#endif
#ifdef LOGARITHMIC
  vNearness = mix(screenFirst.z, screenLast.z, share) + gain;
#endif
}
