import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { DrawWrapper } from "@babylonjs/core/Materials/drawWrapper.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.pure.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { forgetDraw } from "./babylon-internals.js";
import type { Batch } from "./batch.js";
import type { Layer } from "./layer.js";
import { createProgram, Feature } from "./programs.js";
import { type Attributes, SharedBuffers, STROKE_INDICES } from "./shared-buffers.js";
import { bindClipPlanes, bindView, isClipped, pixelRatio } from "./view-uniforms.js";

const FADED_ALPHA = 0.25;
/** From one dash of a hidden edge to the next, in line widths. */
const HIDDEN_PERIOD = 6;

const NO_ATTRIBUTES: Attributes = {};
const origin = new Matrix();

type Pass = "fill" | "hidden" | "visible";

/** Draws layers. None writes depth, so the order of drawing alone decides which is on top. */
export class Painter {
  readonly buffers: SharedBuffers;
  readonly #scene: Scene;
  readonly #programs = new Map<number, DrawWrapper>();

  constructor(scene: Scene) {
    this.#scene = scene;
    this.buffers = new SharedBuffers(scene);
  }

  /** Starts on the shaders and buffers that a layer needs, and tells whether they are done. */
  prepare(layer: Layer): boolean {
    const { strokes, fills } = layer;
    if (strokes) this.buffers.indicesFor(strokes.count);
    const hasStrokes = !strokes || this.#programOf(this.#variantOf(layer, strokes)).effect?.isReady();
    const hasFills = !fills || this.#programOf(this.#variantOf(layer, fills)).effect?.isReady();
    return Boolean(hasStrokes && hasFills);
  }

  paint(layers: readonly Layer[]): void {
    const engine = this.#scene.getEngine();
    const isReversed = engine.useReverseDepthBuffer;
    const inFront = isReversed ? Constants.GEQUAL : Constants.LEQUAL;
    const depthFunction = engine.getDepthFunction() ?? inFront;
    const depthWrite = engine.getDepthWrite();
    const stencil = engine.getStencilBuffer();
    engine.setState(false);
    engine.setStencilBuffer(false);
    engine.setAlphaMode(Constants.ALPHA_COMBINE, true);
    engine.setDepthWrite(false);

    for (const { pose } of layers) pose?.update();
    engine.setDepthFunction(inFront);
    for (const layer of layers) if (layer.style.fill) this.#draw(layer, layer.fills, "fill");
    engine.setDepthFunction(isReversed ? Constants.LESS : Constants.GREATER);
    for (const layer of layers) if (layer.style.hidden !== "hide") this.#draw(layer, layer.strokes, "hidden");
    engine.setDepthFunction(inFront);
    for (const layer of layers) {
      if (!layer.style.fill) this.#draw(layer, layer.fills, "visible");
      this.#draw(layer, layer.strokes, "visible");
    }

    engine.setDepthFunction(depthFunction);
    engine.setAlphaMode(Constants.ALPHA_DISABLE, true);
    engine.setDepthWrite(depthWrite);
    engine.setStencilBuffer(stencil);
    this.#scene.resetCachedMaterial();
  }

  dispose(): void {
    this.buffers.release();
    for (const program of this.#programs.values()) program.dispose();
    this.#programs.clear();
  }

  #variantOf({ mesh, pose, material, fills }: Layer, batch: Batch): number {
    return (
      (batch === fills ? Feature.FILL : 0) |
      (batch.isDetailed ? Feature.DETAILED : 0) |
      (mesh.hasThinInstances || mesh.hasInstances ? Feature.INSTANCES : 0) |
      (pose ? Feature.POSED : 0) |
      (isClipped(this.#scene, material) ? Feature.CLIPPED : 0) |
      (material?.useLogarithmicDepth ? Feature.LOGARITHMIC : 0)
    );
  }

  #programOf(variant: number): DrawWrapper {
    const program = this.#programs.get(variant) ?? createProgram(this.#scene.getEngine(), variant);
    this.#programs.set(variant, program);
    return program;
  }

  #draw(layer: Layer, batch: Batch | undefined, pass: Pass): void {
    if (!batch) return;
    const scene = this.#scene;
    const engine = scene.getEngine();
    const variant = this.#variantOf(layer, batch);
    const program = this.#programOf(variant);
    const { effect } = program;
    if (!effect?.isReady()) return;

    const { mesh, pose } = layer;
    const indices = variant & Feature.FILL ? null : this.buffers.indicesFor(batch.count);
    let attributes = NO_ATTRIBUTES;
    let world = layer.placements[0].getWorldMatrix();
    let instances = 0;
    if (mesh.hasThinInstances) {
      attributes = mesh.geometry?.getVertexBuffers() ?? attributes;
      instances = mesh.forcedInstanceCount || mesh.thinInstanceCount;
    } else if (variant & Feature.INSTANCES) {
      attributes = this.buffers.matricesOf(layer);
      instances = layer.placementCount;
      // Babylon.js takes the floating origin off any `world`, which leaves the identity.
      const { x, y, z } = scene.floatingOriginOffset;
      world = Matrix.TranslationToRef(x, y, z, origin);
    }

    forgetDraw(program);
    engine.enableEffect(program);
    engine.bindBuffers(attributes, indices, effect);
    effect.setMatrix("world", world);
    effect.setTexture("strokes", batch.table.texture);
    bindView(effect, scene);
    bindStyle(effect, layer, pass, pixelRatio(scene));
    if (variant & Feature.CLIPPED) bindClipPlanes(effect, scene, layer.material);
    if (pose) {
      effect.setTexture("pose", pose.table.texture);
      effect.setFloat2("poseCounts", pose.morphs, pose.boneGroups);
    }

    const triangles = Constants.MATERIAL_TriangleFillMode;
    if (indices) engine.drawElementsType(triangles, 0, STROKE_INDICES.length * batch.count, instances);
    else engine.drawArraysType(triangles, 0, 3 * batch.count, instances);
    if (instances > 0) engine.unbindInstanceAttributes();
  }
}

function bindStyle(effect: Effect, { style }: Layer, pass: Pass, ratio: number): void {
  const { r, g, b } = (pass === "fill" && style.fill) || style.color;
  const hidden = pass === "hidden" ? style.hidden : "hide";
  effect.setFloat4("ink", r, g, b, hidden === "faded" ? FADED_ALPHA : 1);
  effect.setFloat4(
    "pen",
    (ratio * style.width) / 2,
    (ratio * style.pointSize) / 2,
    style.dash?.[0] ?? 0,
    style.dash?.[1] ?? 0,
  );
  effect.setFloat("hiddenPeriod", hidden === "dashed" ? HIDDEN_PERIOD * ratio * Math.max(1, style.width) : 0);
}
