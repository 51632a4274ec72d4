import { describe, expect, test } from "vitest";
import { placementsOf, StepWriter } from "./step.fixtures.js";

const LETTERS = { "1,0,0,1": "r", "0,1,0,1": "g", "0,0,1,1": "b", undefined: "-" };

/** For each placement, a letter for the colour of each face. */
async function colorsOf(step) {
  const model = await step.read();
  expect(model.problems).toEqual([]);
  return placementsOf(model).map(({ colors }) => colors.map((color) => LETTERS[color]).join(""));
}

test("a face's colour goes before its body's, its shell's and its representation's", async () => {
  const step = new StepWriter();
  const cubes = [0, 1, 2].map(() => step.cube());
  step.paint(
    step.product(
      "part",
      cubes.map(({ solid }) => solid),
    ).representation,
    "blue",
  );
  step.paint(cubes[0].solid, "red");
  step.paint(cubes[0].faces[1], [0, 1, 0]);
  step.paint(cubes[1].shell, "Green");
  expect(await colorsOf(step)).toEqual(["rgrrrr", "gggggg", "bbbbbb"]);
});

test("one shell's colour does not spread to the others of its body", async () => {
  const step = new StepWriter();
  const [first, second] = [step.cube(), step.cube()];
  step.replace(first.solid, `SHELL_BASED_SURFACE_MODEL('',(${first.shell},${second.solid}))`);
  step.replace(second.solid, `OPEN_SHELL('',(${second.faces[0]}))`);
  step.product("part", [first.solid]);
  step.paint(first.shell, "red");
  expect(await colorsOf(step)).toEqual(["rrrrrr-"]);
});

test("an overriding style wins wherever it stands, and a style for curves colours no surface", async () => {
  const step = new StepWriter();
  const { solid, faces } = step.cube();
  step.product("part", [solid]);
  step.add(`OVER_RIDING_STYLED_ITEM('',(${step.style("red")}),${solid},#1)`);
  step.paint(solid, "blue");
  const pen = step.add(
    `CURVE_STYLE('',$,POSITIVE_LENGTH_MEASURE(0.1),${step.add("COLOUR_RGB('',0.,1.,0.)")})`,
  );
  step.add(
    `STYLED_ITEM('',(${step.add(`PRESENTATION_STYLE_ASSIGNMENT((${pen},NULL_STYLE(.NULL.)))`)}),${faces[0]})`,
  );
  expect(await colorsOf(step)).toEqual(["rrrrrr"]);
});

test("transparency becomes opacity, and a faulty style costs only its colour", async () => {
  const step = new StepWriter();
  const { solid, faces } = step.cube();
  step.product("part", [solid]);
  step.paint(solid, [0.2, 0.4, 1.5], { transparency: 0.25 });
  step.paint(faces[0], [0, 1]);
  const { bodies, problems } = await step.read();
  expect([bodies[0].color, bodies[0].faces.filter(({ color }) => !color).length]).toEqual([
    [0.2, 0.4, 1, 0.75],
    6,
  ]);
  expect(problems).toMatchObject([
    { kind: "invalid-entity", message: expect.stringContaining("COLOUR_RGB") },
  ]);
});

test("a style on a mapped item colours that placement", async () => {
  const step = new StepWriter();
  const pin = step.representation([step.cube().solid]);
  const items = [0, 1].map(() => step.mapped(pin, step.axes()));
  step.product("top", items);
  step.paint(items[1], "red");
  expect(await colorsOf(step)).toEqual(["------", "rrrrrr"]);
});

describe("a style in a context", () => {
  /** Two pairs of blue cubes. */
  function pairs() {
    const step = new StepWriter();
    const cube = step.cube();
    const [part, pair, top] = [step.product("part", [cube.solid]), step.product("pair"), step.product("top")];
    const inner = [0, 1].map(() => step.place(pair, part));
    const outer = [0, 1].map(() => step.place(top, pair));
    const base = step.paint(cube.solid, "blue");
    const override = (item, context, color = "red") =>
      step.add(
        `CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM('',(${step.style(color)}),${item},${base},(${context.join()}))`,
      );
    return { step, cube, part, inner, outer, override };
  }
  const each = (letters) => letters.split("").map((letter) => letter.repeat(6));

  test.each(["usage", "shape", "relationship", "link"])(
    "colours the one placement that a path of each %s names",
    async (key) => {
      const { step, cube, inner, outer, override } = pairs();
      override(cube.solid, [outer[1][key], inner[0][key]]);
      override(cube.solid, [inner[1][key], outer[0][key]], "green");
      expect(await colorsOf(step)).toEqual(each("bgrb"));
    },
  );

  test("of a sub-assembly holds wherever that is placed, unless a longer path says otherwise", async () => {
    const { step, cube, inner, outer, override } = pairs();
    override(cube.solid, [outer[1].usage, inner[1].usage], "green");
    override(cube.solid, [inner[1].usage]);
    expect(await colorsOf(step)).toEqual(each("brbg"));
  });

  test("may name one face of one placement", async () => {
    const { step, cube, inner, outer, override } = pairs();
    override(cube.faces[2], [outer[0].usage, inner[0].usage]);
    override(cube.faces[3], [outer[0].usage, inner[0].usage], "green");
    expect(await colorsOf(step)).toEqual(["bbrgbb", ...each("bbb")]);
    expect((await step.read()).bodies).toHaveLength(2);
  });

  test("may be the shape of a use at a higher level", async () => {
    const { step, part, inner, outer } = pairs();
    const higher = step.add(
      `SPECIFIED_HIGHER_USAGE_OCCURRENCE('','','',$,$,$,${outer[1].usage},${inner[1].usage})`,
    );
    const context = step.representation([]);
    step.add(
      `SHAPE_DEFINITION_REPRESENTATION(${step.add(`PRODUCT_DEFINITION_SHAPE('','',${higher})`)},${context})`,
    );
    step.paint(part.origin, "red", { context });
    expect(await colorsOf(step)).toEqual(each("bbbr"));
  });

  test("that is no placement holds everywhere, unless it is a saved view", async () => {
    const { step, cube, part, override } = pairs();
    override(cube.solid, [part.representation]);
    override(cube.solid, [step.representation([], { type: "DRAUGHTING_MODEL" })], "green");
    expect(await colorsOf(step)).toEqual(each("rrrr"));
  });
});

test("the colour of a boundary counts only for a body that has no other", async () => {
  const step = new StepWriter();
  const cubes = [0, 1].map(() => step.cube());
  step.product(
    "part",
    cubes.map(({ solid }) => solid),
  );
  const boundary = step.add(
    `SURFACE_STYLE_BOUNDARY(${step.add(`CURVE_STYLE('',$,$,${step.add("COLOUR_RGB('',0.,1.,0.)")})`)})`,
  );
  const usage = step.add(`SURFACE_STYLE_USAGE(.BOTH.,${step.add(`SURFACE_SIDE_STYLE('',(${boundary}))`)})`);
  step.paint(cubes[1].solid, "red");
  for (const item of [cubes[0].solid, cubes[1].solid, cubes[1].faces[0]])
    step.add(`STYLED_ITEM('',(${step.add(`PRESENTATION_STYLE_ASSIGNMENT((${usage}))`)}),${item})`);
  expect(await colorsOf(step)).toEqual(["gggggg", "rrrrrr"]);
});
