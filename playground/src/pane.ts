import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { Color3, Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { Node } from "@babylonjs/core/node.js";
import { Scene } from "@babylonjs/core/scene.js";
import { ModelRoot } from "@burin/patches";
import type { RasterImage } from "@burin/raster";

export type BackEnd = "webgl2" | "webgpu";

/** One side of the comparison: a canvas with its own engine and scene, and room for a CPU picture over it. */
export class Pane {
  readonly scene: Scene;
  readonly camera: ArcRotateCamera;
  readonly canvas: HTMLCanvasElement;
  readonly #overlay = Object.assign(document.createElement("canvas"), { hidden: true });
  readonly #status = document.createElement("output");
  #subjectRadius = 1;

  static async createAsync(
    parent: HTMLElement,
    title: string,
    backEnd: BackEnd,
    antialias: boolean,
  ): Promise<Pane> {
    const canvas = document.createElement("canvas");
    parent.appendChild(document.createElement("figure")).append(canvas);
    if (backEnd === "webgl2")
      return new Pane(new Engine(canvas, antialias, { loseContextOnDispose: true }), canvas, title);
    const engine = new WebGPUEngine(canvas, { antialias });
    await engine.initAsync();
    return new Pane(engine, canvas, title);
  }

  private constructor(engine: AbstractEngine, canvas: HTMLCanvasElement, title: string) {
    const caption = document.createElement("figcaption");
    caption.append(title, this.#status);
    canvas.after(this.#overlay, caption);
    this.canvas = canvas;

    this.scene = new Scene(engine);
    this.scene.clearColor = new Color4(0.07, 0.08, 0.1, 1);
    this.camera = new ArcRotateCamera("camera", -1.2, 1.15, 4, Vector3.Zero(), this.scene);
    this.camera.fovMode = Camera.FOVMODE_HORIZONTAL_FIXED;
    this.camera.fov = 0.6;
    this.camera.inertia = 0.6;
    this.camera.angularSensibilityX = this.camera.angularSensibilityY = 350;
    this.camera.wheelDeltaPercentage = 0.15;
    this.camera.attachControl();

    const sky = new HemisphericLight("sky", Vector3.Up(), this.scene);
    Object.assign(sky, {
      intensity: 0.5,
      groundColor: new Color3(0.45, 0.42, 0.4),
      specular: Color3.Black(),
    });
    Object.assign(new DirectionalLight("key", new Vector3(0.4, -0.5, 1), this.scene), {
      intensity: 0.65,
      parent: this.camera,
    });
  }

  get models(): ModelRoot[] {
    return this.scene.rootNodes.filter((node) => node instanceof ModelRoot);
  }

  set status(text: string) {
    if (this.#status.value !== text) this.#status.value = text;
  }

  /** Covers the canvas, until it is set to undefined. */
  set picture(image: RasterImage | undefined) {
    this.#overlay.hidden = !image;
    if (!image) return;
    Object.assign(this.#overlay, { width: image.width, height: image.height });
    this.#overlay.getContext("2d")?.putImageData(new ImageData(image.color, image.width, image.height), 0, 0);
  }

  /** Points the camera at a node, from where all of it is in view. */
  lookAt(subject: Node, fill = 1): void {
    const { min, max } = subject.getHierarchyBoundingVectors();
    const radius = Vector3.Distance(min, max) / 2;
    if (!(radius > 0 && radius < Infinity)) throw new Error("The model has nothing to draw.");
    this.#subjectRadius = radius;
    const narrowing = Math.max(1, this.canvas.clientWidth / this.canvas.clientHeight);
    this.camera.target.copyFrom(Vector3.Center(min, max));
    this.camera.radius = (narrowing * radius) / Math.tan(this.camera.fov / 2) / fill;
    this.camera.lowerRadiusLimit = radius / 2000;
    this.camera.upperRadiusLimit = radius * 100;
  }

  follow({ camera }: Pane): void {
    this.camera.target.copyFrom(camera.target);
    Object.assign(this.camera, { alpha: camera.alpha, beta: camera.beta, radius: camera.radius });
  }

  render(isParallel: boolean): void {
    const { camera } = this;
    const engine = this.scene.getEngine();
    const halfWidth = camera.radius * Math.tan(camera.fov / 2);
    const halfHeight = halfWidth / engine.getAspectRatio(camera);
    Object.assign(camera, {
      mode: isParallel ? Camera.ORTHOGRAPHIC_CAMERA : Camera.PERSPECTIVE_CAMERA,
      orthoLeft: -halfWidth,
      orthoRight: halfWidth,
      orthoBottom: -halfHeight,
      orthoTop: halfHeight,
      // A parallel camera zooms without entering the subject.
      minZ: isParallel ? -2 * this.#subjectRadius : camera.radius / 50,
      maxZ: 2 * camera.radius + 4 * this.#subjectRadius,
      panningSensibility: 6000 / camera.radius,
    });
    engine.beginFrame();
    this.scene.render();
    engine.endFrame();
  }
}
