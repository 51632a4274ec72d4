import { Constants } from "@babylonjs/core/Engines/constants.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { CLIP_PLANES } from "@burin/foundation";
import { applyMarkingShift } from "@burin/markings";
import { sourceOf } from "../finding.js";
import { worldMatricesOf } from "../measures/surface-error.js";
import type { Drawing, LineView } from "./drawings.js";

/** One view of lines, as meshes in a scene of their own that follow those they are drawn from. */
export class LineLayer {
  readonly #view: LineView;
  readonly #scene: Scene;
  readonly #drawn = new Map<Mesh, { from: unknown[]; meshes: Mesh[] }>();

  constructor(view: LineView, scene: Scene) {
    this.#view = view;
    this.#scene = scene;
  }

  follow(placements: readonly AbstractMesh[]): void {
    const bySource = new Map<Mesh, AbstractMesh[]>();
    for (const placed of placements) {
      const source = sourceOf(placed);
      if (source) bySource.set(source, [...(bySource.get(source) ?? []), placed]);
    }
    for (const [source, { from, meshes }] of this.#drawn) {
      if (bySource.has(source) && buffersOf(source).every((buffer, k) => buffer === from[k])) continue;
      for (const mesh of meshes) mesh.dispose(false, true);
      this.#drawn.delete(source);
    }
    for (const [source, placed] of bySource) {
      const drawn = this.#drawn.get(source) ?? { from: buffersOf(source), meshes: this.#draw(source) };
      this.#drawn.set(source, drawn);
      for (const mesh of drawn.meshes) place(mesh, source, placed);
    }
  }

  #draw(source: Mesh): Mesh[] {
    const drawings = this.#view.draw(source);
    return (["triangles", "lines"] as const)
      .map((kind) => drawings.filter((drawing) => drawing.kind === kind && drawing.points.length > 0))
      .filter((ofKind) => ofKind.length > 0)
      .map((ofKind) => this.#createMesh(ofKind));
  }

  #createMesh(drawings: readonly Drawing[]): Mesh {
    const { label, isOnTop } = this.#view;
    const material = Object.assign(new StandardMaterial(label, this.#scene), {
      disableLighting: true,
      emissiveColor: Color3.White(),
      backFaceCulling: false,
      disableDepthWrite: true,
      depthFunction: isOnTop ? Constants.ALWAYS : 0,
      fillMode:
        drawings[0].kind === "lines" ? StandardMaterial.LineListDrawMode : StandardMaterial.TriangleFillMode,
    });
    const mesh = Object.assign(new Mesh(label, this.#scene), {
      material,
      isPickable: false,
      alwaysSelectAsActiveMesh: true,
      doNotSyncBoundingInfo: true,
    });
    const positions = drawings.flatMap(({ points }) => points.flatMap((point) => point.asArray()));
    Object.assign(new VertexData(), {
      positions,
      colors: drawings.flatMap(({ points, color: { r, g, b } }) => points.flatMap(() => [r, g, b, 1])),
      indices: Uint32Array.from({ length: positions.length / 3 }, (_, k) => k),
    }).applyToMesh(mesh);
    if (!isOnTop) applyMarkingShift(mesh);
    return mesh;
  }
}

function buffersOf(mesh: Mesh): unknown[] {
  return [mesh.getVertexBuffer("position"), mesh.geometry?.getIndexBuffer()];
}

function place(mesh: Mesh, source: Mesh, placements: readonly AbstractMesh[]): void {
  const matrices = Float32Array.from(placements.flatMap(worldMatricesOf).flatMap(({ m }) => Array.from(m)));
  if (matrices.join() !== mesh.metadata) mesh.thinInstanceSetBuffer("matrix", matrices);
  mesh.metadata = matrices.join();
  const [own, like] = [mesh.material, source.subMeshes.at(0)?.getMaterial()];
  if (own) for (const name of CLIP_PLANES) own[name] = like?.[name] ?? source.getScene()[name];
}
