// What the material would have written.
highp vec4 burinColor = vec4(0.0);
highp float burinWrittenDepth = -1.0;
// The share of its alpha that is not due to highlights.
highp float burinUnlitShare = 1.0;

highp float burinRaiseAlpha(highp float unlit, highp float lit) {
  if (lit > 0.0) {
    burinUnlitShare *= unlit / lit;
  }
  return lit;
}
