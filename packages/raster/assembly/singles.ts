// Arithmetic on four lanes of single precision: four samples, or the parts of one colour or vector.

export function all(value: f32): v128 {
  return f32x4.splat(value);
}

export function plus(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function minus(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function times(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

/** a · b + c */
export function timesPlus(a: v128, b: v128, c: v128): v128 {
  return plus(times(a, b), c);
}

export function sumOfProducts(a: v128, x: v128, b: v128, y: v128, c: v128, z: v128): v128 {
  return timesPlus(a, x, timesPlus(b, y, times(c, z)));
}

export function mix(from: v128, to: v128, share: v128): v128 {
  return timesPlus(minus(to, from), share, from);
}

/** Between 0 and 1, and 0 for what is not a number. */
export function saturated(value: v128): v128 {
  return f32x4.pmin(all(1), f32x4.pmax(all(0), value));
}

/** One over the square root. It is finite at 0, so that a vector without length stays so. */
export function inverseRoot(square: v128): v128 {
  return f32x4.div(all(1), f32x4.sqrt(f32x4.pmax(square, all(f32.MIN_NORMAL_VALUE))));
}

export function allX(vector: v128): v128 {
  return f32x4.shuffle(vector, vector, 0, 0, 0, 0);
}

export function allY(vector: v128): v128 {
  return f32x4.shuffle(vector, vector, 1, 1, 1, 1);
}

export function allZ(vector: v128): v128 {
  return f32x4.shuffle(vector, vector, 2, 2, 2, 2);
}

export function allW(vector: v128): v128 {
  return f32x4.shuffle(vector, vector, 3, 3, 3, 3);
}

export function withW(vector: v128, w: f32): v128 {
  return f32x4.replace_lane(vector, 3, w);
}

/** Of two vectors in x, y and z. It is in every lane. */
export function dot(a: v128, b: v128): v128 {
  const products = times(a, b);
  return plus(plus(allX(products), allY(products)), allZ(products));
}

export function cross(a: v128, b: v128): v128 {
  return rotated(minus(times(a, rotated(b)), times(rotated(a), b)));
}

function rotated(vector: v128): v128 {
  return f32x4.shuffle(vector, vector, 1, 2, 0, 3);
}

export function unit(vector: v128): v128 {
  return times(vector, inverseRoot(dot(vector, vector)));
}

/** Of positive numbers, by the series of artanh on a mantissa between √½ and √2. */
export function log2(value: v128): v128 {
  const exponent = i32x4.shr_s(i32x4.sub(value, all(<f32>Math.SQRT1_2)), 23);
  const mantissa = i32x4.sub(value, i32x4.shl(exponent, 23));
  const s = f32x4.div(minus(mantissa, all(1)), plus(mantissa, all(1)));
  const square = times(s, s);
  const series = timesPlus(
    timesPlus(timesPlus(all(1.0 / 7), square, all(1.0 / 5)), square, all(1.0 / 3)),
    square,
    all(1),
  );
  return timesPlus(times(series, s), all(<f32>(2 * Math.LOG2E)), f32x4.convert_i32x4_s(exponent));
}

/** Adding this to a small number rounds it, and leaves the result in the low bits. */
export const ROUNDER: f32 = 0xc00000;

/** To four digits, by Taylor's series around the nearest whole power. It stops at 2⁻⁶⁰, far above subnormal numbers. */
export function exp2(power: v128): v128 {
  const bounded = f32x4.pmax(power, all(-60));
  const whole = plus(bounded, all(ROUNDER));
  const x = times(minus(bounded, minus(whole, all(ROUNDER))), all(<f32>Math.LN2));
  const tail = timesPlus(timesPlus(all(1.0 / 24), x, all(1.0 / 6)), x, all(1.0 / 2));
  return i32x4.add(timesPlus(timesPlus(tail, x, all(1)), x, all(1)), i32x4.shl(whole, 23));
}
