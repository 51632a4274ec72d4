import { runningSums } from "../running-sums.js";
import { between, distance, scaled, subtract, unit } from "../vectors.js";
import type { Formula } from "./carrier.js";
import type { Path, PathPoint } from "./path.js";
import { evenSteps, interpolate, probesOf, rangeOf } from "./range.js";

/** Chords from one probe to the next, in measuring a rail's length. */
const MEASURING_STEPS = 16;

/** Two breaks that are nearer than this are one. */
const SAME_SHARE = 1e-9;

/** A bounded path, with the share of the way along it for its parameter. */
interface Rail {
  readonly breaks: readonly number[];
  readonly joints: readonly number[];
  at(share: number): PathPoint;
}

/** Straight lines between two bounded paths, at equal shares of their parameters or of their lengths. */
export function ruledFormula(paths: readonly Path[], isByLength: boolean): Formula {
  const [first, second] = paths.map((path) => railOf(path, isByLength));
  const merged = (key: "breaks" | "joints"): number[] =>
    [...first[key], ...second[key]]
      .toSorted((a, b) => a - b)
      .filter((share, k, all) => k === 0 || share > all[k - 1] + SAME_SHARE);
  return {
    ranges: [{ ...rangeOf(0, 1, 1), breaks: merged("breaks") }, rangeOf(0, 1, 1)],
    joints: [merged("joints"), []],
    at(u, v) {
      const [from, to] = [first.at(u), second.at(u)];
      return {
        point: between(from.point, to.point, v),
        du: between(from.velocity, to.velocity, v),
        dv: subtract(to.point, from.point),
      };
    },
  };
}

function railOf(path: Path, isByLength: boolean): Rail {
  const { min, max } = path.range;
  const probes = probesOf(path.range, min, max);
  const marks = [min];
  for (const probe of isByLength ? probes.slice(1) : []) evenSteps(marks, probe, MEASURING_STEPS);
  const points = marks.map((t) => path.at(t).point);
  const lengths = runningSums(points.slice(1).map((point, k) => distance(points[k], point)));
  const length = lengths[lengths.length - 1];

  // A rail that is one point has only its parameter to go by.
  const [parameters, shares] =
    length > 0
      ? [marks, lengths.map((sum) => sum / length)]
      : [
          [min, max],
          [0, 1],
        ];
  const shareOf = (t: number): number => interpolate(parameters, shares, t);
  return {
    breaks: probes.map(shareOf),
    joints: path.joints.map(shareOf),
    at(share) {
      const { point, velocity } = path.at(interpolate(shares, parameters, share));
      return { point, velocity: length > 0 ? scaled(unit(velocity), length) : scaled(velocity, max - min) };
    },
  };
}
