import { quote } from "@burin/foundation/core";
import type { IgesFile } from "./syntax/iges-file.js";

/** Places in the global section. */
const [UNIT_FLAG, UNIT_NAME, RESOLUTION] = [14, 15, 19];

/** Each unit's flag, its names, and its size in millimetres. */
const UNITS: readonly [flag: number, names: RegExp, size: number][] = [
  [1, /^IN(?:CH(?:ES)?)?$/i, 25.4],
  [2, /^(?:MM|MILLIMET(?:ER|RE)S?)$/i, 1],
  [4, /^(?:FT|FOOT|FEET)$/i, 304.8],
  [5, /^MI(?:LES?)?$/i, 1_609_344],
  [6, /^M(?:ET(?:ER|RE)S?)?$/i, 1000],
  [7, /^KM$/i, 1e6],
  [8, /^MILS?$/i, 0.0254],
  [9, /^(?:UM|MICRONS?)$/i, 1e-3],
  [10, /^(?:CM|CENTIMET(?:ER|RE)S?)$/i, 10],
  [11, /^UIN$/i, 2.54e-5],
];

/** The millimetres that one of the file's lengths stands for, and the least distance that it means, in millimetres. */
export function unitsOf({ global, problems, name }: IgesFile): { length: number; tolerance: number } {
  const [flag, unitName] = [global[UNIT_FLAG], String(global[UNIT_NAME] ?? "").trim()];
  const unit =
    UNITS.find(([known]) => known === flag) ??
    UNITS.find(([, names]) => names.test(unitName)) ??
    (flag === undefined && unitName === "" ? UNITS[0] : undefined);
  if (!unit) {
    const message = `Its unit, ${quote(unitName || flag)}, is not known, and millimetres are assumed.`;
    problems.push({ kind: "repaired", message, where: `${name}, global section` });
  }
  const length = unit?.[2] ?? 1;
  const resolution = Number(global[RESOLUTION]);
  return { length, tolerance: resolution > 0 ? length * resolution : 0 };
}
