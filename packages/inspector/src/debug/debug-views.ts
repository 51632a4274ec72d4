import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import { Constants } from "@babylonjs/core/Engines/constants.js";
import { Layer } from "@babylonjs/core/Layers/layer.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { Node } from "@babylonjs/core/node.js";
import { UtilityLayerRenderer } from "@babylonjs/core/Rendering/utilityLayerRenderer.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { renderSceneAsync } from "@burin/raster";
import { shownIn } from "../finding.js";
import type { LineView } from "./drawings.js";
import { HEAT_MAPS, paint, type Painted } from "./heat-maps.js";
import { LineLayer } from "./line-layer.js";

export type HeatMapName = keyof typeof HEAT_MAPS | "none";

/** A heat map takes the main thread for a while, so it waits for the view to rest, and has at most so many pixels. */
const REST_MILLISECONDS = 300;
const MOST_PIXELS = 400 * 400;

/** Draws the debug views over a scene, from a utility layer, so that the scene itself is not changed. */
export class DebugViews {
  /** Lines are drawn only at and below it, if it is set. */
  scope: Node | undefined;
  heatMap: HeatMapName = "none";
  /** Of the heat map that is shown, or why there is none. */
  shown: Pick<Painted, "range"> | string = "";
  readonly #scene: Scene;
  readonly #renderer: UtilityLayerRenderer;
  readonly #lines = new Map<LineView, LineLayer>();
  #picture: Layer | undefined;
  #drawnFrom = "";
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(scene: Scene) {
    this.#scene = scene;
    this.#renderer = new UtilityLayerRenderer(scene, false);
    const { utilityLayerScene } = this.#renderer;
    utilityLayerScene.autoClearDepthAndStencil = false;
    utilityLayerScene.onBeforeRenderObservable.add(() => this.#follow());
    this.#renderer.shouldRender = false;
  }

  shows(view: LineView): boolean {
    return this.#lines.has(view);
  }

  show(view: LineView, isShown: boolean): void {
    this.#lines.get(view)?.follow([]);
    if (isShown) this.#lines.set(view, new LineLayer(view, this.#renderer.utilityLayerScene));
    else this.#lines.delete(view);
    this.#review();
  }

  showHeatMap(name: HeatMapName): void {
    this.heatMap = name;
    this.#dropPicture();
    this.#drawnFrom = "";
    this.#review();
  }

  /** Runs `draw` with none of the views showing. */
  without<Result>(draw: () => Result): Result {
    this.#renderer.shouldRender = false;
    try {
      return draw();
    } finally {
      this.#review();
    }
  }

  dispose(): void {
    this.showHeatMap("none");
    this.#renderer.dispose();
  }

  #review(): void {
    this.#renderer.shouldRender = this.#lines.size > 0 || this.heatMap !== "none";
  }

  #follow(): void {
    const placements = shownIn(this.scope ?? this.#scene);
    for (const layer of this.#lines.values()) layer.follow(placements);

    const { heatMap } = this;
    const camera = this.#scene.activeCamera;
    if (heatMap === "none" || !camera) return;
    const view = fingerprintOf(camera);
    if (view === this.#drawnFrom) return;
    this.#drawnFrom = view;
    this.#dropPicture();
    this.shown = "Waiting for the view to rest…";
    const timer = (this.#timer = setTimeout(() => {
      measure(heatMap, camera).then(
        (painted) => timer === this.#timer && this.#showPicture(painted),
        (error: unknown) => (this.shown = String(error)),
      );
    }, REST_MILLISECONDS));
  }

  #showPicture({ image: { color, width, height }, range }: Painted): void {
    const scene = this.#renderer.utilityLayerScene;
    this.#picture = new Layer("heat map", null, scene, true);
    this.#picture.texture = RawTexture.CreateRGBATexture(
      new Uint8Array(color.buffer),
      width,
      height,
      scene,
      false,
      true,
      Constants.TEXTURE_NEAREST_SAMPLINGMODE,
    );
    this.shown = { range };
  }

  #dropPicture(): void {
    clearTimeout(this.#timer);
    this.#picture?.dispose();
    this.#picture = this.#timer = undefined;
    this.shown = "";
  }
}

async function measure(name: keyof typeof HEAT_MAPS, camera: Camera): Promise<Painted> {
  const engine = camera.getEngine();
  const sides = [
    engine.getRenderWidth(true) * camera.viewport.width,
    engine.getRenderHeight(true) * camera.viewport.height,
  ];
  const [width, height] = sides.map((side) =>
    Math.ceil(side * Math.min(1, Math.sqrt(MOST_PIXELS / sides[0] / sides[1]))),
  );
  const image = await renderSceneAsync(camera.getScene(), { camera, width, height, path: "oracle" });
  return paint(HEAT_MAPS[name].measure(image, camera), image);
}

/** It changes when the camera moves, or a mesh moves, comes, goes or gets new triangles. */
function fingerprintOf(camera: Camera): string {
  const meshes = shownIn(camera.getScene()).map((mesh) => [
    mesh.uniqueId,
    mesh.getVertexBuffer("position")?.uniqueId,
    mesh.getWorldMatrix().getHashCode(),
  ]);
  return [camera.getViewMatrix().m, camera.getProjectionMatrix().m, meshes].join();
}
