import { describe, expect, test } from "vitest";
import { about, Iges } from "./iges.fixtures.js";

const UNIT_BOX = [
  [0, 0, 0],
  [1, 1, 1],
];

describe("units", () => {
  test.each([
    [1, "INCH", 25.4],
    [2, "INCH", 1],
    [3, "cm", 10],
    [4, "FT", 304.8],
    [6, "M", 1000],
    [8, "MIL", 0.0254],
    [9, "UM", 0.001],
  ])("flag %i, called %s, is %d mm", async (unit, unitName, size) => {
    const file = new Iges({ unit, unitName });
    file.line([0, 0, 0], [0, 2, 0]);
    expect(await file.measure()).toMatchObject({
      problems: [],
      length: about(2 * size),
      model: { unit: "mm" },
    });
  });

  test("an unknown one is a problem", async () => {
    const file = new Iges({ unit: 3, unitName: "ELL" });
    file.line([0, 0, 0], [0, 2, 0]);
    expect(await file.measure()).toMatchObject({
      length: 2,
      problems: [{ message: expect.stringContaining('"ELL"') }],
    });
  });
});

describe("subfigures", () => {
  test("instances share one body, and are scaled, shifted and then transformed", async () => {
    const file = new Iges({ unit: 10 });
    const block = file.subfigure("Block", file.box(...UNIT_BOX));
    const pair = file.subfigure("Pair", [
      file.instance(block),
      file.instance(block, [2, 0, 0], 2, { name: "Large" }),
    ]);
    const turn = file.transform([0, 1, 0], [-1, 0, 0], [0, 0, 1], [0, 0, 5]);
    file.instance(pair, [1, 0, 0], 1, { transform: turn });
    const { model, ...found } = await file.measure();
    expect(found).toMatchObject({
      problems: [],
      volume: about(9000),
      min: about([-20, 10, 50]),
      max: about([0, 50, 70]),
    });
    expect(model.bodies).toMatchObject([{ name: "Block", kind: "solid" }]);
    expect(model.root).toMatchObject({
      name: "part",
      children: [{ name: "Pair", children: [{ name: "Block" }, { name: "Large" }] }],
    });
  });

  test("an instance's colour is for a subfigure that has none", async () => {
    const file = new Iges();
    file.instance(file.subfigure("Bare", [file.square()]), [0, 0, 0], 1, { color: 3 });
    file.instance(file.subfigure("Painted", [file.square(1, { color: 2 })]), [0, 0, 1], 1, { color: 3 });
    const { root } = await file.read();
    expect(root.children.map(({ color }) => color)).toEqual([[0, 1, 0, 1], undefined]);
  });

  test("one that is placed out of range is a problem, and the others stay", async () => {
    const file = new Iges({ unit: 10 });
    const block = file.subfigure("Block", file.box(...UNIT_BOX));
    for (const scale of [1e308, 1]) file.instance(block, [0, 0, 0], scale);
    expect(await file.measure()).toMatchObject({
      volume: about(1000),
      problems: [{ message: "its placement is out of range." }],
    });
  });

  test("one that holds itself is refused, and so is one that nests too deep", async () => {
    const cyclic = new Iges();
    cyclic.instance(cyclic.subfigure("Loop", [cyclic.instance(3)]));
    await expect(cyclic.read()).rejects.toMatchObject({
      code: "malformed-file",
      where: "part.igs, D3 (type 308)",
    });

    const deep = new Iges();
    let top = deep.square();
    for (let level = 0; level < 9; level++) top = deep.instance(deep.subfigure("Level", [top]));
    await expect(deep.read({ maxDepth: 8 })).rejects.toMatchObject({ code: "limit-exceeded" });
    expect((await deep.read()).bodies).toHaveLength(1);
  });
});

describe("groups", () => {
  test("they give names and colours to their bodies, and touching parts stay apart", async () => {
    const file = new Iges();
    const orange = file.add(314, [100, 50, 0, "Orange"]);
    const lower = file.group(file.box(...UNIT_BOX), { name: "Lower", color: -orange });
    const upper = file.group(file.box([0, 0, 1], [1, 1, 3], { color: 6 }), {
      label: "UPPER",
      color: -orange,
    });
    file.group([lower, upper], { name: "Stack" });
    const { model, ...found } = await file.measure();
    expect(found).toMatchObject({ problems: [], volume: about(3) });
    expect(model.root.children).toEqual([
      {
        name: "Stack",
        children: [
          { name: "Lower", body: 0 },
          { name: "UPPER", body: 1 },
        ],
      },
    ]);
    expect(model.bodies.map(({ color }) => color)).toEqual([
      [1, 0.5, 0, 1],
      [1, 0, 1, 1],
    ]);
  });

  test("faces are sewn across groups, and one in two groups is there once", async () => {
    const file = new Iges();
    const faces = file.box(...UNIT_BOX);
    file.group(faces.slice(0, 4), { name: "Walls" });
    file.group(faces.slice(2), { name: "Rest" });
    const { model, ...found } = await file.measure();
    expect(found).toMatchObject({ area: about(6), volume: about(1) });
    expect(model.root.children).toEqual([{ name: "Walls", body: 0 }]);
  });

  test("a member that is not there costs only itself", async () => {
    const file = new Iges();
    file.group([file.square(2), 99]);
    expect(await file.measure()).toMatchObject({
      area: 4,
      problems: [{ message: expect.stringContaining("D99") }],
    });
  });
});

describe("what is drawn", () => {
  test("a blanked entity is loaded and hidden, and a dependent one is not loaded", async () => {
    const file = new Iges();
    file.square(1);
    file.square(2, { status: "01000000" });
    file.square(3, { status: "00010000" });
    const { model, area } = await file.measure();
    expect(area).toBe(5);
    expect(model.root.children.map(({ hidden }) => hidden)).toEqual([undefined, true]);
  });

  test("the blanked parts of a trimmed surface do not hide it, nor does a group draw them", async () => {
    const file = new Iges();
    const [surface, circle] = [
      file.square(4, { status: "01010000", color: 7 }),
      file.arc([2, 2, 0], 1, 0, 0, { status: "01010000" }),
    ];
    file.group([surface, circle, file.trimmed(surface, { xyz: circle })], { name: "Disc" });
    const { model, ...found } = await file.measure();
    expect(found).toMatchObject({ area: about(Math.PI), length: 0 });
    expect(model).toMatchObject({
      root: { children: [{ name: "Disc", body: 0 }] },
      bodies: [{ color: [0, 1, 1, 1] }],
    });
    expect(model.root.children[0].hidden).toBeUndefined();
  });

  test("each type that is left out is one problem", async () => {
    const file = new Iges();
    for (let k = 0; k < 3; k++) file.point([k, 0, 0]);
    file.add(150, [1, 1, 1]);
    file.line([0, 0, 0], [1, 0, 0], { status: "00000100" });
    file.add(406, [2, 1, "Level one"], { form: 3 });
    expect(await file.read()).toMatchObject({
      bodies: [],
      problems: [
        { kind: "invalid-entity", message: "Burin does not draw points. It was left out, with 2 more." },
        { kind: "unsupported-face", where: "part.igs, D7 (type 150)" },
        { message: expect.stringContaining("annotations") },
      ],
    });
  });

  test.each([
    ["a dangling surface", (f) => f.trimmed(99, { xyz: f.arc([0, 0, 0], 1) })],
    ["a dangling transform", (f) => f.square(1, { transform: 99 })],
    ["a curve that holds itself", (f) => f.trimmed(f.square(), { xyz: f.composite([3]) })],
    ["falling knots", (f) => (f.square(), (f.entities[0].parameters[10] = 7))],
    ["an absurd count", (f) => (f.square(), (f.entities[0].parameters[0] = 2e9))],
    ["a word for a number", (f) => (f.square(), (f.entities[0].parameters[24] = "one"))],
  ])("%s costs only its own face", async (_, write) => {
    const file = new Iges();
    write(file);
    file.box([5, 5, 5], [6, 6, 7]);
    expect(await file.measure()).toMatchObject({
      area: about(10),
      volume: about(2),
      problems: [{ kind: "invalid-face" }],
    });
  });

  test("composites that double at each level are refused", async () => {
    const file = new Iges();
    let curve = file.line([0, 0, 0], [1, 0, 0]);
    for (let level = 0; level < 60; level++) curve = file.composite([curve, curve]);
    await expect(file.read()).rejects.toMatchObject({ code: "limit-exceeded" });
  });
});
