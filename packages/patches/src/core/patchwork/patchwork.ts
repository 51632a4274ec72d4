import {
  type Body,
  BurinError,
  type EdgeKind,
  printable,
  type Problem,
  type PatchSurface,
  type Vector,
} from "@burin/foundation/core";
import { Evaluator } from "../bezier/evaluator.js";
import { limitNormal } from "../bezier/limit-normal.js";
import { type Net, pointAt, relativeTo } from "../bezier/net.js";
import { originOf } from "../bodies/origin.js";
import { checkSurface, highestDegree } from "../model/check-surface.js";
import { faceName, faceProblem, isWholePatch } from "../model/faces.js";
import { Bounds } from "../vectors.js";
import { edgeKindOf } from "./edge-kind.js";
import { type Patch, patchesOf, squareNet } from "./patch.js";
import { type Joint, sew } from "./sew.js";

/** Without a `stitchTolerance`, gaps of up to this share of the body's diagonal are closed. */
const STITCH_TOLERANCE = 1e-3;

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
export function patchworkOf(body: Body, { stitchTolerance, maxDegree }: PatchworkSettings): Patchwork {
  const known = latest.get(body);
  if (known && known.stitchTolerance === stitchTolerance && known.maxDegree === maxDegree)
    return known.patchwork;
  const patchwork = buildPatchwork(body, { stitchTolerance, maxDegree });
  latest.set(body, { stitchTolerance, maxDegree, patchwork });
  return patchwork;
}

function buildPatchwork(body: Body, settings: PatchworkSettings): Patchwork {
  const problems: Problem[] = [];
  const report = (face: number, kind: Problem["kind"], message: string): void => {
    problems.push(faceProblem(body, face, kind, message));
  };

  const origin = originOf(body);
  const patches = body.faces.flatMap((whole, face) => {
    if (!isWholePatch(whole)) return [];
    const fault = faultOf(whole.surface, settings.maxDegree);
    const withArea = fault ? [] : patchesOf(whole.surface, face, origin).filter(hasArea);
    if (fault) report(face, ...fault);
    else if (withArea.length === 0)
      report(face, "degenerate-face", "The face has no area, and was left out.");
    return withArea;
  });

  const bounds = sampledBounds(patches);
  const sewing = sew(
    patches,
    bounds.diagonal,
    settings.stitchTolerance ?? STITCH_TOLERANCE * bounds.diagonal,
  );
  for (const { first, second, gap } of sewing.repairs) {
    const other = first === second ? "itself" : printable(faceName(body, patches[first.patch].face));
    report(
      patches[second.patch].face,
      "gap-closed",
      `A gap of ${gap.toPrecision(2)} to ${other} was closed.`,
    );
  }

  const pieces = patches.map((patch, index): Piece => {
    const net = squareNet(patch.shape);
    const { collapsedSides, closedSides } = sewing.sides[index];
    const isPinched = closedSides.length > Math.min(1, collapsedSides.length);
    return { ...patch, net, evaluator: new Evaluator(net), collapsedSides, isPinched };
  });
  const joints = sewing.joints.map((stretches) => ({ stretches, kind: edgeKindOf(stretches, pieces, body) }));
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

function hasArea({ shape }: Patch): boolean {
  const net = squareNet(shape);
  // A polynomial normal that vanishes to every order at one inner point vanishes everywhere.
  return (
    limitNormal({ ...net, points: relativeTo(net.points, pointAt(net.points, 0)) }, 0.4, 0.3) !== undefined
  );
}

function sampledBounds(patches: readonly Patch[]): Bounds {
  const bounds = new Bounds();
  const samples = [0, 0.25, 0.5, 0.75, 1];
  for (const { shape } of patches) {
    const evaluator = new Evaluator(squareNet(shape));
    for (const v of samples) for (const u of samples) bounds.add(evaluator.pointAt(u, v));
  }
  return bounds;
}
