import {
  type BodyMesh,
  checkNumber,
  checkNumbers,
  checkOptions,
  finish,
  type Model,
  type Problem,
} from "@burin/foundation/core";
import { BodyMesher } from "./bodies/body-mesher.js";
import { meshBodies } from "./bodies/mesh-bodies.js";
import { originOf } from "./bodies/origin.js";
import { Screen, type View } from "./division/screen.js";
import { largestStretch, multiply, transformPoint, translation } from "./matrices.js";
import { type AssemblyLimits, checkAssembly, placementsOf } from "./model/assembly.js";
import { settingsFrom, TESSELLATION_OPTIONS, type TessellationOptions } from "./settings.js";
import { Bounds } from "./vectors.js";

/** With a `view`, the default is a `pixelError` of 0.5. Without, a `tolerance` of 10⁻³ of the model's diagonal. */
export interface TessellateOptions extends TessellationOptions, AssemblyLimits {
  /** What pixels are measured in. */
  view?: View;
}

export interface Tessellation {
  /** One for each of the model's bodies. */
  readonly meshes: BodyMesh[];
  /** The model's own problems, then those of meshing it. */
  readonly problems: Problem[];
}

/** Meshes every body of a model. A face that cannot be meshed is named in `problems`, and the rest goes on. */
export function tessellate(model: Model, options: TessellateOptions = {}): Tessellation {
  checkOptions("tessellate", options, [...TESSELLATION_OPTIONS, "view", "maxDepth", "maxPlacements"]);
  const { view } = options;
  if (view !== undefined) checkView(view);
  const settings = settingsFrom(options, view !== undefined);
  checkAssembly(model, options);

  const bounds = new Bounds();
  const jobs = placementsOf(model).map((placements, index) => {
    const mesher = new BodyMesher(model.bodies[index]);
    const own = finish(mesher.bounds(settings));
    const transforms = placements.map((placement) => multiply(placement, translation(originOf(mesher.body))));
    const corners = own.corners();
    for (const transform of transforms)
      for (const corner of corners) bounds.add(transformPoint(transform, corner));
    return {
      mesher,
      transforms,
      screens: view ? transforms.map((transform) => new Screen(view, transform, own.diagonal)) : [],
      stretch: transforms.reduce((most, transform) => Math.max(most, largestStretch(transform)), 0) || 1,
    };
  });

  const { bodies, problems } = finish(meshBodies(jobs, settings, bounds.diagonal));
  return {
    meshes: bodies.map(({ triangles }, index) => ({ ...triangles, transforms: jobs[index].transforms })),
    problems: [...model.problems, ...bodies.flatMap((body) => body.problems), ...problems],
  };
}

function checkView(view: View): void {
  checkOptions("view", view, ["clipFromModel", "width", "height", "near"]);
  checkNumbers("view.clipFromModel", view.clipFromModel, 16);
  checkNumber("view.width", view.width, { above: 0 });
  checkNumber("view.height", view.height, { above: 0 });
  if (view.near !== undefined) checkNumber("view.near", view.near, { above: 0 });
}
