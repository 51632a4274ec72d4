import { Material } from "@babylonjs/core/Materials/material.pure.js";
import { RegisterStandardMaterial } from "@babylonjs/core/Materials/standardMaterial.pure.js";
import { RegisterInstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.pure.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import type { Scene } from "@babylonjs/core/scene.js";
import {
  type Body,
  invalidArgument,
  type MeshEdge,
  type MeshFace,
  offer,
  type Problem,
} from "@burin/foundation";
import { divide } from "../core/division/divide.js";
import { type Grid, isSameGrid } from "../core/division/grid.js";
import { type BodyTriangles, meshBody } from "../core/meshing/mesh-body.js";
import { patchworkOf } from "../core/patchwork/patchwork.js";
import type { Settings, TessellationOptions } from "../core/settings.js";
import { replaceTriangles } from "./replace-triangles.js";
import { Sightings } from "./sightings.js";
import { TessellatedMesh } from "./tessellated-mesh.js";

/** The triangles that the mesh has, and what they were made for. */
interface Refinement {
  readonly settings: Settings;
  readonly sightings: Sightings | undefined;
  readonly grids: readonly Grid[];
  readonly triangles: BodyTriangles;
  readonly problems: Problem[];
}

/**
 * One body as a mesh that divides itself anew whenever a camera, the mesh or one of its instances moves. Its
 * coordinates are the body's own, which are right-handed; `addModel` also converts them to the scene's.
 */
export class PatchMesh extends TessellatedMesh {
  readonly body: Body;
  /** Raised after the vertices have been replaced. Vertex data of your own is gone then, and can be set anew. */
  readonly onRefinedObservable = new Observable<void>();
  #refinement: Refinement;
  #frameId = -1;

  constructor(name: string, scene: Scene, body: Body, options: TessellationOptions = {}) {
    if (!Array.isArray(body?.faces)) throw invalidArgument("body", "one of a Model's bodies", body);
    RegisterStandardMaterial();
    RegisterInstancedMesh();
    super(name, scene, options);
    this.body = body;
    // Counter-clockwise in a right-handed space, as in glTF.
    this.sideOrientation = scene.useRightHandedSystem
      ? Material.CounterClockWiseSideOrientation
      : Material.ClockWiseSideOrientation;
    try {
      this.#refinement = this.#refinementFor(undefined, undefined);
    } catch (error) {
      this.dispose();
      throw error;
    }
    this.position.set(...patchworkOf(body, this.settings).origin);
    replaceTriangles(this, this.#refinement.triangles);

    // This comes after the user's own onBeforeRender observers, which may still move a camera.
    const observer = scene.onBeforeRenderTargetsRenderObservable.add(() => {
      if (this.#frameId === scene.getFrameId()) return;
      this.#frameId = scene.getFrameId();
      this.#catchUp();
    });
    this.onDisposeObservable.add(() => {
      observer.remove(true);
      this.onRefinedObservable.clear();
    });
    offer(this, "topology", () => ({
      faces: this.faces,
      edges: this.edges,
      onChangedObservable: this.onRefinedObservable,
    }));
  }

  /** Which triangles and vertices belong to each face of the body. */
  get faces(): readonly MeshFace[] {
    return this.#refinement.triangles.faces;
  }

  /** The body's true edges, through the mesh's vertices. */
  get edges(): readonly MeshEdge[] {
    return this.#refinement.triangles.edges;
  }

  get problems(): Problem[] {
    return this.#refinement.problems;
  }

  async whenSettledAsync(): Promise<void> {
    if (!this.isDisposed()) this.#catchUp();
  }

  protected createLike(name: string, options: TessellationOptions): PatchMesh {
    return new PatchMesh(name, this.getScene(), this.body, options);
  }

  #catchUp(): void {
    const before = this.#refinement;
    const followsCamera = this.settings.rule !== "tolerance" || this.settings.seams === "enlarge";
    const sightings = followsCamera ? new Sightings(this) : undefined;
    const hasMoved =
      sightings && !sightings.isEmpty && !before.sightings?.equals(sightings) && this.#isInScene();
    if (!hasMoved && before.settings === this.settings) return;

    this.#refinement = this.#refinementFor(sightings, before);
    if (this.#refinement.triangles === before.triangles) return;
    replaceTriangles(this, this.#refinement.triangles);
    // That released the compiled effect. Unless it is claimed again now, it is disposed and a frame is missed.
    this.isReady(true);
    this.onRefinedObservable.notifyObservers();
  }

  /** An asset container keeps its meshes out of the scene. */
  #isInScene(): boolean {
    return [this, ...this.instances].some((placed) => this.getScene().meshes.includes(placed));
  }

  #refinementFor(sightings: Sightings | undefined, before: Refinement | undefined): Refinement {
    const { settings } = this;
    const patchwork = patchworkOf(this.body, settings);
    const job = { patchwork, screens: sightings?.screens(patchwork) ?? [], stretch: 1 };
    // Until a camera sees the mesh, there are no pixels to divide by.
    const isUnseen = job.screens.length === 0 && settings.rule !== "tolerance";
    const rules: Settings = isUnseen ? { ...settings, rule: "tolerance", amount: undefined } : settings;
    const division = divide([job], rules, patchwork.bounds.diagonal);
    const [grids] = division.grids;

    const isUnchanged =
      before?.settings === settings &&
      settings.seams !== "enlarge" &&
      grids.every((grid, piece) => isSameGrid(grid, before.grids[piece]));
    const triangles = isUnchanged ? before.triangles : meshBody(job, grids, settings, division.amount);
    return { settings, sightings, grids, triangles, problems: [...patchwork.problems, ...division.problems] };
  }
}
