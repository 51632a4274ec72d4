// Free-form OBJ through the tessellator, against closed forms and the format's own definitions.

import { tessellate } from "@burin/patches/core";
import { describe, expect, test } from "vitest";
import {
  ball,
  CAN,
  circle,
  last,
  lines,
  plate,
  polygon,
  read,
} from "../../packages/loaders/src/core/obj/obj.fixtures.js";
import { survey } from "../support/survey.js";

const { PI } = Math;

async function meshed(text, options = { tolerance: 1e-3, angle: 0.1 }) {
  const model = await read(text);
  const { meshes, problems } = tessellate(model, options);
  expect(problems).toEqual([]);
  return { model, meshes };
}

const pointsOf = ({ positions, transforms }) =>
  Array.from({ length: positions.length / 3 }, (_, k) =>
    [0, 1, 2].map((c) => positions[3 * k + c] + transforms[0][12 + c]),
  );

const SQUARE = polygon([-4, -4], [4, -4], [4, 4], [-4, 4], [-4, -4]);
const QUARTER = polygon([1, 1], [2, 1], [2, 2], [1, 2], [1, 1]);
const LOWER = polygon([0, 0], [4, 0], [4, 1], [0, 1], [0, 0]);
const LUNE = polygon([1, 0], [2, 0], [2, 2], [1, 2], [1, 0]);

test.each([
  ["a whole surface", plate(), 100],
  ["part of one", plate("", { range: "0 5 -1 1" }), 10],
  ["a range past the parameters", plate("", { range: "-9 9 0 5" }), 50],
  ["a trim", circle(0, 0, 2) + plate("trim 0 4 1\n"), 4 * PI],
  ["a trim that runs backward", circle(0, 0, 2) + plate("trim 4 0 -1\n"), 4 * PI],
  ["a hole without a trim", circle(1, 1, 1) + plate("hole 0 4 1\n", { range: "-1 5 -1 5" }), 36 - PI],
  [
    "a trim with two holes",
    SQUARE + circle(2, 2, 1) + circle(-2, 0, 1) + plate("trim 0 4 1\nhole 0 4 2\nhole 4 0 3\n"),
    64 - 2 * PI,
  ],
  [
    "two regions",
    circle(3, 0, 2) + circle(3, 0, 1) + circle(-3, 0, 1) + plate("trim 0 4 1\nhole 0 4 2\ntrim 0 4 3\n"),
    4 * PI,
  ],
  [
    "a loop of parts of curves",
    circle(0, 0, 2) + polygon([2, 0], [-2, 0], [-3, 0]) + plate("trim 0 2 1 \\\n 1 0 2\n"),
    2 * PI,
  ],
  ["a trim whose curve comes later", plate("trim 0 4 1\n") + SQUARE, 64],
  ["a sphere", ball(), 4 * PI],
  ["a corner of a sphere", QUARTER + ball("trim 0 4 1\n"), PI / 2],
  ["the same by a loop that runs backward", QUARTER + ball("trim 4 0 1\n"), PI / 2],
  ["a slice from pole to pole", LUNE + ball("trim 0 4 1\n"), PI],
  ["half a sphere, along its seam", LOWER + ball("trim 0 4 1\n"), 2 * PI],
  ["a sphere with a corner out", QUARTER + ball("hole 0 4 1\n"), 3.5 * PI],
  ["polygons beside a surface", `${plate()}vn 0 0 1\nf 1 2 4 3\nf 1//1 2//1 -1/7/-1\n`, 250],
])("%s has its area", async (_, text, area) => {
  const { model, meshes } = await meshed(text);
  const found = survey(model, meshes);
  expect(found).toMatchObject({ lostFaces: 0, badTriangles: 0 });
  expect(Math.abs(found.area / area - 1)).toBeLessThan(0.002);
});

test("a surface's front is where its u turns into its v", async () => {
  const { meshes } = await meshed(circle(0, 0, 2) + plate("trim 4 0 1\n"));
  expect(new Set(meshes[0].normals.filter((_, k) => k % 3 === 2))).toEqual(new Set([1]));
});

test.each([{ tolerance: 1e-3 }, { tolerance: 1, angle: 2 }])(
  "surfaces that meet are sewn: %o",
  async (options) => {
    const model = await read(CAN);
    const found = survey(model, tessellate(model, options).meshes);
    expect(found).toMatchObject({ solids: 1, openEdges: 0, lostFaces: 0, badTriangles: 0 });
    expect(Math.abs(found.volume / (12 * PI) - 1)).toBeLessThan(2 * options.tolerance);
  },
);

const HERMITE = [1, 0, -3, 2, 0, 1, -2, 1, 0, 0, 3, -2, 0, 0, -1, 1];

/** Each type's step, and the functions of one segment's points as the format defines them. */
const TYPES = {
  bezier: [3, (t) => [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3]],
  bspline: [
    1,
    (t) =>
      [(1 - t) ** 3, 3 * t ** 3 - 6 * t * t + 4, -3 * t ** 3 + 3 * t * t + 3 * t + 1, t ** 3].map(
        (value) => value / 6,
      ),
  ],
  cardinal: [
    1,
    (t) =>
      [-t * (1 - t) ** 2, 3 * t ** 3 - 5 * t * t + 2, t * (1 + 4 * t - 3 * t * t), t * t * (t - 1)].map(
        (value) => value / 2,
      ),
  ],
  taylor: [4, (t) => [1, t, t * t, t ** 3]],
  bmatrix: [
    2,
    (t) => [0, 4, 8, 12].map((row) => HERMITE.slice(row, row + 4).reduce((sum, b, j) => sum + b * t ** j, 0)),
  ],
};

describe.each(Object.entries(TYPES))("cstype %s", (type, [step, functions]) => {
  const count = 4 + step;
  const parameters = type === "bspline" ? "-3 -2 -1 0 1 2 3 4 5" : "0 1 2";
  const attributes = `deg 3 3\nstep 2 2\nbmat u ${HERMITE.join(" ")}\nbmat v ${HERMITE.join(" ")}\n`;
  const sharesAt = (t) => {
    const segment = Math.min(1, Math.floor(t));
    return Array.from({ length: count }, (_, k) => functions(t - segment)[k - step * segment] ?? 0);
  };
  /** The coefficients that make a coordinate equal to its parameter. */
  const straight = {
    bezier: (k) => k / 3,
    bspline: (k) => k - 1,
    cardinal: (k) => k - 1,
    taylor: (k) => [0, 1, 0, 0, 1, 1, 0, 0][k],
    bmatrix: (k) => (k % 2 ? 1 : k / 2),
  }[type];
  const constant = (k) => (type === "taylor" ? Number(k % 4 === 0) : type === "bmatrix" ? 1 - (k % 2) : 1);
  /** Two Taylor segments meet only if they are made to. */
  const bumpy = (k) => (type === "taylor" ? [0, 1, -2, 1.5, 0.5, 1, 1, -3][k] : Math.sin(5 * k));

  const weightAt = (k) =>
    type === "taylor" ? [1, 0.1, 0.1, 0.1, 1.3, 0.2, -0.1, 0.1][k] : constant(k) + 0.1 * (1 + (k % 3));

  test.each(["", "rat "])("gives the surface of its definition: %s", async (rat) => {
    const net = Array.from({ length: count ** 2 }, (_, k) => {
      const [i, j] = [k % count, Math.floor(k / count)];
      const weight = rat ? weightAt(i) * weightAt(j) : 7;
      const point = [straight(i) * constant(j), constant(i) * straight(j), (bumpy(i) * bumpy(j)) / 3];
      return [...point.map((value) => (rat ? value / weight : value)), weight];
    });
    const text = `${lines("v", net)}cstype ${rat}${type}\n${attributes}surf 0 2 0 2 ${last(net.length)}\nparm u ${parameters}\nparm v ${parameters}\nend`;
    const model = await read(text);
    const [mesh] = tessellate(model, { tolerance: 0.05, seams: "none" }).meshes;
    const errors = pointsOf(mesh).map((point, n) => {
      const [across, along] = [0, 1].map((c) => sharesAt(2 * mesh.uvs[2 * n + c]));
      const shares = net.map(
        ([, , , weight], k) => across[k % count] * along[Math.floor(k / count)] * (rat ? weight : 1),
      );
      const total = rat ? shares.reduce((sum, share) => sum + share) : 1;
      return Math.hypot(
        ...point.map((value, c) => value - net.reduce((sum, p, k) => sum + shares[k] * p[c], 0) / total),
      );
    });
    expect(errors.length).toBeGreaterThan(20);
    expect(Math.max(...errors)).toBeLessThan(1e-5);
  });

  test("gives the part of a curve that is asked for", async () => {
    const points = Array.from({ length: count }, (_, k) => [straight(k), bumpy(k), 0]);
    const { meshes } = await meshed(
      `${lines("v", points)}cstype ${type}\n${attributes}curv 0.25 1.5 ${last(count)}\nparm u ${parameters}\nend`,
    );
    const found = pointsOf(meshes[0]);
    const errors = found.map(([x, y]) =>
      Math.abs(y - sharesAt(x).reduce((sum, share, k) => sum + share * bumpy(k), 0)),
    );
    expect([found[0][0], found.at(-1)[0], Math.max(...errors)]).toEqual(
      [0.25, 1.5, 0].map((value) => expect.closeTo(value, 5)),
    );
  });

  test("can be trimmed across its segments", async () => {
    const net = Array.from({ length: count ** 2 }, (_, k) => {
      const [i, j] = [k % count, Math.floor(k / count)];
      return [straight(i) * constant(j), constant(i) * straight(j), 0];
    });
    const { model, meshes } = await meshed(
      `${circle(1, 1, 0.5)}${lines("v", net)}cstype ${type}\n${attributes}surf 0 2 0 2 ${last(net.length)}\nparm u ${parameters}\nparm v ${parameters}\nhole 0 4 1\nend`,
    );
    expect(survey(model, meshes).area).toBeCloseTo(4 - PI / 4, 2);
  });
});

test.each([
  ["bzp", 9],
  ["bsp", 1],
  ["cdp", 1],
])("the superseded %s is one bicubic patch", async (keyword, area) => {
  const points = Array.from({ length: 16 }, (_, k) => [k % 4, k >> 2, 0]);
  const { model, meshes } = await meshed(`${lines("v", points)}res 4 4\n${keyword} ${last(16)}`);
  expect(survey(model, meshes).area).toBeCloseTo(area, 5);
});
