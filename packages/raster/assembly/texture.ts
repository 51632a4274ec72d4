import { Texture } from "./records";
import { all, mix, times } from "./singles";

export function sampleTexture(texture: Texture, uv: v128): v128 {
  const m = texture.transform;
  const u = <f64>f32x4.extract_lane(uv, 0);
  const v = <f64>f32x4.extract_lane(uv, 1);
  const x = m[0] * u + m[2] * v + m[4];
  const y = m[1] * u + m[3] * v + m[5];
  if (texture.isNearest)
    return times(texelAt(texture, columnOf(texture, floor(x)), rowOf(texture, floor(y))), all(1.0 / 255));

  const before = floor(x - 0.5);
  const below = floor(y - 0.5);
  const left = columnOf(texture, before);
  const right = columnOf(texture, before + 1);
  const lower = rowOf(texture, below);
  const upper = rowOf(texture, below + 1);
  const across = all(<f32>(x - 0.5 - before));
  const blend = mix(
    mix(texelAt(texture, left, lower), texelAt(texture, right, lower), across),
    mix(texelAt(texture, left, upper), texelAt(texture, right, upper), across),
    all(<f32>(y - 0.5 - below)),
  );
  return times(blend, all(1.0 / 255));
}

function texelAt(texture: Texture, column: i32, row: i32): v128 {
  const bytes = texture.texels.splat(row * texture.width + column);
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(bytes)));
}

function columnOf(texture: Texture, texel: f64): i32 {
  return wrapped(texel, texture.width, texture.periodU);
}

function rowOf(texture: Texture, texel: f64): i32 {
  return wrapped(texel, texture.height, texture.periodV);
}

function wrapped(texel: f64, size: i32, period: i32): i32 {
  let phase = <i32>(period ? texel - period * floor(texel / period) : texel);
  if (period && phase >= size) phase = period - 1 - phase;
  return max(0, min(size - 1, phase));
}
