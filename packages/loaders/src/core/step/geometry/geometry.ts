import { BurinError, type Curve } from "@burin/foundation/core";
import type { Entity } from "../part21/entity.js";
import { readCurve } from "./curves.js";
import { readSurface, type Support } from "./surfaces.js";
import type { Units } from "./units.js";

/** The curves and surfaces of a file in one set of units. Each is read once, so the model shares what the file does. */
export class Geometry {
  readonly units: Units;
  readonly #curves = new Map<number, Curve | BurinError>();
  readonly #surfaces = new Map<number, Support | BurinError>();
  #parameterSpace: Geometry | undefined;

  constructor(units: Units) {
    this.units = units;
  }

  /** For curves whose coordinates are a surface's parameters, and so are no lengths. */
  get parameterSpace(): Geometry {
    if (this.units.length === 1) return this;
    return (this.#parameterSpace ??= new Geometry({ ...this.units, length: 1 }));
  }

  curve(entity: Entity): Curve {
    return readOnce(this.#curves, entity, this.#readCurve);
  }

  surface(entity: Entity): Support {
    return readOnce(this.#surfaces, entity, this.#readSurface);
  }

  readonly #readCurve = (entity: Entity): Curve => readCurve(entity, this);
  readonly #readSurface = (entity: Entity): Support => readSurface(entity, this);
}

/** A fault is kept too, or a bad spline that many faces share would be parsed again for each. */
function readOnce<Value>(
  known: Map<number, Value | BurinError>,
  entity: Entity,
  read: (entity: Entity) => Value,
): Value {
  let value = known.get(entity.id);
  if (value === undefined) {
    try {
      value = entity.file.descend(entity, read);
    } catch (error) {
      if (!(error instanceof BurinError)) throw error;
      value = error;
    }
    known.set(entity.id, value);
  }
  if (value instanceof BurinError) throw value;
  return value;
}
