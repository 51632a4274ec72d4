import type { Material } from "@babylonjs/core/Materials/material.js";
import type { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { IObserver } from "@babylonjs/core/Misc/observable.js";
import { hasTriangles } from "@burin/foundation";
import { boneCountOf, morphCountOf, readSurface, type Surface } from "../surface/surface.js";
import type { Tracing } from "../tracing/stroke-list.js";
import { type Batch, uploadBatch } from "./batch.js";
import { Pose } from "./pose.js";

/** How to draw the parts of edges that something hides. */
export type HiddenStyle = "hide" | "dashed" | "faded";

/** The lengths of a dash and of a gap. */
export type Dash = readonly [number, number];

/** What can change from one frame to the next at no cost. */
export interface Style {
  readonly color: Color3;
  readonly width: number;
  readonly order: number;
  readonly isEnabled: boolean;
  readonly pointSize?: number;
  readonly dash?: Dash | undefined;
  readonly hidden?: HiddenStyle;
  /** Paints the host itself, under all else. */
  readonly fill?: Color3 | undefined;
}

/** A set of markings or edges, as its layers see it. */
export interface LayerOwner {
  readonly style: Style;
  /** Breaks ties of `style.order`. */
  readonly serial: number;
  /** One for each mesh that it has been drawn on. A layer enters and leaves by itself. */
  readonly layers: Map<Mesh, Layer>;
  trace(surface: Surface): Tracing;
}

/** A layer is traced anew when any of these changes. */
const INPUTS: readonly ((mesh: Mesh) => unknown)[] = [
  (mesh) => mesh.getVertexBuffer("position"),
  (mesh) => mesh.geometry?.getIndexBuffer(),
  morphCountOf,
  boneCountOf,
];

/** One set of markings or edges on one mesh's geometry, for all of its placements. It is disposed with the mesh. */
export class Layer {
  readonly mesh: Mesh;
  readonly owner: LayerOwner;
  strokes: Batch | undefined;
  fills: Batch | undefined;
  pose: Pose | undefined;
  isOnePiece = true;
  /** The first `placementCount` were drawn in the current pass, with this material. */
  readonly placements: AbstractMesh[] = [];
  placementCount = 0;
  material: Material | null = null;
  readonly #observer: IObserver;
  readonly #lastPasses = new WeakMap<AbstractMesh, number>();
  #surface: Surface | undefined;
  #builtFrom: readonly unknown[] = [];

  constructor(mesh: Mesh, owner: LayerOwner) {
    this.mesh = mesh;
    this.owner = owner;
    owner.layers.set(mesh, this);
    this.#observer = mesh.onDisposeObservable.add(() => this.dispose());
  }

  /** Notes a placement, once however many submeshes it has and however often they are drawn. */
  place(placement: AbstractMesh, pass: number): void {
    if (this.#lastPasses.get(placement) === pass) return;
    this.#lastPasses.set(placement, pass);
    this.placements[this.placementCount++] = placement;
  }

  /** Whether the mesh has other buffers than those that were traced, as after a refinement. */
  get isStale(): boolean {
    for (let k = 0; k < INPUTS.length; k++) if (INPUTS[k](this.mesh) !== this.#builtFrom[k]) return true;
    return false;
  }

  /** Reads the mesh and traces it. If that fails, the layer is empty until the mesh changes. */
  rebuild(): void {
    const { mesh } = this;
    this.#clear();
    this.#builtFrom = INPUTS.map((read) => read(mesh));
    if (!hasTriangles(mesh)) return;
    this.#surface = readSurface(mesh);
    if (this.#surface.isPosed) this.pose = new Pose(mesh);
    this.#upload(this.#surface);
  }

  /** Traces the same surface again, for other content. */
  retrace(): void {
    if (this.isStale || !this.#surface) this.rebuild();
    else this.#upload(this.#surface);
  }

  dispose(): void {
    this.#clear();
    this.#observer.remove(true);
    this.owner.layers.delete(this.mesh);
  }

  #clear(): void {
    this.#release();
    this.pose?.table.dispose();
    this.pose = undefined;
    this.#surface = undefined;
  }

  #upload(surface: Surface): void {
    const { strokes, fills, isOnePiece } = this.owner.trace(surface);
    const engine = this.mesh.getEngine();
    this.#release();
    this.isOnePiece = isOnePiece;
    this.strokes = uploadBatch(engine, strokes, surface.positions, this.pose);
    this.fills = fills && uploadBatch(engine, fills, surface.positions, this.pose);
  }

  #release(): void {
    this.strokes?.table.dispose();
    this.fills?.table.dispose();
    this.strokes = undefined;
    this.fills = undefined;
  }
}
