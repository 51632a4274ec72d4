uniform highp float burinIsPremultiplied;

// Blended twice, 1 − √(1 − α) covers α. The factor is that over α, in a form that holds at 0.
highp vec4 burinCompensate(highp vec4 color) {
  highp float factor = 1.0 / (1.0 + sqrt(1.0 - clamp(color.a, 0.0, 1.0)));
  return color * vec4(vec3(mix(1.0, factor, burinIsPremultiplied)), factor);
}
