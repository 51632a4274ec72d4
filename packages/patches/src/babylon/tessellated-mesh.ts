import { Mesh, type MeshCloneOptions } from "@babylonjs/core/Meshes/mesh.pure.js";
import { SerializationHelper } from "@babylonjs/core/Misc/decorators.serialization.js";
import { Node } from "@babylonjs/core/node.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { checkOptions, checkScene, type Problem } from "@burin/foundation";
import {
  type DivisionRule,
  RULES,
  type Seams,
  type Settings,
  settingsFrom,
  TESSELLATION_OPTIONS,
  type TessellationOptions,
} from "../core/settings.js";

/** What a clone takes from a mesh, beyond the properties that Babylon.js marks for serializing. */
const CLONED = [
  "material",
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

/** What a {@link PatchMesh} and the root of a model have in common: settings that can change at any time. */
export abstract class TessellatedMesh extends Mesh {
  #options: TessellationOptions;
  #settings: Settings;

  protected constructor(name: string, scene: Scene, options: TessellationOptions) {
    const settings = checkedSettings(options);
    super(name, checkScene(scene));
    this.#options = { ...options };
    this.#settings = settings;
  }

  /** What was skipped, repaired or coarsened. */
  abstract get problems(): Problem[];

  /** Resolves once the triangles suit the cameras as they stand. It needs no render loop. */
  abstract whenSettledAsync(): Promise<void>;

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

  /** In each body's own units. */
  get tolerance(): number | undefined {
    return this.#amountOf("tolerance");
  }
  set tolerance(value: number | undefined) {
    this.configure({ tolerance: value });
  }

  get angle(): number {
    return this.#settings.angle;
  }
  set angle(value: number) {
    this.configure({ angle: value });
  }

  get seams(): Seams {
    return this.#settings.seams;
  }
  set seams(value: Seams) {
    this.configure({ seams: value });
  }

  get overlapPixels(): number {
    return this.#settings.overlapPixels;
  }
  set overlapPixels(value: number) {
    this.configure({ overlapPixels: value });
  }

  /** Changes any of the options, from the next frame on. If one is wrong, none changes. */
  configure(changes: TessellationOptions): void {
    checkedSettings(changes);
    const options = { ...this.#options };
    if (RULES.some((rule) => changes[rule] !== undefined))
      for (const rule of RULES) options[rule] = undefined;
    this.#options = Object.assign(options, changes);
    this.#settings = checkedSettings(options);
  }

  override clone(name = "", parent: Node | MeshCloneOptions | null = null, withoutChildren = false): Mesh {
    const wishes =
      parent === null || parent instanceof Node ? { parent, doNotCloneChildren: withoutChildren } : parent;
    // Babylon's own copying would trip over the read-only properties here.
    const copy = SerializationHelper.Clone(() => this.createLike(name, this.#options), this);
    Object.assign(copy, Object.fromEntries(CLONED.map((property) => [property, this[property]])));
    copy.name = name;
    copy.id = name;
    copy.parent = wishes.parent ?? this.parent;
    copy.setPivotMatrix(this.getPivotMatrix(), this.isUsingPostMultiplyPivotMatrix());
    copy.setEnabled(this.isEnabled(false));
    if (!wishes.doNotCloneChildren) {
      for (const child of this.getChildren()) child.clone(`${name}.${child.name}`, copy);
    }
    this.onClonedObservable.notifyObservers(copy);
    return copy;
  }

  /** A new object after each change. */
  protected get settings(): Settings {
    return this.#settings;
  }

  /** A new mesh of this class, of the same exact geometry. */
  protected abstract createLike(name: string, options: TessellationOptions): TessellatedMesh;

  #amountOf(rule: DivisionRule): number | undefined {
    return this.#settings.rule === rule ? this.#settings.amount : undefined;
  }
}

function checkedSettings(options: TessellationOptions): Settings {
  checkOptions("PatchMesh", options, TESSELLATION_OPTIONS);
  return settingsFrom(options, true);
}
