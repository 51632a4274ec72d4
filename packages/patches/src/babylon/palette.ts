import type { Material } from "@babylonjs/core/Materials/material.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.pure.js";
import type { Scene } from "@babylonjs/core/scene.js";
import type { Paint } from "./paints.js";

/** The share of its colour that a highlighted face gives off, whatever the light. */
const GLOW = 0.35;

/** Whether a material is white to let the vertices' colours through. That holds for its clones too. */
export function needsVertexColors(material: Material): boolean {
  return material.metadata?.hasColorsByFace === true;
}

/** A model's materials: one for each paint, however many bodies have it, for as long as anything holds it. */
export class Palette {
  readonly #scene: Scene;
  readonly #materials = new Map<string, Material>();
  readonly #holders = new Map<Material, Set<object>>();

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  take(paint: Paint, holder: object): Material {
    const { color, alpha, glows, isTwoSided, isPlain, isLine } = paint;
    const key = [color, alpha, glows, isTwoSided, isPlain, isLine].join();
    const material = this.#materials.get(key) ?? this.#add(key, paint);
    this.#holders.get(material)?.add(holder);
    return material;
  }

  release(material: Material, holder: object): void {
    const holders = this.#holders.get(material);
    // The user may have put it on a mesh of their own.
    if (holders?.delete(holder) && holders.size === 0 && material.getBindedMeshes().length === 0)
      material.dispose();
  }

  #add(key: string, { color, alpha, glows, isTwoSided, isLine }: Paint): Material {
    const material = new StandardMaterial("colours by face", this.#scene);
    if (color) material.name = material.diffuseColor.fromArray(color).toHexString();
    else material.metadata = { hasColorsByFace: true };
    if (isLine) {
      material.fillMode = StandardMaterial.LineListDrawMode;
      material.disableLighting = true;
      material.emissiveColor = material.diffuseColor.clone();
    } else if (glows) {
      material.emissiveColor = material.diffuseColor.scale(GLOW);
      material.diffuseColor.scaleInPlace(1 - GLOW);
    }
    material.id = `${material.name} ${material.uniqueId}`;
    material.specularColor.setAll(0.2);
    material.alpha = alpha;
    material.backFaceCulling = !isTwoSided;
    material.twoSidedLighting = isTwoSided;

    this.#materials.set(key, material);
    this.#holders.set(material, new Set());
    material.onDisposeObservable.addOnce(() => {
      this.#materials.delete(key);
      this.#holders.delete(material);
    });
    return material;
  }
}
