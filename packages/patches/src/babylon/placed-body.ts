// An instance is drawn with the materials and indices of its source. So a body has a mesh for each look among its
// placements, and an instance is moved to the mesh that has its look. The first mesh is itself a placement. The
// others only serve as sources. They are invisible, and stay out of the tree, so that what walks or copies that
// meets only placements.

import type { Material } from "@babylonjs/core/Materials/material.js";
import type { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { type Body, finish, type Matrix4, type Problem, type Work } from "@burin/foundation";
import { BodyChannel } from "./body-channel.js";
import { type Look, lookOf } from "./look.js";
import { moveInstance } from "./mesh-internals.js";
import type { Palette } from "./palette.js";
import type { PatchMesh } from "./patch-mesh.js";
import type { Refiner } from "./refiner.js";
import { Skin } from "./skin.js";
import { UploadedTriangles } from "./uploaded-triangles.js";

/** One body of a model in a scene, at all of its placements. */
export class PlacedBody {
  readonly body: Body;
  /** From the mesh into model space, as the model has them. */
  readonly placements: Matrix4[];
  refiner: Refiner;
  readonly palette: Palette;
  readonly channel: BodyChannel;
  readonly skins: Skin[];
  /** What the user has assigned, in place of the model's colours. */
  ownMaterial: Material | null = null;
  #triangles: UploadedTriangles | undefined;
  #isStale = true;
  #isClone = false;
  #isDisposed = false;

  constructor(name: string, refiner: Refiner, like: Pick<PlacedBody, "body" | "placements" | "palette">) {
    this.body = like.body;
    this.placements = like.placements;
    this.palette = like.palette;
    this.refiner = refiner;
    this.skins = [new Skin(this, name)];
    this.channel = new BodyChannel(refiner.link, this.body, this.placements);
    refiner.add(this);
  }

  get mesh(): PatchMesh {
    return this.skins[0].mesh;
  }

  get problems(): readonly Problem[] {
    return this.channel.problems;
  }

  get isMeshed(): boolean {
    return this.#triangles !== undefined;
  }

  /** It begins with these triangles. */
  clone(name: string): PlacedBody {
    const copy = new PlacedBody(name, this.refiner, this);
    copy.#isClone = true;
    copy.ownMaterial = this.ownMaterial;
    copy.channel.arrived = this.#triangles?.packed;
    copy.restyle();
    finish(copy.install());
    // Its place in the tree is yet to come.
    copy.invalidate();
    return copy;
  }

  /** Only a clone that no pass has taken up can change its model. */
  join(refiner: Refiner): void {
    const former = this.refiner;
    const isFree = this.#isClone && this.channel.isUnsent && !this.#isDisposed;
    if (!isFree || refiner === former || refiner.link !== former.link) return;
    this.refiner = refiner;
    refiner.add(this);
    former.remove(this);
  }

  /** The look of a placement may have changed. */
  invalidate(): void {
    if (!this.#isStale) queueMicrotask(() => this.restyle());
    this.#isStale = true;
  }

  /** Gives each placement its look, if any may have changed. */
  restyle(): void {
    if (!this.#isStale || this.#isDisposed) return;
    this.#sortByLook();
    this.#draw();
  }

  /** Does what a frame would, for where there has been none since the last change. */
  refresh(): void {
    this.restyle();
    for (const placed of [this.mesh, ...this.skins.flatMap(({ mesh }) => mesh.instances)]) {
      placed.computeWorldMatrix(!placed.isSynchronized());
    }
  }

  /** Before each frame. */
  prepare(): void {
    this.restyle();
    for (let k = 1; k < this.skins.length; k++) follow(this.skins[k].mesh, this.mesh);
  }

  /** Shows the triangles that have arrived, if any have. */
  *install(): Work<void> {
    const { arrived } = this.channel;
    if (!arrived) return;
    this.channel.arrived = undefined;
    const triangles = new UploadedTriangles(this.mesh.getEngine(), arrived);
    yield* triangles.upload(() => !this.#isDisposed);
    if (this.#isDisposed) {
      triangles.dispose();
      return;
    }

    const former = this.#triangles;
    this.#triangles = triangles;
    if (this.#isStale) this.#sortByLook();
    try {
      this.#draw();
    } finally {
      former?.dispose();
    }
    yield;
  }

  /** The mesh of one of the skins has been disposed. */
  remove(skin: Skin): void {
    skin.dispose();
    if (skin !== this.skins[0]) {
      if (this.skins.includes(skin)) this.skins.splice(this.skins.indexOf(skin), 1);
    } else if (!this.#isDisposed) {
      this.#isDisposed = true;
      for (const { mesh } of this.skins.slice(1)) mesh.dispose();
      this.#triangles?.dispose();
      this.#triangles = undefined;
      this.channel.close();
      this.refiner.remove(this);
    }
  }

  #sortByLook(): void {
    this.#isStale = false;
    const [first, ...spare] = this.skins;
    const firstLook = lookOf(first.mesh);
    const groups = new Map([[firstLook.key, { look: firstLook, instances: [] as InstancedMesh[] }]]);
    for (const instance of this.skins.flatMap(({ mesh }) => mesh.instances)) {
      const look = lookOf(instance);
      if (!groups.has(look.key)) groups.set(look.key, { look, instances: [] });
      groups.get(look.key)?.instances.push(instance);
    }

    // A skin whose look is gone takes a new one, so that dragging a slider does not make a mesh for each value.
    const fitting = new Map(spare.map((skin) => [skin.lookKey, skin]));
    fitting.set(firstLook.key, first);
    const free = spare.filter(
      (skin) => !groups.has(skin.lookKey ?? "") || fitting.get(skin.lookKey) !== skin,
    );
    for (const [key, { look, instances }] of groups) {
      this.#dress(fitting.get(key) ?? free.pop() ?? this.#addSkin(), look, instances);
    }
    for (const { mesh } of free) mesh.dispose();
  }

  #dress(skin: Skin, look: Look, instances: readonly InstancedMesh[]): void {
    skin.wear(look);
    for (const instance of instances)
      if (instance.sourceMesh !== skin.mesh) moveInstance(instance, skin.mesh);
  }

  #addSkin(): Skin {
    const skin = new Skin(this, `${this.mesh.name}, in another look`);
    skin.mesh.freezeWorldMatrix(this.mesh.computeWorldMatrix(true).clone());
    follow(skin.mesh, this.mesh);
    this.skins.push(skin);
    return skin;
  }

  #draw(): void {
    const triangles = this.#triangles;
    const changed = triangles ? this.skins.filter((skin) => skin.draw(triangles)) : [];
    for (const { mesh } of changed) mesh.onRefinedObservable.notifyObservers();
  }
}

/** Instances take these from their source, and the user sets them on the first mesh. */
function follow(source: Mesh, first: Mesh): void {
  source.isVisible = false;
  // It stands where the first does, and so adds nothing to the scene's bounds.
  source.getBoundingInfo().update(source.getWorldMatrix().copyFrom(first.getWorldMatrix()));
  source.visibility = first.visibility;
  source.receiveShadows = first.receiveShadows;
  source.applyFog = first.applyFog;
  source.renderingGroupId = first.renderingGroupId;
  source.alphaIndex = first.alphaIndex;
}
