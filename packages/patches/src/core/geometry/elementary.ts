// Planes, and the surfaces that a line or a circle sweeps about an axis in its plane.

import {
  checkNumber,
  type Cone,
  type Cylinder,
  type Sphere,
  type Torus,
  type Vector,
} from "@burin/foundation/core";
import type { Axes } from "./axes.js";
import {
  type Carrier,
  hasNoBorder,
  type Pole,
  SMOOTH,
  type Spot,
  type SurfacePoint,
  type UV,
} from "./carrier.js";
import { AROUND, clamp, ENDLESS, type Range, rangeOf } from "./range.js";

export class PlaneCarrier implements Carrier {
  readonly kind = "plane";
  readonly ranges = [ENDLESS, ENDLESS] as const;
  readonly joints = SMOOTH;
  readonly poles = [];
  readonly isClosed = false;
  readonly #axes: Axes;
  readonly #height: number;

  constructor(axes: Axes, height: number) {
    this.#axes = axes;
    this.#height = height;
  }

  at(u: number, v: number): SurfacePoint {
    return { point: this.#axes.point(u, v, this.#height), du: this.#axes.x, dv: this.#axes.y };
  }

  spot(u: number, v: number): Spot {
    return { point: this.#axes.point(u, v, this.#height), normal: this.#axes.z };
  }

  locate(point: Vector): UV {
    const local = this.#axes.local(point);
    return [local[0], local[1]];
  }
}

/** A distance from the axis and a height, with their derivatives by v. */
interface Section {
  readonly r: number;
  readonly z: number;
  readonly dr: number;
  readonly dz: number;
}

/** What is turned about the axis. Where its range ends, it meets the axis. */
interface Profile {
  readonly range: Range;
  at(v: number): Section;
  locate(r: number, z: number): number;
}

class StraightProfile implements Profile {
  readonly range: Range;
  readonly #radius: number;
  readonly #slope: number;
  readonly #height: number;

  constructor(radius: number, slope: number, height: number) {
    this.#radius = radius;
    this.#slope = slope;
    this.#height = height;
    const apex = -radius / slope;
    this.range = slope === 0 ? ENDLESS : slope > 0 ? rangeOf(apex, Infinity, 1) : rangeOf(-Infinity, apex, 1);
  }

  at(v: number): Section {
    return { r: this.#radius + v * this.#slope, z: this.#height + v, dr: this.#slope, dz: 1 };
  }

  locate(r: number, z: number): number {
    return (z - this.#height + (r - this.#radius) * this.#slope) / (1 + this.#slope ** 2);
  }
}

class RoundProfile implements Profile {
  readonly range: Range;
  readonly #centre: number;
  readonly #radius: number;
  readonly #rise: number;

  /** `centre` is the circle's distance from the axis, negative beyond it. A `rise` of −1 turns it inside out. */
  constructor(centre: number, radius: number, rise = 1) {
    this.#rise = rise;
    this.#centre = centre;
    this.#radius = checkNumber("radius", radius, { above: Math.max(0, -centre) });
    const reach = Math.acos(Math.max(-1, -centre / radius));
    this.range = centre > radius * (1 + 1e-9) ? AROUND : rangeOf(-reach, reach, 4);
  }

  at(v: number): Section {
    const cos = this.#radius * Math.cos(v);
    const sin = this.#radius * Math.sin(v);
    return { r: this.#centre + cos, z: this.#rise * sin, dr: -sin, dz: this.#rise * cos };
  }

  locate(r: number, z: number): number {
    return Math.atan2(this.#rise * z, r - this.#centre);
  }
}

class TurnedCarrier implements Carrier {
  readonly kind = "elementary";
  readonly ranges: readonly [Range, Range];
  readonly joints = SMOOTH;
  readonly poles: Pole[] = [];
  readonly isClosed: boolean;
  readonly #axes: Axes;
  readonly #profile: Profile;

  /** `isSure` says whether the source leaves no doubt about which side is the front. */
  constructor(axes: Axes, profile: Profile, isSure = true) {
    const { min, max, period } = profile.range;
    this.#axes = axes;
    this.#profile = profile;
    this.ranges = [AROUND, profile.range];
    for (const value of period > 0 ? [] : [min, max]) {
      if (!Number.isFinite(value)) continue;
      const point = axes.point(0, 0, profile.at(value).z);
      this.poles.push({ direction: 1, value, isAtMax: value === max, point });
    }
    this.isClosed = isSure && hasNoBorder(this.ranges, this.poles);
  }

  at(u: number, v: number): SurfacePoint {
    const { r, z, dr, dz } = this.#profile.at(v);
    const cos = Math.cos(u);
    const sin = Math.sin(u);
    return {
      point: this.#axes.point(r * cos, r * sin, z),
      du: this.#axes.direction(-r * sin, r * cos, 0),
      dv: this.#axes.direction(dr * cos, dr * sin, dz),
    };
  }

  spot(u: number, v: number): Spot {
    const { r, z, dr, dz } = this.#profile.at(v);
    const cos = Math.cos(u);
    const sin = Math.sin(u);
    const speed = Math.sqrt(dr * dr + dz * dz);
    return {
      point: this.#axes.point(r * cos, r * sin, z),
      normal: this.#axes.direction((dz / speed) * cos, (dz / speed) * sin, -dr / speed),
    };
  }

  locate(point: Vector): UV {
    const local = this.#axes.local(point);
    const { min, max, period } = this.#profile.range;
    const v = this.#profile.locate(Math.sqrt(local[0] ** 2 + local[1] ** 2), local[2]);
    return [Math.atan2(local[1], local[0]), period > 0 ? v : clamp(v, min, max)];
  }
}

/**
 * The surface, moved by `offset` along its normal. A cone, and a torus that crosses its axis, come in two
 * parts: this is the one that the points of `border` lie on.
 */
export function turnedCarrier(
  surface: Cylinder | Cone | Sphere | Torus,
  axes: Axes,
  offset: number,
  border: () => readonly Vector[],
): Carrier {
  const misfit = (gap: (r: number, z: number) => number): number =>
    border().reduce((sum, point) => {
      const [x, y, z] = axes.local(point);
      return sum + Math.abs(gap(Math.sqrt(x * x + y * y), z));
    }, 0);

  if (surface.type === "sphere") return new TurnedCarrier(axes, new RoundProfile(0, surface.radius + offset));
  if (surface.type === "cylinder") {
    const radius = checkNumber("radius", surface.radius + offset, { above: 0 });
    return new TurnedCarrier(axes, new StraightProfile(radius, 0, 0));
  }
  if (surface.type === "cone") {
    const angle = checkNumber("halfAngle", surface.halfAngle);
    const radius = checkNumber("radius", surface.radius) + offset * Math.cos(angle);
    const [slope, height] = [Math.tan(angle), -offset * Math.sin(angle)];
    const [near, far] = [1, -1].map((sign) => misfit((r, z) => sign * r - radius - (z - height) * slope));
    const sign = far < near ? -1 : 1;
    return new TurnedCarrier(axes, new StraightProfile(sign * radius, sign * slope, height));
  }

  const major = Math.abs(checkNumber("majorRadius", surface.majorRadius));
  const minor = surface.minorRadius + offset;
  const misfitOf = (centre: number): number => misfit((r, z) => Math.hypot(r - centre, z) - minor);
  const isInner =
    major < minor && (surface.part ? surface.part === "inner" : misfitOf(-major) < misfitOf(major) / 2);
  // The formula of a whole torus turns its normal round where it passes through the axis.
  const isInsideOut = surface.part === undefined && isInner !== surface.majorRadius < 0;
  const isSure = surface.part !== undefined || !(isInner || isInsideOut);
  return new TurnedCarrier(
    axes,
    new RoundProfile(isInner ? -major : major, minor, isInsideOut ? -1 : 1),
    isSure,
  );
}
