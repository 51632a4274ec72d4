// Reads the records of tracing/stroke-list.ts, and puts the host's vertices where its own shader does.

uniform highp sampler2D strokes;
uniform mat4 world;
uniform mat4 viewProjection;
uniform mat4 viewProjectionR;
// Half the viewport in pixels | pixels per unit at w = 1 | 1 under perspective
uniform vec4 lens;
// NDC depth per unit of nearness | depth steps to gain | near plane | eye's distance from 0
uniform vec4 depthMap;
uniform vec4 ink;
// Four planes to a matrix, one in each column
uniform mat4 clipPlanes[2];

#ifdef INSTANCES
attribute vec4 world0;
attribute vec4 world1;
attribute vec4 world2;
attribute vec4 world3;
#endif

#ifdef POSED
uniform highp sampler2D pose;
// Morph targets | groups of four bones
uniform vec2 poseCounts;
#endif

// Snapping to 4 subpixel bits moves the host and the stroke by up to 1/32 pixel each, along both axes.
const float SNAP_PIXELS = 0.09;
// tan 85°. Toward edge-on a plane's slope has no bound, and would carry a stroke through anything.
const float MAX_SLOPE = 12.0;
// Two roundings to single precision.
const float ROUNDING = 1.2e-7;

vec4 texel(highp sampler2D table, int index) {
  return texelFetch(table, ivec2(index & 2047, index >> 11), 0);
}

vec4 hostVertex(float address) {
  int at = int(abs(address));
  vec3 point = texel(strokes, at).xyz;
#ifdef POSED
  int morphs = int(poseCounts.x);
  for (int k = 0; k < morphs; k++) point += texel(pose, k).x * texel(strokes, at + 1 + k).xyz;
  vec4 skinned = vec4(0.0);
  for (int group = 0; group < int(poseCounts.y); group++) {
    vec4 bones = texel(strokes, at + 1 + morphs + 2 * group);
    vec4 weights = texel(strokes, at + 2 + morphs + 2 * group);
    for (int k = 0; k < 4; k++) {
      int first = morphs + 4 * int(bones[k]);
      mat4 bone = mat4(texel(pose, first), texel(pose, first + 1), texel(pose, first + 2), texel(pose, first + 3));
      skinned += weights[k] * (bone * vec4(point, 1.0));
    }
  }
  if (poseCounts.y > 0.0) point = skinned.xyz / skinned.w;
#endif
  return vec4(point, 1.0);
}

mat4 worldFromHost() {
#ifdef THIN
  return world * mat4(world0, world1, world2, world3);
#elif defined(INSTANCES)
  return mat4(world0, world1, world2, world3);
#else
  return world;
#endif
}

vec4 toClip(vec4 worldPoint) {
#ifdef MULTIVIEW
  if (gl_ViewID_OVR > 0u) return viewProjectionR * worldPoint;
#endif
  return viewProjection * worldPoint;
}

// Nearness is 1 / w under perspective and minus the depth otherwise, so on any plane it is linear in pixels.
// This gives a clip position as its pixel and nearness.
vec3 onScreen(vec4 clip) {
  return vec3(clip.xy * lens.xy, lens.w > 0.0 ? 1.0 : clip.z / depthMap.x) * (1.0 / clip.w);
}

// How fast the pixel and the nearness change from the point `at`, along a direction in clip space.
vec3 velocity(vec4 at, vec4 direction) {
  vec3 own = vec3(direction.xy * lens.xy, lens.w > 0.0 ? 0.0 : direction.z / depthMap.x);
  return (own - onScreen(at) * direction.w) * (1.0 / at.w);
}

// The nearness that makes up for snapping and rounding, on a surface of this slope.
float margin(vec4 worldPoint, float w, float slope) {
  float rounding = ROUNDING * (length(worldPoint.xyz) + depthMap.w) * (1.0 + slope);
  return (SNAP_PIXELS * slope / lens.z + rounding / w) / w;
}

vec3 colorOf(float code) {
  int rgb = int(code);
  return code < 0.0 ? ink.rgb : vec3(rgb >> 16, (rgb >> 8) & 255, rgb & 255) / 255.0;
}
