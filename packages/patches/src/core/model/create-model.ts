import {
  checkChoice,
  checkOptions,
  invalidArgument,
  type LengthUnit,
  type Model,
  type PatchSurface,
} from "@burin/foundation/core";
import { checkSurface } from "./check-surface.js";
import { checkUnit } from "./units.js";

export interface CreateModelOptions {
  /** Of the model and its one body. Default `"model"`. */
  name?: string;
  /** Whether the surfaces enclose a volume, with their fronts outward. Default `"sheet"`. */
  kind?: "solid" | "sheet";
  /** The unit of the points. Without one, the model is never scaled. */
  unit?: LengthUnit;
}

/** A model of one body, with a face for each surface. The surfaces are checked and copied. */
export function createModel(surfaces: readonly PatchSurface[], options: CreateModelOptions = {}): Model {
  checkOptions("createModel", options, ["name", "kind", "unit"]);
  const { name = "model", unit } = options;
  if (typeof name !== "string") throw invalidArgument("name", "a string", name);
  const kind = checkChoice("kind", options.kind ?? "sheet", ["solid", "sheet"]);
  if (unit !== undefined) checkUnit("unit", unit);
  if (!Array.isArray(surfaces)) throw invalidArgument("surfaces", "an array", surfaces);

  const faces = Array.from(surfaces, (surface: PatchSurface, index) => {
    checkSurface(`surfaces[${index}]`, surface);
    return { surface: copyOf(surface) };
  });
  return { bodies: [{ name, kind, faces }], root: { name, body: 0 }, unit, problems: [] };
}

function copyOf(surface: PatchSurface): PatchSurface {
  const points = Float64Array.from(surface.points);
  const weights = surface.weights && Float64Array.from(surface.weights);
  if (surface.type !== "nurbs") return { ...surface, points, weights };
  const [knotsU, knotsV] = [surface.knotsU, surface.knotsV].map((knots) => Float64Array.from(knots));
  return { ...surface, points, weights, knotsU, knotsV };
}
