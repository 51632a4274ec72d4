import type { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.pure.js";
import type { IObserver } from "@babylonjs/core/Misc/observable.js";
import { Node } from "@babylonjs/core/node.js";
import { BurinError, checkChoice, checkNumber, invalidArgument, offered, quote } from "@burin/foundation";
import { Layer, type Style, type Tracing } from "./drawing/layer.js";
import { schedule } from "./drawing/schedule.js";
import { hasTriangles, type Surface } from "./surface/surface.js";
import { checkColor } from "./tracing/content.js";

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
  readonly host: Node;
  protected readonly style: Style;
  readonly #serial = serials++;
  readonly #layers = new Map<Mesh, Layer>();
  readonly #observers = new Map<Node, IObserver>();
  #unschedule: (() => void) | undefined;

  protected constructor(host: Node, color: Color3, options: OverlayOptions) {
    if (!(host instanceof Node) || host.isDisposed())
      throw invalidArgument("host", "a node that is not disposed", host);
    this.host = host;
    this.style = {
      color,
      width: 1.5,
      order: 0,
      isEnabled: true,
      pointSize: 6,
      dash: undefined,
      hidden: "hide",
      fill: undefined,
    };
    this.color = options.color ?? color;
    this.width = options.width ?? this.width;
    this.order = options.order ?? this.order;
  }

  get color(): Color3 {
    return this.style.color;
  }
  set color(value: Color3) {
    this.style.color = checkColor("color", value);
  }

  /** In CSS pixels. */
  get width(): number {
    return this.style.width;
  }
  set width(value: number) {
    this.style.width = checkNumber("width", value, { above: 0 });
  }

  /** See {@link OverlayOptions.order}. */
  get order(): number {
    return this.style.order;
  }
  set order(value: number) {
    this.style.order = checkNumber("order", value);
  }

  get isEnabled(): boolean {
    return this.style.isEnabled;
  }
  set isEnabled(value: boolean) {
    this.style.isEnabled = checkChoice("isEnabled", value, [true, false]);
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
    this.#unschedule?.();
    this.#unschedule = undefined;
    for (const layer of this.#layers.values()) layer.dispose();
    // Deferred, since removing an observer while its list is being notified would skip the next one.
    for (const observer of this.#observers.values()) observer.remove(true);
    this.#layers.clear();
    this.#observers.clear();
  }

  protected abstract trace(mesh: Mesh, surface: Surface): Tracing;

  /** Traces the host, with all below it if `coversTree`, and starts drawing. */
  protected attach(coversTree: boolean): void {
    const { host } = this;
    const sources = [host, ...(coversTree ? host.getDescendants() : [])].flatMap((node) => {
      const mesh: unknown = "sourceMesh" in node ? node.sourceMesh : node;
      // A CAD body may still be waiting for its triangles.
      return mesh instanceof Mesh && (hasTriangles(mesh) || offered(mesh, "topology")) ? [mesh] : [];
    });
    if (sources.length === 0) {
      const where = coversTree ? ", nor has anything below it" : "";
      throw new BurinError(
        "invalid-argument",
        `The host ${quote(host.name)} has no geometry of triangles${where}.`,
      );
    }
    try {
      for (const source of new Set(sources)) this.#layerOf(source).rebuild();
    } catch (error) {
      this.dispose();
      throw error;
    }
    this.#observers.get(host)?.remove();
    this.#observers.set(
      host,
      host.onDisposeObservable.add(() => this.dispose()),
    );
    // An instance of a CAD body gets another source when its appearance changes, and is still to be drawn on.
    const hosts = host instanceof Mesh ? [host, ...host.instances] : [host];
    const layerOf = (source: Mesh): Layer => this.#layerOf(source);
    this.#unschedule = schedule(host.getScene(), { hosts, coversTree, layers: this.#layers, layerOf });
  }

  /** After a change to what `trace` gives. */
  protected retrace(): void {
    for (const layer of this.#layers.values()) layer.retrace();
  }

  #layerOf(source: Mesh): Layer {
    return this.#layers.get(source) ?? this.#addLayer(source);
  }

  #addLayer(source: Mesh): Layer {
    const layer = new Layer(source, this.style, this.#serial, (mesh, surface) => this.trace(mesh, surface));
    const observer = source.onDisposeObservable.add(() => {
      layer.dispose();
      this.#layers.delete(source);
      this.#observers.delete(source);
    });
    this.#layers.set(source, layer);
    this.#observers.set(source, observer);
    return layer;
  }
}
