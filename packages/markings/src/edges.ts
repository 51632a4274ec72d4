import { Color3 } from "@babylonjs/core/Maths/math.color.pure.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Node } from "@babylonjs/core/node.js";
import { checkChoice, checkNumber, checkOptions } from "@burin/foundation";
import type { HiddenStyle, Tracing } from "./drawing/layer.js";
import { Overlay, OVERLAY_KEYS, type OverlayOptions } from "./overlay.js";
import type { Surface } from "./surface/surface.js";
import { checkColor } from "./tracing/content.js";
import { type EdgeChoice, traceEdges, traceFacets } from "./tracing/trace-edges.js";

export interface EdgesOptions extends OverlayOptions {
  /**
   * Facets that turn by more than this make an edge. In radians, default π / 6. A CAD body has its true edges
   * instead. On any mesh, 0 draws every side of every triangle.
   */
  creaseAngle?: number;
  /** Adds the outlines of curved surfaces, as the camera sees them. Default false. */
  silhouettes?: boolean;
  /** Adds the edges of a CAD body where two faces meet smoothly. Default false. */
  tangentEdges?: boolean;
  /** So many lines of constant u, and of constant v, inside each face of a CAD body. Default 0. */
  isolines?: number;
  /** Default `"hide"`. */
  hidden?: HiddenStyle;
  /** Paints the host in this flat colour, for a hidden-line drawing. By default it keeps its shading. */
  fill?: Color3 | undefined;
}

const KEYS = [
  "creaseAngle",
  "silhouettes",
  "tangentEdges",
  "isolines",
  "hidden",
  "fill",
  ...OVERLAY_KEYS,
] as const;

/** Draws the edges of a mesh and its instances, and of every mesh that is or comes to be below `host`. */
export function createEdges(host: Node, options: EdgesOptions = {}): Edges {
  checkOptions("createEdges", options, KEYS);
  return new Edges(host, options);
}

/** Made by {@link createEdges}. Each of the {@link EdgesOptions} is a live property. */
export class Edges extends Overlay {
  #choice: EdgeChoice = { creaseAngle: Math.PI / 6, silhouettes: false, tangentEdges: false, isolines: 0 };

  constructor(host: Node, options: EdgesOptions) {
    super(host, Color3.Black(), options);
    this.creaseAngle = options.creaseAngle ?? this.creaseAngle;
    this.silhouettes = options.silhouettes ?? this.silhouettes;
    this.tangentEdges = options.tangentEdges ?? this.tangentEdges;
    this.isolines = options.isolines ?? this.isolines;
    this.hidden = options.hidden ?? this.hidden;
    this.fill = options.fill;
    this.attach(true);
  }

  get creaseAngle(): number {
    return this.#choice.creaseAngle;
  }
  set creaseAngle(value: number) {
    this.#choose("creaseAngle", checkNumber("creaseAngle", value, { min: 0, max: Math.PI }));
  }

  get silhouettes(): boolean {
    return this.#choice.silhouettes;
  }
  set silhouettes(value: boolean) {
    this.#choose("silhouettes", checkChoice("silhouettes", value, [true, false]));
  }

  get tangentEdges(): boolean {
    return this.#choice.tangentEdges;
  }
  set tangentEdges(value: boolean) {
    this.#choose("tangentEdges", checkChoice("tangentEdges", value, [true, false]));
  }

  get isolines(): number {
    return this.#choice.isolines;
  }
  set isolines(value: number) {
    this.#choose("isolines", checkNumber("isolines", value, { min: 0, max: 1000, integer: true }));
  }

  get hidden(): HiddenStyle {
    return this.style.hidden;
  }
  set hidden(value: HiddenStyle) {
    this.style.hidden = checkChoice("hidden", value, ["hide", "dashed", "faded"]);
  }

  get fill(): Color3 | undefined {
    return this.style.fill;
  }
  set fill(value: Color3 | undefined) {
    const wasFilled = this.style.fill !== undefined;
    this.style.fill = value === undefined ? undefined : checkColor("fill", value);
    if (wasFilled !== (value !== undefined)) this.retrace();
  }

  /** The same edges on another host. */
  clone(host: Node): Edges {
    const { color, width, order, hidden, fill } = this;
    return new Edges(host, {
      ...this.#choice,
      color: color.clone(),
      width,
      order,
      hidden,
      fill: fill?.clone(),
    });
  }

  protected trace(mesh: Mesh, surface: Surface): Tracing {
    return { strokes: traceEdges(mesh, surface, this.#choice), fills: this.fill && traceFacets(surface) };
  }

  #choose<Key extends keyof EdgeChoice>(key: Key, value: EdgeChoice[Key]): void {
    if (this.#choice[key] === value) return;
    this.#choice = { ...this.#choice, [key]: value };
    this.retrace();
  }
}
