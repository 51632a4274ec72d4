import type { Rgba } from "@burin/foundation/core";
import type { Drawable } from "@burin/raster/core";
import { cached } from "../../cached.js";
import type { Camera } from "../camera.js";
import type { Edges, Part, Segments, Shape, Surface } from "../shape.js";
import { PIXEL_ERROR, type Style } from "../style.js";
import { isTranslucent } from "../surfaces.js";
import { dashed } from "./dashes.js";
import { CELLS_ACROSS, type Occluder, Visibility } from "./visibility.js";

const INK: Rgba = [0.07, 0.08, 0.1, 1];
const PALE_INK: Rgba = [0.92, 0.93, 0.95, 1];

/** As shares of the line width. */
const LIGHT_WIDTH = 0.4;
const HIDDEN_WIDTH = 0.6;

/** A wire whose brightness is nearer than this to the background's would be lost on it. */
const LEAST_CONTRAST = 0.15;

/**
 * How far under a triangle a line still shows, in pixels. A chord of a curve that is in front of a plane is in front
 * of it too, so a flat face needs to allow for rounding alone. On a curved one, a silhouette may run halfway
 * across a facet that faces away, and is then four times that facet's error under the plane of its neighbour.
 */
const FLAT_SLACK = 1 / 128;
const CURVED_SLACK = 5 * PIXEL_ERROR;

/** Lines that are drawn alike, on the screen. */
interface Pen {
  readonly color: Rgba;
  readonly width: number;
  readonly isDashedIfHidden: boolean;
  readonly segments: number[];
}

/** The parts' wires, and their edges and silhouettes if the style has them. They go after the surfaces. */
export function lineDrawables(parts: readonly Part[], camera: Camera, style: Style): Drawable[] {
  const pens = pensOf(parts, camera, style).filter(({ segments }) => segments.length > 0);
  if (pens.length === 0) return [];
  const longerSide = Math.max(style.width, style.height);
  const visibility = new Visibility(
    pens.map(({ segments }) => segments),
    longerSide,
  );
  for (const occluder of occludersOf(parts, camera, style)) visibility.occlude(occluder);

  // Surfaces are in group 0, where what is opaque comes first. So translucent ones are blended over its lines.
  const drawn = (stretches: readonly number[], color: Rgba, width: number, group: number): Drawable => ({
    type: "lines",
    positions: Float32Array.from({ length: 1.5 * stretches.length }, (_, k) =>
      k % 3 < 2 ? stretches[k - Math.floor(k / 3)] : 0,
    ),
    worldFromObject: camera.eyeFromScreen,
    width,
    group,
    material: { color, isTranslucent: false, depthTest: "always", writesDepth: false },
  });
  return pens.flatMap(({ color, width, isDashedIfHidden }, set) => {
    const { clear, veiled, hidden } = visibility.stretchesOf(set);
    if (!isDashedIfHidden) return [drawn(veiled, color, width, 0), drawn(clear, color, width, 1)];
    const dashes = dashed(veiled.concat(hidden), clear, { width, longest: longerSide / CELLS_ACROSS });
    return [drawn(dashes, color, HIDDEN_WIDTH * width, 1), drawn(clear, color, width, 1)];
  });
}

function pensOf(parts: readonly Part[], camera: Camera, style: Style): Pen[] {
  const { lineWidth: width, hasEdges, tangent, background } = style;
  const penOf = (color: Rgba): Pen => ({
    color,
    width,
    isDashedIfHidden: style.hidden === "dashed",
    segments: [],
  });
  const edgePen = penOf(INK);
  const tangentPen = {
    ...penOf(INK),
    width: (tangent === "light" ? LIGHT_WIDTH : 1) * width,
    isDashedIfHidden: false,
  };
  const wirePens = new Map<string, Pen>();
  const edgesByShape = new Map<Shape, Edges>();

  for (const part of parts) {
    const { shape } = part;
    const trace = (pen: Pen, segments: Segments): void => {
      for (const coordinate of camera.project(part, segments)) pen.segments.push(coordinate);
    };
    for (const wire of shape.wires) {
      const color = legible(part.color ?? wire.color ?? INK, background);
      trace(
        cached(wirePens, color.join(), () => penOf(color)),
        wire.segments,
      );
    }
    if (!hasEdges) continue;
    const edges = cached(edgesByShape, shape, () => shape.edges());
    trace(edgePen, edges.sharp);
    trace(edgePen, shape.silhouettes(camera.eyeFor(part)));
    if (tangent !== "hide") trace(tangentPen, edges.tangent);
  }
  return [tangentPen, edgePen, ...wirePens.values()];
}

function legible(color: Rgba, background: Rgba): Rgba {
  const brightness = ([red, green, blue]: Rgba): number => 0.3 * red + 0.59 * green + 0.11 * blue;
  if (Math.abs(brightness(color) - brightness(background)) >= LEAST_CONTRAST) return color;
  return brightness(background) > 0.5 ? INK : PALE_INK;
}

function* occludersOf(parts: readonly Part[], camera: Camera, style: Style): Generator<Occluder> {
  for (const part of parts) {
    const projections = new Map<Float32Array, Float64Array>();
    for (const surface of part.shape.surfaces) {
      const { positions, indices } = surface;
      yield {
        points: cached(projections, positions, () => camera.project(part, positions)),
        indices,
        isOpaque: !isTranslucent(part, surface, style),
        slackAt: (first) => (isFlatAt(surface, first) ? FLAT_SLACK : CURVED_SLACK),
      };
    }
  }
}

/** Whether the triangle that starts at this index has one normal at all its corners, to within rounding. */
function isFlatAt({ normals, indices }: Surface, first: number): boolean {
  if (!normals) return true;
  const [a, b, c] = [3 * indices[first], 3 * indices[first + 1], 3 * indices[first + 2]];
  let spread = 0;
  for (let axis = 0; axis < 3; axis++)
    spread +=
      Math.abs(normals[b + axis] - normals[a + axis]) + Math.abs(normals[c + axis] - normals[a + axis]);
  return spread < 1e-5;
}
