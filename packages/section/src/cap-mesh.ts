import type { Material } from "@babylonjs/core/Materials/material.js";
import type { Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.pure.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import { Observable } from "@babylonjs/core/Misc/observable.js";
import { type MeshEdge, type MeshFace, offer } from "@burin/foundation";
import type { Region } from "./regions.js";

/** The cut through one placement of a part. */
export interface Cap {
  readonly name: string;
  readonly regions: readonly Region[];
  readonly color: Color4;
  /** Its dot product with a point counts the hatch lines up to there. */
  readonly hatch: readonly [number, number];
}

/** Caps in the plane z = 0, as one mesh that offers their outlines as its true edges. */
export class CapMesh {
  readonly mesh: Mesh;
  readonly #onChangedObservable = new Observable<void>();
  #faces: MeshFace[] = [];
  #edges: MeshEdge[] = [];

  constructor(name: string, material: Material, isTranslucent: boolean) {
    this.mesh = Object.assign(new Mesh(name, material.getScene()), {
      material,
      hasVertexAlpha: isTranslucent,
      isPickable: false,
      doNotSerialize: true,
    });
    offer(this.mesh, "topology", () => ({
      faces: this.#faces,
      edges: this.#edges,
      onChangedObservable: this.#onChangedObservable,
    }));
  }

  show(caps: readonly Cap[]): void {
    const [positions, normals, uvs, colors, indices]: number[][] = [[], [], [], [], []];
    [this.#faces, this.#edges] = [[], []];
    for (const { name, regions, color, hatch } of caps) {
      for (const region of regions) {
        const [face, vertexStart, indexStart] = [this.#faces.length, positions.length / 3, indices.length];
        for (const loop of region.loops) {
          const [first, count] = [positions.length / 3, loop.length / 2];
          const vertices = Uint32Array.from({ length: count + 1 }, (_, k) => first + (k % count));
          this.#edges.push({ kind: "boundary", faces: [face], vertices });
          for (let k = 0; k < loop.length; k += 2) {
            positions.push(loop[k], loop[k + 1], 0);
            normals.push(0, 0, 1);
            uvs.push(loop[k] * hatch[0] + loop[k + 1] * hatch[1], 0.5);
            colors.push(color.r, color.g, color.b, color.a);
          }
        }
        for (const index of region.indices) indices.push(vertexStart + index);
        const [vertexCount, indexCount] = [positions.length / 3 - vertexStart, region.indices.length];
        this.#faces.push({
          face,
          name,
          vertexStart,
          vertexCount,
          indexStart,
          indexCount,
          domain: [0, 1, 0, 1],
        });
      }
    }

    this.mesh.geometry?.dispose();
    this.mesh.releaseSubMeshes();
    if (indices.length > 0)
      Object.assign(new VertexData(), { positions, normals, uvs, colors, indices }).applyToMesh(this.mesh);
    this.#onChangedObservable.notifyObservers();
  }
}
