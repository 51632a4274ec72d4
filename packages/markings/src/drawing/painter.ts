import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { DrawWrapper } from "@babylonjs/core/Materials/drawWrapper.js";
import type { Effect } from "@babylonjs/core/Materials/effect.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { forgetDraw } from "./babylon-internals.js";
import type { Batch } from "./batch.js";
import { mayTouch } from "./contact.js";
import type { Layer, Style } from "./layer.js";
import { createProgram, Feature } from "./programs.js";
import { type Attributes, SharedBuffers, STROKE_INDICES } from "./shared-buffers.js";
import { bindClipPlanes, bindView, isClipped, isMultiview, pixelRatio } from "./view-uniforms.js";

const FADED_ALPHA = 0.25;
/** From one dash of a hidden edge to the next, in line widths. */
const HIDDEN_PERIOD = 6;

const NO_ATTRIBUTES: Attributes = {};

/** What a draw is for. Each is also the feature that it needs of the shaders. */
const { FILL, HIDDEN } = Feature;
const VISIBLE = 0;
type Pass = typeof FILL | typeof HIDDEN | typeof VISIBLE;

/** Draws layers. None writes depth, so the order of drawing alone decides which is on top. */
export class Painter {
  readonly buffers: SharedBuffers;
  readonly #scene: Scene;
  readonly #programs = new Map<number, DrawWrapper>();

  constructor(scene: Scene) {
    this.#scene = scene;
    this.buffers = new SharedBuffers(scene);
  }

  /** Starts on the shaders that a layer needs, and tells whether they are done. */
  prepare(layer: Layer): boolean {
    return ([FILL, HIDDEN, VISIBLE] as const)
      .map((pass) => {
        const batch = batchOf(layer, pass);
        return !batch || this.#programOf(this.#variantOf(layer, batch, pass)).effect?.isReady();
      })
      .every(Boolean);
  }

  paint(layers: readonly Layer[]): void {
    const engine = this.#scene.getEngine();
    const isReversed = engine.useReverseDepthBuffer;
    const inFront = isReversed ? Constants.GEQUAL : Constants.LEQUAL;
    const depthFunction = engine.getDepthFunction() ?? inFront;
    const depthWrite = engine.getDepthWrite();
    const alphaMode = engine.getAlphaMode();
    const stencil = engine.getStencilBuffer();
    engine.setState(false);
    engine.setStencilBuffer(false);
    engine.setAlphaMode(Constants.ALPHA_COMBINE, true);
    engine.setDepthWrite(false);

    for (const { pose } of layers) pose?.update();
    // A fill that stands for its host's shading lies under all lines, and a decal only under those of its own set.
    engine.setDepthFunction(inFront);
    for (const layer of layers) if (layer.owner.style.fill) this.#draw(layer, FILL);
    engine.setDepthFunction(isReversed ? Constants.LESS : Constants.GREATER);
    for (const layer of layers) this.#draw(layer, HIDDEN);
    engine.setDepthFunction(inFront);
    for (const layer of layers) {
      if (!layer.owner.style.fill) this.#draw(layer, FILL);
      this.#draw(layer, VISIBLE);
    }

    engine.setDepthFunction(depthFunction);
    engine.setAlphaMode(Math.max(alphaMode, Constants.ALPHA_DISABLE), true);
    engine.setDepthWrite(depthWrite);
    engine.setStencilBuffer(stencil);
    this.#scene.resetCachedMaterial();
  }

  dispose(): void {
    this.buffers.release();
    for (const program of this.#programs.values()) program.dispose();
    this.#programs.clear();
  }

  #variantOf({ mesh, pose, material, placementCount }: Layer, batch: Batch, pass: Pass): number {
    return (
      pass |
      batch.features |
      (mesh.hasThinInstances ? Feature.INSTANCES | Feature.THIN : 0) |
      (mesh.hasInstances || placementCount > 1 ? Feature.INSTANCES : 0) |
      (pose ? Feature.POSED : 0) |
      (isClipped(this.#scene, material) ? Feature.CLIPPED : 0) |
      (material?.useLogarithmicDepth ? Feature.LOGARITHMIC : 0) |
      (isMultiview(this.#scene) ? Feature.MULTIVIEW : 0)
    );
  }

  #programOf(variant: number): DrawWrapper {
    const program = this.#programs.get(variant) ?? createProgram(this.#scene.getEngine(), variant);
    this.#programs.set(variant, program);
    return program;
  }

  #draw(layer: Layer, pass: Pass): void {
    const batch = batchOf(layer, pass);
    if (!batch) return;
    const scene = this.#scene;
    const engine = scene.getEngine();
    const variant = this.#variantOf(layer, batch, pass);
    const program = this.#programOf(variant);
    const { effect } = program;
    if (!effect?.isReady()) return;

    const { mesh, pose } = layer;
    const indices = pass === FILL ? null : this.buffers.indicesFor(batch.count);
    let attributes = NO_ATTRIBUTES;
    let instances = 0;
    if (variant & Feature.THIN) {
      attributes = mesh.geometry?.getVertexBuffers() ?? attributes;
      instances = mesh.forcedInstanceCount || mesh.thinInstanceCount;
    } else if (variant & Feature.INSTANCES) {
      attributes = this.buffers.matricesOf(layer);
      instances = layer.placementCount;
    }

    forgetDraw(program);
    engine.enableEffect(program);
    engine.bindBuffers(attributes, indices, effect);
    effect.setMatrix("world", layer.placements[0].getWorldMatrix());
    effect.setTexture("strokes", batch.table.texture);
    effect.setFloat("mayTouch", Number(mayTouch(layer)));
    bindView(effect, scene);
    bindStyle(effect, layer.owner.style, pass, pixelRatio(scene));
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

function batchOf({ fills, strokes, owner }: Layer, pass: Pass): Batch | undefined {
  const { hidden = "hide" } = owner.style;
  if (pass === FILL) return fills;
  return pass === HIDDEN && hidden === "hide" ? undefined : strokes;
}

function bindStyle(effect: Effect, style: Style, pass: Pass, ratio: number): void {
  const { width, pointSize = 0, dash, hidden } = style;
  effect.setColor4("ink", (pass === FILL && style.fill) || style.color, FADED_ALPHA);
  effect.setFloat4("pen", (ratio * width) / 2, (ratio * pointSize) / 2, dash?.[0] ?? 0, dash?.[1] ?? 0);
  effect.setFloat("hiddenPeriod", hidden === "dashed" ? HIDDEN_PERIOD * ratio * Math.max(1, width) : 0);
}
