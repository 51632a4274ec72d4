// Babylon.js has no public way to draw a rendering group's queues oneself, to give a submesh a second effect within
// one render pass, or to come back to the target that was bound. Only this file of the package calls its internals.

import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { RenderTargetWrapper } from "@babylonjs/core/Engines/renderTargetWrapper.js";
import type { DrawWrapper } from "@babylonjs/core/Materials/drawWrapper.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import type { Observable } from "@babylonjs/core/Misc/observable.js";
import type { SmartArray } from "@babylonjs/core/Misc/smartArray.js";
import type { RenderingGroup } from "@babylonjs/core/Rendering/renderingGroup.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { BurinError, isListener } from "@burin/foundation";

const METHOD = "_renderTransparent";

const stockMethods = new WeakMap<RenderingGroup, unknown>();

// oxlint-disable-next-line typescript/no-unnecessary-type-parameters -- the caller states what Babylon.js hides
function internal<T>(owner: object, className: string, name: string): T {
  const value: T | undefined = Reflect.get(owner, name);
  if (value !== undefined) return value;
  throw new BurinError("unsupported-babylon", `This version of Babylon.js has no ${className}.${name}.`);
}

export function listOf(queue: SmartArray<SubMesh>): SubMesh[] {
  return queue.data.slice(0, queue.length);
}

/** What the group draws before its transparent queue. */
export function opaqueQueueOf(group: RenderingGroup): SubMesh[] {
  return ["_opaqueSubMeshes", "_alphaTestSubMeshes"].flatMap((name) =>
    listOf(internal(group, "RenderingGroup", name)),
  );
}

/** Has `draw` draw the group's transparent queue, until {@link releaseQueue}. The latest caller wins. */
export function takeOverQueue(group: RenderingGroup, draw: (subMeshes: SubMesh[]) => void): void {
  const method = internal(group, "RenderingGroup", METHOD);
  if (!stockMethods.has(group)) stockMethods.set(group, method);
  Reflect.set(group, METHOD, (queue: SmartArray<SubMesh>) => draw(listOf(queue)));
}

/** Gives the queue back to Babylon.js, if it was taken. */
export function releaseQueue(group: RenderingGroup): void {
  if (!stockMethods.has(group)) return;
  Reflect.set(group, METHOD, stockMethods.get(group));
  stockMethods.delete(group);
}

/**
 * Outside its compatibility mode, WebGPU records a submesh's draw once and replays it, depth mask included. This
 * has the next draw recorded anew.
 */
export function forgetRecordedDraw(subMesh: SubMesh, material: Material): void {
  if (subMesh.getMesh().getEngine().compatibilityMode) return;
  for (const wrapper of [subMesh._getDrawWrapper(), material._getDrawWrapper()]) {
    if (wrapper?.drawContext) Reflect.set(wrapper.drawContext, "fastBundle", undefined);
  }
}

/** Whether the submesh is about to be drawn with instance attributes. */
export function drawsInstanced(subMesh: SubMesh): boolean {
  const mesh = subMesh.getRenderingMesh();
  const isAlone = subMesh.getReplacementMesh() !== null;
  return (
    mesh._getInstancesRenderList(subMesh._id, isAlone).hardwareInstancedRendering[subMesh._id] ||
    mesh.hasThinInstances ||
    (Boolean(mesh._userInstancedBuffersStorage) && !isAlone)
  );
}

/** The meshes at whose places the submesh may be about to be drawn: its own, and its visible instances. */
export function placementsOf(subMesh: SubMesh): AbstractMesh[] {
  const mesh = subMesh.getRenderingMesh();
  const alone = subMesh.getReplacementMesh();
  return alone
    ? [alone]
    : [mesh, ...(mesh._getInstancesRenderList(subMesh._id).visibleInstances[subMesh._id] ?? [])];
}

export function hasVertexPlugin({ pluginManager }: Material): boolean {
  return pluginManager?._plugins.some((plugin) => plugin.getCustomCode("vertex")) ?? false;
}

/** WebGL refuses to link such a shader. WebGPU says nothing until it is drawn with, and then loses the frame. */
export function hasTooManyTextures(effect: Effect): boolean {
  const engine = effect.getEngine();
  const pipeline = effect.getPipelineContext();
  if (!engine.isWebGPU || !pipeline) return false;
  const { textureNames } = internal<{ textureNames: string[] }>(
    pipeline,
    "WebGPUPipelineContext",
    "shaderProcessingContext",
  );
  return textureNames.length > engine.getCaps().maxTexturesImageUnits;
}

/** Whether the material has an effect for each submesh, or one for all, as that of a `LinesMesh` has. */
export function keepsEffectOnSubMesh(material: Material): boolean {
  return internal(material, "Material", "_storeEffectOnSubMeshes");
}

/** The effect and bindings that the submesh would be drawn with now. */
export function currentWrapper(subMesh: SubMesh, material: Material): DrawWrapper | undefined {
  return keepsEffectOnSubMesh(material) ? subMesh._getDrawWrapper() : material._getDrawWrapper();
}

/**
 * Trades the submesh's wrappers of two render passes. Changing the engine's pass instead would lose the instances
 * and the material of the real one. Kept under a pass of its own, a wrapper still hears of changes to the material.
 */
export function tradeWrappers(subMesh: SubMesh, first: number, second: number): void {
  const wrappers = internal<DrawWrapper[]>(subMesh, "SubMesh", "_drawWrappers");
  [wrappers[first], wrappers[second]] = [wrappers[second], wrappers[first]];
}

/** Gives a material that has one effect for all another wrapper, and returns the one that it had. */
export function replaceWrapper(material: Material, wrapper: DrawWrapper): DrawWrapper {
  const previous = internal<DrawWrapper>(material, "Material", "_drawWrapper");
  Reflect.set(material, "_drawWrapper", wrapper);
  return previous;
}

/**
 * Runs `draw` without the outlines and overlays that Babylon.js draws around each mesh. If `isHeard`, those who only
 * listen for draws, as markings do for their hosts', still hear of them.
 */
export function withoutMeshStages(scene: Scene, isHeard: boolean, draw: () => void): void {
  const stages = ["_beforeRenderingMeshStage", "_afterRenderingMeshStage"].map((name) =>
    internal<{ component: object }[]>(scene, "Scene", name),
  );
  const steps = stages.map((stage) => stage.splice(0));
  if (isHeard)
    stages.forEach((stage, k) => stage.push(...steps[k].filter((step) => isListener(step.component))));
  try {
    draw();
  } finally {
    stages.forEach((stage, k) => {
      stage.length = 0;
      stage.push(...steps[k]);
    });
  }
}

function callbacksOf(mesh: Mesh): { _onBeforeRenderObservable?: Observable<Mesh> } {
  return internal(mesh, "Mesh", "_internalMeshDataInfo");
}

export function hasRenderCallbacks(mesh: Mesh): boolean {
  return callbacksOf(mesh)._onBeforeRenderObservable?.hasObservers() ?? false;
}

/** Notifies the mesh's `onBeforeRenderObservable` ahead of `render`, and not again within it. */
export function withCallbacksFirst<Result>(mesh: Mesh, render: () => Result): Result {
  const callbacks = callbacksOf(mesh);
  const observable = callbacks._onBeforeRenderObservable;
  observable?.notifyObservers(mesh);
  callbacks._onBeforeRenderObservable = undefined;
  try {
    return render();
  } finally {
    callbacks._onBeforeRenderObservable = observable;
  }
}

// The public forms of these two exist only once their modules are imported.

export function isOutlined(mesh: AbstractMesh): boolean {
  return ["_renderOutline", "_renderOverlay"].some((name) => Reflect.get(mesh, name));
}

export function hasOcclusionQuery(mesh: AbstractMesh): boolean {
  const storage: { occlusionType: number } | undefined = Reflect.get(mesh, "__occlusionDataStorage");
  return Boolean(storage?.occlusionType);
}

/** Null for the canvas. */
export function boundTarget(engine: AbstractEngine): RenderTargetWrapper | null {
  return internal(engine, "AbstractEngine", "_currentRenderTarget");
}

/** Left, bottom, width and height. */
export type PixelRectangle = readonly [number, number, number, number];

export function viewportOf(engine: AbstractEngine): PixelRectangle {
  const { x, y, z, w } = internal<Record<"x" | "y" | "z" | "w", number>>(
    engine,
    "AbstractEngine",
    "_viewportCached",
  );
  return [Math.floor(x), Math.floor(y), Math.floor(z), Math.floor(w)];
}

export function bindTarget(
  engine: AbstractEngine,
  target: RenderTargetWrapper | null,
  viewport: PixelRectangle,
): void {
  if (target) engine.bindFramebuffer(target);
  else engine.restoreDefaultFramebuffer();
  engine._viewport(...viewport);
}

export function webGlOf(engine: AbstractEngine): WebGL2RenderingContext {
  return internal(engine, "ThinEngine", "_gl");
}
