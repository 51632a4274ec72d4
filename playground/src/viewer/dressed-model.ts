import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { LinesMesh } from "@babylonjs/core/Meshes/linesMesh.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { applyMarkingShift, type MarkingShift } from "@burin/markings";
import { type ModelRoot, PatchMesh, type Problem } from "@burin/patches";
import { TranslucencyPipeline } from "@burin/translucency";
import { checkerMaterial, setInput } from "../checker.js";
import { writeArchedFacets, writeEdges } from "./derived-geometry.js";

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

/** A mesh that is made from another while it is shown, and stands wherever that one does. */
class Layer {
  readonly meshes: Mesh[];
  readonly #write: () => void;
  #isStale = true;

  constructor(source: Mesh, create: () => Mesh, write: (source: Mesh, target: Mesh) => void) {
    this.meshes = [source, ...source.instances].map((parent) => Object.assign(create(), { parent }));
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
  readonly #root: AbstractMesh;
  readonly #sources: Mesh[];
  readonly #edges: Layer[];
  readonly #skins: Layer[];
  readonly #shifts: MarkingShift[];
  readonly #pipeline: TranslucencyPipeline;
  /** A graph either blends or does not. */
  readonly #checkers: { opaque: NodeMaterial; translucent: NodeMaterial };

  constructor(root: AbstractMesh) {
    const scene = root.getScene();
    this.#root = root;
    this.#sources = root
      .getChildMeshes()
      .filter((mesh): mesh is Mesh => mesh instanceof Mesh && mesh.getTotalVertices() > 0);
    const createLines = (): Mesh =>
      Object.assign(new LinesMesh("edges", scene), { color: new Color3(0.02, 0.03, 0.06) });
    this.#edges = this.#sources.map((source) => new Layer(source, createLines, writeEdges));
    this.#skins = this.#sources.map(
      (source) => new Layer(source, () => new Mesh("checker", scene), writeArchedFacets),
    );
    this.#shifts = this.#edges.flatMap(({ meshes }) => meshes.map((mesh) => applyMarkingShift(mesh)));
    this.#pipeline = new TranslucencyPipeline("translucency", scene, { mode: "three-pass" });
    this.#checkers = {
      opaque: checkerMaterial(scene, [1, 1]),
      translucent: checkerMaterial(scene, [1, 1], { alpha: 0.5 }),
    };
  }

  get patchMeshes(): PatchMesh[] {
    return this.#sources.filter((source) => source instanceof PatchMesh);
  }

  get problems(): readonly Problem[] {
    return isModelRoot(this.#root) ? this.#root.problems : [];
  }

  get triangleCount(): number {
    return this.#sources.reduce(
      (sum, source) => sum + (source.getTotalIndices() / 3) * (1 + source.instances.length),
      0,
    );
  }

  update(look: Look, techniques: Techniques, pixelError: number): void {
    for (const mesh of this.patchMeshes) {
      // Without Burin, a model is meshed once, each patch on its own.
      const fixed = {
        tolerance: mesh.getBoundingInfo().diagonalLength / 60,
        angle: 1,
        seams: "none",
      } as const;
      mesh.configure(techniques.patches ? { pixelError, angle: 0.35, seams: "stitch" } : fixed);
    }

    for (const layer of this.#edges) layer.show(look.edges);
    for (const shift of this.#shifts) shift.isEnabled = techniques.markings;

    this.#pipeline.isEnabled = techniques.translucency;
    for (const source of this.#sources) source.visibility = look.checker ? 0 : look.opacity;

    const checker = look.opacity < 1 ? this.#checkers.translucent : this.#checkers.opaque;
    checker.alpha = look.opacity;
    setInput(checker, "scale", techniques.textureShift ? 1 : 0);
    for (const layer of this.#skins) {
      layer.show(look.checker);
      for (const mesh of layer.meshes) mesh.material = checker;
    }
  }
}

function isModelRoot(mesh: AbstractMesh): mesh is ModelRoot {
  return "patchMeshes" in mesh;
}
