import { Material } from "@babylonjs/core/Materials/material.pure.js";
import { RegisterStandardMaterial } from "@babylonjs/core/Materials/standardMaterial.pure.js";
import { RegisterInstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.pure.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import type { Scene } from "@babylonjs/core/scene.js";
import {
  type Body,
  finish,
  invalidArgument,
  type MeshEdge,
  type MeshFace,
  offer,
  type Problem,
} from "@burin/foundation";
import { BodyMesher } from "../core/bodies/body-mesher.js";
import type { BodyTriangles } from "../core/bodies/demand.js";
import { meshBodies } from "../core/bodies/mesh-bodies.js";
import { originOf } from "../core/bodies/origin.js";
import type { Settings, TessellationOptions } from "../core/settings.js";
import { replaceTriangles } from "./replace-triangles.js";
import { Sightings } from "./sightings.js";
import { TessellatedMesh } from "./tessellated-mesh.js";

/** The triangles that the mesh has, and what they were made for. */
interface Refinement {
  readonly settings: Settings;
  readonly sightings: Sightings | undefined;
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
  readonly #mesher: BodyMesher;
  #refinement: Refinement;
  #frameId = -1;

  constructor(name: string, scene: Scene, body: Body, options: TessellationOptions = {}) {
    if (!Array.isArray(body?.faces)) throw invalidArgument("body", "one of a Model's bodies", body);
    RegisterStandardMaterial();
    RegisterInstancedMesh();
    super(name, scene, options);
    this.body = body;
    this.#mesher = new BodyMesher(body);
    // Counter-clockwise in a right-handed space, as in glTF.
    this.sideOrientation = scene.useRightHandedSystem
      ? Material.CounterClockWiseSideOrientation
      : Material.ClockWiseSideOrientation;
    try {
      this.#refinement = this.#refinementFor(undefined);
    } catch (error) {
      this.dispose();
      throw error;
    }
    this.position.set(...originOf(body));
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

    this.#refinement = this.#refinementFor(sightings);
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

  #refinementFor(sightings: Sightings | undefined): Refinement {
    const { settings } = this;
    const { diagonal } = finish(this.#mesher.bounds(settings));
    const job = { mesher: this.#mesher, screens: sightings?.screens(diagonal) ?? [], stretch: 1 };
    // Until a camera sees the mesh, there are no pixels to divide by.
    const isUnseen = job.screens.length === 0 && settings.rule !== "tolerance";
    const rules: Settings = isUnseen ? { ...settings, rule: "tolerance", amount: undefined } : settings;
    const {
      bodies: [own],
      problems,
    } = finish(meshBodies([job], rules, diagonal));
    return { settings, sightings, triangles: own.triangles, problems: [...own.problems, ...problems] };
  }
}
