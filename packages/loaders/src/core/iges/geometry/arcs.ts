// Circular arcs (100) and conic arcs (104). Both lie at a height above their own xy plane. One that ends where
// it starts goes all round.

import type { Curve, Frame, TrimmedCurve, Vector } from "@burin/foundation/core";
import { norm, plus, X, Z } from "../../geometry/affine.js";
import type { Entity } from "../syntax/entity.js";

const FULL_TURN = 2 * Math.PI;

/** A conic whose one square term is below this share of the other is a parabola. */
const FLAT = 1e-12;
const PARABOLA_FORM = 3;

export function readCircularArc(arc: Entity): TrimmedCurve {
  const [origin, start, end] = [2, 4, 6].map((k): Vector => [
    arc.number(k),
    arc.number(k + 1),
    arc.number(1),
  ]);
  const [from, to] = [start, end].map(
    ([x, y]) => (Math.atan2(y - origin[1], x - origin[0]) + FULL_TURN) % FULL_TURN,
  );
  const curve: Curve = {
    type: "circle",
    frame: { origin, x: X, z: Z },
    radius: norm(plus(start, origin, -1)),
  };
  return { type: "trimmed", curve, from, to };
}

/** An ellipse runs counter-clockwise. An open conic has only one way from its start to its end. */
export function readConicArc(arc: Entity): TrimmedCurve {
  const [from, to] = [8, 10].map((k): Vector => [arc.number(k), arc.number(k + 1), arc.number(7)]);
  return { type: "trimmed", curve: conicThrough(arc, from), from, to };
}

/** Brings Ax² + Bxy + Cy² + Dx + Ey + F = 0 to its own axes. Of a hyperbola, the branch that `start` is on. */
function conicThrough(arc: Entity, start: Vector): Curve {
  const [A, B, C, D, E, F] = arc.numbers(1, 6);
  const principal = B === 0 ? 0 : Math.atan2(B, A - C) / 2;
  for (let quarter = 0; quarter < 4; quarter++) {
    const angle = principal + (quarter * Math.PI) / 2;
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const frameAt = (x: number, y: number): Frame => ({
      origin: [x * cos - y * sin, x * sin + y * cos, start[2]],
      x: [cos, sin, 0],
      z: Z,
    });
    // Along these axes it is ax² + cy² + dx + ey + F = 0.
    const [a, c] = [
      A * cos * cos + B * cos * sin + C * sin * sin,
      A * sin * sin - B * cos * sin + C * cos * cos,
    ];
    const [d, e] = [D * cos + E * sin, E * cos - D * sin];
    const y = -e / (2 * c);

    if (arc.form === PARABOLA_FORM || Math.min(Math.abs(a / c), Math.abs(c / a)) < FLAT) {
      const focalDistance = -d / (4 * c);
      if (Math.abs(a) < Math.abs(c) && focalDistance > 0)
        return { type: "parabola", frame: frameAt((c * y * y - F) / d, y), focalDistance };
      continue;
    }
    const x = -d / (2 * a);
    const [squareX, squareY] = [a, c].map((factor) => (a * x * x + c * y * y - F) / factor);
    const isOnBranch = start[0] * cos + start[1] * sin > x;
    if (!(squareX > 0 && (squareY > 0 || isOnBranch))) continue;
    const [radiusX, radiusY] = [Math.sqrt(squareX), Math.sqrt(Math.abs(squareY))];
    return { type: squareY > 0 ? "ellipse" : "hyperbola", frame: frameAt(x, y), radiusX, radiusY };
  }
  throw arc.error("its coefficients are those of no curve.");
}
