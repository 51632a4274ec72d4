import type { Material } from "@babylonjs/core/Materials/material.js";
import { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.pure.js";
import type { Mesh, MeshCloneOptions } from "@babylonjs/core/Meshes/mesh.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.pure.js";
import { SerializationHelper } from "@babylonjs/core/Misc/decorators.serialization.js";
import type { Node } from "@babylonjs/core/node.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { Model, Problem } from "@burin/foundation";
import type { TessellationOptions } from "../core/settings.js";
import { PatchMesh } from "./patch-mesh.js";
import { TessellatedMesh } from "./tessellated-mesh.js";

/**
 * The top of a model in a scene: an empty mesh, as the root of a glTF file is. Its transform is the user's to
 * set, and its settings go to every {@link PatchMesh} below it.
 */
export class ModelRoot extends TessellatedMesh {
  readonly model: Model;
  /** Made for this model, and disposed with the last root that uses them. */
  readonly #materials: readonly Material[];

  constructor(
    name: string,
    scene: Scene,
    model: Model,
    materials: readonly Material[],
    options: TessellationOptions,
  ) {
    super(name, scene, options);
    this.model = model;
    this.#materials = materials;
  }

  /** One for each body that is placed. Its further placements are instances of it. */
  get patchMeshes(): PatchMesh[] {
    return this.getChildMeshes().filter((mesh) => mesh instanceof PatchMesh);
  }

  get problems(): Problem[] {
    return [...this.model.problems, ...this.patchMeshes.flatMap((mesh) => mesh.problems)];
  }

  async whenSettledAsync(): Promise<void> {
    await Promise.all(this.patchMeshes.map((mesh) => mesh.whenSettledAsync()));
  }

  override configure(changes: TessellationOptions): void {
    super.configure(changes);
    for (const mesh of this.patchMeshes) mesh.configure(changes);
  }

  override clone(name?: string, parent?: Node | MeshCloneOptions | null, withoutChildren?: boolean): Mesh {
    const copy = super.clone(name, parent, withoutChildren);
    const [originals, copies] = [this, copy].map((root) =>
      root.getDescendants().filter((node) => node instanceof TransformNode),
    );
    copies.forEach((cloned, k) => {
      const original = originals[k];
      // A cloned instance has the source of its original, and would be disposed along with this model.
      const source =
        original instanceof InstancedMesh ? copies[originals.indexOf(original.sourceMesh)] : undefined;
      const node = source instanceof PatchMesh ? replacedByInstance(cloned, source) : cloned;
      // This holds any shear, and Babylon's clones leave it behind.
      node.setPivotMatrix(original.getPivotMatrix(), original.isUsingPostMultiplyPivotMatrix());
    });
    return copy;
  }

  override dispose(doNotRecurse?: boolean, disposeMaterialAndTextures?: boolean): void {
    super.dispose(doNotRecurse, disposeMaterialAndTextures);
    for (const material of this.#materials) if (material.getBindedMeshes().length === 0) material.dispose();
  }

  protected createLike(name: string, options: TessellationOptions): ModelRoot {
    return new ModelRoot(name, this.getScene(), this.model, this.#materials, options);
  }
}

function replacedByInstance(node: TransformNode, source: PatchMesh): TransformNode {
  const instance = SerializationHelper.Clone<TransformNode>(() => source.createInstance(node.name), node);
  instance.parent = node.parent;
  instance.isVisible = node.isVisible;
  instance.setEnabled(node.isEnabled(false));
  for (const child of node.getChildren()) child.parent = instance;
  node.dispose();
  return instance;
}
