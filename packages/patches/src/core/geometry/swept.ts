// Surfaces that are made from a curve or from another surface.

import { checkNumber, checkNumbers, type Revolution, type Vector } from "@burin/foundation/core";
import { addScaled, Bounds, cross, distance, dot, norm, subtract, unit, ZERO } from "../vectors.js";
import type { Axes } from "./axes.js";
import type { Formula } from "./carrier.js";
import { normalOf } from "./normal.js";
import { nearestOn, type Path } from "./path.js";
import { AROUND, ENDLESS, FULL_TURN, probesOf, type Range, rangeOf, valuesBetween } from "./range.js";

/** `border` holds points of the face's edges, which say how much of an endless surface is needed. */
export function extrusionFormula(path: Path, direction: Vector, border: readonly Vector[]): Formula {
  const across = (vector: Vector): Vector => cross(vector, unit(direction));
  const range = boundedRange(path, across, border, 0);
  const heightOf = (point: Vector): number => dot(point, direction) / dot(direction, direction);
  const own = extent(probesOf(range, range.min, range.max).map((t) => heightOf(path.at(t).point)));
  const needed = extent(border.map(heightOf));
  const [min, max] = [needed.min - own.max, needed.max - own.min];
  return {
    ranges: [range, border.length > 0 ? rangeOf(min - (max - min) / 2, max + (max - min) / 2, 1) : ENDLESS],
    joints: [path.joints, []],
    at(u, v) {
      const { point, velocity } = path.at(u);
      return { point: addScaled(point, direction, v), du: velocity, dv: direction };
    },
  };
}

export function revolutionFormula(
  path: Path,
  axes: Axes,
  border: readonly Vector[],
  angles: Revolution["angles"],
): Formula {
  // Turning changes neither a point's distance from the axis nor its height.
  const section = (point: Vector): Vector => {
    const [x, y, z] = axes.local(point);
    return [Math.hypot(x, y), z, 0];
  };
  const inSection: Pick<Path, "at"> = {
    at(t) {
      const { point, velocity } = path.at(t);
      const outward = unit(cross(axes.z, cross(subtract(point, axes.origin), axes.z)));
      return { point: section(point), velocity: [dot(velocity, outward), dot(velocity, axes.z), 0] };
    },
  };
  const misfit = (part: Range): number => {
    const probes = probesOf(part, part.min, part.max);
    return [border[0], border[border.length >> 1]].map(section).reduce((sum, target) => {
      const t = nearestOn(inSection, target, probes);
      return sum + distance(inSection.at(t).point, target);
    }, 0);
  };
  const parts =
    border.length > 0
      ? partsOffAxis(path, boundedRange(path, section, border, apexOf(path, axes)), axes)
      : [path.range];
  // A path that crosses the axis squarely draws the same surface twice. The part that it begins with is meant.
  const margin = 1e-4 * Bounds.of(border).diagonal;
  const first = parts.find(({ max }) => max > 1e-6 * (max - parts[0].min)) ?? parts[0];
  const range = parts.reduce(
    (best, part) => (part !== best && misfit(part) < misfit(best) - margin ? part : best),
    first,
  );

  return {
    ranges: [angles ? sweepOf(angles) : AROUND, range],
    joints: [[], path.joints],
    at(u, v) {
      const { point, velocity } = path.at(v);
      const [cos, sin] = [Math.cos(u), Math.sin(u)];
      const turned = (x: number, y: number, z: number): Vector =>
        axes.direction(x * cos - y * sin, x * sin + y * cos, z);
      const [x, y, z] = axes.local(point);
      return {
        point: addScaled(axes.origin, turned(x, y, z), 1),
        du: turned(-y, x, 0),
        dv: turned(dot(velocity, axes.x), dot(velocity, axes.y), dot(velocity, axes.z)),
      };
    },
  };
}

export function offsetFormula(base: Formula, offset: number): Formula {
  // Toward the middle, so as to stay within the domain.
  const stepAt = ({ min, max }: Range, t: number): number =>
    Number.isFinite(max - min) ? (t < (min + max) / 2 ? 1e-6 : -1e-6) * (max - min) : 1e-6;
  const normalAt = (u: number, v: number): Vector => normalOf(base, u, v, base.at(u, v));
  return {
    ranges: base.ranges,
    joints: base.joints,
    at(u, v) {
      const here = base.at(u, v);
      const normal = normalOf(base, u, v, here);
      const [stepU, stepV] = [stepAt(base.ranges[0], u), stepAt(base.ranges[1], v)];
      return {
        point: addScaled(here.point, normal, offset),
        du: addScaled(here.du, subtract(normalAt(u + stepU, v), normal), offset / stepU),
        dv: addScaled(here.dv, subtract(normalAt(u, v + stepV), normal), offset / stepV),
      };
    },
  };
}

function sweepOf(angles: readonly [number, number]): Range {
  checkNumbers("angles", angles, 2);
  const sweep = checkNumber("The sweep of angles", angles[1] - angles[0], { above: 0, max: FULL_TURN });
  return rangeOf(angles[0], angles[1], Math.max(2, Math.ceil((AROUND.steps * sweep) / FULL_TURN)));
}

function extent(values: readonly number[]): { min: number; max: number } {
  return {
    min: values.reduce((a, b) => Math.min(a, b), Infinity),
    max: values.reduce((a, b) => Math.max(a, b), -Infinity),
  };
}

/**
 * All of a bounded path. Of an endless one, enough to pass the border, and `apex` too unless that is very far.
 * `section` gives what the sweep leaves unchanged of a point.
 */
function boundedRange(
  path: Path,
  section: (point: Vector) => Vector,
  border: readonly Vector[],
  apex: number,
): Range {
  if (Number.isFinite(path.range.min) || border.length === 0) return path.range;
  const { centre } = Bounds.of(border.map(section));
  const remoteness = (t: number): number => distance(section(path.at(t).point), centre);
  const reach = Bounds.of(border).diagonal + remoteness(0);
  const limit = 2 * Math.max(reach, remoteness(apex) < 1e3 * reach ? remoteness(apex) : 0);
  const [min, max] = [-1, 1].map((sign) => {
    let t = sign * 2 ** -40;
    while (Math.abs(t) < 2 ** 60 && remoteness(t) <= limit) t *= 2;
    return t;
  });
  return rangeOf(min, max, Math.max(4, path.range.steps));
}

/** Where the path would come nearest to the axis, if it were straight. */
function apexOf(path: Path, axes: Axes): number {
  const { point, velocity } = path.at(0);
  const pace = cross(velocity, axes.z);
  return -dot(cross(subtract(point, axes.origin), axes.z), pace) / (dot(pace, pace) || 1);
}

/** The stretches of a path between the places where it meets the axis. */
function partsOffAxis(path: Path, range: Range, axes: Axes): Range[] {
  const fromAxis: Pick<Path, "at"> = {
    at(t) {
      const { point, velocity } = path.at(t);
      return { point: cross(subtract(point, axes.origin), axes.z), velocity: cross(velocity, axes.z) };
    },
  };
  const probes = probesOf(range, range.min, range.max);
  const offsets = probes.map((t) => fromAxis.at(t).point);
  const touch = 1e-7 * extent(offsets.map(norm)).max;
  const meetings: number[] = [];
  for (let k = 1; k < probes.length; k++) {
    if (dot(offsets[k - 1], offsets[k]) > touch * distance(offsets[k - 1], offsets[k])) continue;
    const t = nearestOn(fromAxis, ZERO, [probes[k - 1], probes[k]]);
    if (norm(fromAxis.at(t).point) <= touch) meetings.push(t);
  }
  if (meetings.length === 0) return [range];

  const [first, last] = range.period > 0 ? [meetings[0], meetings[0] + range.period] : [range.min, range.max];
  const margin = 1e-6 * (last - first);
  const ends = [first, ...valuesBetween(meetings, range, first + margin, last - margin), last];
  return ends.slice(1).map((max, k) => {
    const breaks = [ends[k], ...valuesBetween(range.breaks, range, ends[k], max), max];
    return { min: ends[k], max, period: 0, breaks, steps: range.steps };
  });
}
