uniform clipPlanes: array<mat4x4f, 2>;
uniform logarithm: vec3f;

varying vInk: vec4f;
varying vWorld: vec3f;

@fragment
fn main(input: FragmentInputs) -> FragmentOutputs {
#ifdef CLIPPED
  for (var k = 0; k < 2; k++) { if (any(vec4f(input.vWorld, 1.0) * uniforms.clipPlanes[k] > vec4f(0.0))) { discard; } }
#endif
  fragmentOutputs.color = vec4f(input.vInk.rgb, 1.0);
#ifdef LOGARITHMIC
  fragmentOutputs.fragDepth = log2(1.0 + uniforms.logarithm.z * input.vInk.a) * uniforms.logarithm.x - uniforms.logarithm.y;
#endif
}
