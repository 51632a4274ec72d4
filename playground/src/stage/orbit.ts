import type { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { Camera } from "@babylonjs/core/Cameras/camera.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { clamp, type Pose } from "../link.js";

const DEGREE = Math.PI / 180;
/** Straight above or below, a camera would not know which way is up. */
const STEEPEST = 89.99;
const ZOOMS = [0.02, 5000] as const;

export type Direction = Pick<Pose, "azimuth" | "elevation">;

/**
 * Moves a camera around a subject. Babylon's own inputs need a frame loop and have absolute thresholds, and this
 * draws on demand at any scale. Places in the picture are measured from its middle in halves of its shorter side, y up.
 */
export class Orbit {
  isParallel = false;
  readonly #camera: ArcRotateCamera;
  readonly #onMoved: () => void;
  #centre = Vector3.Zero();
  #radius = 1;

  constructor(camera: ArcRotateCamera, onMoved: () => void) {
    this.#camera = camera;
    this.#onMoved = onMoved;
  }

  get pose(): Pose {
    const { alpha, beta, target } = this.#camera;
    return {
      azimuth: alpha / DEGREE - 90,
      elevation: 90 - beta / DEGREE,
      zoom: this.#radius / this.#reach,
      offset: target
        .subtract(this.#centre)
        .scale(1 / this.#radius)
        .asArray(),
    };
  }
  set pose({ azimuth, elevation, zoom, offset }: Pose) {
    const camera = this.#camera;
    camera.alpha = ((azimuth % 360) + 90) * DEGREE;
    camera.beta = (90 - clamp(elevation, -STEEPEST, STEEPEST)) * DEGREE;
    camera.radius = this.#radius / clamp(zoom, ...ZOOMS) / Math.tan(camera.fov / 2);
    camera.target.copyFrom(Vector3.FromArray(offset).scale(this.#radius).add(this.#centre));
    this.#onMoved();
  }

  /** Takes these meshes for the subject, and looks at its middle. */
  watch(meshes: readonly AbstractMesh[], view: Direction & { zoom?: number }): void {
    const { min, max } = boundsOf(cornersOf(meshes));
    const radius = Vector3.Distance(min, max) / 2;
    if (!(radius > 0 && radius < Infinity)) throw new Error("The model has nothing to draw.");
    this.#centre = Vector3.Center(min, max);
    this.#radius = radius;
    this.pose = { zoom: 1, offset: [0, 0, 0], ...view };
  }

  turn(azimuth: number, elevation: number): void {
    const { pose } = this;
    this.pose = { ...pose, azimuth: pose.azimuth + azimuth, elevation: pose.elevation + elevation };
  }

  /** Moves the subject across the picture. */
  pan(x: number, y: number): void {
    const [right, up] = this.#axes;
    this.#camera.target.subtractInPlace(right.scale(x).add(up.scale(y)).scale(this.#reach));
    this.#onMoved();
  }

  /** The place (x, y) stays where it is. */
  zoom(factor: number, x = 0, y = 0): void {
    const { pose } = this;
    const zoom = clamp(pose.zoom * factor, ...ZOOMS);
    this.pose = { ...pose, zoom };
    this.pan(x * (1 - zoom / pose.zoom), y * (1 - zoom / pose.zoom));
  }

  /** Turns about this point from now on. */
  lookAt(point: Vector3): void {
    this.#camera.target.copyFrom(point);
    this.#onMoved();
  }

  /** Comes as near as it can with all of the meshes in view. */
  fit(meshes: readonly AbstractMesh[], { azimuth, elevation }: Direction = this.pose): void {
    const corners = cornersOf(meshes);
    if (corners.length === 0) return;
    this.pose = { ...this.pose, azimuth, elevation };
    const axes = this.#axes;
    const seen = corners.map((corner) => Vector3.FromArray(axes.map((axis) => axis.dot(corner))));
    const { min, max } = boundsOf(seen);
    const middle = Vector3.Center(min, max);
    const [across, upward] = this.#sides;
    const widening = this.isParallel ? 0 : Math.tan(this.#camera.fov / 2);
    const reach = seen.reduce((most, corner) => {
      const { x, y, z } = corner.subtract(middle);
      return Math.max(most, 1.12 * Math.max(Math.abs(x) / across, Math.abs(y) / upward) - widening * z);
    }, 0);
    this.lookAt(middle.asArray().reduce((sum, length, k) => sum.add(axes[k].scale(length)), Vector3.Zero()));
    this.pose = { ...this.pose, zoom: this.#radius / reach };
  }

  /** Sets up this camera, or another to see the same, with its clip planes close around the subject. */
  applyTo(camera: ArcRotateCamera): void {
    const { alpha, beta, radius, target, fov } = this.#camera;
    const [halfWidth, halfHeight] = this.#sides.map((side) => side * this.#reach);
    const depth = radius + this.#axes[2].dot(this.#centre.subtract(target));
    const near = depth - 1.5 * this.#radius;
    camera.target.copyFrom(target);
    Object.assign(camera, {
      alpha,
      beta,
      radius,
      fov,
      fovMode: halfWidth < halfHeight ? Camera.FOVMODE_HORIZONTAL_FIXED : Camera.FOVMODE_VERTICAL_FIXED,
      mode: this.isParallel ? Camera.ORTHOGRAPHIC_CAMERA : Camera.PERSPECTIVE_CAMERA,
      orthoLeft: -halfWidth,
      orthoRight: halfWidth,
      orthoBottom: -halfHeight,
      orthoTop: halfHeight,
      // A parallel camera zooms without entering the subject.
      minZ: this.isParallel ? near : Math.max(near, radius / 50),
      maxZ: Math.max(depth + 1.5 * this.#radius, radius),
    });
  }

  /** Half of the picture's shorter side, in the scene's units at the point looked at. */
  get #reach(): number {
    return this.#camera.radius * Math.tan(this.#camera.fov / 2);
  }

  /** The picture's width and height over its shorter side. */
  get #sides(): [number, number] {
    const aspect = this.#camera.getEngine().getScreenAspectRatio();
    return [Math.max(1, aspect), Math.max(1, 1 / aspect)];
  }

  /** Right, up and forward. */
  get #axes(): Vector3[] {
    const { alpha, beta } = this.#camera;
    const right = new Vector3(-Math.sin(alpha), 0, Math.cos(alpha));
    const forward = new Vector3(
      Math.cos(alpha) * Math.sin(beta),
      Math.cos(beta),
      Math.sin(alpha) * Math.sin(beta),
    ).negate();
    return [right, forward.cross(right), forward];
  }
}

/** Of each mesh's box, in the scene. */
export function cornersOf(meshes: readonly AbstractMesh[]): Vector3[] {
  return meshes
    .filter((mesh) => mesh.getTotalVertices() > 0)
    .flatMap((mesh) => {
      mesh.computeWorldMatrix(true);
      return mesh.getBoundingInfo().boundingBox.vectorsWorld;
    });
}

function boundsOf(points: readonly Vector3[]): { min: Vector3; max: Vector3 } {
  const [min, max] = [Infinity, -Infinity].map((start) => new Vector3().setAll(start));
  for (const point of points) Vector3.CheckExtends(point, min, max);
  return { min, max };
}
