// Just enough of a modeller: a solid is extruded along z or turned about it, and then has holes cut along z.

import type { Body, Curve, Edge, Face, Loop, Rgba, Surface } from "@burin/patches/core";
import type { Corner, Outline, Point } from "./outlines.js";

type Vector = readonly [number, number, number];
type Chain = readonly { readonly edge: number; readonly reversed: boolean }[];
type Frame = Extract<Surface, { type: "plane" }>["frame"];

/** A face across z, between two distances from the axis. Holes may open in it. */
interface Flat {
  readonly z: number;
  readonly radii: readonly [number, number];
  readonly loops: Loop[];
}

const frameAt = ([x, y]: Point, z: number, up = 1): Frame => ({
  origin: [x, y, z],
  x: [1, 0, 0],
  z: [0, 0, up],
});
const forward = (...edges: number[]): Chain => edges.map((edge) => ({ edge, reversed: false }));
const backward = (chain: Chain): Chain =>
  chain.map((use) => ({ ...use, reversed: !use.reversed })).toReversed();

export class Solid {
  readonly #vertices: Vector[] = [];
  readonly #edges: Edge[] = [];
  readonly #faces: Face[] = [];
  readonly #flats: Flat[] = [];

  static extruded(outline: Outline, bottom: number, top: number): Solid {
    const solid = new Solid();
    const [lower, upper] = solid.#addWalls(outline, bottom, top, false);
    solid.#addFlat(bottom, false, [backward(lower)]);
    solid.#addFlat(top, true, [upper]);
    return solid;
  }

  /** The profile's x is the radius, and its y is z. It may have lines and arcs. */
  static turned(profile: Outline): Solid {
    const solid = new Solid();
    const rims = profile.map(({ at: [radius, z] }) => {
      if (radius === 0) return [];
      const start = solid.#vertices.push([radius, 0, z]) - 1;
      const curve: Curve = { type: "circle", frame: frameAt([0, 0], z), radius };
      return forward(solid.#edges.push({ curve, start, end: start }) - 1);
    });
    profile.forEach((corner, k) => {
      const next = (k + 1) % profile.length;
      const [[r0, z0], [r1, z1]] = [corner.at, profile[next].at];
      const chains = [rims[k], backward(rims[next])].filter(({ length }) => length > 0);
      if (Math.abs(z1 - z0) < 1e-9 && !corner.centre)
        solid.#addFlat(z0, r1 < r0, chains, [Math.min(r0, r1), Math.max(r0, r1)]);
      else if (chains.length > 0) solid.#addFace(turnedSurface(corner, profile[next].at), chains);
    });
    return solid;
  }

  /** Each end of a hole opens in the flat face that is there, or else gets a floor. */
  cut(outlines: readonly Outline[], bottom: number, top: number): this {
    for (const outline of outlines) {
      const [lower, upper] = this.#addWalls(outline, bottom, top, true);
      const radius = Math.hypot(...outline[0].at);
      for (const [z, edges] of [[bottom, lower] as const, [top, backward(upper)] as const]) {
        const flat = this.#flats.find(
          (f) => Math.abs(f.z - z) < 1e-9 && f.radii[0] < radius && radius < f.radii[1],
        );
        if (flat) flat.loops.push({ edges });
        else this.#addFlat(z, z === bottom, [edges], [0, 0]);
      }
    }
    return this;
  }

  toBody(name: string, color: Rgba): Body {
    return { name, kind: "solid", color, vertices: this.#vertices, edges: this.#edges, faces: this.#faces };
  }

  /** Returns the lower and the upper rim, both counter-clockwise. */
  #addWalls(outline: Outline, bottom: number, top: number, isHole: boolean): Chain[] {
    const next = (k: number): number => (k + 1) % outline.length;
    const [lower, upper] = [bottom, top].map((z) => {
      const ends = outline.map(({ at }) => this.#vertices.push([...at, z]) - 1);
      const edges = outline.map((corner, k) => {
        const curve = levelCurve(corner, outline[next(k)].at, z);
        return (
          this.#edges.push({ curve, start: ends[k], end: ends[next(k)], reversed: corner.clockwise }) - 1
        );
      });
      return { ends, edges };
    });
    // A whole cylinder needs no seam.
    const uprights = (outline.length > 1 ? outline : []).map(({ at }, k) => {
      const curve: Curve = { type: "line", origin: [...at, bottom], direction: [0, 0, 1] };
      return this.#edges.push({ curve, start: lower.ends[k], end: upper.ends[k] }) - 1;
    });

    outline.forEach(({ clockwise = false }, k) => {
      const chains =
        uprights.length > 0
          ? [
              [
                ...forward(lower.edges[k], uprights[next(k)]),
                ...backward(forward(uprights[k], upper.edges[k])),
              ],
            ]
          : [forward(lower.edges[k]), backward(forward(upper.edges[k]))];
      const surface = extrudedSurface(this.#edges[lower.edges[k]].curve);
      this.#addFace({ surface, reversed: clockwise !== isHole }, isHole ? chains.map(backward) : chains);
    });
    return [forward(...lower.edges), forward(...upper.edges)];
  }

  #addFlat(z: number, facesUp: boolean, chains: Chain[], radii: Flat["radii"] = [0, Infinity]): void {
    const surface: Surface = { type: "plane", frame: frameAt([0, 0], z) };
    this.#flats.push({ z, radii, loops: this.#addFace({ surface, reversed: !facesUp }, chains) });
  }

  #addFace(face: Face, chains: Chain[]): Loop[] {
    const loops: Loop[] = chains.map((edges) => ({ edges }));
    this.#faces.push({ ...face, loops });
    return loops;
  }
}

function levelCurve({ at, centre, controls }: Corner, to: Point, z: number): Curve {
  if (centre) return { type: "circle", frame: frameAt(centre, z), radius: distance(at, centre) };
  if (!controls) return { type: "line", origin: [...at, z], direction: [to[0] - at[0], to[1] - at[1], 0] };
  const points = [at, ...controls, to].flatMap((point) => [...point, z]);
  return { type: "nurbs", degree: 3, knots: [0, 0, 0, 0, 1, 1, 1, 1], points };
}

/** Its front is on the curve's right. */
function extrudedSurface(curve: Curve): Surface {
  if (curve.type === "circle") return { ...curve, type: "cylinder" };
  if (curve.type !== "line") return { type: "extrusion", curve, direction: [0, 0, 1] };
  const { origin, direction: x } = curve;
  return { type: "plane", frame: { origin, x, z: [x[1], -x[0], 0] } };
}

function turnedSurface({ at, centre, clockwise }: Corner, to: Point): Face {
  if (centre) {
    const radii = { majorRadius: centre[0], minorRadius: distance(at, centre) };
    return { surface: { type: "torus", frame: frameAt([0, 0], centre[1]), ...radii }, reversed: clockwise };
  }
  const [radius, z] = at;
  const slope = (to[0] - radius) / (to[1] - z);
  const surface: Surface =
    Math.abs(slope) < 1e-12
      ? { type: "cylinder", frame: frameAt([0, 0], z), radius }
      : {
          type: "cone",
          frame: frameAt([0, 0], z, Math.sign(slope)),
          radius,
          halfAngle: Math.atan(Math.abs(slope)),
        };
  return { surface, reversed: to[1] < z };
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}
