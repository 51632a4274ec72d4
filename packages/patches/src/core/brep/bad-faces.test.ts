import { expect, test } from "vitest";
import { tessellate } from "../index.js";
import { at, trianglesOf, volumeOf } from "../meshes.fixtures.js";
import { Builder, examine, frame, SOUND } from "./builder.fixtures.js";
import { lathe, PROFILES } from "./lathe.fixtures.js";

const selfMade = { type: "offset", distance: 1 };
selfMade.surface = selfMade;
const highDegree = {
  type: "nurbs",
  degreeU: 65,
  degreeV: 1,
  knotsU: Array.from({ length: 132 }, (_, k) => +(k > 65)),
  knotsV: [0, 0, 1, 1],
  points: Array.from({ length: 396 }, (_, k) => k),
};

test.each([
  ["no surface", { surface: undefined }, "invalid-face", /surface/],
  ["an unknown surface", { surface: { type: "blob" } }, "invalid-face", /"blob"/],
  [
    "a radius that is no number",
    { surface: { type: "cylinder", frame: frame(), radius: NaN } },
    "invalid-face",
    /radius/,
  ],
  [
    "an axis of no length",
    { surface: { type: "plane", frame: frame([0, 0, 0], [0, 0, 0]) } },
    "invalid-face",
    /frame\.z/,
  ],
  ["too few points", { surface: { ...highDegree, points: [1] } }, "invalid-face", /points/],
  ["too high a degree", { surface: highDegree }, "unsupported-face", /65.*maxDegree/],
  ["a surface made of itself", { surface: selfMade }, "unsupported-face", /itself/],
  [
    "an edge that is not there",
    { loops: [{ edges: [{ edge: 99, reversed: false }] }] },
    "invalid-face",
    /edge.*99/,
  ],
  ["a vertex that is not there", { loops: [{ vertex: -1 }] }, "invalid-face", /vertex.*-1/],
  ["a loop that is none", { loops: [null] }, "invalid-face", /loop/],
  ["no end", { loops: [] }, "invalid-face", /loops or a domain/],
  ["one rim only", { loops: [{ edges: [{ edge: 0, reversed: false }] }] }, "invalid-face", /nothing closes/],
])("a face with %s is named, and the others are meshed", (_, fault, kind, message) => {
  const model = lathe(PROFILES.cylinder).model();
  Object.assign(model.bodies[0].faces[1], fault, { name: "barrel" });
  const { meshes, problems } = tessellate(model);
  expect(problems).toEqual([
    { kind, message: expect.stringMatching(message), where: 'barrel of "specimen"' },
  ]);
  expect(meshes[0].faces.map(({ face }) => face)).toEqual([0, 2]);
});

test("a surface that is nowhere near its edges is not meshed", () => {
  const builder = lathe(PROFILES.cylinder);
  builder.faces[1].surface.radius = 1e6;
  expect(examine(builder).verdict).toMatchObject({
    lostFaces: 1,
    problems: [{ message: expect.stringMatching(/nowhere near/) }],
  });
});

test("an edge whose two vertices are at one point of its spline is a straight one", () => {
  const builder = new Builder("sheet");
  const [a, b, c, d] = [
    [0, 0, 0],
    [0, 1e-4, 0],
    [-1, 1, 0],
    [-1, 0, 0],
  ];
  const curve = { type: "nurbs", degree: 2, knots: [0, 0, 0, 1, 1, 1], points: [0, 0, 0, 1, 0, 0, 2, -1, 0] };
  const loop = [builder.edge(curve, a, b), builder.line(b, c), builder.line(c, d), builder.line(d, a)];
  const { verdict, mesh } = examine(builder.flat(a, [0, 0, 1], [loop]));
  expect(verdict).toEqual(SOUND);
  expect(trianglesOf(mesh)).toHaveLength(2);
});

test("a face without area is reported", () => {
  const builder = new Builder("sheet");
  const edge = builder.line([0, 0, 0], [1, 0, 0]);
  const { verdict } = examine(builder.flat([0, 0, 0], [0, 0, 1], [[edge, -edge]]));
  expect(verdict.problems.map(({ kind }) => kind)).toEqual(["degenerate-face"]);
});

test("a missing edge is bridged, and reported", () => {
  const builder = new Builder("sheet");
  const loop = builder
    .polygon([
      [0, 0, 0],
      [2, 0, 0],
      [2, 1, 0],
      [0, 1, 0],
    ])
    .slice(1);
  const { verdict, area } = examine(builder.flat([0, 0, 0], [0, 0, 1], [loop]));
  expect(verdict.problems).toMatchObject([{ kind: "gap-closed", message: expect.stringContaining("2.00") }]);
  expect(area).toBeCloseTo(2, 6);
});

test("ready-made triangles pass through, flat where they have no normals", () => {
  const points = [0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1];
  const meshOf = (surface, reversed) =>
    tessellate(new Builder("sheet").face(surface, [], null, { reversed }).model());
  const surface = { type: "triangles", points, indices: [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3, 1, 1, 2] };
  const [mesh] = meshOf(surface, false).meshes;
  expect(trianglesOf(mesh)).toHaveLength(4);
  expect(volumeOf(mesh)).toBeCloseTo(1 / 6, 6);
  expect(at(mesh.normals, mesh.indices[0])[2]).toBe(-1);
  expect(volumeOf(meshOf(surface, true).meshes[0])).toBeCloseTo(-1 / 6, 6);
  expect(meshOf({ ...surface, indices: [0, 1, 4] }, false).problems).toMatchObject([
    { kind: "invalid-face" },
  ]);
});

test("a plane with a spike in a loop does not ask for samples again and again", () => {
  const points = Array.from({ length: 21 }, (_, k) => [
    40 * Math.cos((k * Math.PI) / 10),
    40 * Math.sin((k * Math.PI) / 10),
    0,
  ]);
  points[2][0] = 1e15;
  const knots = [0, 0, 0, ...Array.from({ length: 19 }, (_, k) => k), 18, 18, 18];
  const edges = [{ start: 0, end: 0, curve: { type: "nurbs", degree: 3, knots, points: points.flat() } }];
  const faces = [
    { surface: { type: "plane", frame: frame() }, loops: [{ edges: [{ edge: 0, reversed: false }] }] },
  ];
  const body = { name: "disc", kind: "sheet", vertices: [points[0]], edges, faces };
  const [mesh] = tessellate({ bodies: [body], root: { name: "", body: 0 }, problems: [] }).meshes;
  // Each round doubles its flat triangles, and the asking stops once there are 256 of them.
  expect(mesh.indices.length / 3).toBeLessThan(600);
});
