import {
  type BezierPatch,
  BurinError,
  checkNumber,
  type NurbsCurve,
  type NurbsSurface,
  type Vector,
} from "@burin/foundation/core";
import { checkPoints, checkSurface, highestDegree, pointsForKnots } from "../model/check-surface.js";
import { homogeneousPoints } from "../model/control-points.js";
import { Basis } from "./basis.js";
import type { Formula } from "./carrier.js";
import { FreePath, type Path } from "./path.js";

function checkDegree(degree: number, maxDegree: number): void {
  if (degree <= maxDegree) return;
  throw new BurinError("limit-exceeded", `Its degree, ${degree}, is past maxDegree, ${maxDegree}.`);
}

export function splinePath(curve: NurbsCurve, zero: Vector, maxDegree: number): Path {
  const degree = checkNumber("degree", curve.degree, { integer: true, min: 1 });
  checkDegree(degree, maxDegree);
  checkPoints("curve", curve, pointsForKnots("knots", curve.knots, degree));
  const basis = new Basis(curve.knots, degree);
  const net = homogeneousPoints(curve, zero);
  const { values, slopes } = basis;

  return new FreePath(basis.range, basis.joints, (t) => {
    let x = 0, y = 0, z = 0, w = 0, dx = 0, dy = 0, dz = 0, dw = 0; // prettier-ignore
    for (let i = 0, k = 4 * basis.evaluate(t); i <= degree; i++, k += 4) {
      x += values[i] * net[k];
      y += values[i] * net[k + 1];
      z += values[i] * net[k + 2];
      w += values[i] * net[k + 3];
      dx += slopes[i] * net[k];
      dy += slopes[i] * net[k + 1];
      dz += slopes[i] * net[k + 2];
      dw += slopes[i] * net[k + 3];
    }
    const point: Vector = [x / w, y / w, z / w];
    return { point, velocity: quotientSlope(point, w, dx, dy, dz, dw) };
  });
}

export function splineFormula(surface: NurbsSurface | BezierPatch, zero: Vector, maxDegree: number): Formula {
  checkSurface("surface", surface);
  checkDegree(highestDegree(surface), maxDegree);
  const { degreeU, degreeV } = surface;
  const across = new Basis(surface.type === "nurbs" ? surface.knotsU : bezierKnots(degreeU), degreeU);
  const along = new Basis(surface.type === "nurbs" ? surface.knotsV : bezierKnots(degreeV), degreeV);
  const net = homogeneousPoints(surface, zero);
  const { values, slopes, count } = across;

  return {
    ranges: [across.range, along.range],
    joints: [across.joints, along.joints],
    at(u, v) {
      const first = across.evaluate(u) + count * along.evaluate(v);
      let x = 0, y = 0, z = 0, w = 0; // prettier-ignore
      let xu = 0, yu = 0, zu = 0, wu = 0, xv = 0, yv = 0, zv = 0, wv = 0; // prettier-ignore
      for (let i = 0; i <= degreeU; i++) {
        // One column of the net, as a curve along v.
        let cx = 0, cy = 0, cz = 0, cw = 0, dx = 0, dy = 0, dz = 0, dw = 0; // prettier-ignore
        for (let j = 0, k = 4 * (first + i); j <= degreeV; j++, k += 4 * count) {
          const value = along.values[j];
          const slope = along.slopes[j];
          cx += value * net[k];
          cy += value * net[k + 1];
          cz += value * net[k + 2];
          cw += value * net[k + 3];
          dx += slope * net[k];
          dy += slope * net[k + 1];
          dz += slope * net[k + 2];
          dw += slope * net[k + 3];
        }
        x += values[i] * cx;
        y += values[i] * cy;
        z += values[i] * cz;
        w += values[i] * cw;
        xu += slopes[i] * cx;
        yu += slopes[i] * cy;
        zu += slopes[i] * cz;
        wu += slopes[i] * cw;
        xv += values[i] * dx;
        yv += values[i] * dy;
        zv += values[i] * dz;
        wv += values[i] * dw;
      }
      const point: Vector = [x / w, y / w, z / w];
      return {
        point,
        du: quotientSlope(point, w, xu, yu, zu, wu),
        dv: quotientSlope(point, w, xv, yv, zv, wv),
      };
    },
  };
}

/** The derivative of a point, from that of its homogeneous coordinates. */
function quotientSlope(point: Vector, w: number, dx: number, dy: number, dz: number, dw: number): Vector {
  return [(dx - dw * point[0]) / w, (dy - dw * point[1]) / w, (dz - dw * point[2]) / w];
}

function bezierKnots(degree: number): Float64Array {
  return new Float64Array(2 * degree + 2).fill(1, degree + 1);
}
