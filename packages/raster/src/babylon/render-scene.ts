import { Camera } from "@babylonjs/core/Cameras/camera.pure.js";
import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { IColor3Like } from "@babylonjs/core/Maths/math.like.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.pure.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import {
  checkOptions,
  checkScene,
  invalidArgument,
  offered,
  type TranslucencySettings,
} from "@burin/foundation";
import { checkValues, RASTERIZE_ASYNC_OPTIONS, type RasterizeAsyncOptions } from "../core/options.js";
import { rasterizeAsync } from "../core/rasterize.js";
import type { OracleResult, RasterResult } from "../core/result.js";
import type { Omissions } from "./omissions.js";
import { readCamera } from "./read-camera.js";
import { readSubMesh } from "./read-submesh.js";
import { Reader } from "./reader.js";

/** What each mode of the pipeline is, or approximates. */
const DEFINITIONS = { "three-pass": "three-pass", layered: "sorted", exact: "sorted" } as const;

/**
 * The size defaults to that of the camera's viewport, and `translucency` to what the screen would show: the
 * mode of a `TranslucencyPipeline` on the camera, or else Babylon's sorting by distance. `subpixelBits` defaults
 * to what a WebGL2 device reports.
 */
export interface RenderSceneOptions extends Partial<RasterizeAsyncOptions> {
  /** Default the scene's active camera. */
  camera?: Camera;
}

/** Its `ids` are the `uniqueId`s of meshes and instances. */
export interface SceneImage extends RasterResult {
  /** What the scene uses and the picture leaves out or only approximates. */
  readonly omissions: string[];
}

/** Draws one camera's view of a scene on the CPU, with Burin's techniques applied by their definitions. */
export function renderSceneAsync(
  scene: Scene,
  options: RenderSceneOptions & { path: "oracle" },
): Promise<SceneImage & OracleResult>;
export function renderSceneAsync(scene: Scene, options?: RenderSceneOptions): Promise<SceneImage>;
export async function renderSceneAsync(scene: Scene, options: RenderSceneOptions = {}): Promise<SceneImage> {
  checkScene(scene);
  checkOptions("renderSceneAsync", options, [...RASTERIZE_ASYNC_OPTIONS, "camera"]);
  const { camera = scene.activeCamera, ...rest } = options;
  if (!(camera instanceof Camera))
    throw invalidArgument("camera, or else the scene's activeCamera,", "a camera", camera);
  const engine = scene.getEngine();
  const size = {
    width: options.width ?? Math.round(engine.getRenderWidth(true) * camera.viewport.width),
    height: options.height ?? Math.round(engine.getRenderHeight(true) * camera.viewport.height),
  };
  checkValues({ ...rest, ...size });

  const reader = new Reader();
  noteSceneFeatures(scene, camera, reader.omissions);
  const view = readCamera(camera, size);
  const pipeline = pipelineSettings(scene, camera);
  const translucency = options.translucency ?? (pipeline ? DEFINITIONS[pipeline.mode] : "ordered");
  const densityCompensation = options.densityCompensation ?? pipeline?.densityCompensation;
  const subMeshes = inDrawingOrder(scene, translucency === "ordered" ? camera.globalPosition : undefined);
  const drawables = await Promise.all(subMeshes.map((subMesh) => readSubMesh(subMesh, camera, reader)));

  // Babylon.js takes a Color3 here too.
  const { r, g, b, a }: IColor3Like & { a?: number } = scene.clearColor;
  const description = { camera: view, drawables: drawables.flat(), background: [r, g, b, a ?? 1] as const };
  const subpixelBits = options.subpixelBits ?? subpixelBitsOf(engine);
  const image = await rasterizeAsync(description, {
    ...rest,
    ...size,
    translucency,
    densityCompensation,
    subpixelBits,
  });
  return { ...image, omissions: reader.omissions.list() };
}

/** WebGPU does not tell. */
function subpixelBitsOf(engine: AbstractEngine): number | undefined {
  // A canvas gives the context that it already has, and null for any other kind.
  const context = engine.getRenderingCanvas()?.getContext("webgl2");
  const bits: unknown = context?.getParameter(context.SUBPIXEL_BITS);
  return typeof bits === "number" ? bits : undefined;
}

function pipelineSettings(scene: Scene, camera: Camera): TranslucencySettings | undefined {
  // The manager exists only once a pipeline has been made.
  const pipelines = scene.postProcessRenderPipelineManager?.supportedPipelines ?? [];
  return pipelines
    .map((pipeline) => offered(pipeline, "translucency"))
    .findLast((offer) => offer?.serves(camera));
}

/** Opaque submeshes by material, as Babylon.js has them; translucent ones by `alphaIndex`, then far to near from `eye`. */
function inDrawingOrder(scene: Scene, eye: Vector3 | undefined): SubMesh[] {
  const keyed = scene.meshes
    .filter((mesh) => mesh instanceof Mesh && mesh.getTotalVertices() > 0)
    .flatMap((mesh) => {
      mesh.computeWorldMatrix(true);
      return (mesh.subMeshes ?? []).map((subMesh) => {
        const material = subMesh.getMaterial();
        const distance = eye
          ? Vector3.Distance(subMesh.getBoundingInfo().boundingSphere.centerWorld, eye)
          : 0;
        const key = material?.needAlphaBlendingForMesh(mesh)
          ? [1, mesh.alphaIndex, -distance]
          : [0, material?.uniqueId ?? 0, 0];
        return { subMesh, key };
      });
    });
  return keyed
    .toSorted(({ key: a }, { key: b }) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2])
    .map(({ subMesh }) => subMesh);
}

function noteSceneFeatures(scene: Scene, camera: Camera, omissions: Omissions): void {
  const { exposure, contrast, toneMappingEnabled, vignetteEnabled, colorCurvesEnabled, colorGradingEnabled } =
    scene.imageProcessingConfiguration;
  const keepsDepth = ({ renderingGroupId }: { renderingGroupId: number }): boolean => {
    const { autoClear, depth } = scene.getAutoClearDepthStencilSetup(renderingGroupId);
    return renderingGroupId > 0 && !(autoClear && depth);
  };
  omissions.note(undefined, {
    fog: scene.fogEnabled && scene.fogMode !== 0,
    "its other active cameras": (scene.activeCameras?.length ?? 0) > 1,
    "markings and edges": [...(offered(scene, "overlays") ?? [])].some(({ style }) => style.isEnabled),
    "a rig of cameras": camera.rigCameras.length,
    "order-independent transparency": scene.useOrderIndependentTransparency,
    "bounding boxes": scene.forceShowBoundingBoxes,
    "image processing":
      exposure !== 1 ||
      contrast !== 1 ||
      toneMappingEnabled ||
      vignetteEnabled ||
      colorCurvesEnabled ||
      colorGradingEnabled,
    "post-processes": scene.postProcesses.some((postProcess) => postProcess.getCamera() === camera),
    "particles, sprites and layers":
      scene.particleSystems.length ||
      scene.spriteManagers?.length ||
      scene.layers?.length ||
      scene.effectLayers?.length,
    "depth kept between rendering groups": scene.meshes.some(keepsDepth),
    "forced wireframe or points": scene.forceWireframe || scene.forcePointsCloud,
  });
}
