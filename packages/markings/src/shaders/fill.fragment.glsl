uniform mat4 clipPlanes[2];
uniform vec3 logarithm;

varying vec4 vInk;
varying vec3 vWorld;

void main() {
#ifdef CLIPPED
  for (int k = 0; k < 2; k++) if (any(greaterThan(vec4(vWorld, 1.0) * clipPlanes[k], vec4(0.0)))) discard;
#endif
  gl_FragColor = vec4(vInk.rgb, 1.0);
#ifdef LOGARITHMIC
  gl_FragDepth = log2(1.0 + logarithm.z * vInk.a) * logarithm.x - logarithm.y;
#endif
}
