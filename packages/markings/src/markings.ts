import { Color3 } from "@babylonjs/core/Maths/math.color.pure.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import {
  checkNumber,
  checkNumbers,
  checkOptions,
  checkPositive,
  defineLiveOptions,
  optional,
} from "@burin/foundation";
import type { Dash } from "./drawing/layer.js";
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
import type { Tracing } from "./tracing/stroke-list.js";

export interface MarkingsOptions extends MarkingContent, OverlayOptions {
  /** The diameter of points, in CSS pixels. Default 6, or `width` if that is given and greater. */
  pointSize?: number;
  /** The lengths of a dash and of a gap, in the host's units. By default lines are solid. */
  dash?: Dash | undefined;
}

/** Draws lines, points and decals on a mesh and its instances, at the depth of the surface under each pixel. */
export function createMarkings(host: AbstractMesh, options: MarkingsOptions = {}): Markings {
  checkOptions("createMarkings", options, [...CONTENT_KEYS, ...OVERLAY_KEYS, "pointSize", "dash"]);
  return new Markings(host, options, readContent(options, NO_CONTENT));
}

/** Made by {@link createMarkings}. Each of the {@link MarkingsOptions} but the content is a live property. */
export class Markings extends Overlay {
  declare pointSize: number;
  declare dash: Dash | undefined;
  readonly #tracers = new WeakMap<Surface, MarkingTracer>();
  #content: Content;

  constructor(host: AbstractMesh, options: MarkingsOptions, content: Content) {
    super(host, Color3.White(), options);
    defineLiveOptions<Pick<Markings, "pointSize" | "dash">>(this, options, {
      pointSize: [Math.max(6, this.width), checkPositive],
      dash: [undefined, optional(checkDash)],
    });
    this.#content = content;
    this.attach(false);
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
    return Object.assign(new Markings(host, this, this.#content), { color: this.color.clone() });
  }

  protected trace(surface: Surface): Tracing {
    const tracer = this.#tracers.get(surface) ?? new MarkingTracer(surface);
    this.#tracers.set(surface, tracer);
    return tracer.trace(this.#content);
  }
}

function checkDash(name: string, dash: Dash): Dash {
  checkNumbers(name, dash, 2);
  return [checkPositive(`${name}[0]`, dash[0]), checkNumber(`${name}[1]`, dash[1], { min: 0 })];
}
