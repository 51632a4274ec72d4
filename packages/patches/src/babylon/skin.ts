import { VertexBuffer } from "@babylonjs/core/Buffers/buffer.pure.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import { MultiMaterial } from "@babylonjs/core/Materials/multiMaterial.pure.js";
import { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.pure.js";
import type { Node } from "@babylonjs/core/node.js";
import type { MeshEdge, MeshFace, Rgba } from "@burin/foundation";
import { batchesOf, lineBatchesOf, vertexColorsOf } from "./batches.js";
import type { Look } from "./look.js";
import { type Painting, paintingOf } from "./paints.js";
import { needsVertexColors } from "./palette.js";
import { PatchMesh } from "./patch-mesh.js";
import type { PlacedBody } from "./placed-body.js";
import { replaceTriangles } from "./replace-triangles.js";
import type { UploadedTriangles } from "./uploaded-triangles.js";

const skins = new WeakMap<Node, Skin>();

/** What a `PatchMesh`, or an instance of one, is drawn by. */
export function skinOf(node: Node | null | undefined): Skin | undefined {
  return node ? skins.get(node instanceof InstancedMesh ? node.sourceMesh : node) : undefined;
}

/** A body in one look: a mesh with that look's materials and indices. */
export class Skin {
  readonly placed: PlacedBody;
  readonly mesh: PatchMesh;
  faces: readonly MeshFace[] = [];
  modelColor: Rgba | undefined;
  #lookKey: string | undefined;
  #painting: Painting = { paints: [], faces: [] };
  /** The user's material, as it was when the look was put on. */
  #ownMaterial: Material | null = null;
  /** Those of the model's own look are kept for its return, with whatever the user has set on them. */
  readonly #held = new Map<Material, { isKept: boolean }>();
  #multiMaterial: MultiMaterial | undefined;
  #isDressing = false;
  #drawn: { triangles: UploadedTriangles; painting: Painting; hasColors: boolean } | undefined;

  constructor(placed: PlacedBody, name: string) {
    this.placed = placed;
    this.mesh = new PatchMesh(name, this);
    skins.set(this.mesh, this);
    this.mesh.onMaterialChangedObservable.add(({ material }) => {
      if (this.#isDressing) return;
      const isOurs = material && (material === this.#multiMaterial || this.#held.has(material));
      placed.ownMaterial = isOurs ? null : material;
      this.#lookKey = undefined;
      placed.invalidate();
    });
  }

  get lookKey(): string | undefined {
    return this.#lookKey;
  }

  get isHidden(): boolean {
    return this.#painting.paints.length === 0;
  }

  get edges(): readonly MeshEdge[] {
    const { faces } = this.#painting;
    const edges = this.#drawn?.triangles.edges ?? [];
    return faces.includes(undefined) ? edges.filter((edge) => edge.faces.some((face) => faces[face])) : edges;
  }

  /** Takes the look's materials. Its triangles follow at the next `draw`. */
  wear(look: Look): void {
    const { body, palette, ownMaterial } = this.placed;
    if (look.key === this.#lookKey && ownMaterial === this.#ownMaterial) return;
    this.#lookKey = look.key;
    this.modelColor = look.modelColor;
    this.#ownMaterial = ownMaterial;
    this.#painting = paintingOf(body, look);

    const isModelsOwn = look.faces.size === 0 && Object.keys(look.appearance).length === 0;
    const materials = this.#painting.paints.map((paint, k) => {
      if (paint.isPlain && ownMaterial) return partOf(ownMaterial, k);
      const material = palette.take(paint, this);
      if (isModelsOwn || !this.#held.has(material)) this.#held.set(material, { isKept: isModelsOwn });
      return material;
    });
    this.#assign(materials);
    for (const [material, { isKept }] of this.#held) {
      if (!isKept && !materials.includes(material)) this.#release(material);
    }
  }

  /** Brings the mesh up to date with the look and the triangles, and tells whether that changed it. */
  draw(triangles: UploadedTriangles): boolean {
    const { mesh } = this;
    const [before, painting] = [this.#drawn, this.#painting];
    if (before?.triangles === triangles && before.painting === painting) return false;

    const hasNewVertices = before?.triangles !== triangles;
    const buffers = hasNewVertices ? triangles.createVertexBuffers() : [];
    if (hasNewVertices) this.#dropVertices(buffers);
    else if (before.hasColors) mesh.removeVerticesData("color");

    const layout =
      this.placed.body.kind === "wire"
        ? lineBatchesOf(triangles.edges, painting)
        : batchesOf(triangles.packed, painting);
    const own = this.#ownMaterial;
    const isByVertex = painting.paints.map(({ color, isPlain }, k) =>
      isPlain && own ? needsVertexColors(partOf(own, k)) : !color,
    );
    const colors = layout.batches.length > 0 && vertexColorsOf(triangles.packed, painting, isByVertex);
    if (colors) {
      const format = { size: 4, type: VertexBuffer.UNSIGNED_BYTE, normalized: true };
      buffers.push(new VertexBuffer(mesh.getEngine(), colors, "color", format));
    }
    replaceTriangles(mesh, buffers, layout);
    this.faces = layout.faces;
    this.#drawn = { triangles, painting, hasColors: Boolean(colors) };
    if (before?.painting !== painting) this.#prepareShaders();
    return true;
  }

  /** Once the mesh is disposed. */
  dispose(): void {
    this.#isDressing = true;
    this.#multiMaterial?.dispose();
    for (const material of this.#held.keys()) this.#release(material);
    this.#drawn = undefined;
    this.faces = [];
  }

  #assign(materials: Material[]): void {
    this.#isDressing = true;
    if (new Set(materials).size > 1) {
      this.#multiMaterial ??= new MultiMaterial(this.mesh.name, this.mesh.getScene());
      this.#multiMaterial.id = `${this.mesh.name} ${this.#multiMaterial.uniqueId}`;
      this.#multiMaterial.subMaterials = materials;
      this.mesh.material = this.#multiMaterial;
    } else {
      this.mesh.material = materials.at(0) ?? null;
      this.#multiMaterial?.dispose();
      this.#multiMaterial = undefined;
    }
    this.#isDressing = false;
  }

  #release(material: Material): void {
    this.#held.delete(material);
    this.placed.palette.release(material, this);
  }

  /** Whatever else was set for each of the old vertices no longer fits. */
  #dropVertices(replacements: readonly VertexBuffer[]): void {
    const { mesh } = this;
    if (replacements.length === 0) mesh.geometry?.releaseForMesh(mesh, true);
    for (const kind of mesh.getVerticesDataKinds()) {
      const isReplaced = replacements.some((buffer) => buffer.getKind() === kind);
      if (!isReplaced && !mesh.getVertexBuffer(kind)?.getIsInstanced()) mesh.removeVerticesData(kind);
    }
  }

  /**
   * This spares the next frame the work. It also claims the compiled shaders that a change of material has just
   * let go of, before they are disposed.
   */
  #prepareShaders(): void {
    const engine = this.mesh.getEngine();
    const { currentRenderPassId } = engine;
    engine.currentRenderPassId = this.mesh.getScene().activeCamera?.renderPassId ?? currentRenderPassId;
    this.mesh.isReady(true);
    engine.currentRenderPassId = currentRenderPassId;
  }
}

/** The user's material may be a clone of a mesh's own, with a part for each paint. */
function partOf(material: Material, paint: number): Material {
  return (material instanceof MultiMaterial && material.subMaterials[paint]) || material;
}
