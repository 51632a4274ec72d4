import { createModel, tessellate } from "@burin/patches/core";
import { getBounds, WebIO } from "@gltf-transform/core";
import * as fc from "fast-check";
import { validateBytes } from "gltf-validator";
import { describe, expect, test } from "vitest";
import { toGlb } from "../../packages/cli/src/glb/to-glb.js";
import { factsOf } from "../../packages/cli/src/measure/facts.js";
import { moved, patch, sphere } from "../../packages/patches/src/core/surfaces.fixtures.js";

const SEED = 11;

/** The unit cube's six faces. */
const CUBE = [0, 1, 2, 3, 4, 5].map((face) =>
  patch(1, 1, (u, v) => [0, 1, 2].map((axis) => (face < 3 ? [1, u, v] : [0, v, u])[(axis + face) % 3])),
);
const bodyOf = (name, surfaces, kind = "solid") => createModel(surfaces, { name, kind }).bodies[0];
const modelOf = (bodies, children) => ({ bodies, root: { name: "top", children }, unit: "mm", problems: [] });
const matrix = ([a, b, c, d, e, f, g, h, i], [x, y, z] = [0, 0, 0]) => [
  a,
  b,
  c,
  0,
  d,
  e,
  f,
  0,
  g,
  h,
  i,
  0,
  x,
  y,
  z,
  1,
];
const shift = (...offset) => matrix([1, 0, 0, 0, 1, 0, 0, 0, 1], offset);
const applied = (m, [x, y, z]) => [0, 1, 2].map((r) => m[r] * x + m[4 + r] * y + m[8 + r] * z + m[12 + r]);

async function converted(model) {
  const bytes = await toGlb(model, tessellate(model).meshes);
  const { issues } = await validateBytes(bytes);
  expect(issues.messages.filter(({ severity }) => severity < 2)).toEqual([]);
  return (await new WebIO().readBinary(bytes)).getRoot();
}

/** Each vertex of the first mesh drawn is where the transforms put a corner of the cube, in metres and Y-up. */
async function expectCubeAt(offset, transforms) {
  const leaf = { name: "leaf", body: 0, transform: transforms[0] };
  const group = { name: "group", transform: transforms[1], children: [leaf] };
  const surfaces = CUBE.map((face) => moved(face, 1, offset));
  const root = await converted(modelOf([bodyOf("cube", surfaces)], [group]));
  const node = root.listNodes().find((candidate) => candidate.getMesh());
  const positions = node.getMesh().listPrimitives()[0].getAttribute("POSITION");
  surfaces
    .flatMap(({ points }) => [0, 3, 6, 9].map((k) => points.slice(k, k + 3)))
    .forEach((corner, k) => {
      const [x, y, z] = transforms.reduce((point, transform) => applied(transform, point), corner);
      const found = applied(node.getWorldMatrix(), positions.getElement(k, []));
      expect(Math.hypot(1000 * found[0] - x, 1000 * found[1] - z, 1000 * found[2] + y)).toBeLessThan(1e-5);
    });
}

describe("GLB", () => {
  test(`any placement, mirrored or sheared, near or far, puts each vertex in its place (seed ${SEED})`, async () => {
    const numbers = (length, most) =>
      fc.array(fc.integer({ min: -most, max: most }), { minLength: length, maxLength: length });
    const determinant = ([a, b, c, d, e, f, g, h, i]) =>
      a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
    const linear = numbers(9, 2).filter((values) => determinant(values) !== 0);
    const transform = fc.tuple(linear, numbers(3, 1e6)).map((parts) => matrix(...parts));
    const offset = fc.constantFrom([0, 0, 0], [450_000, -3e6, 7]);
    await fc.assert(fc.asyncProperty(offset, fc.tuple(transform, transform), expectCubeAt), {
      seed: SEED,
      numRuns: 40,
    });
  });

  test("a slight turn of a far body is kept", async () => {
    const [cos, sin] = [Math.cos(1e-6), Math.sin(1e-6)];
    await expectCubeAt([1e6, 0, 0], [shift(0, 0, 0), matrix([cos, sin, 0, -sin, cos, 0, 0, 0, 1])]);
  });

  test("a placement that flattens is still valid", async () => {
    await expectCubeAt([0, 0, 0], [matrix([1, 2, 0, 2, 4, 0, 0, 0, 0]), shift(1, 2, 3)]);
  });

  test("repeats share one mesh, and every node keeps its name", async () => {
    const pair = {
      name: "pair",
      children: [3, 6].map((x) => ({ name: `ball ${x}`, body: 0, transform: shift(x, 0, 0) })),
    };
    const model = modelOf(
      [bodyOf("ball", [sphere])],
      [pair, { name: "raised", transform: shift(0, 0, 9), children: [pair] }],
    );
    const root = await converted(model);
    expect(
      root
        .listNodes()
        .map((node) => node.getName())
        .join(),
    ).toBe("top,pair,ball 3,ball 6,raised,pair,ball 3,ball 6");
    expect(root.listMeshes().map((mesh) => mesh.getName())).toEqual(["ball"]);
    const { min, max } = getBounds(root.getDefaultScene());
    expect([...min, ...max]).toEqual([2, -1, -1, 7, 10, 1].map((value) => expect.closeTo(value / 1000, 5)));
  });

  test("colours are linear, by face, then body, and under the topmost node's", async () => {
    const plain = bodyOf("cube", CUBE);
    const faces = plain.faces.map((face, k) => (k % 3 === 1 ? { ...face, color: [0, 0.02, 1, 0.25] } : face));
    const painted = {
      name: "painted",
      color: [0, 1, 0, 1],
      children: [{ name: "", body: 0, color: [1, 1, 0, 1] }],
    };
    const bodies = [
      { ...plain, faces, color: [1, 0.5, 0, 1] },
      { ...bodyOf("sheet", [CUBE[0]], "sheet"), color: [1, 0.5, 0, 1] },
    ];
    const root = await converted(modelOf(bodies, [{ name: "own", body: 0 }, painted, { name: "", body: 1 }]));
    const looks = root.listMeshes().map((mesh) =>
      mesh.listPrimitives().map((primitive) => {
        const material = primitive.getMaterial();
        const color = material.getBaseColorFactor().map((value) => Number(value.toFixed(4)));
        return [
          primitive.getIndices().getCount() / 3,
          ...color,
          material.getAlphaMode(),
          material.getDoubleSided(),
        ].join(" ");
      }),
    );
    expect(looks).toEqual([
      ["8 1 0.214 0 1 OPAQUE false", "4 0 0.0015 1 0.25 BLEND false"],
      ["8 0 1 0 1 OPAQUE false", "4 0 1 0 1 OPAQUE false"],
      ["2 1 0.214 0 1 OPAQUE true"],
    ]);
    expect(root.listAccessors()).toHaveLength(9);
  });

  test("a body without triangles is a node without a mesh", async () => {
    const root = await converted(
      modelOf([bodyOf("nothing", []), bodyOf("unplaced", CUBE)], [{ name: "empty", body: 0 }]),
    );
    expect([root.listNodes().length, root.listMeshes().length]).toEqual([2, 0]);
  });
});

describe("facts", () => {
  const measured = (model, options) => factsOf(model, tessellate(model, options));

  test("count every placement, stretched and mirrored ones too", () => {
    const placements = [shift(0, 0, 0), shift(5, 0, 0), matrix([-2, 0, 0, 0, 3, 0, 0, 0, 4], [0, 0, 10])];
    const bodies = [bodyOf("cube", CUBE), bodyOf("unplaced", [CUBE[0]])];
    expect(
      measured(
        modelOf(
          bodies,
          placements.map((transform) => ({ name: "", body: 0, transform })),
        ),
      ),
    ).toMatchObject({
      bodies: 3,
      faces: 18,
      bounds: { min: [-2, 0, 0], max: [6, 3, 14] },
      area: 6 + 6 + 52,
      volume: expect.closeTo(1 + 1 + 24, 9),
      closed: true,
    });
  });

  test("a far sphere has its area and its volume", () => {
    const { area, volume } = measured(createModel([moved(sphere, 1, [1e7, 0, 0])]), { tolerance: 3e-4 });
    expect([area / (4 * Math.PI), volume / ((4 / 3) * Math.PI)]).toEqual([
      expect.closeTo(1, 3),
      expect.closeTo(1, 3),
    ]);
  });

  test.each([
    ["an open sheet", bodyOf("", CUBE.slice(1), "sheet"), expect.closeTo(1, 9)],
    ["a solid that lacks a face", bodyOf("", CUBE.slice(1)), null],
    [
      "a solid with a face turned over",
      { ...bodyOf("", []), faces: CUBE.map((surface, k) => ({ surface, reversed: k === 0 })) },
      null,
    ],
    ["a solid without faces", bodyOf("", []), null],
  ])("%s beside a cube is not closed", (_, body, volume) => {
    const facts = measured(
      modelOf(
        [bodyOf("", CUBE), body],
        [0, 1].map((index) => ({ name: "", body: index })),
      ),
    );
    expect(facts).toMatchObject({ closed: false, volume, parts: [{ closed: true }, { closed: false }] });
  });
});
