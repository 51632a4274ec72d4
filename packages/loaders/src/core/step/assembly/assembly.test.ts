import { describe, expect, test } from "vitest";
import { boxesOf, placementsOf, StepWriter } from "../step.fixtures.js";

const UNIT_BOX = [0, 0, 0, 1, 1, 1];
const shifted = (x) => [x, 0, 0, x + 1, 1, 1];
const pathsOf = (model) => placementsOf(model).map(({ path }) => path);

test("an assembly is a named tree, whose instances share nodes and bodies", async () => {
  const step = new StepWriter();
  const bolt = step.product("bolt", [step.cube().solid]);
  const plate = step.product("plate", [
    step.cube({ name: "left" }).solid,
    step.cube({ name: "right" }).solid,
  ]);
  const [pair, top] = [step.product("pair"), step.product("top")];
  for (const x of [0, 2]) step.place(pair, bolt, { target: step.axes([x, 0, 0]) });
  for (const x of [10, 20]) step.place(top, pair, { target: step.axes([x, 0, 0]) });
  step.usage(top, plate);
  const model = structuredClone(await step.read());
  expect(pathsOf(model)).toEqual([...Array(4).fill("top/pair/bolt"), "top/plate/left", "top/plate/right"]);
  expect(boxesOf(model)).toEqual([10, 12, 20, 22, 0, 0].map(shifted));
  expect([model.bodies.length, model.problems]).toEqual([3, []]);
  expect(model.root.children[0].children).toBe(model.root.children[1].children);
});

test.each([
  [false, false],
  [false, true],
  [true, false],
  [true, true],
])(
  "a placement is the same with its representations swapped, %s, or its items, %s",
  async (swapShapes, swapItems) => {
    const step = new StepWriter({ length: ".CENTI." });
    const part = step.product("part", [step.cube().solid], {
      context: step.units({ length: "$" }),
      origin: [1, 0, 0],
    });
    const target = step.axes([1, 2, 3], [0, 0, 1], [0, 1, 0]);
    step.place(step.product("top", [target]), part, { target, swapShapes, swapItems });
    expect(boxesOf(await step.read())).toEqual([[-990, -980, 30, 10, 20, 1030]]);
  },
);

test("an operator may scale and mirror a placement", async () => {
  const step = new StepWriter();
  const by = step.operator({ origin: [5, 0, 0], y: [0, -1, 0], scale: "2." });
  step.place(step.product("top"), step.product("part", [step.cube().solid]), { by });
  expect(boxesOf(await step.read())).toEqual([[5, -2, 0, 7, 0, 2]]);
});

test.each(["1.E308", "1.E-200"])(
  "an axis whose ratios are as extreme as %s still points its way",
  async (size) => {
    const step = new StepWriter();
    const axis = step.add(`DIRECTION('',(0.,0.,-${size}))`);
    const target = step.add(`AXIS2_PLACEMENT_3D('',${step.point([0, 0, 0])},${axis},$)`);
    step.place(step.product("top"), step.product("part", [step.cube().solid]), { target });
    expect(boxesOf(await step.read())).toEqual([[0, -1, -1, 1, 0, 0]]);
  },
);

test("a placement that is out of range is a problem, and the others stay", async () => {
  const step = new StepWriter();
  const [top, part] = [step.product("top"), step.product("part", [step.cube().solid])];
  for (const scale of ["1.E308", "1."]) step.place(top, part, { by: step.operator({ scale }) });
  const model = await step.read();
  expect(boxesOf(model)).toEqual([UNIT_BOX]);
  expect(model.problems).toMatchObject([{ message: "its placement is out of range." }]);
});

describe("mapped items", () => {
  test("place a representation by its origin", async () => {
    const step = new StepWriter();
    const pin = step.representation([step.cube().solid], { name: "pin" });
    step.product("top", [
      step.mapped(pin, step.axes([5, 0, 0]), step.axes([1, 0, 0])),
      step.mapped(pin, step.operator({ scale: "3." })),
    ]);
    const model = await step.read();
    expect([pathsOf(model), boxesOf(model), model.bodies.length]).toEqual([
      ["top/pin", "top/pin"],
      [shifted(4), [0, 0, 0, 3, 3, 3]],
      1,
    ]);
  });

  test.each(["no use", "a bare use", "a use with a relationship", "a use whose shape holds the item"])(
    "place a product once each, beside %s",
    async (kind) => {
      const step = new StepWriter();
      const part = step.product("part", [step.cube().solid]);
      const items = [2, 4].map((x) => step.mapped(part.representation, step.axes([x, 0, 0])));
      const top = step.product("top", items);
      items.forEach((item, k) => {
        if (kind.includes("relationship")) step.place(top, part, { target: step.axes([2 + 2 * k, 0, 0]) });
        if (kind.includes("bare")) step.usage(top, part);
        if (kind.includes("holds"))
          step.add(
            `SHAPE_DEFINITION_REPRESENTATION(${step.usage(top, part).shape},${step.representation([item])})`,
          );
      });
      const model = await step.read();
      expect([pathsOf(model), boxesOf(model)]).toEqual([["top/part", "top/part"], [2, 4].map(shifted)]);
    },
  );
});

test("a part has the shapes that are related to its own, either way round, but no construction geometry", async () => {
  const step = new StepWriter();
  const { representation } = step.product("part");
  const [a, b, c, d] = [0, 2, 4, 6].map((x) => step.cube({ origin: [x, 0, 0] }).solid);
  const first = step.representation([a], { type: "ADVANCED_BREP_SHAPE_REPRESENTATION" });
  step.add(`SHAPE_REPRESENTATION_RELATIONSHIP('','',${representation},${first})`);
  step.add(`SHAPE_REPRESENTATION_RELATIONSHIP('','',${step.representation([b, a])},${first})`);
  step.relationship(step.representation([c]), representation, step.operator({ origin: [10, 0, 0] }));
  const construction = step.representation([d], { type: "CONSTRUCTIVE_GEOMETRY_REPRESENTATION" });
  step.add(`CONSTRUCTIVE_GEOMETRY_REPRESENTATION_RELATIONSHIP('','',${representation},${construction})`);
  const model = await step.read();
  expect([boxesOf(model), model.problems]).toEqual([[0, 2, 14].map(shifted), []]);
});

test("a part's shape aspects add their bodies, but none that repeats what is drawn", async () => {
  const step = new StepWriter();
  const { solid, faces } = step.cube();
  const [top, part] = [step.product("top"), step.product("part", [solid])];
  step.usage(top, part);
  const aspect = ({ shape }, items) => {
    const property = step.add(`PROPERTY_DEFINITION('','',${step.add(`SHAPE_ASPECT('','',${shape},.F.)`)})`);
    const representation = step.representation(items);
    step.add(`SHAPE_DEFINITION_REPRESENTATION(${property},${representation})`);
    return representation;
  };
  aspect(top, [solid]);
  aspect(part, [solid, step.sheet(faces[0]), step.add(`ADVANCED_FACE('datum',(),${step.plane()},.T.)`)]);
  const related = step.representation([step.cube({ origin: [3, 0, 0] }).solid]);
  step.add(`SHAPE_REPRESENTATION_RELATIONSHIP('','',${aspect(part, [])},${related})`);
  const model = await step.read();
  expect([boxesOf(model), model.problems]).toEqual([[UNIT_BOX, shifted(3)], []]);
});

test("several roots are grouped under the file's name, without those that have no shape", async () => {
  const step = new StepWriter();
  for (const name of ["one", "two"]) step.product(name, [step.cube().solid]);
  step.product("raw material");
  const { root } = await step.read({ fileName: "C:\\models\\pump.stp" });
  expect([root.name, root.children.map(({ name }) => name)]).toEqual(["pump", ["one", "two"]]);
});

test("without products, the loose representations are the model, or else the loose solids", async () => {
  const step = new StepWriter({ length: ".CENTI." });
  const { solid } = step.cube({ size: 0.1 });
  expect(boxesOf(await step.read())).toEqual([UNIT_BOX]);
  step.representation([step.mapped(step.representation([solid]), step.axes([1, 0, 0]))]);
  expect(boxesOf(await step.read())).toEqual([shifted(10)]);
});

test("a solid that no product holds, and a placement that cannot be read, are problems", async () => {
  const step = new StepWriter();
  const [top, part] = [step.product("top"), step.product("part", [step.cube().solid])];
  step.place(top, part);
  step.place(top, part, { target: "#9999" });
  const { solid } = step.cube();
  const model = await step.read();
  expect(pathsOf(model)).toEqual(["top/part"]);
  expect(model.problems.map(({ where }) => where)).toEqual(["a.stp, #9999", `a.stp, ${solid}`]);
});

/** Assemblies that each hold the one before, twice. */
function tower(height) {
  const step = new StepWriter();
  const levels = [step.product("part", [step.cube().solid])];
  while (levels.length < height) {
    levels.unshift(step.product("level"));
    for (const _ of [1, 2]) step.place(levels[0], levels[1]);
  }
  return { step, levels };
}

test("an assembly is read in linear time, however far it expands, up to maxDepth", async () => {
  expect((await tower(256).step.read()).bodies).toHaveLength(1);
  expect(
    await tower(257)
      .step.read()
      .then(
        () => "read",
        ({ code }) => code,
      ),
  ).toBe("limit-exceeded");
});

test("an assembly or a mapped item that contains itself is refused", async () => {
  const { step, levels } = tower(3);
  step.place(levels[2], levels[0]);
  await expect(step.read()).rejects.toThrow(/^a.stp, #\d+: the assembly contains itself/);

  const other = new StepWriter();
  const { representation } = other.product("part");
  other.replace(
    representation,
    `SHAPE_REPRESENTATION('',(${other.mapped(representation, other.axes())}),${other.context})`,
  );
  await expect(other.read()).rejects.toMatchObject({ code: "malformed-file" });
});
