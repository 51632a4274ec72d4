import type { Body, Edge, Face, Loop, Model } from "@burin/patches/core";

/** In millimetres. It lies on z = 0, with the origin under its middle. */
export const PLATE = {
  halfLength: 50,
  halfWidth: 30,
  thickness: 8,
  hole: { x: 20, y: 5, radius: 9 },
} as const;

type Point = readonly [number, number, number];

const [X, Z]: Point[] = [
  [1, 0, 0],
  [0, 0, 1],
];

/** A solid of trimmed faces: "top", "bottom", "hole" and four sides. */
export function plate(): Model {
  const { halfLength, halfWidth, thickness, hole } = PLATE;
  const levels = [0, thickness];
  const corners = [0, 1, 2, 3];
  const next = (corner: number): number => (corner + 1) % 4;
  const vertices = levels.flatMap((z) =>
    corners.map((k): Point => [k % 3 === 0 ? -halfLength : halfLength, k < 2 ? -halfWidth : halfWidth, z]),
  );
  const between = (start: number, end: number): Point => {
    const [[x, y, z], to] = [vertices[start], vertices[end]];
    return [to[0] - x, to[1] - y, to[2] - z];
  };
  const line = (start: number, end: number): Edge => ({
    curve: { type: "line", origin: vertices[start], direction: between(start, end) },
    start,
    end,
  });
  const frames = levels.map((z) => ({ origin: [hole.x, hole.y, z] as const, x: X, z: Z }));

  // All that are level run counter-clockwise seen from above, and the others upward.
  const [lower, upper, upright, rims] = [0, 4, 8, 12];
  const edges: Edge[] = [
    ...[lower, upper].flatMap((first) => corners.map((k) => line(first + k, first + next(k)))),
    ...corners.map((k) => line(k, k + 4)),
    ...frames.map((frame): Edge => ({ curve: { type: "circle", frame, radius: hole.radius } })),
  ];
  const loop = (forward: number[], backward: number[] = []): Loop => ({
    edges: [...forward, ...backward].map((edge, k) => ({ edge, reversed: k >= forward.length })),
  });

  const faces: Face[] = [
    {
      name: "top",
      surface: { type: "plane", frame: frames[1] },
      loops: [loop(corners.map((k) => upper + k)), loop([], [rims + 1])],
    },
    {
      name: "bottom",
      surface: { type: "plane", frame: frames[0] },
      reversed: true,
      loops: [loop([], corners.toReversed()), loop([rims])],
    },
    {
      name: "hole",
      surface: { type: "cylinder", frame: frames[0], radius: hole.radius },
      reversed: true,
      loops: [loop([rims + 1]), loop([], [rims])],
    },
    ...corners.map((k): Face => {
      const x = between(k, next(k));
      return {
        name: `side ${k + 1}`,
        surface: { type: "plane", frame: { origin: vertices[k], x, z: [x[1], -x[0], 0] } },
        loops: [loop([lower + k, upright + next(k)], [upper + k, upright + k])],
      };
    }),
  ];
  const body: Body = { name: "plate", kind: "solid", vertices, edges, faces };
  return { bodies: [body], root: { name: "plate", body: 0 }, unit: "mm", problems: [] };
}
