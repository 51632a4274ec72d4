// Arithmetic on two lanes of double precision.

export function both(value: f64): v128 {
  return f64x2.splat(value);
}

export function add(a: v128, b: v128): v128 {
  return f64x2.add(a, b);
}

export function subtract(a: v128, b: v128): v128 {
  return f64x2.sub(a, b);
}

export function multiply(a: v128, b: v128): v128 {
  return f64x2.mul(a, b);
}

export function reciprocal(value: v128): v128 {
  return f64x2.div(both(1), value);
}

/** a · x + b · y + c · z */
export function combine(a: v128, x: v128, b: v128, y: v128, c: v128, z: v128): v128 {
  return add(add(multiply(a, x), multiply(b, y)), multiply(c, z));
}

/** a · d − b · c, which changes only in sign when the rows are swapped. */
export function minor(a: v128, b: v128, c: v128, d: v128): v128 {
  return subtract(multiply(a, d), multiply(b, c));
}

export function least(a: v128, b: v128, c: v128): v128 {
  return f64x2.pmin(f64x2.pmin(a, b), c);
}

export function most(a: v128, b: v128, c: v128): v128 {
  return f64x2.pmax(f64x2.pmax(a, b), c);
}

/** Of a field that holds two lanes. */
export function laneOf(lanes: v128, lane: i32): f64 {
  return lane ? f64x2.extract_lane(lanes, 1) : f64x2.extract_lane(lanes, 0);
}

/** Four lanes of single precision. */
export function narrowed(low: v128, high: v128): v128 {
  return f64x2.shuffle(f32x4.demote_f64x2_zero(low), f32x4.demote_f64x2_zero(high), 0, 2);
}
