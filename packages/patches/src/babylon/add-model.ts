import { RegisterStandardMaterial } from "@babylonjs/core/Materials/standardMaterial.pure.js";
import { RegisterInstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.pure.js";
import type { Scene } from "@babylonjs/core/scene.js";
import {
  BurinError,
  checkChoice,
  checkOptions,
  checkScene,
  checkTask,
  finish,
  finishInSlices,
  invalidArgument,
  type LengthUnit,
  type Matrix4,
  type Model,
  type Work,
} from "@burin/foundation";
import { type AssemblyLimits, checkAssembly } from "../core/model/assembly.js";
import { checkUnit, MILLIMETRES } from "../core/model/units.js";
import { TESSELLATION_OPTIONS, type TessellationOptions } from "../core/settings.js";
import { buildTree } from "./assembly-tree.js";
import { meshingLink } from "./body-channel.js";
import { ModelRoot } from "./model-root.js";
import { Refiner } from "./refiner.js";

/** Unless told otherwise, the meshes keep a `pixelError` of 0.5. */
export interface AddModelOptions extends TessellationOptions, AssemblyLimits {
  /** The scene's unit. Default `"m"`. A model without units is not scaled. */
  unit?: LengthUnit;
  /** The model's up axis, which becomes the scene's y. Default `"z"`. */
  up?: "x" | "y" | "z";
  /**
   * Starts a worker whose script imports `burin/patches/worker`, for pages whose content policy forbids the inlined
   * one. With null, the model is meshed in slices on the main thread.
   */
  createWorker?: (() => Worker) | null;
}

export interface AddModelAsyncOptions extends AddModelOptions {
  /** Hears an estimate of how much is done, which rises from 0 to 1. */
  onProgress?: ((fraction: number) => void) | undefined;
  signal?: AbortSignal | undefined;
}

const OPTIONS = [...TESSELLATION_OPTIONS, "unit", "up", "maxDepth", "maxPlacements", "createWorker"] as const;

/** Where the model's x, y and z go in a right-handed scene. */
const AXES = {
  x: [0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0],
  y: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0],
  z: [1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0],
};

/**
 * Adds a model to a scene, as a tree with a `PatchMesh` for each body and instances for its repeats. The tree is
 * there at once. Its triangles and bounds follow, by the time that `whenSettledAsync` resolves.
 */
export function addModel(scene: Scene, model: Model, options: AddModelOptions = {}): ModelRoot {
  checkOptions("addModel", options, OPTIONS);
  const { root, refiner, building } = begin(scene, model, options);
  try {
    finish(building);
  } catch (error) {
    root.dispose();
    throw error;
  }
  refiner.followFrames();
  void refiner.catchUp();
  return root;
}

/**
 * As `addModel`, but the tree too is built in slices, and the model appears whole, with triangles and bounds, when
 * this resolves. If it fails or is cancelled, the scene is left as it was.
 */
export async function addModelAsync(
  scene: Scene,
  model: Model,
  options: AddModelAsyncOptions = {},
): Promise<ModelRoot> {
  checkOptions("addModelAsync", options, [...OPTIONS, "onProgress", "signal"]);
  const { onProgress, signal, ...placement } = options;
  checkTask(options);
  const { root, refiner, building } = begin(scene, model, placement);
  const cancel = (): void => root.dispose();
  const throwIfCancelled = (): void => {
    if (!signal?.aborted && !root.isDisposed()) return;
    throw new BurinError("cancelled", "The adding of the model was cancelled.", { cause: signal?.reason });
  };
  let reached = 0;
  const report = (fraction: number): void => {
    throwIfCancelled();
    onProgress?.((reached = Math.max(reached, fraction)));
    throwIfCancelled();
  };

  try {
    signal?.addEventListener("abort", cancel);
    root.setEnabled(false);
    report(0);
    await finishInSlices(building, throwIfCancelled);
    throwIfCancelled();
    await refiner.settle(1, report);
    report(1);
  } catch (error) {
    root.dispose();
    throw error;
  } finally {
    signal?.removeEventListener("abort", cancel);
  }
  root.setEnabled(true);
  refiner.followFrames();
  return root;
}

/** Checks the arguments, and only then adds a root. */
function begin(
  scene: Scene,
  model: Model,
  options: AddModelOptions,
): { root: ModelRoot; refiner: Refiner; building: Work<void> } {
  const { unit = "m", up = "z", maxDepth, maxPlacements, createWorker, ...tessellation } = options;
  checkScene(scene);
  checkAssembly(model, { maxDepth, maxPlacements });
  if (createWorker !== undefined && createWorker !== null && typeof createWorker !== "function") {
    throw invalidArgument("createWorker", "a function that starts a Worker, or null", createWorker);
  }
  const sceneFromModel = conversion(
    scene,
    model,
    checkUnit("unit", unit),
    checkChoice("up", up, ["x", "y", "z"]),
  );
  const refiner = new Refiner(scene, meshingLink(createWorker), tessellation);

  RegisterStandardMaterial();
  RegisterInstancedMesh();
  const root = new ModelRoot(model.root.name, refiner, model);
  return { root, refiner, building: buildTree(root, refiner, sceneFromModel) };
}

/** A left-handed scene gets x reversed, as from Babylon's glTF loader, so that the model is not seen mirrored. */
function conversion(scene: Scene, model: Model, unit: LengthUnit, up: keyof typeof AXES): Matrix4 {
  const scale = model.unit ? MILLIMETRES[checkUnit("model.unit", model.unit)] / MILLIMETRES[unit] : 1;
  const handedness = scene.useRightHandedSystem ? 1 : -1;
  return [...AXES[up].map((value, k) => value * scale * (k % 4 === 0 ? handedness : 1)), 0, 0, 0, 1];
}
