import type { Scene } from "@babylonjs/core/scene.js";
import { BurinError, printable } from "@burin/foundation";
import { PatchMesh } from "@burin/patches";
import {
  compareImages,
  type Comparison,
  type OracleResult,
  type RasterImage,
  renderSceneAsync,
  type SceneImage,
} from "@burin/raster";
import { inFigures } from "../format.js";
import { overlaysIn, sourceOf } from "../finding.js";

/** A GPU shades in single precision, and rounds to bytes at each blend. */
const TOLERANCE = 2;

export interface Reference {
  readonly screen: RasterImage;
  readonly oracle: SceneImage & OracleResult;
  readonly comparison: Comparison;
  /** Why the two may rightly differ. */
  readonly notes: readonly string[];
}

/** Draws the active camera's view on both. `hiding` runs a frame with nothing drawn over the scene. */
export async function compareWithReference(
  scene: Scene,
  hiding: (draw: () => RasterImage) => RasterImage,
): Promise<Reference> {
  // The rasterizer does not draw them.
  const overlays = overlaysIn(scene)
    .map(({ style }) => style)
    .filter(({ isEnabled }) => isEnabled);
  for (const overlay of overlays) overlay.isEnabled = false;
  let screen: RasterImage;
  let drawing: Promise<SceneImage & OracleResult>;
  try {
    screen = hiding(() => capture(scene));
    drawing = renderSceneAsync(scene, { width: screen.width, height: screen.height, path: "oracle" });
  } finally {
    for (const overlay of overlays) overlay.isEnabled = true;
  }

  const oracle = await drawing;
  const notes = [
    ...(overlays.length > 0 ? ["Markings and edges are left out of both."] : []),
    ...(scene.getEngine().getCreationOptions().antialias
      ? ["The screen is antialiased, so outlines differ."]
      : []),
    ...oracle.omissions.map((omission) => `Not in the reference: ${printable(omission)}`),
  ];
  return { screen, oracle, comparison: compareImages(oracle, screen, { tolerance: TOLERANCE }), notes };
}

/** A line for each fragment of a pixel, from near to far. */
export function describeFragments(scene: Scene, oracle: OracleResult, x: number, y: number): string[] {
  return oracle.fragmentsAt(x, y).map(({ id, triangleId, depth, color, isFront, isCertain, lift, shift }) => {
    const mesh = scene.getMeshByUniqueId(id);
    const source = sourceOf(mesh);
    const corner = 3 * triangleId;
    const faces = source instanceof PatchMesh ? source.faces : [];
    const face = faces.find(
      ({ indexStart, indexCount }) => corner >= indexStart && corner < indexStart + indexCount,
    );
    const facts = [
      face && printable(face.name),
      `triangle ${triangleId}`,
      isFront ? "front" : "back",
      `depth ${depth.toFixed(6)}`,
      `RGBA ${color.map((channel) => Math.round(255 * channel)).join(" ")}`,
      lift !== 0 && `lift ${inFigures(lift)}, shift ${shift.map(inFigures).join(" ")}`,
      !isCertain && "a GPU may leave it out",
    ];
    return `${printable(mesh?.name ?? "A disposed mesh")}: ${facts.filter(Boolean).join(", ")}`;
  });
}

/** Draws a frame and copies the camera's part of it, since a canvas keeps its picture only until the task ends. */
function capture(scene: Scene): RasterImage {
  const engine = scene.getEngine();
  const [canvas, camera] = [engine.getRenderingCanvas(), scene.activeCamera];
  const context = canvas && new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
  if (!context || !camera)
    throw new BurinError("invalid-argument", "The scene has no canvas, or no active camera.");
  engine.beginFrame();
  scene.render(false, true);
  engine.endFrame();
  context.drawImage(canvas, 0, 0);
  const { x, y, width, height } = camera.viewport.toGlobal(canvas.width, canvas.height);
  const image = context.getImageData(x, canvas.height - y - height, width, height);
  return { width: image.width, height: image.height, color: image.data };
}
