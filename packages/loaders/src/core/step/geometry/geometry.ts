import { BurinError, type Curve, type Work } from "@burin/foundation/core";
import type { Units } from "../../geometry/parameters.js";
import type { Support } from "../../geometry/replicas.js";
import type { Entity } from "../part21/entity.js";
import { readCurve } from "./curves.js";
import { readSplineSurface } from "./splines.js";
import { readSurface } from "./surfaces.js";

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

  /** As `surface`, but it pauses in a large spline. */
  *surfaceInSteps(entity: Entity): Work<Support> {
    if (entity.is("B_SPLINE_SURFACE") && !this.#surfaces.has(entity.id)) {
      try {
        const surface = yield* readSplineSurface(entity, this.units.length);
        this.#surfaces.set(entity.id, { surface, reversed: false });
      } catch (error) {
        this.#surfaces.set(entity.id, asFault(error));
      }
    }
    return this.surface(entity);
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
      value = asFault(error);
    }
    known.set(entity.id, value);
  }
  if (value instanceof BurinError) throw value;
  return value;
}

function asFault(error: unknown): BurinError {
  if (error instanceof BurinError) return error;
  throw error;
}
