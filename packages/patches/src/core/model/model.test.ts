import { describe, expect, test } from "vitest";
import { createModel, tessellate } from "../index.js";
import { largest, probesOf } from "../meshes.fixtures.js";
import { patch, sphere } from "../surfaces.fixtures.js";

const square = patch(1, 1, (u, v) => [u, v, 0]);
const placement = (scale, x) => [scale, 0, 0, 0, 0, scale, 0, 0, 0, 0, scale, 0, x, 0, 0, 1];
const failure = (code, text) =>
  expect.objectContaining({ name: "BurinError", code, message: expect.stringContaining(text) });

describe("createModel", () => {
  test.each([
    [null, "surfaces[1] must be a surface"],
    [{ ...square, type: "plane" }, 'surfaces[1].type must be one of "bezier", "bezier-triangle", "nurbs"'],
    [{ ...square, degreeU: 1.5 }, "surfaces[1].degreeU must be a whole number of at least 1"],
    [{ ...square, degreeV: 2 }, "surfaces[1].points must hold 18 numbers"],
    [
      { ...square, points: square.points.with(4, Number.NaN) },
      "surfaces[1].points[4] must be a finite number",
    ],
    [{ ...square, weights: [1, 1, 0, 1] }, "surfaces[1].weights[2] must be a finite number above 0"],
    [
      { ...sphere, knotsV: [0, 0, 0, 2, 1, 2, 2, 2] },
      "surfaces[1].knotsV[4] must be a finite number of at least 2",
    ],
    [{ ...sphere, knotsV: Array(8).fill(1) }, "surfaces[1].knotsV must span a domain"],
    [{ ...sphere, knotsU: undefined }, "surfaces[1].knotsU must be at least 6 numbers"],
  ])("names what is wrong with a surface: %#", (surface, message) => {
    expect(() => createModel([square, surface])).toThrow(failure("invalid-argument", message));
  });

  test("copies the points, and makes data that can go to a worker", () => {
    const points = [...square.points];
    const model = createModel([{ ...square, points }]);
    points.fill(7);
    expect([...tessellate(structuredClone(model)).meshes[0].positions]).toEqual(square.points);
  });

  test("a model without faces has an empty mesh", () => {
    expect(tessellate(createModel([])).meshes[0].indices).toHaveLength(0);
  });
});

describe("tessellate's options", () => {
  const view = { clipFromModel: placement(1, 0), width: 9, height: 9 };
  test.each([
    [{ tolerance: 0 }, "tolerance must be a finite number above 0, but is 0."],
    [{ angle: "1" }, 'angle must be a finite number above 0, but is "1".'],
    [{ seams: "weld" }, 'seams must be one of "stitch", "enlarge", "none", but is "weld".'],
    [{ pixelError: 1 }, "pixelError needs a view"],
    [{ view, pixelError: 1, tolerance: 1 }, "not tolerance and pixelError"],
    [{ view: { ...view, clipFromModel: [1] } }, "view.clipFromModel must be 16 finite numbers"],
    [{ view, overlapPixels: -1 }, "overlapPixels must be a finite number of at least 0"],
    [{ tolerence: 1 }, 'tessellate has no option "tolerence". Its options are tolerance, '],
  ])("%j is refused", (options, message) => {
    expect(() => tessellate(createModel([square]), options)).toThrow(failure("invalid-argument", message));
  });

  test("a budget that no division can meet is refused", () => {
    expect(() => tessellate(createModel([sphere]), { maxTriangles: 3 })).toThrow(
      failure("limit-exceeded", "maxTriangles"),
    );
  });
});

test("each face that cannot be meshed is named, and the rest is meshed", () => {
  const faces = [
    { surface: { ...square, points: [1] } },
    { surface: patch(65, 1, (u, v) => [u, v, 0]), name: "steep\u001b[2J" },
    { surface: patch(2, 2, (u, v) => [u + v, u + v, 0]) },
    { surface: square, loops: [{ vertex: 0 }] },
    { surface: patch(64, 1, (u, v, i) => [u, v, i % 2]) },
  ];
  const { meshes, problems } = tessellate({
    ...createModel([]),
    bodies: [{ name: "part", kind: "sheet", faces }],
  });
  expect(meshes[0].faces.map(({ face }) => face)).toEqual([4]);
  expect(problems.map(({ kind, where }) => `${kind}: ${where}`).toSorted()).toEqual([
    'degenerate-face: face 2 of "part"',
    'invalid-face: face 0 of "part"',
    'invalid-face: face 3 of "part"',
    'unsupported-face: steep\\u{1b}[2J of "part"',
  ]);
});

describe("assemblies", () => {
  const assembled = (root) => ({ ...createModel([sphere]), root });
  const ball = { name: "ball", body: 0, transform: placement(1, 3) };

  test("a body is meshed once, finely enough for its largest placement", () => {
    const root = {
      name: "top",
      children: [{ name: "large", transform: placement(10, 1), children: [ball] }, ball],
    };
    const [mesh] = tessellate(assembled(root), { tolerance: 0.02 }).meshes;
    expect(mesh.transforms.map((transform) => [...transform])).toEqual([placement(10, 31), placement(1, 3)]);
    expect(
      largest(probesOf(mesh).map(({ point: [x, y, z] }) => 10 - Math.hypot(x - 31, y, z))),
    ).toBeLessThanOrEqual(0.02);
  });

  test("a cycle is refused", () => {
    const root = { name: "loop", children: [] };
    root.children.push({ name: "inner", children: [root] });
    expect(() => tessellate(assembled(root))).toThrow(
      failure("invalid-argument", 'node "loop": the assembly contains itself'),
    );
  });

  test("deep nesting and exponential repeats are refused before they are expanded", () => {
    const nested = (levels, copies) =>
      Array.from({ length: levels }).reduce(
        (child) => ({ name: "level", children: Array(copies).fill(child) }),
        ball,
      );
    expect(tessellate(assembled(nested(255, 1))).meshes[0].transforms).toHaveLength(1);
    expect(() => tessellate(assembled(nested(100_000, 1)))).toThrow(
      failure("limit-exceeded", "maxDepth, 256"),
    );
    expect(() => tessellate(assembled(nested(60, 2)))).toThrow(
      failure("limit-exceeded", "maxPlacements is 2000000"),
    );
  });

  test("transforms whose product overflows are refused", () => {
    const transform = [1e200, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
    const root = { name: "outer", transform, children: [{ name: "inner", transform, body: 0 }] };
    expect(() => tessellate(assembled(root))).toThrow(failure("limit-exceeded", 'node "inner"'));
  });

  test("a node that names no body of the model is refused", () => {
    expect(() => tessellate(assembled({ name: "lost", body: 1 }))).toThrow(
      failure("invalid-argument", 'The body of node "lost"'),
    );
  });
});
