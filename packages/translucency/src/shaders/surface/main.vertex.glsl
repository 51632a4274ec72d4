// Depth is dot(xy, clip.zw) / clip.w + z, with z chosen so that the interpolated part is small.
uniform highp vec4 burinDepthRow;
varying highp vec4 vBurinClip;

void main() {
  burinMaterial();
  vBurinClip = vec4(gl_Position.xy, dot(burinDepthRow.xy, gl_Position.zw), gl_Position.w);
}
