const INCH = 25.4;

/** By the numbers of Rhino's unit systems. 0 is none, and 11 one that the user defines. */
export const MILLIMETRES: Readonly<Record<number, number | undefined>> = {
  1: 1e-3,
  2: 1,
  3: 10,
  4: 1e3,
  5: 1e6,
  6: 1e-6 * INCH,
  7: 1e-3 * INCH,
  8: INCH,
  9: 12 * INCH,
  10: 63_360 * INCH,
  12: 1e-7,
  13: 1e-6,
  14: 100,
  15: 1e4,
  16: 1e5,
  17: 1e9,
  18: 1e12,
  19: 36 * INCH,
  20: INCH / 72,
  21: INCH / 6,
  22: 1_852_000,
  23: 1.495_978_707e14,
  24: 9.460_730_472_580_8e18,
  25: 3.085_677_58e19,
};

export const CUSTOM_UNIT = 11;
