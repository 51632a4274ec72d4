import type { Material } from "@babylonjs/core/Materials/material.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { GreasedLineMesh } from "@babylonjs/core/Meshes/GreasedLine/greasedLineMesh.js";

/** How wide a marking is drawn: so many pixels plus so many world units. */
export interface MarkingWidth {
  readonly pixels: number;
  readonly world: number;
}

const HAIRLINE: MarkingWidth = { pixels: 1, world: 0 };

/** The width at which `material` draws `mesh` into a viewport `viewportPixels` wide. */
export function drawnWidth(mesh: AbstractMesh, material: Material, viewportPixels: number): MarkingWidth {
  if (isGreasedLine(mesh) && mesh.greasedLineMaterial) {
    const { width, sizeAttenuation, resolution } = mesh.greasedLineMaterial;
    const widest = width * widestFactor(mesh.widths);
    // With sizeAttenuation, GreasedLine's width counts half pixels of its own `resolution`.
    return sizeAttenuation
      ? { pixels: Math.max(1, (widest / 2) * (viewportPixels / resolution.x)), world: 0 }
      : { pixels: 1, world: widest };
  }
  // WebGPU has no point size.
  if (material.pointsCloud && !mesh.getEngine().isWebGPU) {
    return { pixels: Math.max(1, material.pointSize), world: 0 };
  }
  return HAIRLINE;
}

function isGreasedLine(mesh: AbstractMesh): mesh is GreasedLineMesh {
  return mesh.getClassName() === "GreasedLineMesh";
}

const widestFactors = new WeakMap<ArrayLike<number>, { length: number; widest: number }>();

/** The largest of a line's per-vertex width factors. GreasedLine replaces or extends the array to change them. */
function widestFactor(factors: ArrayLike<number>): number {
  let known = widestFactors.get(factors);
  if (known?.length !== factors.length) {
    const widest = Array.from(factors).reduce((most, factor) => Math.max(most, factor), 0);
    known = { length: factors.length, widest };
    widestFactors.set(factors, known);
  }
  return known.widest;
}
