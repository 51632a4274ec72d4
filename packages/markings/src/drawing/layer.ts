import type { Material } from "@babylonjs/core/Materials/material.js";
import type { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { hasTriangles, readSurface, type Surface } from "../surface/surface.js";
import type { StrokeList } from "../tracing/stroke-list.js";
import { type Batch, uploadBatch } from "./batch.js";
import { boneCountOf, morphCountOf, Pose } from "./pose.js";

/** How to draw the parts of edges that something hides. */
export type HiddenStyle = "hide" | "dashed" | "faded";

/** What can change from one frame to the next at no cost. */
export interface Style {
  color: Color3;
  width: number;
  order: number;
  isEnabled: boolean;
  pointSize: number;
  dash: readonly [number, number] | undefined;
  hidden: HiddenStyle;
  /** Paints the host itself, under all else. */
  fill: Color3 | undefined;
}

export interface Tracing {
  readonly strokes: StrokeList;
  readonly fills: StrokeList | undefined;
}

export type Tracer = (mesh: Mesh, surface: Surface) => Tracing;

/** One set of markings or edges on one mesh's geometry, for all of its placements. */
export class Layer {
  readonly mesh: Mesh;
  readonly style: Style;
  /** Breaks ties of `style.order`. */
  readonly serial: number;
  strokes: Batch | undefined;
  fills: Batch | undefined;
  pose: Pose | undefined;
  /** The first `placementCount` were drawn in the current pass, with this material. */
  readonly placements: AbstractMesh[] = [];
  placementCount = 0;
  material: Material | null = null;
  readonly #trace: Tracer;
  readonly #lastPasses = new WeakMap<AbstractMesh, number>();
  #surface: Surface | undefined;
  #builtFrom: { vertices: unknown; indices: unknown; morphs: number; bones: number } | undefined;

  constructor(mesh: Mesh, style: Style, serial: number, trace: Tracer) {
    this.mesh = mesh;
    this.style = style;
    this.serial = serial;
    this.#trace = trace;
  }

  /** Notes a placement, once however many submeshes it has and however often they are drawn. */
  place(placement: AbstractMesh, pass: number): void {
    if (this.#lastPasses.get(placement) === pass) return;
    this.#lastPasses.set(placement, pass);
    this.placements[this.placementCount++] = placement;
  }

  /** Whether the mesh has other buffers than those that were traced, as after a refinement. */
  get isStale(): boolean {
    const { mesh } = this;
    const built = this.#builtFrom;
    return (
      built?.vertices !== mesh.getVertexBuffer("position") ||
      built?.indices !== mesh.geometry?.getIndexBuffer() ||
      built?.morphs !== morphCountOf(mesh) ||
      built.bones !== boneCountOf(mesh)
    );
  }

  /** Reads the mesh and traces it. If that fails, the layer is empty until the mesh changes. */
  rebuild(): void {
    const { mesh } = this;
    this.dispose();
    const [morphs, bones] = [morphCountOf(mesh), boneCountOf(mesh)];
    this.#builtFrom = {
      vertices: mesh.getVertexBuffer("position"),
      indices: mesh.geometry?.getIndexBuffer(),
      morphs,
      bones,
    };
    if (!hasTriangles(mesh)) return;
    this.#surface = readSurface(mesh);
    if (morphs + bones > 0) this.pose = new Pose(mesh);
    this.#upload(this.#surface);
  }

  /** Traces the same surface again, for other content. */
  retrace(): void {
    if (this.isStale || !this.#surface) this.rebuild();
    else this.#upload(this.#surface);
  }

  dispose(): void {
    this.#release();
    this.pose?.table.dispose();
    this.pose = undefined;
    this.#surface = undefined;
  }

  #upload(surface: Surface): void {
    const { strokes, fills } = this.#trace(this.mesh, surface);
    const scene = this.mesh.getScene();
    this.#release();
    this.strokes = uploadBatch(scene, strokes, surface.positions, this.pose);
    this.fills = fills && uploadBatch(scene, fills, surface.positions, this.pose);
  }

  #release(): void {
    this.strokes?.table.dispose();
    this.fills?.table.dispose();
    this.strokes = undefined;
    this.fills = undefined;
  }
}
