uniform highp sampler2D burinFront;
uniform highp sampler2D burinLayer;

void main() {
  ivec2 pixel = ivec2(gl_FragCoord.xy);
  highp vec4 front = texelFetch(burinFront, pixel, 0);
  gl_FragColor = front + (1.0 - front.a) * burinLayerColor(texelFetch(burinLayer, pixel, 0));
}
