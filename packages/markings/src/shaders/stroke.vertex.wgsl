// See stroke.vertex.glsl.

uniform pen: vec4f;

varying vShape: vec4f;
varying vInk: vec4f;
varying vScreen: vec2f;
#ifdef DETAILED
varying vTravel: vec4f;
#endif

const MAX_CONTACT_SLOPE = 8.0;

fn keepPositive(range: vec2f, atStart: f32, atEnd: f32) -> vec2f {
  if (atStart < 0.0 && atEnd < 0.0) { return vec2f(1.0, 0.0); }
  if (atStart < 0.0) { return vec2f(max(range.x, atStart / (atStart - atEnd)), range.y); }
  if (atEnd < 0.0) { return vec2f(range.x, min(range.y, atStart / (atStart - atEnd))); }
  return range;
}

fn rangeInView(start: vec4f, end: vec4f, reach: f32) -> vec2f {
  var range = keepPositive(vec2f(0.0, 1.0), start.w - uniforms.depthMap.z, end.w - uniforms.depthMap.z);
  let bound = 1.0 + 2.0 * reach / uniforms.lens.xy;
  range = keepPositive(range, bound.x * start.w - start.x, bound.x * end.w - end.x);
  range = keepPositive(range, bound.x * start.w + start.x, bound.x * end.w + end.x);
  range = keepPositive(range, bound.y * start.w - start.y, bound.y * end.w - end.y);
  return keepPositive(range, bound.y * start.w + start.y, bound.y * end.w + end.y);
}

fn limitedSlope(rise: f32, run: f32, reach: f32) -> f32 {
  return rise / max(run, max(min(reach, abs(rise) / MAX_SLOPE), 1e-20));
}

fn slopeOnSide(extents: vec2f, rises: vec2f, reach: f32, isSilhouette: bool) -> f32 {
  let slopes = vec2f(limitedSlope(rises.x, abs(extents.x), reach), limitedSlope(rises.y, abs(extents.y), reach));
  let isHere = extents > vec2f(0.0);
  if (isHere.x && isHere.y) { return max(slopes.x, slopes.y); }
  if (isHere.x) { return max(slopes.x, min(-slopes.y, min(rises.x, 0.0) / reach)); }
  if (isHere.y) { return max(slopes.y, min(-slopes.x, min(rises.y, 0.0) / reach)); }
  return select(min(-min(slopes.x, slopes.y), MAX_CONTACT_SLOPE), 0.0, isSilhouette);
}

fn hollowSlope(bend: vec3f, own: vec3f, next: vec3f, reach: f32) -> f32 {
  let normal = cross(bend, own);
  let nextArea = cross(bend, next).z;
  if (normal.z * nextArea >= 0.0) { return 0.0; }
  let nextWidth = abs(nextArea) / length(bend.xy);
  let steepening = dot(normal, next) / (normal.z * nextWidth);
  return clamp(steepening * (1.0 + reach / nextWidth), 0.0, MAX_SLOPE);
}

fn placeCorner(index: i32) {
  var record = index / 6;
  let corner = index - 6 * record;
  let isEnd = (corner & 1) == 1;
  let side = f32((corner >> 1) - 1);
  vertexOutputs.position = vec4f(2.0, 2.0, 2.0, 1.0);

#ifdef DETAILED
  record *= 3;
#endif
  let addresses = texel(strokes, record);
  let isSilhouette = addresses.x < 0.0;
  let placement = worldFromHost();
  var worldStart = placement * vec4f(hostVertex(addresses.x), 1.0);
  var worldEnd = placement * vec4f(hostVertex(addresses.y), 1.0);
  let worldLeft = placement * vec4f(hostVertex(addresses.z), 1.0);
  var clipStart = uniforms.viewProjection * worldStart;
  var clipEnd = uniforms.viewProjection * worldEnd;
  var clipTangent = clipEnd - clipStart;
  var clipLeft = uniforms.viewProjection * worldLeft - clipStart;
  var clipRight = uniforms.viewProjection * (placement * vec4f(hostVertex(addresses.w), 1.0)) - clipStart;
  var ink = vec4f(uniforms.ink.rgb, 0.0);
#ifdef DETAILED
  let places = texel(strokes, record + 1);
  let details = texel(strokes, record + 2);
  ink = vec4f(colorOf(details.z), f32(i32(details.w) >> 1));
  let worldAxes = mat2x4f(worldEnd - worldStart, worldLeft - worldStart);
  let clipAxes = mat2x4f(clipTangent, clipLeft);
  worldEnd = worldStart + worldAxes * places.zw;
  worldStart += worldAxes * places.xy;
  clipEnd = clipStart + clipAxes * places.zw;
  clipStart += clipAxes * places.xy;
  let course = select(places.zw - places.xy, vec2f(1.0, 0.0), ink.a > 0.0);
  clipTangent = clipAxes * course;
  let clipNext = clipRight;
  let isInFacet = (i32(details.w) & 1) == 1;
  if (isInFacet) {
    clipLeft = clipAxes * vec2f(-course.y, course.x);
    clipRight = -clipLeft;
  }
#endif
  let radius = select(uniforms.pen.x, uniforms.pen.y, ink.a > 0.0);
  let reach = max(radius, 0.5) + 0.5;

  var range = rangeInView(clipStart, clipEnd, reach);
#ifdef CLIPPED
  for (var k = 0; k < 6; k++) { range = keepPositive(range, -dot(uniforms.clipPlanes[k], worldStart), -dot(uniforms.clipPlanes[k], worldEnd)); }
#endif
  if (range.x > range.y) { return; }
  let first = mix(clipStart, clipEnd, range.x);
  let last = mix(clipStart, clipEnd, range.y);
  let here = select(first, last, isEnd);

  let heading = velocity(first, clipTangent).xy;
  let along = select(vec2f(1.0, 0.0), normalize(heading), dot(heading, heading) > 0.0);
  let across = vec2f(-along.y, along.x);
  if (isSilhouette) {
    let isLeftAcross = dot(across, velocity(first, clipLeft).xy) > 0.0;
    let isRightAcross = dot(across, velocity(first, clipRight).xy) > 0.0;
    if (isLeftAcross != isRightAcross) { return; }
  }

  let nearnessPerPixel = 1.0 / (here.w * uniforms.lens.z);
  let local = mat3x3f(along.x, across.x, 0.0, along.y, across.y, 0.0, 0.0, 0.0, 1.0 / nearnessPerPixel);
  let forward = local * velocity(here, clipTangent);
  let toLeft = local * velocity(here, clipLeft);
  let toRight = local * velocity(here, clipRight);
  let slopeAlong = limitedSlope(forward.z, forward.x, reach);
  let extents = vec2f(toLeft.y, toRight.y);
  let rises = vec2f(toLeft.z, toRight.z) - slopeAlong * vec2f(toLeft.x, toRight.x);
  let slopes = vec2f(slopeOnSide(-extents, rises, reach, isSilhouette), slopeOnSide(extents, rises, reach, isSilhouette));
  let slopeAcross = select(select(slopes.x, slopes.y, side > 0.0), max(abs(slopes.x), abs(slopes.y)), side == 0.0);

  let cap = select(-reach, reach, isEnd);
  var gain = nearnessPerPixel * (cap * slopeAlong + reach * abs(side) * slopeAcross);
  gain += margin(select(worldStart.xyz, worldEnd.xyz, isEnd), here.w, min(length(vec2f(slopeAlong, slopeAcross)), 2.0 * MAX_SLOPE));
#ifdef DETAILED
  let facets = local * mat3x3f(velocity(here, clipAxes[0]), velocity(here, clipAxes[1]), velocity(here, clipNext));
  if (isInFacet || ink.a > 0.0) { gain += nearnessPerPixel * reach * hollowSlope(facets[0], facets[1], facets[2], reach); }
#endif
  let screen = onScreen(here) + vec3f(cap * along + side * reach * across, gain);
  vertexOutputs.position = vec4f(screen.xy / uniforms.lens.xy, here.z / here.w + gain * uniforms.depthMap.x + uniforms.depthMap.y, 1.0);

  let span = distance(onScreen(first).xy, onScreen(last).xy);
  vertexOutputs.vShape = vec4f(select(cap, span + cap, isEnd), side * reach, span, radius);
  vertexOutputs.vInk = ink;
  vertexOutputs.vScreen = vec2f(screen.z, select(screen.y, screen.x, abs(along.x) > abs(along.y)));
#ifdef DETAILED
  let travel = details.x + range * (details.y - details.x);
  vertexOutputs.vTravel = vec4f(vec2f(travel.x, 1.0) / first.w, vec2f(travel.y, 1.0) / last.w);
#endif
}

@vertex
fn main(input: VertexInputs) -> FragmentInputs {
  placeCorner(i32(vertexInputs.vertexIndex));
}
