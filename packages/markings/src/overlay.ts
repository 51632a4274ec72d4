import type { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.pure.js";
import { Node } from "@babylonjs/core/node.js";
import {
  BurinError,
  checkColor,
  checkFlag,
  checkNumber,
  checkPositive,
  defineLiveOptions,
  hasTriangles,
  invalidArgument,
  offered,
  quote,
} from "@burin/foundation";
import { Layer } from "./drawing/layer.js";
import { type Client, schedule } from "./drawing/schedule.js";
import { type Surface } from "./surface/surface.js";
import type { Tracing } from "./tracing/stroke-list.js";

export interface OverlayOptions {
  /** By default white for markings, and black for edges. */
  color?: Color3;
  /** In CSS pixels. Default 1.5. */
  width?: number;
  /** A higher one is drawn over a lower one, and among equals the later made. Default 0. */
  order?: number;
}

export const OVERLAY_KEYS = ["color", "width", "order"] as const;

let serials = 0;

/** What markings and edges have in common. They are disposed along with their host. */
export abstract class Overlay {
  declare color: Color3;
  /** In CSS pixels. */
  declare width: number;
  /** See {@link OverlayOptions.order}. */
  declare order: number;
  declare isEnabled: boolean;
  readonly host: Node;
  readonly #layers = new Map<Mesh, Layer>();
  #stopDrawing: (() => void) | undefined;

  protected constructor(host: Node, color: Color3, options: OverlayOptions) {
    if (!(host instanceof Node) || host.isDisposed())
      throw invalidArgument("host", "a node that is not disposed", host);
    this.host = host;
    defineLiveOptions<Required<OverlayOptions> & { isEnabled: boolean }>(this, options, {
      color: [color, checkColor],
      width: [1.5, checkPositive],
      order: [0, checkNumber],
      isEnabled: [true, checkFlag],
    });
  }

  /** Segments and points on the GPU, with the candidates for silhouettes. Instances add none. */
  get segmentCount(): number {
    return [...this.#layers.values()].reduce((sum, { strokes }) => sum + (strokes?.count ?? 0), 0);
  }

  /** Reads the host again. That is only needed after its vertices or indices were changed in place. */
  refresh(): void {
    for (const layer of this.#layers.values()) layer.rebuild();
  }

  /** Leaves the scene as it was. */
  dispose(): void {
    this.#stopDrawing?.();
    this.#stopDrawing = undefined;
    for (const layer of this.#layers.values()) layer.dispose();
  }

  protected abstract trace(surface: Surface): Tracing;

  /** Traces the host, with all below it if `coversTree`, and starts drawing. */
  protected attach(coversTree: boolean): void {
    const { host } = this;
    const client: Client = {
      // An instance of a CAD body gets another source when its appearance changes, and is still to be drawn on.
      hosts: host instanceof Mesh ? [host, ...host.instances] : [host],
      coversTree,
      style: this,
      serial: serials++,
      layers: this.#layers,
      trace: (surface) => this.trace(surface),
    };
    try {
      for (const source of sourcesOf(host, coversTree)) new Layer(source, client).rebuild();
    } catch (error) {
      this.dispose();
      throw error;
    }
    const observer = host.onDisposeObservable.add(() => this.dispose());
    const unschedule = schedule(host.getScene(), client);
    this.#stopDrawing = () => {
      // Deferred, since removing an observer while its list is being notified would skip the next one.
      observer.remove(true);
      unschedule();
    };
  }

  /** After a change to what `trace` gives. */
  protected retrace(): void {
    for (const layer of this.#layers.values()) layer.retrace();
  }
}

/** The meshes whose triangles are drawn for `host`, or for anything below it. There is at least one. */
function sourcesOf(host: Node, coversTree: boolean): Set<Mesh> {
  const sources = new Set<Mesh>();
  for (const node of [host, ...(coversTree ? host.getDescendants() : [])]) {
    const mesh: unknown = "sourceMesh" in node ? node.sourceMesh : node;
    // A CAD body may still be waiting for its triangles.
    if (mesh instanceof Mesh && (hasTriangles(mesh) || offered(mesh, "topology"))) sources.add(mesh);
  }
  if (sources.size > 0) return sources;
  const where = coversTree ? ", nor has anything below it" : "";
  throw new BurinError(
    "invalid-argument",
    `The host ${quote(host.name)} has no geometry of triangles${where}.`,
  );
}
