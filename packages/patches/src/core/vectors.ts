import type { Vector } from "@burin/foundation/core";

export function subtract(a: Vector, b: Vector): Vector {
  return [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
}

/** a + factor·b */
export function addScaled(a: Vector, b: Vector, factor: number): Vector {
  return [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
}

export function scaled(a: Vector, factor: number): Vector {
  return [factor * a[0], factor * a[1], factor * a[2]];
}

/** The point at `share` of the way from a to b. */
export function between(a: Vector, b: Vector, share: number): Vector {
  return [a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1]), a[2] + share * (b[2] - a[2])];
}

export function dot(a: Vector, b: Vector): number {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

export function norm(a: Vector): number {
  return Math.sqrt(dot(a, a));
}

export function distance(a: Vector, b: Vector): number {
  return Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
}

/** Zero stays zero. */
export function unit(a: Vector): Vector {
  return scaled(a, 1 / (norm(a) || 1));
}

/** The angle between two vectors, and 0 if either is zero. */
export function turnBetween(a: Vector, b: Vector): number {
  return Math.atan2(norm(cross(a, b)), dot(a, b) + 0);
}

/** The share of the way along a chord at which it comes nearest to a point. */
export function shareAlong(point: Vector, from: Vector, to: Vector): number {
  const chord = subtract(to, from);
  return Math.min(1, Math.max(0, dot(subtract(point, from), chord) / (dot(chord, chord) || 1)));
}

export function distanceToChord(point: Vector, from: Vector, to: Vector): number {
  return distance(point, between(from, to, shareAlong(point, from, to)));
}

export function polygonLength(points: readonly Vector[]): number {
  return points.reduce((sum, point, i) => sum + distance(point, points[Math.max(0, i - 1)]), 0);
}

export const ZERO: Vector = [0, 0, 0];

/** An axis-aligned box that grows to hold what it is given. */
export class Bounds {
  readonly min: [number, number, number] = [Infinity, Infinity, Infinity];
  readonly max: [number, number, number] = [-Infinity, -Infinity, -Infinity];

  static of(points: Iterable<Vector>): Bounds {
    const bounds = new Bounds();
    for (const point of points) bounds.add(point);
    return bounds;
  }

  get isEmpty(): boolean {
    return this.min[0] > this.max[0];
  }

  get diagonal(): number {
    return this.isEmpty ? 0 : distance(this.min, this.max);
  }

  get centre(): Vector {
    return this.isEmpty ? ZERO : addScaled(this.min, subtract(this.max, this.min), 0.5);
  }

  add(point: Vector): void {
    for (let axis = 0; axis < 3; axis++) {
      this.min[axis] = Math.min(this.min[axis], point[axis]);
      this.max[axis] = Math.max(this.max[axis], point[axis]);
    }
  }

  addBounds(other: Bounds): void {
    if (other.isEmpty) return;
    this.add(other.min);
    this.add(other.max);
  }

  /** Moves every side outward. */
  grow(margin: number): this {
    for (let axis = 0; axis < 3; axis++) {
      this.min[axis] -= margin;
      this.max[axis] += margin;
    }
    return this;
  }

  corners(): Vector[] {
    const pick = (corner: number, axis: number): number => (corner & (1 << axis) ? this.max : this.min)[axis];
    return Array.from({ length: this.isEmpty ? 0 : 8 }, (_, k) => [pick(k, 0), pick(k, 1), pick(k, 2)]);
  }
}
