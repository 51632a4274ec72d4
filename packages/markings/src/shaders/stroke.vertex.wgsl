// See stroke.vertex.glsl.

uniform pen: vec4f;
uniform mayTouch: f32;

varying vShape: vec3f;
#ifdef DETAILED
varying vInk: vec4f;
varying vTravel: vec4f;
#endif
#ifdef HIDDEN
varying vPhase: f32;
#endif
#ifdef LOGARITHMIC
varying vNearness: f32;
#endif

const MAX_CONTACT_SLOPE = 8.0;
const MAX_CURVATURE_RADIUS = 250.0;

fn cutsOf(atStart: vec4f, atEnd: vec4f) -> vec2f {
  let fromStart = -atStart / max(atEnd - atStart, vec4f(1e-20));
  let fromEnd = -atEnd / max(atStart - atEnd, vec4f(1e-20));
  let most = max(vec4f(fromStart.xy, fromEnd.xy), vec4f(fromStart.zw, fromEnd.zw));
  return max(max(most.xz, most.yw), vec2f(0.0));
}

fn insideView(clip: vec4f, bound: f32) -> vec4f {
  return vec4f(vec3f(0.0, 2.0, -2.0) * clip.x + vec3f(1.0, -1.0, -1.0) * clip.y + vec3f(1.0, 3.0, 3.0) * bound * clip.w, clip.w - uniforms.depthMap.z);
}

fn limitedSlope(rise: f32, run: f32, reach: f32) -> f32 {
  return rise / max(run, clamp(abs(rise) / MAX_SLOPE, 1e-20, reach));
}

fn bulge(extents: vec2f, rises: vec2f, reach: f32) -> f32 {
  let depths = max(abs(rises), vec2f(1e-6));
  let turn = extents.x / depths.x + extents.y / depths.y;
  return sqrt(reach / max(turn / (depths.x + depths.y), 0.5 / MAX_CURVATURE_RADIUS));
}

fn hollowSlope(bend: vec3f, own: vec3f, next: vec3f, reach: f32, isOnBend: bool) -> f32 {
  let normal = cross(bend, own);
  let nextArea = cross(bend, next).z;
  if (normal.z * nextArea >= 0.0) { return 0.0; }
  let nextWidth = abs(nextArea) / length(bend.xy);
  let steepening = max(dot(normal, next) / (normal.z * nextWidth), 0.0);
  return clamp(steepening * (reach / nextWidth + select(1.0, -1.0, isOnBend)), 0.0, MAX_SLOPE);
}

@vertex
fn main(input: VertexInputs) -> FragmentInputs {
  var record = i32(input.vertexIndex) >> 2;
  let corner = i32(input.vertexIndex) & 3;
#ifdef DETAILED
  record *= 3;
#endif
  let addresses = texel(strokes, record);
  let placement = worldFromHost();
  var worldStart = placement * hostVertex(addresses.x);
  var worldEnd = placement * hostVertex(addresses.y);
  let worldLeft = placement * hostVertex(addresses.z);
  var start = toClip(worldStart);
  var end = toClip(worldEnd);
  var tangent = end - start;
  var left = toClip(worldLeft) - start;
  var right = toClip(placement * hostVertex(addresses.w)) - start;
  var isPoint = false;

#ifdef DETAILED
  let places = texel(strokes, record + 1);
  let details = texel(strokes, record + 2);
  isPoint = details.w > 1.5;
  let isInFacet = (i32(details.w) & 1) == 1;
  let worldAxes = mat2x4f(worldEnd - worldStart, worldLeft - worldStart);
  let axes = mat2x4f(tangent, left);
  let next = right;
  worldEnd = worldStart + worldAxes * places.zw;
  worldStart += worldAxes * places.xy;
  end = start + axes * places.zw;
  start += axes * places.xy;
  let course = select(places.zw - places.xy, vec2f(1.0, 0.0), isPoint);
  tangent = axes * course;
  if (isInFacet) {
    left = axes * vec2f(-course.y, course.x);
    right = -left;
  }
#endif

  let reach = max(select(uniforms.pen.x, uniforms.pen.y, isPoint), 0.5) + 0.5;
  let bound = 1.0 + 2.0 * reach / min(uniforms.lens.x, uniforms.lens.y);
  var cuts = cutsOf(insideView(start, bound), insideView(end, bound));
#ifdef CLIPPED
  for (var k = 0; k < 2; k++) { cuts = max(cuts, cutsOf(-worldStart * uniforms.clipPlanes[k], -worldEnd * uniforms.clipPlanes[k])); }
#endif
  var isDrawn = cuts.x + cuts.y <= 1.0;
  let first = start + cuts.x * (end - start);
  let last = end + cuts.y * (start - end);
  let middle = 0.5 * (first + last);

  let inPixels = vec3f(1.0, 1.0, middle.w * uniforms.lens.z);
  let forward = inPixels * velocity(middle, tangent);
  let toLeft = inPixels * velocity(middle, left);
  let toRight = inPixels * velocity(middle, right);
  let run = length(forward.xy);
  let along = select(vec2f(1.0, 0.0), forward.xy / run, run > 0.0);
  var across = vec2f(-along.y, along.x);
  if (dot(across, toLeft.xy) < 0.0) { across = -across; }

  let slopeAlong = limitedSlope(forward.z, run, reach);
  let facets = mat2x2f(toLeft.xy, toRight.xy);
  let extents = across * facets;
  let rises = vec2f(toLeft.z, toRight.z) - slopeAlong * (along * facets);
  let own = vec2f(limitedSlope(rises.x, extents.x, reach), limitedSlope(rises.y, abs(extents.y), reach));
  var slopes = max(own, min(-own.yx, min(rises, vec2f(0.0)) / reach));
  let isOutline = extents.y > 0.0;
  let near = max(own.x, own.y);
  if (isOutline) { slopes = vec2f(near, min(select(-near, -min(own.x, own.y), uniforms.mayTouch > 0.0), MAX_CONTACT_SLOPE)); }

  var lift = 0.0;
#ifdef SILHOUETTES
  if (addresses.x < 0.0) {
    isDrawn = isDrawn && isOutline;
    lift = 0.4 * bulge(extents, rises, reach);
    slopes = vec2f(1.9, -1.0) * lift / reach;
  }
#endif
#ifdef DETAILED
  let bend = inPixels * velocity(middle, axes[0]);
  lift += reach * hollowSlope(bend, inPixels * velocity(middle, axes[1]), inPixels * velocity(middle, next), reach, details.w == 0.0);
#endif

  let screenFirst = onScreen(first);
  let screenLast = onScreen(last);
  let halfSpan = 0.5 * distance(screenFirst.xy, screenLast.xy);
  let cap = select(reach - 0.5, reach, isPoint);
  let overhang = 1.5 * cap + 0.3 * halfSpan;
  let toTip = halfSpan + overhang;
  let toFlank = toTip * max(cap * inverseSqrt(overhang * overhang - cap * cap), reach / overhang);
  let offset = vec2f(toTip * (f32(corner == 2) - f32(corner == 1)), toFlank * (f32(corner == 0) - f32(corner == 3)));

  let share = 0.5 + 0.5 * offset.x / max(halfSpan, reach);
  let rise = (screenLast.z - screenFirst.z) * inPixels.z;
  lift += slopeAlong * offset.x - (share - 0.5) * rise + 0.5 * abs(rise) - abs(slopeAlong) * halfSpan;
  lift += abs(offset.y) * select(slopes.y, slopes.x, corner == 0);
  let steepest = min(length(vec2f(slopeAlong, max(abs(slopes.x), abs(slopes.y)))), 2.0 * MAX_SLOPE) / middle.w;
  let gain = lift / inPixels.z + mix(margin(worldStart, first.w, steepest * first.w), margin(worldEnd, last.w, steepest * last.w), share);
  let depth = first.z / first.w + share * (last.z / last.w - first.z / first.w) + gain * uniforms.depthMap.x + uniforms.depthMap.y;

  let pixel = 0.5 * (screenFirst.xy + screenLast.xy) + offset.x * along + offset.y * across;
  vertexOutputs.position = select(vec4f(2.0, 2.0, 2.0, 1.0), vec4f(pixel / uniforms.lens.xy, depth, 1.0), isDrawn);
  vertexOutputs.vShape = vec3f(offset, halfSpan);
#ifdef DETAILED
  vertexOutputs.vInk = vec4f(colorOf(details.z), f32(isPoint));
  let travel = details.xy + cuts * (details.yx - details.xy);
  vertexOutputs.vTravel = vec4f(vec2f(travel.x, 1.0) / first.w, vec2f(travel.y, 1.0) / last.w);
#endif
#ifdef HIDDEN
  vertexOutputs.vPhase = select(pixel.y, pixel.x, abs(along.x) > abs(along.y));
#endif
#ifdef LOGARITHMIC
  vertexOutputs.vNearness = mix(screenFirst.z, screenLast.z, share) + gain;
#endif
}
