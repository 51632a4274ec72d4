import { checkChoice, type LengthUnit } from "@burin/foundation/core";

export const MILLIMETRES: Readonly<Record<LengthUnit, number>> = {
  mm: 1,
  cm: 10,
  m: 1000,
  km: 1_000_000,
  in: 25.4,
  ft: 304.8,
};

export function checkUnit(name: string, unit: unknown): LengthUnit {
  return checkChoice(name, unit, ["mm", "cm", "m", "km", "in", "ft"]);
}
