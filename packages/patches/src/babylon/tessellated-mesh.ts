import { Mesh, type MeshCloneOptions } from "@babylonjs/core/Meshes/mesh.pure.js";
import { SerializationHelper } from "@babylonjs/core/Misc/decorators.serialization.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import { Node } from "@babylonjs/core/node.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { Problem } from "@burin/foundation";
import type { DivisionRule, Seams, TessellationOptions } from "../core/settings.js";
import { copyStyling } from "./look.js";
import type { Refiner } from "./refiner.js";

/** What a clone takes from a mesh, beyond the properties that Babylon.js marks for serializing. */
const CLONED = [
  "visibility",
  "isVisible",
  "isPickable",
  "layerMask",
  "renderingGroupId",
  "alphaIndex",
  "receiveShadows",
  "sideOrientation",
  "checkCollisions",
  "alwaysSelectAsActiveMesh",
  "applyFog",
  "renderOutline",
] as const;

/** What a {@link PatchMesh} and the root of a model have in common: the model's settings, which are live. */
export abstract class TessellatedMesh extends Mesh {
  /**
   * On a `PatchMesh`, raised after its triangles have been replaced or sorted anew. Vertex data of your own goes
   * with the old vertices, and can be set here. On a root, raised once after each refinement that changed any.
   */
  readonly onRefinedObservable = new Observable<void>();

  protected constructor(name: string, scene: Scene) {
    super(name, scene);
    this.onDisposeObservable.addOnce(() => this.onRefinedObservable.clear());
  }

  /** What was skipped, repaired or coarsened. */
  abstract get problems(): readonly Problem[];

  /** False where the model is meshed in slices on the main thread. */
  get usesWorker(): boolean {
    return this.refiner.link.usesWorker;
  }

  /**
   * Resolves once the model's triangles suit the cameras as they stand, or as they stood at some moment since the
   * call if they never come to rest. It needs no render loop. It rejects if the model cannot be meshed.
   */
  whenSettledAsync(): Promise<void> {
    return this.refiner.settle();
  }

  /** Setting one of `pixelError`, `segmentPixels` and `tolerance` makes the other two undefined. */
  get pixelError(): number | undefined {
    return this.#amountOf("pixelError");
  }
  set pixelError(value: number | undefined) {
    this.configure({ pixelError: value });
  }

  get segmentPixels(): number | undefined {
    return this.#amountOf("segmentPixels");
  }
  set segmentPixels(value: number | undefined) {
    this.configure({ segmentPixels: value });
  }

  /** In the model's units. */
  get tolerance(): number | undefined {
    return this.#amountOf("tolerance");
  }
  set tolerance(value: number | undefined) {
    this.configure({ tolerance: value });
  }

  get angle(): number {
    return this.refiner.settings.angle;
  }
  set angle(value: number) {
    this.configure({ angle: value });
  }

  get seams(): Seams {
    return this.refiner.settings.seams;
  }
  set seams(value: Seams) {
    this.configure({ seams: value });
  }

  get overlapPixels(): number {
    return this.refiner.settings.overlapPixels;
  }
  set overlapPixels(value: number) {
    this.configure({ overlapPixels: value });
  }

  /** Changes any of the options, for the whole model. If one is wrong, none changes. */
  configure(changes: TessellationOptions): void {
    this.refiner.configure(changes);
  }

  override clone(name = "", parent: Node | MeshCloneOptions | null = null, withoutChildren = false): Mesh {
    const wishes =
      parent === null || parent instanceof Node ? { parent, doNotCloneChildren: withoutChildren } : parent;
    // Babylon's own copying would trip over the read-only properties here.
    const copy = SerializationHelper.Clone(() => this.createLike(name), this);
    Object.assign(copy, Object.fromEntries(CLONED.map((property) => [property, this[property]])));
    copy.name = name;
    copy.id = name;
    copy.parent = wishes.parent ?? this.parent;
    copy.setPivotMatrix(this.getPivotMatrix(), this.isUsingPostMultiplyPivotMatrix());
    copy.setEnabled(this.isEnabled(false));
    copyStyling(this, copy);
    if (!wishes.doNotCloneChildren) {
      for (const child of this.getChildren()) child.clone(`${name}.${child.name}`, copy);
    }
    this.onClonedObservable.notifyObservers(copy);
    return copy;
  }

  protected abstract get refiner(): Refiner;

  /** The refiner of the nearest root or mesh at or above a node. */
  protected static refinerAt(node: Node | null): Refiner | undefined {
    if (!node) return undefined;
    return node instanceof TessellatedMesh ? node.refiner : TessellatedMesh.refinerAt(node.parent);
  }

  /** A new mesh of this class, of the same exact geometry. */
  protected abstract createLike(name: string): TessellatedMesh;

  #amountOf(rule: DivisionRule): number | undefined {
    return this.refiner.settings.rule === rule ? this.refiner.settings.amount : undefined;
  }
}
