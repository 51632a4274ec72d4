uniform burinIsPremultiplied: f32;

// Blended twice, 1 − √(1 − α) covers α. The factor is that over α, in a form that holds at 0.
fn burinCompensate(color: vec4f) -> vec4f {
  let factor = 1.0 / (1.0 + sqrt(1.0 - saturate(color.a)));
  return color * vec4f(vec3f(mix(1.0, factor, uniforms.burinIsPremultiplied)), factor);
}
