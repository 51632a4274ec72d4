import type { Material } from "@babylonjs/core/Materials/material.js";
import { MultiMaterial } from "@babylonjs/core/Materials/multiMaterial.pure.js";
import { Vector4 } from "@babylonjs/core/Maths/math.vector.pure.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.pure.js";
import type { IObserver } from "@babylonjs/core/Misc/observable.js";
import { invalidArgument, offer, offered, rewriteShaders } from "@burin/foundation";
import {
  type MarkingShiftOptions,
  readShiftOptions,
  settingsOf,
  type SlopeRule,
  startRule,
} from "./settings.js";
import { shiftDeclaration, shiftStatements } from "./shift-code.js";
import { shiftUniformToRef } from "./shift-uniform.js";

const UNIFORM = "meshMarkingShift";

/**
 * Keeps a mesh of lines or points, and its instances, in front of the surface that it lies on. Any material
 * will do, and other meshes that share it are not affected. A second call replaces the first one's shift.
 */
export function applyMarkingShift(mesh: Mesh, options: MarkingShiftOptions = {}): MarkingShift {
  if (!(mesh instanceof Mesh) || mesh.isDisposed()) {
    throw invalidArgument("mesh", "a Mesh that is not disposed (for an instance, its sourceMesh)", mesh);
  }
  return new MarkingShift(mesh, readShiftOptions("applyMarkingShift", options));
}

/** The slope rule on one mesh, made by {@link applyMarkingShift}. It is disposed along with the mesh. */
export class MarkingShift implements SlopeRule {
  declare slope: number;
  declare width: number | undefined;
  declare isEnabled: boolean;
  readonly mesh: Mesh;
  readonly #observers: IObserver[];

  constructor(mesh: Mesh, rule: SlopeRule) {
    this.mesh = mesh;
    offered(mesh, "meshMarkingShift")?.dispose();
    offer(mesh, "meshMarkingShift", () => this);
    startRule(this, mesh, rule);
    hookMaterialsOf(mesh);
    this.#observers = [
      mesh.onMaterialChangedObservable.add(() => hookMaterialsOf(mesh)),
      // A MultiMaterial gives no notice when its parts change.
      mesh.onBeforeRenderObservable.add(() => hookMaterialsOf(mesh)),
      mesh.onDisposeObservable.add(() => this.dispose()),
    ];
  }

  /** The options that make this shift again. */
  serialize(): MarkingShiftOptions {
    return settingsOf(this);
  }

  /** The same shift on another mesh. */
  clone(mesh: Mesh): MarkingShift {
    return applyMarkingShift(mesh, this.serialize());
  }

  /** Makes the mesh draw as it did without the shift. */
  dispose(): void {
    if (offered(this.mesh, "meshMarkingShift") !== this) return;
    offer(this.mesh, "meshMarkingShift");
    offer(this.mesh, "markingShift");
    // Deferred, since removing an observer while its list is being notified would skip the next one.
    for (const observer of this.#observers) observer.remove(true);
  }
}

function hookMaterialsOf(mesh: Mesh): void {
  const material = mesh.material ?? mesh.getScene().defaultMaterial;
  if (material instanceof MultiMaterial) material.subMaterials.forEach(hook);
  else hook(material);
}

const hooked = new WeakSet<Material>();
const shift = new Vector4();

/** Makes `material` shift each mesh that it draws by that mesh's own settings, and the others by nothing. */
function hook(material: Material | null): void {
  if (!material || hooked.has(material)) return;
  hooked.add(material);
  rewriteShaders(material, {
    define: "BURIN_MARKING_SHIFT",
    uniforms: [UNIFORM],
    rewrite: (stage, source) => (stage === "vertex" ? withShift(source, material) : source),
  });
  material.onBindObservable.add((mesh) => {
    const settings = offered(mesh, "markingShift");
    if (settings) shiftUniformToRef(settings, mesh, material, shift);
    else shift.setAll(0);
    material.getEffect()?.setVector4(UNIFORM, shift);
  });
}

function withShift(source: string, material: Material): string {
  const isWgsl = source.includes("@vertex");
  const isLogarithmic = material.useLogarithmicDepth && source.includes("vFragmentDepth");
  const mainStart = source.search(/@vertex|void\s+main\s*\(/);
  // Babylon.js, too, takes the last brace for the end of main.
  const mainEnd = source.lastIndexOf("}");
  return [
    source.slice(0, mainStart),
    `\n${shiftDeclaration(isWgsl, UNIFORM)}`,
    source.slice(mainStart, mainEnd),
    shiftStatements(isWgsl, UNIFORM, isLogarithmic ? "always" : "never"),
    source.slice(mainEnd),
  ].join("");
}
