import type { Material } from "@babylonjs/core/Materials/material.js";
import { MultiMaterial } from "@babylonjs/core/Materials/multiMaterial.pure.js";
import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { IObserver } from "@babylonjs/core/Misc/observable.js";
import { offer, offered, type TextureShiftSolver } from "@burin/foundation";
import { keepFitted, reviewFit } from "../fit/fit-buffers.js";
import {
  defineSettings,
  type Lift,
  optionsOf,
  type ShiftSettings,
  shiftSettings,
  type TextureShiftOptions,
} from "../settings.js";
import { missingVertexData, sourceOf } from "../triangles.js";
import { meshSettings, runsNoPlugins, runsPlugins, serveMeshShifts } from "./texture-shift-plugin.js";

/**
 * Makes the textures of a mesh, and of its instances, follow the surface that it stands for. It keeps its material,
 * and other meshes that share that or its geometry are not affected. A second call replaces the first one's shift.
 * An instance is drawn by its source mesh, so that one is shifted.
 */
export function applyTextureShift(mesh: AbstractMesh, options: TextureShiftOptions = {}): TextureShift {
  const source = sourceOf(mesh);
  const settings = shiftSettings("applyTextureShift", options);
  const liftSet = typeof settings.lift === "string" ? 0 : settings.lift.coordinatesIndex;
  const missing = missingVertexData(source) ?? missingVertexData(source, liftSet);
  // A mesh of exact geometry gets its vertices later.
  if (missing && !offered(source, "topology")) throw missing;
  const unfit = materialsOf(source).find((material) => !runsPlugins(material) && !shiftsItself(material));
  if (unfit) throw runsNoPlugins(unfit);
  return new TextureShift(source, settings);
}

/** The shift of one mesh, made by {@link applyTextureShift}. It is disposed along with the mesh. */
export class TextureShift {
  /** See {@link TextureShiftOptions} for each of these. */
  declare lift: Lift;
  declare scale: number;
  declare zeroLevel: number;
  declare solver: TextureShiftSolver;
  declare maxAngle: number;
  /** Switches the shift, from the next draw on and without compiling a shader. */
  declare isEnabled: boolean;

  readonly mesh: Mesh;
  readonly #settings: ShiftSettings;
  readonly #observers: IObserver[];
  readonly #usesFit = (): boolean =>
    offered(this.mesh, "meshTextureShift") === this && this.solver === "exact";

  constructor(mesh: Mesh, settings: ShiftSettings) {
    this.mesh = mesh;
    this.#settings = settings;
    defineSettings(this, settings, () => this.#recompile());

    offered(mesh, "meshTextureShift")?.dispose();
    offer(mesh, "meshTextureShift", () => this);
    meshSettings.set(mesh, settings);
    const serve = (): void => materialsOf(mesh).forEach(serveMeshShifts);
    serve();
    this.#recompile();
    this.#observers = [
      mesh.onMaterialChangedObservable.add(serve),
      // A MultiMaterial gives no notice when its parts change.
      mesh.onBeforeRenderObservable.add(serve),
      mesh.onDisposeObservable.add(() => this.dispose()),
    ];
  }

  /** The options that make this shift again. */
  serialize(): Required<TextureShiftOptions> {
    return optionsOf(this.#settings);
  }

  /** The same shift on another mesh. */
  clone(mesh: AbstractMesh): TextureShift {
    return applyTextureShift(mesh, this.serialize());
  }

  /** Makes the mesh draw as it did without the shift. */
  dispose(): void {
    if (offered(this.mesh, "meshTextureShift") !== this) return;
    offer(this.mesh, "meshTextureShift");
    meshSettings.delete(this.mesh);
    for (const observer of this.#observers) observer.remove(true);
    this.#recompile();
  }

  #recompile(): void {
    if (this.#usesFit()) keepFitted(this.mesh, this.#usesFit);
    else reviewFit(this.mesh);
    for (const drawn of [this.mesh, ...this.mesh.instances]) drawn.resetDrawCache();
  }
}

function materialsOf({ material }: Mesh): Material[] {
  return (material instanceof MultiMaterial ? material.subMaterials : [material]).filter(
    (part) => part !== null,
  );
}

/** Whether it is a graph with the block. */
function shiftsItself(material: Material | NodeMaterial): boolean {
  const blocks = "attachedBlocks" in material ? material.attachedBlocks : [];
  return blocks.some((block) => block.getClassName() === "TextureShiftBlock");
}
