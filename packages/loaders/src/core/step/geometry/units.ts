import { DEGREE, type Units } from "../../geometry/parameters.js";
import type { Entity } from "../part21/entity.js";

export const MILLIMETRES_AND_RADIANS: Units = { length: 1, angle: 1 };

const PREFIXES = new Map(
  Object.entries({
    "": 0,
    EXA: 18,
    PETA: 15,
    TERA: 12,
    GIGA: 9,
    MEGA: 6,
    KILO: 3,
    HECTO: 2,
    DECA: 1,
    DECI: -1,
    CENTI: -2,
    MILLI: -3,
    MICRO: -6,
    NANO: -9,
    PICO: -12,
    FEMTO: -15,
    ATTO: -18,
  }),
);

/** The units that a representation context assigns. One that it lacks, or that is faulty, is the default's. */
export function readUnits(context: Entity, defaults: Units): Units {
  let { length, angle } = defaults;
  if (!context.is("GLOBAL_UNIT_ASSIGNED_CONTEXT")) return defaults;
  for (const id of context.refs(2)) {
    context.file.attempt(() => {
      const unit = context.file.entity(id);
      if (!unit.is("NAMED_UNIT")) return;
      const { quantity, size } = measure(unit);
      if (quantity === "METRE") length = size;
      else if (quantity === "RADIAN") angle = size;
      else if (unit.is("LENGTH_UNIT") || unit.is("PLANE_ANGLE_UNIT"))
        throw unit.error("it is not given in terms of metres or radians, and is ignored.");
    });
  }
  return { length, angle };
}

/** The SI unit that a unit comes down to, and its size in that; but lengths are in millimetres. */
function measure(unit: Entity): { quantity: string; size: number } {
  // A simple instance starts with its dimensions. A complex one may lack the part that holds them.
  const last = unit.length - 1;
  if (unit.is("SI_UNIT")) {
    const power = PREFIXES.get(unit.choice(last - 1));
    if (power === undefined) throw unit.error("its prefix is not one of the SI's.");
    const quantity = unit.choice(last);
    return { quantity, size: Number(`1e${quantity === "METRE" ? power + 3 : power}`) };
  }
  if (!unit.is("CONVERSION_BASED_UNIT")) return { quantity: "", size: 1 };

  // Exporters round π/180 to as few as three digits, which opens the seams of large cones.
  if (/^deg(?:rees?)?$/i.test(unit.text(last - 1))) return { quantity: "RADIAN", size: DEGREE };
  const factor = unit.entity(last);
  const base = unit.file.descend(factor.entity(1), measure);
  const size = factor.number(0) * base.size;
  if (!(size > 0 && size < Infinity)) throw unit.error("its size must be positive.");
  return { quantity: base.quantity, size };
}
