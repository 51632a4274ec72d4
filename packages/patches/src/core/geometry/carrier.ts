import type { Vector } from "@burin/foundation/core";
import type { Range } from "./range.js";

/** 0 for u, 1 for v. */
export type Direction = 0 | 1;
export const DIRECTIONS = [0, 1] as const;

export function otherThan(direction: Direction): Direction {
  return direction === 0 ? 1 : 0;
}

export type UV = [u: number, v: number];

/** The parameters that have `value` in one direction, and `other` in the other. */
export function uvWith(direction: Direction, value: number, other: number): UV {
  return direction === 0 ? [value, other] : [other, value];
}

export interface SurfacePoint {
  readonly point: Vector;
  readonly du: Vector;
  readonly dv: Vector;
}

/** A surface as a function of its parameters. */
export interface Formula {
  readonly ranges: readonly [Range, Range];
  /** Rising parameters along which it may have a crease. */
  readonly joints: readonly [readonly number[], readonly number[]];
  at(u: number, v: number): SurfacePoint;
}

export interface Spot {
  readonly point: Vector;
  /** Of unit length. Where the surface has none, its limit from within the domain. */
  readonly normal: Vector;
}

/** A side of the domain that is all one point. */
export interface Pole {
  /** The parameter that is constant along that side, and its value. */
  readonly direction: Direction;
  readonly value: number;
  readonly isAtMax: boolean;
  readonly point: Vector;
}

/** The surface under a face, ready to be evaluated. It takes any value of a parameter that has a period. */
export interface Carrier extends Formula {
  /** An elementary surface is one of cylinder, cone, sphere and torus, which hold no surprise between two points. */
  readonly kind: "plane" | "elementary" | "free";
  readonly poles: readonly Pole[];
  /** Whether it has no border, so that only a loop's direction tells on which side of it the face is. */
  readonly isClosed: boolean;
  spot(u: number, v: number): Spot;
  /** The parameters of the nearest point. Those of a point close by speed the search. */
  locate(point: Vector, near?: UV): UV;
}

export const SMOOTH: Formula["joints"] = [[], []];

export function hasNoBorder(ranges: Formula["ranges"], poles: readonly Pole[]): boolean {
  return DIRECTIONS.every(
    (direction) =>
      ranges[direction].period > 0 || poles.filter((pole) => pole.direction === direction).length === 2,
  );
}
