import { Color3 } from "@babylonjs/core/Maths/math.color.pure.js";
import type { Node } from "@babylonjs/core/node.js";
import {
  checkChoice,
  checkColor,
  checkFlag,
  checkOptions,
  defineLiveOptions,
  numberIn,
  optional,
  type OptionTable,
} from "@burin/foundation";
import type { HiddenStyle } from "./drawing/layer.js";
import { Overlay, OVERLAY_KEYS, type OverlayOptions } from "./overlay.js";
import type { Surface } from "./surface/surface.js";
import type { Tracing } from "./tracing/stroke-list.js";
import { type EdgeChoice, traceEdges } from "./tracing/trace-edges.js";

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

const CHOICES: OptionTable<EdgeChoice> = {
  creaseAngle: [Math.PI / 6, numberIn({ min: 0, max: Math.PI })],
  silhouettes: [false, checkFlag],
  tangentEdges: [false, checkFlag],
  isolines: [0, numberIn({ min: 0, max: 1000, integer: true })],
};

const STYLE: OptionTable<Pick<Edges, "hidden" | "fill">> = {
  hidden: ["hide", (name, value) => checkChoice(name, value, ["hide", "dashed", "faded"])],
  fill: [undefined, optional(checkColor)],
};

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
  declare creaseAngle: number;
  declare silhouettes: boolean;
  declare tangentEdges: boolean;
  declare isolines: number;
  declare hidden: HiddenStyle;
  declare fill: Color3 | undefined;
  #hasFacets = false;

  constructor(host: Node, options: EdgesOptions) {
    super(host, Color3.Black(), options);
    defineLiveOptions(this, options, CHOICES, () => this.retrace());
    // Facets are uploaded only while there is a fill. Its colour changes at no cost.
    defineLiveOptions(this, options, STYLE, () => {
      if (this.#hasFacets !== Boolean(this.fill)) this.retrace();
    });
    this.attach(true);
  }

  /** The same edges on another host. */
  clone(host: Node): Edges {
    return Object.assign(new Edges(host, this), { color: this.color.clone(), fill: this.fill?.clone() });
  }

  protected trace(surface: Surface): Tracing {
    this.#hasFacets = Boolean(this.fill);
    return traceEdges(surface, this, this.#hasFacets);
  }
}
