import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { Matrix } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { Screen, type View } from "../core/division/screen.js";
import { multiply, translation } from "../core/matrices.js";
import type { Patchwork } from "../core/patchwork/patchwork.js";
import { ZERO } from "../core/vectors.js";

/** Every way in which a mesh is seen: each of its placements, by each active camera. */
export class Sightings {
  readonly #cameras: { view: Matrix; projection: Matrix; width: number; height: number; near: number }[];
  readonly #placements: Matrix[];
  readonly #thinInstances: Matrix[];
  /** Differs whenever a camera, a viewport or a placement does. */
  readonly #stamp: number[];

  constructor(mesh: Mesh) {
    const drawn = [mesh, ...mesh.instances].filter((placed) => placed.isEnabled() && placed.isVisible);
    this.#placements = drawn.map((placed) => placed.computeWorldMatrix(!placed.isSynchronized()));
    this.#thinInstances = mesh.hasThinInstances ? mesh.thinInstanceGetWorldMatrices() : [];
    this.#cameras = camerasOf(mesh, drawn).map((camera) => {
      const target = camera.outputRenderTarget?.getSize();
      return {
        view: camera.getViewMatrix(),
        projection: camera.getProjectionMatrix(),
        width: (target?.width ?? mesh.getEngine().getRenderWidth(true)) * camera.viewport.width,
        height: (target?.height ?? mesh.getEngine().getRenderHeight(true)) * camera.viewport.height,
        near: camera.minZ,
      };
    });
    this.#stamp = [
      ...this.#cameras.flatMap(({ view, projection, width, height }) => [
        ...view.asArray(),
        ...projection.asArray(),
        width,
        height,
      ]),
      ...[...this.#placements, ...this.#thinInstances].flatMap((matrix) => [...matrix.asArray()]),
    ];
  }

  get isEmpty(): boolean {
    return this.#cameras.length === 0;
  }

  equals(other: Sightings): boolean {
    return (
      this.#stamp.length === other.#stamp.length && this.#stamp.every((value, k) => value === other.#stamp[k])
    );
  }

  screens({ bounds }: Patchwork): Screen[] {
    const locals =
      this.#thinInstances.length > 0 ? this.#thinInstances.map(({ m }) => m) : [translation(ZERO)];
    const placements = this.#placements.flatMap(({ m }) => locals.map((local) => multiply(m, local)));
    return this.#cameras.flatMap(({ view: eyeFromWorld, projection, width, height, near }) => {
      const clipFromModel = multiply(projection.m, eyeFromWorld.m);
      const view: View = { clipFromModel, width, height, near: near > 0 ? near : undefined };
      return placements.map((placement) => new Screen(view, placement, bounds.diagonal));
    });
  }
}

/** The active cameras that draw any of the placements, with a stereo rig counted as its eyes. */
function camerasOf(mesh: Mesh, drawn: readonly AbstractMesh[]): Camera[] {
  const { activeCameras, activeCamera } = mesh.getScene();
  return (activeCameras?.length ? activeCameras : [activeCamera])
    .flatMap((camera) => camera ?? [])
    .filter((camera) => drawn.some((placed) => (placed.layerMask & camera.layerMask) !== 0))
    .flatMap((camera) => (camera.rigCameras.length > 0 ? camera.rigCameras : [camera]));
}
