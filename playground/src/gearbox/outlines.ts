// Closed curves in a plane, which `Solid` extrudes or turns. All run counter-clockwise.

export type Point = readonly [x: number, y: number];

/** Where a segment starts. It runs to the next corner, and is straight unless it has a `centre` or `controls`. */
export interface Corner {
  readonly at: Point;
  readonly centre?: Point;
  readonly clockwise?: boolean;
  /** The two inner points of a cubic Bézier curve. */
  readonly controls?: readonly [Point, Point];
}

export type Outline = readonly Corner[];

export const TURN = 2 * Math.PI;

export function polar(radius: number, angle: number, [x, y]: Point = [0, 0]): Point {
  return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
}

/** Equally spaced angles all round. */
export function angles(count: number, first = 0): number[] {
  return Array.from({ length: count }, (_, k) => first + (TURN * k) / count);
}

export function circle(radius: number, centre: Point = [0, 0]): Outline {
  return [{ at: polar(radius, 0, centre), centre }];
}

export function hexagon(acrossFlats: number): Outline {
  return angles(6).map((angle) => ({ at: polar(acrossFlats / Math.sqrt(3), angle) }));
}

/** A corner with a third number is rounded to that radius. */
export function polygon(...corners: readonly (readonly [x: number, y: number, radius?: number])[]): Outline {
  return corners.flatMap(([x, y, radius], k): Corner[] => {
    if (!radius) return [{ at: [x, y] }];
    const [before, after] = [corners[(k || corners.length) - 1], corners[(k + 1) % corners.length]];
    const arriving = Math.atan2(y - before[1], x - before[0]);
    const leaving = Math.atan2(after[1] - y, after[0] - x);
    const halfTurn = Math.atan(Math.tan((leaving - arriving) / 2));
    const setback = radius * Math.abs(Math.tan(halfTurn));
    const at = polar(-setback, arriving, [x, y]);
    const centre = polar(radius, arriving + (Math.sign(halfTurn) * TURN) / 4, at);
    return [{ at, centre, clockwise: halfTurn < 0 }, { at: polar(setback, leaving, [x, y]) }];
  });
}

const PRESSURE_ANGLE = (25 * Math.PI) / 180;
/** In modules. */
const BACKLASH = 0.06;

/** A spur gear with a tooth on the x axis. For a ring gear it is the hole, whose "teeth" are the ring's gaps. */
export function gear(teeth: number, module: number, isHole = false): Outline {
  const pitch = (teeth * module) / 2;
  const [root, tip] = (isHole ? [-0.9, 1.2] : [-1.2, 1]).map((height) => pitch + height * module);
  const involute = (radius: number): number => {
    const pressure = Math.acos(Math.min(1, (pitch * Math.cos(PRESSURE_ANGLE)) / radius));
    return Math.tan(pressure) - pressure;
  };
  const halfTooth = (Math.PI / 2 + (isHole ? BACKLASH : -BACKLASH)) / teeth;

  return angles(teeth).flatMap((middle): Corner[] => {
    const [rising, falling] = [-1, 1].map((side) =>
      [0, 1, 2, 3].map((third) => {
        const radius = root + ((tip - root) * third) / 3;
        return polar(radius, middle + side * (halfTooth + involute(pitch) - involute(radius)));
      }),
    );
    return [
      cubicThrough(rising),
      { at: rising[3], centre: [0, 0] },
      cubicThrough(falling.toReversed()),
      { at: falling[0], centre: [0, 0] },
    ];
  });
}

/** The segment that passes four points at equal steps of its parameter. */
function cubicThrough(points: readonly Point[]): Corner {
  const blend = (...weights: number[]): Point => {
    const along = (axis: number): number => points.reduce((sum, p, k) => sum + (weights[k] * p[axis]) / 6, 0);
    return [along(0), along(1)];
  };
  return { at: points[0], controls: [blend(-5, 18, -9, 2), blend(2, -9, 18, -5)] };
}
