import { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.pure.js";
import type { Mesh, MeshCloneOptions } from "@babylonjs/core/Meshes/mesh.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.pure.js";
import type { Node } from "@babylonjs/core/node.js";
import type { Model, Problem } from "@burin/foundation";
import { copyStyling } from "./look.js";
import { moveInstance } from "./mesh-internals.js";
import type { PatchMesh } from "./patch-mesh.js";
import { Refiner } from "./refiner.js";
import { skinOf } from "./skin.js";
import { TessellatedMesh } from "./tessellated-mesh.js";

/**
 * The top of a model in a scene: an empty mesh, as the root of a glTF file is. `addModel` makes it, and its
 * transform is the user's to set.
 */
export class ModelRoot extends TessellatedMesh {
  readonly #model: Model;
  readonly #refiner: Refiner;

  constructor(name: string, refiner: Refiner, model: Model) {
    super(name, refiner.scene);
    this.#refiner = refiner;
    this.#model = model;
    refiner.serve(this);
  }

  get model(): Model {
    return this.#model;
  }

  /** One for each body that is placed. Its further placements are instances. */
  get patchMeshes(): PatchMesh[] {
    return Array.from(this.refiner.bodies, ({ mesh }) => mesh);
  }

  get problems(): readonly Problem[] {
    const { bodies, problems } = this.refiner;
    return [this.model, ...bodies, { problems }].flatMap((source) => source.problems);
  }

  override clone(name?: string, parent?: Node | MeshCloneOptions | null, withoutChildren?: boolean): Mesh {
    const copy = super.clone(name, parent, withoutChildren);
    const [originals, copies] = [this, copy].map((root) =>
      root.getDescendants().filter((node) => node instanceof TransformNode),
    );
    complete(new Map(copies.map((cloned, k) => [originals[k], cloned])));
    return copy;
  }

  override instantiateHierarchy(
    ...[parent, options, onNewNode]: Parameters<TransformNode["instantiateHierarchy"]>
  ): TransformNode | null {
    const copies = new Map<TransformNode, TransformNode>();
    const copy = super.instantiateHierarchy(parent, options, (original, cloned) => {
      copies.set(original, cloned);
      onNewNode?.(original, cloned);
    });
    complete(copies);
    return copy;
  }

  protected get refiner(): Refiner {
    return this.#refiner;
  }

  protected createLike(name: string): ModelRoot {
    const { scene, link, options } = this.refiner;
    const refiner = new Refiner(scene, link, options);
    refiner.followFrames();
    return new ModelRoot(name, refiner, this.model);
  }
}

/** Gives the copy of each node what Babylon's cloning leaves behind. */
function complete(copies: ReadonlyMap<TransformNode, TransformNode>): void {
  for (const [original, copy] of copies) {
    // This holds any shear.
    copy.setPivotMatrix(original.getPivotMatrix(), original.isUsingPostMultiplyPivotMatrix());
    copyStyling(original, copy);
    // A cloned instance has the source of its original, and would be disposed along with that.
    const first = skinOf(original)?.placed.mesh;
    const placed = first && skinOf(copies.get(first))?.placed;
    if (placed && copy instanceof InstancedMesh) moveInstance(copy, placed.mesh);
    skinOf(copy)?.placed.invalidate();
  }
}
