import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { RenderTargetTexture } from "@babylonjs/core/Materials/Textures/renderTargetTexture.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Node } from "@babylonjs/core/node.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { thinInstanceData } from "@burin/foundation";
import { END } from "../worker/read-sightings.js";
import type { PlacedBody } from "./placed-body.js";
import type { Skin } from "./skin.js";

/**
 * Where a model's bodies stand and what sees them, in the form that `readSightings` reads. Each survey writes over
 * the last and notes any difference, so that one of a still scene allocates nothing.
 */
export class Sightings {
  /** Whether any placement is drawn by any camera. */
  isSeen = false;
  readonly #scene: Scene;
  #numbers = new Float64Array(256);
  #length = 0;
  #hasChanged = false;
  /** Of all cameras together. */
  #layerMask = 0;

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  /**
   * Tells whether anything has changed. It leaves out what is below `absent`, and unless `usesCameras` it only
   * lists the bodies. It takes their world matrices as they were last computed.
   */
  survey(bodies: Iterable<PlacedBody>, usesCameras: boolean, absent: Node | undefined): boolean {
    this.#length = this.#layerMask = 0;
    this.#hasChanged = this.isSeen = false;
    if (usesCameras) this.#writeCameras();
    this.#write(END);
    for (const { channel, skins } of bodies) {
      this.#write(channel.id);
      if (usesCameras) for (const skin of skins) this.#writeSkin(skin, absent);
      this.#write(END);
    }
    this.#write(END);
    return this.#hasChanged;
  }

  toArray(): Float64Array {
    return this.#numbers.slice(0, this.#length);
  }

  /** The active cameras, or a frame graph's main one, and those of custom render targets. */
  #writeCameras(): void {
    const { activeCameras, activeCamera, frameGraph, customRenderTargets } = this.#scene;
    if (frameGraph) this.#writeCamera(frameGraph.findMainCamera());
    else if (activeCameras?.length) for (const camera of activeCameras) this.#writeCamera(camera);
    else this.#writeCamera(activeCamera);
    for (const target of customRenderTargets) this.#writeCamera(target.activeCamera, target);
  }

  #writeCamera(camera: Camera | null | undefined, target?: RenderTargetTexture): void {
    if (!camera) return;
    if (camera.rigCameras.length === 0) this.#writeView(camera, camera.layerMask, target);
    for (const eye of camera.rigCameras) this.#writeView(eye, camera.layerMask, target);
  }

  #writeView(eye: Camera, layerMask: number, target = eye.outputRenderTarget): void {
    const engine = eye.getEngine();
    const width = (target?.getRenderWidth() ?? engine.getRenderWidth(true)) * eye.viewport.width;
    const height = (target?.getRenderHeight() ?? engine.getRenderHeight(true)) * eye.viewport.height;
    const [projection, view] = [eye.getProjectionMatrix().m, eye.getViewMatrix().m];
    if (!(width > 0 && height > 0 && projection.every(Number.isFinite) && view.every(Number.isFinite)))
      return;
    this.#layerMask |= layerMask;
    this.#write(layerMask >>> 0);
    this.#write(width);
    this.#write(height);
    this.#write(eye.minZ);
    this.#writeAll(projection, 16);
    this.#writeAll(view, 16);
  }

  #writeSkin({ mesh, isHidden }: Skin, absent: Node | undefined): void {
    if (isHidden) return;
    const thinInstanceCount = mesh.hasThinInstances ? mesh.thinInstanceCount : 0;
    if (this.#writePlacement(mesh, thinInstanceCount, absent) && thinInstanceCount > 0) {
      this.#writeAll(thinInstanceData(mesh), 16 * thinInstanceCount);
    }
    for (const instance of mesh.instances) this.#writePlacement(instance, 0, absent);
  }

  #writePlacement(placed: AbstractMesh, thinInstanceCount: number, absent: Node | undefined): boolean {
    const isDrawn = placed.isVisible && placed.isEnabled() && (placed.layerMask & this.#layerMask) !== 0;
    if (!isDrawn || (absent && placed.isDescendantOf(absent))) return false;
    this.isSeen = true;
    this.#write(placed.layerMask >>> 0);
    this.#writeAll(placed.worldMatrixFromCache.m, 16);
    this.#write(thinInstanceCount);
    return true;
  }

  #writeAll(values: ArrayLike<number>, count: number): void {
    this.#reserve(count);
    const numbers = this.#numbers;
    for (let k = 0, at = this.#length; k < count; k++, at++) {
      // A matrix that is not finite shows nothing, and neither does one of zeros.
      const value = values[k] - values[k] === 0 ? values[k] : 0;
      if (numbers[at] !== value) this.#hasChanged = true;
      numbers[at] = value;
    }
    this.#length += count;
  }

  #write(value: number): void {
    this.#reserve(1);
    if (this.#numbers[this.#length] !== value) this.#hasChanged = true;
    this.#numbers[this.#length++] = value;
  }

  #reserve(count: number): void {
    if (this.#length + count <= this.#numbers.length) return;
    const grown = new Float64Array(2 * (this.#length + count));
    grown.set(this.#numbers);
    this.#numbers = grown;
  }
}
