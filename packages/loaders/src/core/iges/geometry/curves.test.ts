import { expect, test } from "vitest";
import { about, Iges, TURN } from "../iges.fixtures.js";

const { PI, SQRT2, SQRT1_2, asinh, sqrt } = Math;

/** Of y = x² from 0 to x. */
const parabolaLength = (x) => (x * sqrt(1 + 4 * x * x)) / 2 + asinh(2 * x) / 4;

const CURVES = {
  "an arc across the x axis": [(f) => f.arc([1, 0, 5], 2, -PI / 2, PI / 2), 2 * PI, [1, -2, 5], [3, 2, 5]],
  "a whole circle": [(f) => f.arc([0, 0, 0], 2, 1), 4 * PI, [-2, -2, 0], [2, 2, 0]],
  "a hair of an arc": [
    (f) => f.composite([f.line([0, 0, 0], [1, 0, 0]), f.arc([0, 0, 0], 1, 0, 1e-7)]),
    1,
    [0, 0, 0],
    [1, 0, 0],
  ],
  "an arc under two transforms, the nearer first": [
    (f) => {
      const lift = f.transform([1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 10]);
      return f.arc([0, 0, 0], 1, 0, PI, {
        transform: f.transform([1, 0, 0], [0, 0, 1], [0, -1, 0], [0, 0, 0], { transform: lift }),
      });
    },
    PI,
    [-1, 0, 10],
    [1, 0, 11],
  ],
  "a quarter of an ellipse": [
    (f) => f.add(104, [1, 0, 4, 0, 0, -4, 3, 0, 1, -2, 0], { form: 1 }),
    2.42211,
    [-2, 0, 3],
    [0, 1, 3],
  ],
  "a turned and shifted ellipse": [
    // (x + y − 1)² / 8 + (x − y − 1)² / 2 = 1
    (f) => f.add(104, [5, -6, 5, -10, 6, -3, 0, 1 + SQRT2, SQRT2, 1 + SQRT2, SQRT2]),
    9.68845,
    [1 - sqrt(2.5), -sqrt(2.5), 0],
    [1 + sqrt(2.5), sqrt(2.5), 0],
  ],
  "a parabola, backward": [
    (f) => f.add(104, [1, 0, 0, 0, -1, 0, 0, 2, 4, -1, 1], { form: 3 }),
    parabolaLength(2) + parabolaLength(1),
    [-1, 0, 0],
    [2, 4, 0],
  ],
  "the lower branch of a hyperbola": [
    (f) => f.add(104, [0, 1, 0, 0, 0, -1, 0, -0.5, -2, -2, -0.5], { form: 2 }),
    2.26418,
    [-2, -2, 0],
    [-0.5, -0.5, 0],
  ],
  "a closed path of pairs": [
    (f) => f.add(106, [1, 3, 7, 0, 0, 3, 0, 3, 4], { form: 63 }),
    12,
    [0, 0, 7],
    [3, 4, 7],
  ],
  "a path of triples": [
    (f) => f.add(106, [2, 3, 0, 0, 0, 0, 0, 0, 2, 3, 6], { form: 12 }),
    7,
    [0, 0, 0],
    [2, 3, 6],
  ],
  "a path with vectors": [
    (f) => f.add(106, [3, 2, 0, 0, 0, 9, 9, 9, 2, 3, 6, 9, 9, 9], { form: 13 }),
    7,
    [0, 0, 0],
    [2, 3, 6],
  ],
  "a cubic spline of uneven segments": [
    // (t, t², 0), broken at t = 0.5
    (f) =>
      f.add(
        112,
        [3, 1, 2, 2, 0, 0.5, 2, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0.5, 1, 0, 0, 0.25, 1, 1, 0, 0, 0, 0, 0],
      ),
    parabolaLength(2),
    [0, 0, 0],
    [2, 4, 0],
  ],
  "half of a rational B-spline": [
    (f) =>
      f.add(126, [
        2,
        2,
        1,
        0,
        0,
        0,
        0,
        0,
        0,
        1,
        1,
        1,
        1,
        SQRT1_2,
        1,
        1,
        0,
        0,
        1,
        1,
        0,
        0,
        1,
        0,
        0,
        0.5,
        0,
        0,
        1,
      ]),
    PI / 4,
    [SQRT1_2, 0, 0],
    [1, SQRT1_2, 0],
  ],
  "nested composites with a point among them": [
    (f) =>
      f.composite([
        f.point([1, 0, 0]),
        f.composite([f.arc([0, 0, 0], 1, 0, PI)]),
        f.line([-1, 0, 0], [1, 0, 0]),
      ]),
    PI + 2,
    [-1, 0, 0],
    [1, 1, 0],
  ],
  "a curve on a surface, by its parameters": [
    (f) => f.add(142, [0, f.revolution(f.line([2, 0, 0], [2, 0, 3])), f.line([0, 0, 0], [1, TURN, 0]), 0, 1]),
    Math.hypot(4 * PI, 3),
    [-2, -2, 0],
    [2, 2, 3],
  ],
};

test.each(Object.entries(CURVES))("%s becomes lines", async (_, [write, length, min, max]) => {
  const file = new Iges();
  write(file);
  const { model, ...found } = await file.measure();
  expect(model.bodies).toMatchObject([{ kind: "wire" }]);
  expect(found).toMatchObject({
    problems: [],
    area: 0,
    length: about(length),
    min: about(min),
    max: about(max),
  });
});

test("coefficients that are those of no curve cost only that curve", async () => {
  const file = new Iges();
  file.add(104, [1, 0, 1, 0, 0, 1, 0, 1, 0, 0, 1]);
  file.line([0, 0, 0], [0, 0, 2]);
  expect(await file.measure()).toMatchObject({
    length: 2,
    problems: [{ kind: "invalid-entity", where: "part.igs, D1 (type 104)" }],
  });
});
