import type { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.js";
import { LinesMesh } from "@babylonjs/core/Meshes/linesMesh.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { applyMarkingShift, type MarkingShift } from "@burin/markings";
import { ModelRoot, PatchMesh, type Problem } from "@burin/patches";
import { TextureShiftPlugin } from "@burin/texture-shift";
import { TranslucencyPipeline } from "@burin/translucency";
import { checkerMaterial } from "../checker.js";
import { writeEdges, writeTextured } from "./derived-geometry.js";

/** What both panes show. */
export interface Look {
  edges: boolean;
  opacity: number;
  checker: boolean;
}

/** Which techniques a pane draws it with. */
export interface Techniques {
  patches: boolean;
  markings: boolean;
  translucency: boolean;
  textureShift: boolean;
}

/** A mesh with triangles, and itself and the instances that show them. */
interface Part {
  readonly source: Mesh;
  readonly placements: AbstractMesh[];
}

/** A mesh that is made from another while it is shown, and stands wherever that one does. */
class Layer {
  readonly meshes: Mesh[];
  readonly #write: () => void;
  #isStale = true;

  constructor({ source, placements }: Part, create: () => Mesh, write: (source: Mesh, target: Mesh) => void) {
    this.meshes = placements.map((parent) => Object.assign(create(), { parent, isPickable: false }));
    this.#write = () => {
      const [first, ...copies] = this.meshes;
      write(source, first);
      for (const copy of copies) first.geometry?.applyToMesh(copy);
      this.#isStale = false;
    };
    if (!(source instanceof PatchMesh)) return;
    source.onRefinedObservable.add(() => {
      this.#isStale = true;
      this.show(this.meshes[0].isEnabled(false));
    });
  }

  show(isShown: boolean): void {
    if (isShown && this.#isStale) this.#write();
    for (const mesh of this.meshes) mesh.setEnabled(isShown);
  }
}

/** A loaded model, with something for each technique to work on. */
export class DressedModel {
  readonly #model: ModelRoot | undefined;
  readonly #diagonal: number;
  readonly #parts: Part[];
  readonly #edges: Layer[];
  readonly #skins: Layer[];
  readonly #shifts: MarkingShift[];
  readonly #pipeline: TranslucencyPipeline;
  readonly #checker: StandardMaterial;
  readonly #textureShift: TextureShiftPlugin;

  constructor(root: AbstractMesh) {
    const scene = root.getScene();
    const { min, max } = root.getHierarchyBoundingVectors();
    this.#model = root instanceof ModelRoot ? root : undefined;
    this.#diagonal = max.subtract(min).length();
    this.#parts = partsOf(root);
    const createLines = (): Mesh =>
      Object.assign(new LinesMesh("edges", scene), { color: new Color3(0.02, 0.03, 0.06) });
    this.#edges = this.#parts.map((part) => new Layer(part, createLines, writeEdges));
    this.#skins = this.#parts.map((part) => new Layer(part, () => new Mesh("checker", scene), writeTextured));
    this.#shifts = this.#edges.flatMap(({ meshes }) => meshes.map((mesh) => applyMarkingShift(mesh)));
    this.#pipeline = new TranslucencyPipeline("translucency", scene);
    this.#checker = checkerMaterial(scene, [1, 1]);
    this.#textureShift = new TextureShiftPlugin(this.#checker);
    for (const mesh of this.#skins.flatMap(({ meshes }) => meshes)) mesh.material = this.#checker;
  }

  /** Whether it has exact surfaces, and not just triangles. */
  get isExact(): boolean {
    return this.#model !== undefined;
  }

  get problems(): readonly Problem[] {
    return this.#model?.problems ?? [];
  }

  get triangleCount(): number {
    return this.#parts.reduce(
      (sum, { source, placements }) => sum + (source.getTotalIndices() / 3) * placements.length,
      0,
    );
  }

  update(look: Look, techniques: Techniques, pixelError: number): void {
    // Without Burin, a model is meshed once, each patch on its own.
    const fixed = { tolerance: this.#diagonal / 500, angle: 0.5, seams: "none" } as const;
    this.#model?.configure(techniques.patches ? { pixelError, angle: 0.35, seams: "stitch" } : fixed);

    for (const layer of this.#edges) layer.show(look.edges);
    for (const shift of this.#shifts) shift.isEnabled = techniques.markings;

    this.#pipeline.isEnabled = techniques.translucency;
    for (const { source } of this.#parts) source.visibility = look.checker ? 0 : look.opacity;

    this.#checker.alpha = look.opacity;
    this.#textureShift.isEnabled = techniques.textureShift;
    for (const layer of this.#skins) layer.show(look.checker);
  }
}

/** The placements of a body that differ in colour are instances of different meshes. */
function partsOf(root: AbstractMesh): Part[] {
  const keyOf = (mesh: AbstractMesh): object => {
    const source = mesh instanceof InstancedMesh ? mesh.sourceMesh : mesh;
    return source instanceof PatchMesh ? source.body : source;
  };
  const meshes = root.getChildMeshes().filter((mesh) => mesh.getTotalVertices() > 0);
  const sources = meshes.filter((mesh) => mesh instanceof Mesh);
  const parts = new Map(sources.map((source): [object, Part] => [keyOf(source), { source, placements: [] }]));
  for (const mesh of meshes) parts.get(keyOf(mesh))?.placements.push(mesh);
  return [...parts.values()];
}
