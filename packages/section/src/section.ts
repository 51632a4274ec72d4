import type { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { type Color3, Color4 } from "@babylonjs/core/Maths/math.color.pure.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import type { IObserver } from "@babylonjs/core/Misc/observable.js";
import { Node } from "@babylonjs/core/node.js";
import {
  checkColor,
  checkFlag,
  checkOptions,
  checkPositive,
  defineLiveOptions,
  invalidArgument,
  offer,
  optional,
} from "@burin/foundation";
import { type Cap, CapMesh } from "./cap-mesh.js";
import { Clipping } from "./clipping.js";
import { createCapMaterial, hatchOf } from "./hatching.js";
import { colorOf, cut, inputsOf, isShown, materialsOf, meshesAt, type Part, partsOf } from "./parts.js";
import type { Region } from "./regions.js";

export interface SectionOptions {
  /** In world space. What its normal points to is cut away, as with Babylon's clip planes. */
  plane: Plane;
  /** By default each cap has the colour of its part. */
  color?: Color3 | undefined;
  /** Default true. */
  hatch?: boolean;
  /** Between hatch lines, in world units. By default a hundredth of the model's diagonal. */
  hatchSpacing?: number | undefined;
}

/** The cut lies deeper than the plane by this share of the model, so that a face in the plane is cleanly removed. */
const INSET = 1e-5;
/** And by this share of its distance from the origin, which is a few roundings to single precision. */
const ROUNDING = 2 ** -22;

/** Cuts `root` and every mesh that is or comes to be below it with a plane, and caps the solids among them. */
export function createSection(root: Node, options: SectionOptions): Section {
  checkOptions("createSection", options, ["plane", "color", "hatch", "hatchSpacing"]);
  return new Section(root, options);
}

/** Made by {@link createSection}, and disposed along with its root. Each of the {@link SectionOptions} is a live property. */
export class Section {
  /** It may also be changed in place, which takes effect at the next frame. */
  declare plane: Plane;
  declare color: Color3 | undefined;
  declare hatch: boolean;
  declare hatchSpacing: number | undefined;
  declare isEnabled: boolean;
  readonly root: Node;
  /** The caps of opaque parts, and as its child those of translucent ones. `createEdges(section.caps)` outlines both. */
  readonly caps: Mesh;
  readonly #material: StandardMaterial;
  readonly #opaque: CapMesh;
  readonly #translucent: CapMesh;
  readonly #cutPlane = new Plane(0, 0, 0, 0);
  readonly #clipping = new Clipping(this.#cutPlane);
  readonly #observers: IObserver[];
  #cuts = new WeakMap<Node, { inputs: unknown[]; placements: Region[][] }>();
  #measured: { at: Matrix; centre: Vector3; size: number } | undefined;
  #shown: unknown[] = [];

  constructor(root: Node, options: SectionOptions) {
    if (!(root instanceof Node) || root.isDisposed())
      throw invalidArgument("root", "a node that is not disposed", root);
    this.root = root;
    defineLiveOptions<Pick<Section, keyof SectionOptions | "isEnabled">>(
      this,
      options,
      {
        plane: [options.plane, checkPlane],
        color: [undefined, optional(checkColor)],
        hatch: [true, checkFlag],
        hatchSpacing: [undefined, optional(checkPositive)],
        isEnabled: [true, checkFlag],
      },
      () => this.#update(),
    );
    const scene = root.getScene();
    this.#material = createCapMaterial(scene);
    this.#opaque = new CapMesh("section caps", this.#material, false);
    this.#translucent = new CapMesh("translucent section caps", this.#material, true);
    this.caps = this.#translucent.mesh.parent = this.#opaque.mesh;
    offer(this.caps, "section", () => this);
    this.#observers = [
      // By now animations have run, and CAD bodies have their triangles for this frame.
      scene.onBeforeActiveMeshesEvaluationObservable.add(() => this.#updateInFrame()),
      root.onDisposeObservable.add(() => this.dispose()),
      this.caps.onDisposeObservable.add(() => this.#release()),
    ];
    try {
      this.refresh();
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  /** Cuts everything again now. That is only needed after vertices, poses or thin instances were changed in place. */
  refresh(): void {
    for (const mesh of meshesAt(this.root)) mesh.computeWorldMatrix(true);
    this.#cuts = new WeakMap();
    this.#measured = undefined;
    this.#update();
  }

  /** Leaves the scene as it was. */
  dispose(): void {
    if (!this.caps.isDisposed()) this.caps.dispose();
  }

  #release(): void {
    // Deferred, since removing an observer while its list is being notified would skip the next one.
    for (const observer of this.#observers) observer.remove(true);
    this.#clipping.apply(new Set());
    this.#material.dispose(false, true);
  }

  /** A plane that was spoilt in place switches the section off, and does not stop the frame. */
  #updateInFrame(): void {
    try {
      this.#update();
    } catch (error) {
      Logger.Error(String(error));
      this.isEnabled = false;
    }
  }

  #update(): void {
    if (this.caps.isDisposed()) return;
    const meshes = this.isEnabled ? meshesAt(this.root) : [];
    const materials = new Set(meshes.flatMap(materialsOf));
    this.#clipping.apply(materials);
    this.#clipping.copyOthers([...materials].at(0), this.#material);
    this.caps.setEnabled(this.isEnabled);
    if (!this.isEnabled) return;

    const { centre, size } = this.#measure(meshes);
    const toPlane = this.#place(centre, INSET * size + ROUNDING * centre.length());
    const spacing = this.hatch ? (this.hatchSpacing ?? size / 100) : undefined;
    // Hidden parts are counted too, so that hiding one changes no other's hatching.
    const caps = [...partsOf(meshes)].flatMap(([node, part], serial) => {
      const placements = isShown(part) ? this.#cut(node, part, toPlane) : [];
      if (placements.length === 0) return [];
      const own = colorOf(part);
      const color = this.color ? Color4.FromColor3(this.color, own.a) : own;
      return placements.map((regions, k): Cap => ({
        name: node.name,
        regions,
        color,
        hatch: hatchOf(serial + k, spacing),
      }));
    });
    this.#show(
      caps,
      meshes.find((mesh) => mesh.getTotalVertices() > 0),
    );
  }

  /** Kept while the root stays still, since the bounds of a CAD body waver as it is refined. */
  #measure(meshes: readonly AbstractMesh[]): { centre: Vector3; size: number } {
    const at = this.root.computeWorldMatrix();
    if (this.#measured?.at.equals(at)) return this.#measured;
    const [low, high] = [Infinity, -Infinity].map((limit) => new Vector3(limit, limit, limit));
    for (const mesh of meshes.filter((each) => each.getTotalVertices() > 0)) {
      mesh.computeWorldMatrix();
      const { minimumWorld, maximumWorld } = mesh.getBoundingInfo().boundingBox;
      low.minimizeInPlace(minimumWorld);
      high.maximizeInPlace(maximumWorld);
    }
    const size = Vector3.Distance(low, high);
    if (!Number.isFinite(size)) return { centre: Vector3.Zero(), size: 0 };
    this.#measured = { at: at.clone(), centre: Vector3.Center(low, high), size };
    return this.#measured;
  }

  /** Moves the clip plane and the caps, and gives the way from the world into the caps' space. */
  #place(centre: Vector3, inset: number): Matrix {
    const { normal, d } = checkPlane("plane", this.plane).clone().normalize();
    this.#cutPlane.normal.copyFrom(normal);
    this.#cutPlane.d = d + inset;
    const right = Vector3.Cross(
      Math.abs(normal.y) < 0.9 ? Vector3.Up() : Vector3.Forward(),
      normal,
    ).normalize();
    const toWorld = new Matrix();
    Matrix.FromXYZAxesToRef(right, Vector3.Cross(normal, right), normal, toWorld);
    toWorld.setTranslation(centre.subtract(normal.scale(this.#cutPlane.dotCoordinate(centre))));
    if (!toWorld.equals(this.caps.getWorldMatrix())) this.caps.freezeWorldMatrix(toWorld);
    return Matrix.Invert(toWorld);
  }

  #cut(node: Node, part: Part, toPlane: Matrix): Region[][] {
    const inputs = [...inputsOf(part), ...Array.from(toPlane.m)];
    const last = this.#cuts.get(node);
    if (last && areSame(last.inputs, inputs)) return last.placements;
    const placements = cut(part, toPlane);
    this.#cuts.set(node, { inputs, placements });
    return placements;
  }

  #show(caps: readonly Cap[], like: AbstractMesh | undefined): void {
    const shown = caps.flatMap(({ regions, color, hatch }) => [regions, ...color.asArray(), ...hatch]);
    if (!areSame(shown, this.#shown)) {
      this.#opaque.show(caps.filter(({ color }) => color.a >= 1));
      this.#translucent.show(caps.filter(({ color }) => color.a < 1));
      this.#shown = shown;
    }
    if (!like) return;
    const { layerMask, renderingGroupId } = like;
    for (const { mesh } of [this.#opaque, this.#translucent])
      Object.assign(mesh, { layerMask, renderingGroupId });
  }
}

function checkPlane(name: string, plane: Plane): Plane {
  if (plane instanceof Plane && plane.asArray().every(Number.isFinite) && plane.normal.length() > 0)
    return plane;
  throw invalidArgument(name, "a Plane of finite numbers, with a normal that is not zero", plane);
}

function areSame(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((value, k) => Object.is(value, b[k]));
}
