import type { Material } from "@babylonjs/core/Materials/material.js";
import type { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { BurinError, CLIP_PLANES, quote } from "@burin/foundation";

type Slot = (typeof CLIP_PLANES)[number];

/** Keeps a plane on some materials, each time in a slot that neither the material nor its scene uses. */
export class Clipping {
  readonly #plane: Plane;
  readonly #slots = new Map<Material, Slot>();

  constructor(plane: Plane) {
    this.#plane = plane;
  }

  /** Clips these materials, and no others. */
  apply(materials: ReadonlySet<Material>): void {
    for (const [material, slot] of this.#slots) {
      if (materials.has(material)) continue;
      if (material[slot] === this.#plane) setPlane(material, slot, null);
      this.#slots.delete(material);
    }
    for (const material of materials) {
      if (this.#slots.has(material)) continue;
      const slot = CLIP_PLANES.find((name) => !material[name] && !material.getScene()[name]);
      if (!slot)
        throw new BurinError(
          "limit-exceeded",
          `The material ${quote(material.name)} has no clip plane left.`,
        );
      setPlane(material, slot, this.#plane);
      this.#slots.set(material, slot);
    }
  }

  /** Has `to` clipped by whatever else clips `from`, such as a second section. */
  copyOthers(from: Material | undefined, to: Material): void {
    for (const slot of CLIP_PLANES) {
      const plane = (from?.[slot] !== this.#plane && from?.[slot]) || null;
      if (plane !== (to[slot] ?? null)) setPlane(to, slot, plane);
    }
  }
}

function setPlane(material: Material, slot: Slot, plane: Plane | null): void {
  material[slot] = plane;
  // A frozen material would keep its shader.
  if (material.isFrozen) material.markDirty(true);
}
