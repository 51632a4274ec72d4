// Numbers from their digits. The readers of large files gather those from the bytes, as a string for each is slow.

/** A scale by one of these is a single rounding, as all are exact. */
const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** Digits past this size cannot change a double. */
export const FULL_MANTISSA = 1e18;

/** mantissa · 10^exponent, to within the last bit or two. */
export function decimal(mantissa: number, exponent: number): number {
  if (mantissa === 0 && !Number.isNaN(exponent)) return 0;
  const power = Math.abs(exponent);
  const scale = power < POWERS_OF_TEN.length ? POWERS_OF_TEN[power] : 10 ** power;
  return exponent < 0 ? mantissa / scale : mantissa * scale;
}
