import { describe, expect, test } from "vitest";
import { about, Iges, TURN } from "../iges.fixtures.js";

const { PI, SQRT2, sqrt } = Math;

const meridian = (f, radius = 1) => f.arc([0, 0, 0], radius, -PI / 2, PI / 2, { transform: f.upright() });
const tube = (f) => f.arc([3, 0, 0], 1, 0, 0, { transform: f.upright() });

/** An analytic surface about the z axis, through (0, 0, 1). */
function analytic(f, type, sizes) {
  const [origin, z, x] = [f.point([0, 0, 1]), f.direction([0, 0, 1]), f.direction([1, 0, 0])];
  return f.add(type, type === 196 ? [origin, ...sizes, z, x] : [origin, z, ...sizes, x], { form: 1 });
}

/** (u, v, u·v) over 0…2 × 0…3, in two by two patches. */
function saddle(f, isPadded) {
  const patch = (u, v) => {
    const powers = (constant, byU, byV, byBoth) => [constant, byU, 0, 0, byV, byBoth, ...Array(10).fill(0)];
    return [...powers(u, 1, 0, 0), ...powers(v, 0, 1, 0), ...powers(u * v, v, u, 1)];
  };
  const padding = Array(isPadded ? 48 : 0).fill(9);
  const rows = [0, 0.5].flatMap((u) => [...patch(u, 0), ...patch(u, 1), ...padding]);
  return f.add(114, [3, 1, 2, 2, 0, 0.5, 2, 0, 1, 3, ...rows, ...padding, ...padding, ...padding]);
}

function saddleArea() {
  const steps = Array.from({ length: 200 }, (_, k) => (k + 0.5) / 200);
  return (
    (6 * steps.flatMap((u) => steps.map((v) => Math.hypot(1, 2 * u, 3 * v))).reduce((a, b) => a + b)) /
    200 ** 2
  );
}

const WHOLE = {
  "a bounded plane": [
    (f) => f.add(108, [0, 0, 2, 6, f.arc([0, 0, 3], 2)], { form: 1 }),
    4 * PI,
    [-2, -2, 3],
    [2, 2, 3],
  ],
  "a plane with a hole": [
    (f) => {
      const plane = (radius, form) => f.add(108, [0, 0, 1, 0, f.arc([0, 0, 0], radius)], { form });
      f.add(402, [1, 1, plane(2, 1), plane(1, -1)], { form: 9 });
    },
    3 * PI,
    [-2, -2, 0],
    [2, 2, 0],
  ],
  "a cubic spline surface": [(f) => saddle(f, true), saddleArea(), [0, 0, 0], [2, 3, 6]],
  "one without its padding": [(f) => saddle(f, false), saddleArea(), [0, 0, 0], [2, 3, 6]],
  "a ruled cone": [
    (f) => f.add(118, [f.arc([0, 0, 0], 2), f.arc([0, 0, 1], 1), 0, 1], { form: 1 }),
    3 * PI * SQRT2,
    [-2, -2, 0],
    [2, 2, 1],
  ],
  "a ruled surface with a rail reversed": [
    (f) => f.add(118, [f.line([0, 0, 0], [2, 0, 0]), f.line([2, 3, 0], [0, 3, 0]), 1, 1]),
    6,
    [0, 0, 0],
    [2, 3, 0],
  ],
  "rails that match by length and not by parameter": [
    (f) => {
      const bend = (z, middle) =>
        f.composite([
          f.line([0, 0, z], [middle, 0, z]),
          f.line([middle, 0, z], [3, 0, z]),
          f.line([3, 0, z], [3, 1, z]),
        ]);
      const even = f.composite([f.line([0, 0, 2], [3, 0, 2]), f.line([3, 0, 2], [3, 1, 2])]);
      f.add(118, [bend(0, 0.5), even, 0, 0]);
    },
    8,
    [0, 0, 0],
    [3, 1, 2],
  ],
  "a cone ruled to a point": [
    (f) => f.add(118, [f.arc([0, 0, 0], 3), f.point([0, 0, 4]), 0, 1]),
    15 * PI,
    [-3, -3, 0],
    [3, 3, 4],
  ],
  "a quarter turn of a meridian": [(f) => f.revolution(meridian(f), PI / 2, PI), PI, [-1, 0, -1], [0, 1, 1]],
  "a tabulated cylinder": [
    (f) => f.add(122, [f.arc([0, 0, 0], 1, 0, PI), 1, 0, 5]),
    5 * PI,
    [-1, 0, 0],
    [1, 1, 5],
  ],
  "part of a B-spline surface": [
    (f) =>
      f.quad(
        [
          [0, 0, 0],
          [4, 0, 0],
          [4, 2, 0],
          [0, 2, 0],
        ],
        {},
        [0.25, 1, 0, 0.5],
      ),
    3,
    [1, 0, 0],
    [4, 1, 0],
  ],
  "an offset surface": [(f) => f.add(140, [0, 0, 1, 2, f.square(3)]), 9, [0, 0, 2], [3, 3, 2]],
  "one whose vector points back": [(f) => f.add(140, [0, 0, -1, 2, f.square(3)]), 9, [0, 0, -2], [3, 3, -2]],
  "an offset revolution": [
    (f) => f.add(140, [-1, 0, 0, 1, f.revolution(f.line([2, 0, 0], [2, 0, 1]))]),
    6 * PI,
    [-3, -3, 0],
    [3, 3, 1],
  ],
};

test.each(Object.entries(WHOLE))("%s", async (_, [write, area, min, max]) => {
  const file = new Iges();
  write(file);
  expect(await file.measure()).toMatchObject({
    problems: [],
    length: 0,
    area: about(area),
    min: about(min),
    max: about(max),
  });
});

test.each([
  ["a revolved ball", (f) => f.revolution(meridian(f, 2)), (32 * PI) / 3],
  ["a revolved ring", (f) => f.revolution(tube(f)), 6 * PI ** 2],
  ["a sphere", (f) => f.add(196, [f.point([1, 2, 3]), 2]), (32 * PI) / 3],
  ["a torus", (f) => f.add(198, [f.point([1, 2, 3]), f.direction([1, 1, 0]), 3, 1]), 6 * PI ** 2],
])("%s is a solid", async (_, write, volume) => {
  const file = new Iges();
  write(file);
  expect(await file.measure()).toMatchObject({ problems: [], volume: about(volume) });
});

/** Each has a rectangle of the file's parameters, and the area and the bounds of its image. */
const TRIMMED = {
  revolution: [
    (f) => f.revolution(f.line([2, 0, 0], [2, 0, 4])),
    [0.25, 0, 1, PI / 2],
    3 * PI,
    [0, 0, 1],
    [2, 2, 4],
  ],
  "revolved arc": [
    (f) => f.revolution(meridian(f)),
    [TURN, 0, TURN + PI / 2, 1.5 * PI],
    1.5 * PI,
    [-1, -1, 0],
    [1, 1, 1],
  ],
  "revolved arc whose angles are a turn less": [
    (f) => f.revolution(meridian(f)),
    [0, 0, PI / 2, 1.5 * PI],
    1.5 * PI,
    [-1, -1, 0],
    [1, 1, 1],
  ],
  "tabulated cylinder": [
    (f) => f.add(122, [f.arc([0, 0, 0], 1, 0, PI), 1, 0, 4]),
    [0.5, 0.5, 1, 1],
    PI,
    [-1, 0, 2],
    [0, 1, 4],
  ],
  plane: [(f) => analytic(f, 190, []), [1, 2, 4, 3], 3, [1, 2, 1], [4, 3, 1]],
  cylinder: [(f) => analytic(f, 192, [2]), [90, 1, 180, 4], 3 * PI, [-2, 0, 2], [0, 2, 5]],
  cone: [(f) => analytic(f, 194, [1, 45]), [0, 0, 90, 1], 0.75 * PI * SQRT2, [0, 0, 1], [2, 2, 2]],
  sphere: [(f) => analytic(f, 196, [2]), [0, -90, 270, 30], 9 * PI, [-2, -2, -1], [2, 2, 2]],
  torus: [(f) => analytic(f, 198, [3, 1]), [0, 0, 90, 90], (PI / 2) * (1.5 * PI + 1), [0, -4, 1], [4, 0, 2]],
};

describe.each(Object.entries(TRIMMED))(
  "a %s, trimmed in its parameters",
  (_, [surface, [u0, v0, u1, v1], area, min, max]) => {
    test.each(["counter-clockwise", "clockwise"])("%s", async (way) => {
      const file = new Iges();
      file.trimmed(surface(file), {
        uv: way === "clockwise" ? file.rectangle(u1, v0, u0, v1) : file.rectangle(u0, v0, u1, v1),
      });
      expect(await file.measure()).toMatchObject({
        problems: [],
        area: about(area),
        min: about(min),
        max: about(max),
      });
    });

    test("in centimetres, and mirrored", async () => {
      const file = new Iges({ unit: 10 });
      const transform = file.transform([-1, 0, 0], [0, 1, 0], [0, 0, 1]);
      file.trimmed(surface(file), { uv: file.rectangle(u0, v0, u1, v1) }, [], { transform });
      const found = await file.measure();
      expect(found).toMatchObject({ problems: [], area: about(100 * area) });
      expect([found.min, found.max].map((corner) => corner.map((value) => value / 10))).toEqual([
        about([-max[0], min[1], min[2]]),
        about([-min[0], max[1], max[2]]),
      ]);
    });
  },
);

describe("trimming", () => {
  test("holes alone leave the surface's own border", async () => {
    const file = new Iges();
    file.trimmed(file.square(4), undefined, [
      { uv: file.arc([0.5, 0.5, 0], 0.25) },
      { xyz: file.rectangle(0.25, 0.25, 0.75, 0.75) },
    ]);
    expect(await file.measure()).toMatchObject({ problems: [], length: 0, area: about(16 - PI - 0.25) });
  });

  test.each([1, -1])(
    "an octant with a corner on the pole is not the rest of its sphere (way %i)",
    async (way) => {
      const file = new Iges();
      const axes = [
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ];
      const sides = [0, 1, 2].map((k) => {
        const [x, y, z] = [0, 1, 2].map((next) => axes[(6 + way * (k + next)) % 3]);
        return file.arc([0, 0, 0], 1, 0, PI / 2, { transform: file.transform(x, y, z) });
      });
      file.trimmed(file.revolution(meridian(file)), { xyz: file.composite(sides) });
      expect(await file.measure()).toMatchObject({ problems: [], area: about(PI / 2) });
    },
  );

  test("one circle round a sphere bounds the smaller cap, and two a zone", async () => {
    for (const [heights, area] of [
      [[-0.6], 0.8 * PI],
      [[0.6, -0.8], 2.8 * PI],
    ]) {
      const file = new Iges();
      const [outer, ...holes] = heights.map((z) => ({ xyz: file.arc([0, 0, z], sqrt(1 - z * z)) }));
      file.trimmed(file.revolution(meridian(file)), outer, holes);
      expect(await file.measure()).toMatchObject({ problems: [], area: about(area) });
    }
  });

  test.each([
    ["off the surface", (f) => f.arc([2, 2, 1], 2)],
    ["not closed", (f) => f.arc([2, 2, 0], 1, 0, PI)],
  ])("curves in space that are %s give way to those of parameters", async (_, xyz) => {
    const file = new Iges();
    file.trimmed(file.square(4), { uv: file.arc([0.5, 0.5, 0], 0.25), xyz: xyz(file) });
    expect(await file.measure()).toMatchObject({ problems: [], area: about(PI) });
  });

  test.each([0, 1])(
    "a bounded surface of type %i has curves with a sense, or curves of parameters",
    async (type) => {
      const file = new Iges();
      const surface = file.square(4);
      const [a, b, c] = [
        [0, 0, 0],
        [4, 0, 0],
        [0, 4, 0],
      ];
      const side = (from, to, sense) => {
        const uv = file.line(...[from, to].map((point) => point.map((value) => value / 4)));
        const xyz = sense === 1 ? file.line(from, to) : file.line(to, from);
        return [type === 0 ? xyz : 0, sense, 1, uv];
      };
      const outer = file.add(141, [
        type,
        0,
        surface,
        3,
        ...side(a, b, 1),
        ...side(b, c, 2),
        ...side(c, a, 2),
      ]);
      const hole = file.add(141, [0, 0, surface, 1, file.arc([1, 1, 0], 0.5), 2, 0]);
      file.add(143, [type, surface, 2, hole, outer]);
      expect(await file.measure()).toMatchObject({ problems: [], area: about(8 - PI / 4) });
    },
  );

  test("a fillet whose edge lies a rounding error from a knot has no folded triangles", async () => {
    const file = new Iges();
    const from = PI / 2 - 1e-8;
    file.trimmed(file.revolution(tube(file)), { uv: file.rectangle(from, 0, PI, 2) });
    expect(await file.measure()).toMatchObject({ problems: [], area: about(2 * (1.5 * PI - 1)) });
  });
});
