// Builds bodies for tests, and measures their meshes against the closed form that each face is given.

import { tessellate } from "../index.js";
import {
  areaVector,
  at,
  badTriangleCount,
  cross,
  dot,
  minus,
  openEdgeCount,
  trianglesOf,
  unit,
  volumeOf,
} from "../meshes.fixtures.js";

export const TURN = 2 * Math.PI;
export const frame = (origin = [0, 0, 0], z = [0, 0, 1], x = [1, 0, 0]) => ({ origin, z, x });
export const polar = (r, angle, z = 0) => [r * Math.cos(angle), r * Math.sin(angle), z];
export const radiusOf = ([x, y]) => Math.hypot(x, y);
export const backward = (loop) => loop.map((edge) => -edge).toReversed();

/** Edges are numbered from 1, so that −k can stand for edge k backward. */
export class Builder {
  vertices = [];
  edges = [];
  faces = [];
  /** For each face, the distance of a point from its surface: positive in front. */
  truths = [];

  constructor(kind = "solid") {
    this.kind = kind;
  }

  /** One for each place. */
  vertex(point) {
    const known = this.vertices.findIndex((other) => Math.hypot(...minus(other, point)) < 1e-12);
    return known >= 0 ? known : this.vertices.push(point) - 1;
  }

  edge(curve, from, to = from, reversed = false) {
    return this.edges.push({ curve, start: this.vertex(from), end: this.vertex(to), reversed });
  }

  line(from, to) {
    return this.edge({ type: "line", origin: from, direction: minus(to, from) }, from, to);
  }

  /** Counter-clockwise about `axis`. */
  arc(centre, axis, from, to = from) {
    const x = minus(from, centre);
    return this.edge({ type: "circle", frame: frame(centre, axis, x), radius: Math.hypot(...x) }, from, to);
  }

  polygon(points) {
    return points.map((point, k) => this.line(point, points[(k + 1) % points.length]));
  }

  /** A loop is a list of edges, or a `point`. */
  loopsOf(loops) {
    return loops.map((loop) =>
      "point" in loop
        ? { vertex: this.vertex(loop.point) }
        : { edges: loop.map((edge) => ({ edge: Math.abs(edge) - 1, reversed: edge < 0 })) },
    );
  }

  face(surface, loops, truth, more = {}) {
    this.faces.push({ surface, loops: this.loopsOf(loops), ...more });
    this.truths.push(truth);
    return this;
  }

  flat(origin, normal, loops) {
    const surface = { type: "plane", frame: frame(origin, normal, [0.6, 0.7, 0.1]) };
    return this.face(surface, loops, (point) => dot(minus(point, origin), unit(normal)));
  }

  /** A solid: the face in z = 0 that has these loops of lines and circles, raised to `height`. */
  raise(loops, height) {
    const lift = ([x, y]) => [x, y, height];
    const posts = new Map();
    const post = (vertex) => {
      const foot = this.vertices[vertex];
      if (!posts.has(vertex)) posts.set(vertex, this.line(foot, lift(foot)));
      return posts.get(vertex);
    };
    const tops = loops.map((loop) =>
      loop.map((use) => {
        const { curve, start, end } = this.edges[Math.abs(use) - 1];
        const [from, to] = [start, end].map((vertex) => this.vertices[vertex]);
        const sign = Math.sign(use);
        const top = curve.frame
          ? this.arc(lift(curve.frame.origin), curve.frame.z, lift(from), lift(to))
          : this.line(lift(from), lift(to));
        const wall = [sign * use, post(end), -top, -post(start)];
        const walls = [sign > 0 ? wall : backward(wall)];
        if (curve.frame) {
          const { origin, z } = curve.frame;
          const side = sign * z[2];
          const surface = { type: "cylinder", frame: frame(origin), radius: curve.radius };
          this.face(surface, walls, (point) => side * (radiusOf(minus(point, origin)) - curve.radius), {
            reversed: side < 0,
          });
        } else {
          this.flat(from, cross(curve.direction, [0, 0, sign]), walls);
        }
        return sign * top;
      }),
    );
    return this.flat([0, 0, 0], [0, 0, -1], loops.map(backward)).flat([0, 0, height], [0, 0, 1], tops);
  }

  model(placement = HERE) {
    const { kind, vertices, edges, faces } = this;
    const body = {
      name: "specimen",
      kind,
      vertices: vertices.map(placement.point),
      ...placedShapes({ edges, faces }, placement),
    };
    return { bodies: [body], root: { name: "root", body: 0 }, problems: [] };
  }
}

/** Turns a body askew, scales it, and moves it by `far` times the scale. */
export function placementOf(scale, far = 0, axis = [0.3, -0.5, 0.8]) {
  const z = unit(axis);
  const x = unit(cross([0.2, 0.9, 0.1], z));
  const axes = [x, cross(z, x), z];
  const offset = [far, -2 * far, far / 2];
  const direction = (vector) =>
    [0, 1, 2].map((k) => scale * axes.reduce((sum, own, i) => sum + own[k] * vector[i], 0));
  return {
    scale,
    direction,
    point: (point) => direction(point).map((value, k) => value + scale * offset[k]),
    directionBack: (vector) => axes.map((own) => dot(own, vector)),
    back: (point) =>
      axes.map((own) =>
        dot(
          own,
          point.map((value, k) => value / scale - offset[k]),
        ),
      ),
  };
}

const same = (vector) => vector;
const HERE = { scale: 1, direction: same, point: same, directionBack: same, back: same };

function placedShapes(value, placement, key = "") {
  if (key === "origin" || ((key === "from" || key === "to") && Array.isArray(value)))
    return placement.point(value);
  if (["x", "z", "axis", "direction"].includes(key)) return placement.direction(value);
  if (/radius|distance/i.test(key)) return placement.scale * value;
  if (key === "points") return value.flatMap((_, k) => (k % 3 ? [] : placement.point(value.slice(k, k + 3))));
  if (Array.isArray(value)) return value.map((item) => placedShapes(item, placement));
  if (typeof value !== "object") return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [name, placedShapes(item, placement, name)]),
  );
}

const WEIGHTS = [[2, 2, 2], [3, 3, 0], [0, 3, 3], [3, 0, 3], [4, 1, 1], [1, 4, 1], [1, 1, 4], [2, 4, 0], [0, 2, 4], [4, 0, 2]]; // prettier-ignore

/** Meshes a body and measures the result. The tolerance and all that is measured are in the builder's own units. */
export function examine(builder, { tolerance = 0.01, angle = 0.35, placement = HERE } = {}) {
  const { meshes, problems } = tessellate(builder.model(placement), {
    tolerance: tolerance * placement.scale,
    angle,
  });
  const [mesh] = meshes;
  const shift = at(mesh.transforms[0], 3, 4);
  const points = Array.from({ length: mesh.positions.length / 3 }, (_, k) =>
    placement.back(at(mesh.positions, k).map((value, axis) => value + shift[axis])),
  );
  let [farthest, area] = [0, 0];
  for (const face of mesh.faces) {
    const truth = builder.truths[face.face];
    for (const corners of trianglesOf(mesh, face)) {
      area += Math.hypot(...areaVector(mesh, corners)) / placement.scale ** 2;
      const [a, b, c] = corners.map((corner) => points[corner]);
      for (const [p, q, r] of WEIGHTS) {
        const blend = (k) => (p * a[k] + q * b[k] + r * c[k]) / 6;
        farthest = Math.max(farthest, Math.abs(truth([blend(0), blend(1), blend(2)])));
      }
    }
  }
  return {
    mesh,
    points,
    area,
    volume: volumeOf(mesh) / placement.scale ** 3,
    verdict: {
      problems,
      lostFaces: builder.faces.length - mesh.faces.length,
      openEdges: builder.kind === "solid" ? openEdgeCount(mesh) : 0,
      badTriangles: badTriangleCount(mesh),
      pastTolerance: farthest <= tolerance ? 0 : farthest / tolerance,
    },
  };
}

export const SOUND = { problems: [], lostFaces: 0, openEdges: 0, badTriangles: 0, pastTolerance: 0 };
