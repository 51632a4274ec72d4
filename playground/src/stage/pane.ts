import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { Color3, Color4 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Scene } from "@babylonjs/core/scene.js";
import { ModelRoot } from "@burin/patches";
import type { RasterImage } from "@burin/raster";
import { element } from "../page/element.js";
import type { Screen } from "./screen.js";

const DARK = new Color4(0.07, 0.08, 0.1, 1);
export const LIGHT = new Color4(0.925, 0.935, 0.95, 1);

/** One side of the picture: a lit scene on a screen, with room for a still image over it. */
export class Pane {
  readonly scene: Scene;
  readonly camera: ArcRotateCamera;
  readonly canvas: HTMLCanvasElement;
  readonly overlay = element("canvas", { hidden: true });

  constructor({ canvas, engine }: Screen) {
    this.canvas = canvas;
    this.scene = Object.assign(new Scene(engine), {
      clearColor: DARK.clone(),
      // The stage takes the input. The scene hears it only for the Inspector's sake.
      skipPointerMovePicking: true,
      skipPointerDownPicking: true,
      skipPointerUpPicking: true,
      preventDefaultOnPointerDown: false,
      preventDefaultOnPointerUp: false,
      doNotHandleCursors: true,
    });
    this.camera = new ArcRotateCamera("camera", 0, 1, 1, Vector3.Zero(), this.scene);
    Object.assign(this.camera, { fov: 0.5, lowerBetaLimit: null, upperBetaLimit: null });

    Object.assign(new HemisphericLight("sky", Vector3.Up(), this.scene), {
      intensity: 0.6,
      groundColor: new Color3(0.55, 0.53, 0.52),
      specular: Color3.Black(),
    });
    Object.assign(new DirectionalLight("key", new Vector3(0.45, -0.45, 1), this.scene), {
      intensity: 0.58,
      parent: this.camera,
    });
  }

  get models(): ModelRoot[] {
    return this.scene.rootNodes.filter((node) => node instanceof ModelRoot);
  }

  /** Covers the canvas, until the picture moves. */
  set picture(image: RasterImage | undefined) {
    this.overlay.hidden = !image;
    if (!image) return;
    Object.assign(this.overlay, { width: image.width, height: image.height });
    this.overlay.getContext("2d")?.putImageData(new ImageData(image.color, image.width, image.height), 0, 0);
  }

  render(): void {
    const engine = this.scene.getEngine();
    engine.beginFrame();
    this.scene.render();
    engine.endFrame();
  }

  /** Draws a frame and copies it, since a canvas keeps its picture only until the task that drew it ends. */
  copy(): OffscreenCanvasRenderingContext2D {
    this.render();
    const { width, height } = this.canvas;
    const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
    if (!context) throw new Error("This browser cannot read the picture back.");
    context.drawImage(this.canvas, 0, 0);
    return context;
  }

  snapshot(): RasterImage {
    const { width, height } = this.canvas;
    return { width, height, color: this.copy().getImageData(0, 0, width, height).data };
  }
}
