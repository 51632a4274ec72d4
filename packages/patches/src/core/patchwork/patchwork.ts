import {
  type Body,
  BurinError,
  type EdgeKind,
  printable,
  type Problem,
  type PatchSurface,
  type Vector,
  type Work,
} from "@burin/foundation/core";
import { Evaluator } from "../bezier/evaluator.js";
import { limitNormal, NEGLIGIBLE_AREA } from "../bezier/limit-normal.js";
import { hullOf, type Net, pointAt } from "../bezier/net.js";
import { originOf } from "../bodies/origin.js";
import { checkSurface, highestDegree } from "../model/check-surface.js";
import { faceName, faceProblem, isWholePatch } from "../model/faces.js";
import { Bounds, cross, norm, subtract } from "../vectors.js";
import { edgeKindOf } from "./edge-kind.js";
import { type Patch, patchesOf, squareNet } from "./patch.js";
import { type Joint, sew } from "./sew.js";
import { eachInSlices, mapInSlices } from "./slices.js";

/** Without a `stitchTolerance`, gaps of up to this share of the body's diagonal are closed. */
const STITCH_TOLERANCE = 1e-3;

const BOUNDS_SAMPLES = [0, 0.25, 0.5, 0.75, 1];

/** A patch with what meshing needs to know of it. */
export interface Piece extends Patch {
  /** The shape over the unit square. */
  readonly net: Net;
  readonly evaluator: Evaluator;
  /** The sides that are a single point. */
  readonly collapsedSides: readonly number[];
  /** Whether two sides are collapsed or one is a closed curve, so that a single cell would have no area. */
  readonly isPinched: boolean;
}

/** A body as sewn Bézier patches: all that does not depend on how finely it is divided. */
export interface Patchwork {
  readonly body: Body;
  /** In the body's space. Every point here is measured from it. */
  readonly origin: Vector;
  /** In the order of their faces. */
  readonly pieces: readonly Piece[];
  readonly joints: readonly { readonly stretches: Joint; readonly kind: EdgeKind | undefined }[];
  /** Of points on the surface, so a little smaller than the body if anything. */
  readonly bounds: Bounds;
  readonly problems: readonly Problem[];
}

export interface PatchworkSettings {
  readonly stitchTolerance: number | undefined;
  readonly maxDegree: number;
}

const latest = new WeakMap<Body, PatchworkSettings & { patchwork: Patchwork }>();

/** The body's patchwork, which is kept for the next call with the same settings. */
export function* patchworkOf(body: Body, { stitchTolerance, maxDegree }: PatchworkSettings): Work<Patchwork> {
  const known = latest.get(body);
  if (known && known.stitchTolerance === stitchTolerance && known.maxDegree === maxDegree)
    return known.patchwork;
  const patchwork = yield* buildPatchwork(body, { stitchTolerance, maxDegree });
  latest.set(body, { stitchTolerance, maxDegree, patchwork });
  return patchwork;
}

function* buildPatchwork(body: Body, settings: PatchworkSettings): Work<Patchwork> {
  const problems: Problem[] = [];
  const report = (face: number, kind: Problem["kind"], message: string): void => {
    problems.push(faceProblem(body, face, kind, message));
  };

  const origin = originOf(body);
  const patches: Patch[] = [];
  const bounds = new Bounds();
  for (let face = 0; face < body.faces.length; face++) {
    const whole = body.faces[face];
    if (!isWholePatch(whole)) continue;
    const fault = faultOf(whole.surface, settings.maxDegree);
    const countBefore = patches.length;
    for (const row of fault ? [] : patchesOf(whole.surface, face, origin)) {
      for (const patch of row) if (addToBounds(squareNet(patch.shape), bounds)) patches.push(patch);
      yield;
    }
    if (fault) report(face, ...fault);
    else if (patches.length === countBefore)
      report(face, "degenerate-face", "The face has no area, and was left out.");
  }

  if (patches.length === 0) return { body, origin, pieces: [], joints: [], bounds, problems };

  const size = bounds.diagonal;
  const sewing = yield* sew(patches, size, settings.stitchTolerance ?? STITCH_TOLERANCE * size);
  yield* eachInSlices(sewing.repairs, ({ first, second, gap }) => {
    const other = first === second ? "itself" : printable(faceName(body, patches[first.patch].face));
    const message = `A gap of ${gap.toPrecision(2)} to ${other} was closed.`;
    report(patches[second.patch].face, "gap-closed", message);
  });

  const pieces = yield* mapInSlices(patches, ({ face, shape, range }, index): Piece => {
    const net = squareNet(shape);
    const { collapsedSides, closedSideCount } = sewing.sides[index];
    const isPinched = closedSideCount > Math.min(1, collapsedSides.length);
    return { face, shape, range, net, evaluator: new Evaluator(net), collapsedSides, isPinched };
  });
  const joints = yield* mapInSlices(sewing.joints, (stretches) => ({
    stretches,
    kind: edgeKindOf(stretches, pieces, body),
  }));
  return { body, origin, pieces, joints, bounds, problems };
}

function faultOf(surface: PatchSurface, maxDegree: number): [Problem["kind"], string] | undefined {
  try {
    checkSurface("surface", surface);
  } catch (error) {
    if (!(error instanceof BurinError)) throw error;
    return ["invalid-face", error.message];
  }
  const degree = highestDegree(surface);
  if (degree > maxDegree)
    return ["unsupported-face", `Its degree, ${degree}, is above maxDegree, ${maxDegree}.`];
  return undefined;
}

/** Grows the bounds by points of the patch, unless it has no area. Returns whether it has. */
function addToBounds(net: Net, bounds: Bounds): boolean {
  const hull = hullOf(net.points);
  if (!hasArea(net, hull.diagonal)) return false;
  if (hull.min.every((least, axis) => least >= bounds.min[axis] && hull.max[axis] <= bounds.max[axis]))
    return true;
  const evaluator = new Evaluator(net);
  for (const v of BOUNDS_SAMPLES) for (const u of BOUNDS_SAMPLES) bounds.add(evaluator.pointAt(u, v));
  return true;
}

function hasArea(net: Net, size: number): boolean {
  const corner = pointAt(net.points, 0);
  const alongU = subtract(pointAt(net.points, 1), corner);
  const alongV = subtract(pointAt(net.points, net.degreeU + 1), corner);
  if (norm(cross(alongU, alongV)) > NEGLIGIBLE_AREA * size * size) return true;
  // A polynomial normal that vanishes to every order at one inner point vanishes everywhere.
  return limitNormal(net, 0.4, 0.3) !== undefined;
}
