import { Material } from "@babylonjs/core/Materials/material.pure.js";
import type { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.js";
import type { Node } from "@babylonjs/core/node.js";
import { type Body, type MeshEdge, type MeshFace, offer, type Problem } from "@burin/foundation";
import { stylingOf } from "./look.js";
import { missWhileEmpty } from "./mesh-internals.js";
import type { Refiner } from "./refiner.js";
import type { Skin } from "./skin.js";
import { TessellatedMesh } from "./tessellated-mesh.js";

/**
 * One body of a model, as a mesh whose triangles follow the cameras. `addModel` makes them. Its coordinates are the
 * body's own, which are right-handed.
 */
export class PatchMesh extends TessellatedMesh {
  readonly #skin: Skin;

  constructor(name: string, skin: Skin) {
    super(name, skin.placed.refiner.scene);
    this.#skin = skin;
    this.subMeshes = [];
    missWhileEmpty(this);
    // Counter-clockwise in a right-handed space, as in glTF.
    this.sideOrientation = this.getScene().useRightHandedSystem
      ? Material.CounterClockWiseSideOrientation
      : Material.ClockWiseSideOrientation;
    offer(this, "topology", () => ({
      faces: this.faces,
      edges: this.edges,
      onChangedObservable: this.onRefinedObservable,
    }));
  }

  get body(): Body {
    return this.#skin.placed.body;
  }

  /** Which triangles and vertices belong to each face that is not hidden. */
  get faces(): readonly MeshFace[] {
    return this.#skin.faces;
  }

  /** The true edges of those faces, through the mesh's vertices. */
  get edges(): readonly MeshEdge[] {
    return this.#skin.edges;
  }

  get problems(): readonly Problem[] {
    return this.#skin.placed.problems;
  }

  override get parent(): Node | null {
    return super.parent;
  }
  override set parent(parent: Node | null) {
    super.parent = parent;
    // A new clone belongs to the model that it is put in, and until then to its original's.
    this.#skin.placed.join(TessellatedMesh.refinerAt(parent) ?? this.refiner);
  }

  /** The instance has the colours that the model gives this mesh. */
  override createInstance(name: string): InstancedMesh {
    const instance = super.createInstance(name);
    stylingOf(instance).modelColor = this.#skin.modelColor;
    this.#skin.placed.invalidate();
    return instance;
  }

  override dispose(doNotRecurse?: boolean, disposeMaterialAndTextures?: boolean): void {
    super.dispose(doNotRecurse, disposeMaterialAndTextures);
    this.#skin.placed.remove(this.#skin);
  }

  protected get refiner(): Refiner {
    return this.#skin.placed.refiner;
  }

  protected createLike(name: string): PatchMesh {
    return this.#skin.placed.clone(name).mesh;
  }
}
