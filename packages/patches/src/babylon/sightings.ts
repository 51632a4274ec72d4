import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { type Matrix4, thinInstanceMatrices } from "@burin/foundation";
import { Screen, type View } from "../core/division/screen.js";
import { multiply } from "../core/matrices.js";

/** Every way in which a mesh is seen at one moment: each of its placements, by each camera that draws it. */
export class Sightings {
  readonly #views: View[];
  readonly #placements: Matrix4[];
  readonly #stamp: number[];

  constructor(mesh: Mesh) {
    const drawn = [mesh, ...mesh.instances].filter((placed) => placed.isEnabled() && placed.isVisible);
    const thinInstances = thinInstanceMatrices(mesh);
    this.#placements = drawn.flatMap((placed) => {
      const world = Float64Array.from(placed.computeWorldMatrix(!placed.isSynchronized()).m);
      return placed === mesh && thinInstances.length > 0
        ? thinInstances.map((local) => multiply(world, local))
        : [world];
    });
    this.#views = camerasOf(mesh.getScene())
      .filter(({ camera }) => drawn.some((placed) => (placed.layerMask & camera.layerMask) !== 0))
      .flatMap(({ camera, target }) =>
        (camera.rigCameras.length > 0 ? camera.rigCameras : [camera]).map((eye) =>
          viewOf(eye, target ?? eye.outputRenderTarget),
        ),
      );
    this.#stamp = [
      ...this.#views.flatMap(({ clipFromModel, width, height, near = 0 }) => [
        ...Array.from(clipFromModel),
        width,
        height,
        near,
      ]),
      ...this.#placements.flatMap((matrix) => Array.from(matrix)),
    ];
  }

  get isEmpty(): boolean {
    return this.#views.length === 0;
  }

  equals(other: Sightings): boolean {
    return (
      this.#stamp.length === other.#stamp.length && this.#stamp.every((value, k) => value === other.#stamp[k])
    );
  }

  screens(bodySize: number): Screen[] {
    return this.#views.flatMap((view) =>
      this.#placements.map((placement) => new Screen(view, placement, bodySize)),
    );
  }
}

/** The active cameras, or a frame graph's main one, and those of custom render targets. */
function camerasOf(scene: Scene): { camera: Camera; target?: RenderTargetTexture }[] {
  const { activeCameras, activeCamera, frameGraph, customRenderTargets } = scene;
  const active = frameGraph
    ? [frameGraph.findMainCamera()]
    : activeCameras?.length
      ? activeCameras
      : [activeCamera];
  return [
    ...active.flatMap((camera) => (camera ? [{ camera }] : [])),
    ...customRenderTargets.flatMap((target) =>
      target.activeCamera ? [{ camera: target.activeCamera, target }] : [],
    ),
  ];
}

function viewOf(camera: Camera, target: RenderTargetTexture | null): View {
  const engine = camera.getEngine();
  const size = target?.getSize() ?? {
    width: engine.getRenderWidth(true),
    height: engine.getRenderHeight(true),
  };
  return {
    clipFromModel: multiply(camera.getProjectionMatrix().m, camera.getViewMatrix().m),
    width: size.width * camera.viewport.width,
    height: size.height * camera.viewport.height,
    near: camera.minZ > 0 ? camera.minZ : undefined,
  };
}
