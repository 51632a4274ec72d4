import { Color3 } from "@babylonjs/core/Maths/math.color.pure.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { checkNumber, checkNumbers, checkOptions } from "@burin/foundation";
import type { Tracing } from "./drawing/layer.js";
import { Overlay, OVERLAY_KEYS, type OverlayOptions } from "./overlay.js";
import type { Surface } from "./surface/surface.js";
import {
  type Content,
  CONTENT_KEYS,
  type MarkingContent,
  NO_CONTENT,
  readContent,
} from "./tracing/content.js";
import { MarkingTracer } from "./tracing/marking-tracer.js";

export interface MarkingsOptions extends MarkingContent, OverlayOptions {
  /** The diameter of points, in CSS pixels. Default 6, or `width` if that is given and greater. */
  pointSize?: number;
  /** The lengths of a dash and of a gap, in the host's units. By default lines are solid. */
  dash?: readonly [number, number] | undefined;
}

/** Draws lines, points and decals on a mesh and its instances, at the depth of the surface under each pixel. */
export function createMarkings(host: AbstractMesh, options: MarkingsOptions = {}): Markings {
  checkOptions("createMarkings", options, [...CONTENT_KEYS, ...OVERLAY_KEYS, "pointSize", "dash"]);
  return new Markings(host, options, readContent(options, NO_CONTENT));
}

/** Made by {@link createMarkings}. */
export class Markings extends Overlay {
  readonly #tracers = new WeakMap<Surface, MarkingTracer>();
  #content: Content;

  constructor(host: AbstractMesh, options: MarkingsOptions, content: Content) {
    super(host, Color3.White(), options);
    this.pointSize = options.pointSize ?? Math.max(this.pointSize, this.width);
    this.dash = options.dash;
    this.#content = content;
    this.attach(false);
  }

  /** See {@link MarkingsOptions.pointSize}. */
  get pointSize(): number {
    return this.style.pointSize;
  }
  set pointSize(value: number) {
    this.style.pointSize = checkNumber("pointSize", value, { above: 0 });
  }

  /** See {@link MarkingsOptions.dash}. */
  get dash(): readonly [number, number] | undefined {
    return this.style.dash;
  }
  set dash(value: readonly [number, number] | undefined) {
    if (value !== undefined) checkNumbers("dash", value, 2);
    this.style.dash = value && [
      checkNumber("dash[0]", value[0], { above: 0 }),
      checkNumber("dash[1]", value[1], { min: 0 }),
    ];
  }

  /** Replaces the kinds of content that are given, and keeps the others. If any is wrong, none changes. */
  update(changes: MarkingContent): void {
    checkOptions("update", changes, CONTENT_KEYS);
    const former = this.#content;
    this.#content = readContent(changes, former);
    try {
      this.retrace();
    } catch (error) {
      this.#content = former;
      throw error;
    }
  }

  /** The same markings on another mesh. */
  clone(host: AbstractMesh): Markings {
    const { color, width, order, pointSize, dash } = this;
    return new Markings(host, { color: color.clone(), width, order, pointSize, dash }, this.#content);
  }

  protected trace(mesh: Mesh, surface: Surface): Tracing {
    const tracer = this.#tracers.get(surface) ?? new MarkingTracer(mesh, surface);
    this.#tracers.set(surface, tracer);
    return { strokes: tracer.strokesOf(this.#content), fills: tracer.fillsOf(this.#content.decals) };
  }
}
