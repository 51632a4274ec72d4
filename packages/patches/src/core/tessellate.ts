import {
  type BodyMesh,
  BurinError,
  checkNumber,
  checkNumbers,
  checkOptions,
  checkTask,
  finish,
  finishInSlices,
  type Model,
  type Problem,
  type Work,
} from "@burin/foundation/core";
import { BodyMesher } from "./bodies/body-mesher.js";
import { type Job, meshBodies } from "./bodies/mesh-bodies.js";
import { originOf } from "./bodies/origin.js";
import { Screen, type View } from "./division/screen.js";
import { largestStretch, multiply, transformPoint, translation } from "./matrices.js";
import { type AssemblyLimits, checkAssembly, placementsOf } from "./model/assembly.js";
import { mapInSlices } from "./patchwork/slices.js";
import { Progress } from "./progress.js";
import { type Settings, settingsFrom, TESSELLATION_OPTIONS, type TessellationOptions } from "./settings.js";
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

export interface TessellateAsyncOptions extends TessellateOptions {
  /** Gets an estimate of the share of the work done, from 0 to 1. */
  onProgress?: (fraction: number) => void;
  signal?: AbortSignal;
}

const OPTIONS = [...TESSELLATION_OPTIONS, "view", "maxDepth", "maxPlacements"] as const;

/** Meshes every body of a model. A face that cannot be meshed is named in `problems`, and the rest goes on. */
export function tessellate(model: Model, options: TessellateOptions = {}): Tessellation {
  checkOptions("tessellate", options, OPTIONS);
  return finish(meshModel(model, checkedSettings(model, options), options.view));
}

/** {@link tessellate} in slices of a few milliseconds, between which the thread's other tasks run. */
export async function tessellateAsync(
  model: Model,
  options: TessellateAsyncOptions = {},
): Promise<Tessellation> {
  checkOptions("tessellateAsync", options, [...OPTIONS, "onProgress", "signal"]);
  const { onProgress, signal } = options;
  checkTask(options);
  const settings = checkedSettings(model, options);

  const report = (fraction: number): void => {
    if (!signal?.aborted) onProgress?.(fraction);
    if (signal?.aborted)
      throw new BurinError("cancelled", "The meshing was cancelled.", { cause: signal.reason });
  };
  const progress = new Progress(model.bodies);
  report(0);
  const meshing = meshModel(model, settings, options.view, progress);
  const tessellation = await finishInSlices(meshing, () => report(progress.fraction));
  report(1);
  return tessellation;
}

function checkedSettings(model: Model, options: TessellateOptions): Settings {
  if (options.view !== undefined) checkView(options.view);
  const settings = settingsFrom(options, options.view !== undefined);
  checkAssembly(model, options);
  return settings;
}

function* meshModel(model: Model, settings: Settings, view?: View, progress?: Progress): Work<Tessellation> {
  const bounds = new Bounds();
  const jobs: (Job & { transforms: Float64Array[] })[] = [];
  for (const [index, placements] of placementsOf(model).entries()) {
    const mesher = new BodyMesher(model.bodies[index], "once");
    const measuring = mesher.bounds(settings);
    const own = yield* progress?.through(measuring, "bounds", index) ?? measuring;
    const bodyFromMesh = translation(originOf(mesher.body));
    const corners = own.corners();
    const screens: Screen[] = [];
    let stretch = 0;
    const transforms = yield* mapInSlices(placements, (placement) => {
      const transform = multiply(placement, bodyFromMesh);
      for (const corner of corners) bounds.add(transformPoint(transform, corner));
      if (view) screens.push(new Screen(view, transform, own.diagonal));
      stretch = Math.max(stretch, largestStretch(transform));
      return transform;
    });
    jobs.push({ mesher, transforms, screens, stretch: stretch || 1 });
  }

  const { bodies, problems } = yield* meshBodies(jobs, settings, bounds.diagonal, progress);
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
