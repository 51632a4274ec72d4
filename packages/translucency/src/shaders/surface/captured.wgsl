// What the material would have written.
var<private> burinColor = vec4f(0.0);
var<private> burinWrittenDepth = -1.0;
// The share of its alpha that is not due to highlights.
var<private> burinUnlitShare = 1.0;

fn burinRaiseAlpha(unlit: f32, lit: f32) -> f32 {
  if (lit > 0.0) {
    burinUnlitShare *= unlit / lit;
  }
  return lit;
}
