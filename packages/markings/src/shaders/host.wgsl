// See host.glsl.

var strokes: texture_2d<f32>;
uniform world: mat4x4f;
uniform viewProjection: mat4x4f;
uniform lens: vec4f;
uniform depthMap: vec4f;
uniform ink: vec4f;
uniform clipPlanes: array<mat4x4f, 2>;

#ifdef INSTANCES
attribute world0: vec4f;
attribute world1: vec4f;
attribute world2: vec4f;
attribute world3: vec4f;
#endif

#ifdef POSED
var pose: texture_2d<f32>;
uniform poseCounts: vec2f;
#endif

const SNAP_PIXELS = 0.09;
const MAX_SLOPE = 12.0;
const ROUNDING = 1.2e-7;

fn texel(table: texture_2d<f32>, index: i32) -> vec4f {
  return textureLoad(table, vec2i(index & 2047, index >> 11), 0);
}

fn hostVertex(address: f32) -> vec4f {
  let at = i32(abs(address));
  var point = texel(strokes, at).xyz;
#ifdef POSED
  let morphs = i32(uniforms.poseCounts.x);
  for (var k = 0; k < morphs; k++) { point += texel(pose, k).x * texel(strokes, at + 1 + k).xyz; }
  var skinned = vec4f(0.0);
  for (var group = 0; group < i32(uniforms.poseCounts.y); group++) {
    let bones = texel(strokes, at + 1 + morphs + 2 * group);
    let weights = texel(strokes, at + 2 + morphs + 2 * group);
    for (var k = 0; k < 4; k++) {
      let first = morphs + 4 * i32(bones[k]);
      let bone = mat4x4f(texel(pose, first), texel(pose, first + 1), texel(pose, first + 2), texel(pose, first + 3));
      skinned += weights[k] * (bone * vec4f(point, 1.0));
    }
  }
  if (uniforms.poseCounts.y > 0.0) { point = skinned.xyz / skinned.w; }
#endif
  return vec4f(point, 1.0);
}

fn worldFromHost() -> mat4x4f {
#ifdef THIN
  return uniforms.world * mat4x4f(vertexInputs.world0, vertexInputs.world1, vertexInputs.world2, vertexInputs.world3);
#elif defined(INSTANCES)
  return mat4x4f(vertexInputs.world0, vertexInputs.world1, vertexInputs.world2, vertexInputs.world3);
#else
  return uniforms.world;
#endif
}

fn toClip(worldPoint: vec4f) -> vec4f {
  return uniforms.viewProjection * worldPoint;
}

fn onScreen(clip: vec4f) -> vec3f {
  return vec3f(clip.xy * uniforms.lens.xy, select(clip.z / uniforms.depthMap.x, 1.0, uniforms.lens.w > 0.0)) * (1.0 / clip.w);
}

fn velocity(at: vec4f, direction: vec4f) -> vec3f {
  let own = vec3f(direction.xy * uniforms.lens.xy, select(direction.z / uniforms.depthMap.x, 0.0, uniforms.lens.w > 0.0));
  return (own - onScreen(at) * direction.w) * (1.0 / at.w);
}

fn margin(worldPoint: vec4f, w: f32, slope: f32) -> f32 {
  let rounding = ROUNDING * (length(worldPoint.xyz) + uniforms.depthMap.w) * (1.0 + slope);
  return (SNAP_PIXELS * slope / uniforms.lens.z + rounding / w) / w;
}

fn colorOf(code: f32) -> vec3f {
  let rgb = i32(code);
  return select(vec3f(vec3i(rgb >> 16, (rgb >> 8) & 255, rgb & 255)) / 255.0, uniforms.ink.rgb, code < 0.0);
}
