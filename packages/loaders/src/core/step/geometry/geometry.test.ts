import { describe, expect, test } from "vitest";
import { boxesOf, rounded, StepWriter } from "../step.fixtures.js";

const FRAME = { origin: [0, 0, 0], x: [1, 0, 0], z: [0, 0, 1] };
const { PI } = Math;

/** In centimetres and degrees, so that every length and angle shows whether it was converted. */
async function modelOf(writeFace, options?) {
  const step = new StepWriter({ length: ".CENTI.", degrees: true });
  step.product("part", [step.sheet(writeFace(step))]);
  return step.read(options);
}

const faceOn = (write) => (step) => step.add(`ADVANCED_FACE('',(),${step.add(write(step))},.T.)`);
const faceIn = (write) => (step) => {
  const vertex = step.vertex([0, 0, 0]);
  const edge = step.add(`EDGE_CURVE('',${vertex},${vertex},${step.add(write(step))},.T.)`);
  return step.add(`ADVANCED_FACE('',(${step.bound([[edge, ".T."]])}),${step.plane()},.T.)`);
};
const curveOf = async (write) => rounded((await modelOf(faceIn(write))).bodies[0].edges[0].curve);
const faceOf = async (write) => rounded((await modelOf(faceOn(write))).bodies[0].faces[0]);

const circle = (s, radius = 2) => s.add(`CIRCLE('',${s.axes()},${radius})`);
const cylinder = (s) => s.add(`CYLINDRICAL_SURFACE('',${s.axes()},2.)`);
const row = (s, count, y = 0) => s.points(Array.from({ length: count }, (_, x) => [x, y, 0]));
const pcurve = (s, surface, curve) =>
  `PCURVE('',${surface},${s.add(`DEFINITIONAL_REPRESENTATION('',(${curve}),$)`)})`;
const MIRROR = { y: [0, -1, 0], origin: [1, 0, 0], scale: "2." };

test.each([
  [".MILLI.", 1],
  ["$", 1000],
  [".MICRO.", 0.001],
  ["inch", 25.4],
  ["foot", 304.8],
])("a length of 1 in %s is %d mm", async (length, size) => {
  const step = new StepWriter({ length });
  step.product("part", [step.cube().solid]);
  const model = await step.read();
  expect([model.unit, boxesOf(model)]).toEqual(["mm", [[0, 0, 0, size, size, size]]]);
});

test("a context without units takes the file's, and a file without any has no unit", async () => {
  const step = new StepWriter({ length: "$" });
  step.product("part", [step.cube().solid], {
    context: step.add("GEOMETRIC_REPRESENTATION_CONTEXT('','',3)"),
  });
  expect(boxesOf(await step.read())[0][3]).toBe(1000);
  step.replace(step.context, "GEOMETRIC_REPRESENTATION_CONTEXT('','',3)");
  const model = await step.read();
  expect([model.unit, boxesOf(model)[0][3]]).toEqual([undefined, 1]);
});

test("a unit of length that has no size is a problem", async () => {
  const step = new StepWriter();
  step.product("part", [step.cube().solid]);
  step.replace("#1", "(CONTEXT_DEPENDENT_UNIT('cubit')LENGTH_UNIT()NAMED_UNIT($))");
  expect((await step.read()).problems).toMatchObject([{ where: "a.stp, #1" }]);
});

describe("a curve", () => {
  test.each([
    [
      (s) => `LINE('',${s.point([1, 2, 3])},${s.vector([0, 3, 4], 2)})`,
      { type: "line", origin: [10, 20, 30], direction: [0, 12, 16] },
    ],
    [
      (s) => `CIRCLE('',${s.axes()},POSITIVE_LENGTH_MEASURE(2.))`,
      { type: "circle", frame: FRAME, radius: 20 },
    ],
    [(s) => `ELLIPSE('',${s.axes()},2.,3.)`, { type: "ellipse", frame: FRAME, radiusX: 20, radiusY: 30 }],
    [(s) => `HYPERBOLA('',${s.axes()},2.,3.)`, { type: "hyperbola", frame: FRAME, radiusX: 20, radiusY: 30 }],
    [(s) => `PARABOLA('',${s.axes()},2.)`, { type: "parabola", frame: FRAME, focalDistance: 20 }],
    [(s) => `POLYLINE('',${row(s, 2)})`, { type: "polyline", points: [0, 0, 0, 10, 0, 0] }],
    [(s) => `SEAM_CURVE('',${circle(s)},(#1),.PCURVE_S1.)`, { type: "circle", frame: FRAME, radius: 20 }],
  ])("is converted to millimetres: %#", async (write, curve) => expect(await curveOf(write)).toEqual(curve));

  test.each([
    [[1, 0, 0], undefined, [0, 1, 0]],
    [
      [0, 1, 0],
      [0, -2, 0],
      [1, 0, 0],
    ],
    [undefined, [0, 0, 0], [1, 0, 0]],
  ])("whose frame has the axis %j and no x across it, %j, gets %j", async (z, x, expected) => {
    expect((await curveOf((s) => `CIRCLE('',${s.axes([0, 0, 0], z, x)},1.)`)).frame.x).toEqual(expected);
  });

  test.each([
    ["B_SPLINE_CURVE_WITH_KNOTS", ",(3,2,3),(0.,.5,2.),.UNSPECIFIED.", [0, 0, 0, 0.5, 0.5, 2, 2, 2]],
    ["UNIFORM_CURVE", "", [-2, -1, 0, 1, 2, 3, 4, 5]],
    ["QUASI_UNIFORM_CURVE", "", [0, 0, 0, 1, 2, 3, 3, 3]],
    ["BEZIER_CURVE", "", [0, 0, 0, 1, 1, 2, 2, 2]],
  ])("that is a %s has its knots written out, rational or not", async (type, own, knots) => {
    const shared = (s) => `2,${row(s, 5)},.UNSPECIFIED.,.F.,.U.`;
    const plain = await curveOf((s) => `${type}('',${shared(s)}${own})`);
    expect(plain).toEqual({
      type: "nurbs",
      degree: 2,
      knots,
      points: [0, 1, 2, 3, 4].flatMap((x) => [10 * x, 0, 0]),
    });
    const rational = await curveOf(
      (s) =>
        `(BOUNDED_CURVE()B_SPLINE_CURVE(${shared(s)})CURVE()RATIONAL_B_SPLINE_CURVE((1.,2.,3.,2.,1.))REPRESENTATION_ITEM('')${type}(${own.slice(1)}))`,
    );
    expect(rational).toEqual({ ...plain, weights: [1, 2, 3, 2, 1] });
  });

  test("that lists one period of its knots is unwrapped", async () => {
    const curve = await curveOf(
      (s) => `B_SPLINE_CURVE_WITH_KNOTS('',2,${row(s, 3)},.UNSPECIFIED.,.T.,.F.,(1,1,1,1),(0.,1.,3.,6.),$)`,
    );
    expect(curve.knots).toEqual([-5, -3, 0, 1, 3, 6, 7, 9]);
    expect(curve.points.filter((_, k) => k % 3 === 0)).toEqual([0, 10, 20, 0, 10]);
  });

  test("is trimmed by a point where there is one, and else by an angle in radians", async () => {
    const curve = await curveOf(
      (s) =>
        `TRIMMED_CURVE('',${circle(s)},(PARAMETER_VALUE(90.)),(PARAMETER_VALUE(0.),${s.point([2, 0, 0])}),.F.,.PARAMETER.)`,
    );
    expect(curve).toMatchObject({ type: "trimmed", from: rounded(PI / 2), to: [20, 0, 0], reversed: true });
  });

  test("that is composite has its backward segments turned round", async () => {
    const { segments } = await curveOf((s) => {
      const trimmed = s.add(`TRIMMED_CURVE('',${s.line([0, 0, 0], [1, 0, 0])},(1.),(3.),.T.,.PARAMETER.)`);
      const uses = [`.T.,${trimmed}`, `.F.,${trimmed}`, `.F.,${s.add(`POLYLINE('',${row(s, 2)})`)}`];
      return `COMPOSITE_CURVE('',(${uses.map((use) => s.add(`COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,${use})`)).join()}),.F.)`;
    });
    expect(segments).toMatchObject([
      { from: 1, to: 3, reversed: false },
      { from: 3, to: 1, reversed: true },
      { curve: { type: "polyline" }, reversed: true },
    ]);
  });

  test("that has no form in space lies in its surface's parameters, each in its own unit", async () => {
    const curve = await curveOf((s) => {
      const flat = s.add(
        `POLYLINE('',${s.points([
          [0, 1],
          [180, 2],
        ])})`,
      );
      return `INTERSECTION_CURVE('',$,(${s.plane()},${s.add(pcurve(s, cylinder(s), flat))}),.PCURVE_S2.)`;
    });
    expect(curve).toMatchObject({
      type: "on-surface",
      surface: { radius: 20 },
      curve: { points: rounded([0, 10, 0, PI, 20, 0]) },
    });
  });

  test("that is a circle in unlike parameters becomes the ellipse through the same points", async () => {
    const { curve } = await curveOf((s) => {
      const axes = s.add(`AXIS2_PLACEMENT_2D('',${s.point([0, 0])},${s.direction([1, 1])})`);
      const arc = s.add(`TRIMMED_CURVE('',${s.add(`CIRCLE('',${axes},90.)`)},(-45.),(45.),.T.,.PARAMETER.)`);
      return pcurve(s, cylinder(s), arc);
    });
    expect([curve.from, curve.to]).toEqual(
      rounded([
        [PI / 2, 0, 0],
        [0, 900, 0],
      ]),
    );
    expect(curve.curve).toMatchObject({
      type: "ellipse",
      radiusX: 900,
      radiusY: rounded(PI / 2),
      frame: { x: [0, 900, 0] },
    });
  });

  test("that is a mirrored replica runs the other way round", async () => {
    const { frame, radius } = await curveOf((s) => `CURVE_REPLICA('',${circle(s)},${s.operator(MIRROR)})`);
    expect([frame.origin, frame.x.map(Math.sign), frame.z.map(Math.sign), radius]).toEqual([
      [10, 0, 0],
      [1, 0, 0],
      [0, 0, -1],
      40,
    ]);
  });
});

describe("a surface", () => {
  const torus = { type: "torus", majorRadius: 10, minorRadius: 20 };

  test.each([
    [(s) => `PLANE('',${s.axes([1, 2, 3])})`, { type: "plane", frame: { ...FRAME, origin: [10, 20, 30] } }],
    [(s) => `SPHERICAL_SURFACE('',${s.axes()},2.)`, { type: "sphere", radius: 20 }],
    [(s) => `CONICAL_SURFACE('',${s.axes()},2.,1.)`, { type: "cone", radius: 20, halfAngle: PI / 180 }],
    [(s) => `TOROIDAL_SURFACE('',${s.axes()},1.,2.)`, torus],
    [(s) => `TOROIDAL_SURFACE('',${s.axes()},-1.,2.)`, { ...torus, part: "inner" }],
    [(s) => `DEGENERATE_TOROIDAL_SURFACE('',${s.axes()},1.,2.,.T.)`, { ...torus, part: "outer" }],
    [(s) => `DEGENERATE_TOROIDAL_SURFACE('',${s.axes()},1.,2.,.F.)`, { ...torus, part: "inner" }],
    [
      (s) => `SURFACE_OF_LINEAR_EXTRUSION('',${circle(s)},${s.vector([0, 0, 5], 3)})`,
      { type: "extrusion", direction: [0, 0, 30] },
    ],
    [
      (s) =>
        `SURFACE_OF_REVOLUTION('',${circle(s)},${s.add(`AXIS1_PLACEMENT('',${s.point([5, 0, 0])},${s.direction([0, 1, 0])})`)})`,
      { type: "revolution", curve: { radius: 20 }, origin: [50, 0, 0], axis: [0, 1, 0] },
    ],
    [
      (s) => `OFFSET_SURFACE('',${cylinder(s)},-1.,.F.)`,
      { type: "offset", surface: { radius: 20 }, distance: -10 },
    ],
  ])("is converted to millimetres and radians: %#", async (write, surface) => {
    expect(await faceOf(write)).toMatchObject({ surface: rounded(surface), reversed: false });
  });

  test("that is a cone of 30 in a context of radians is taken to be in degrees", async () => {
    const step = new StepWriter();
    step.product("part", [step.sheet(faceOn((s) => `CONICAL_SURFACE('',${s.axes()},2.,30.)`)(step))]);
    expect((await step.read()).bodies[0].faces[0].surface.halfAngle).toBeCloseTo(PI / 6, 12);
  });

  test("that is a spline has its points and weights running fastest in u", async () => {
    const { surface } = await faceOf(
      (s) =>
        `(BOUNDED_SURFACE()B_SPLINE_SURFACE(1,2,(${row(s, 3)},${row(s, 3, 1)}),.UNSPECIFIED.,.F.,.F.,.F.)` +
        "B_SPLINE_SURFACE_WITH_KNOTS((2,2),(3,3),(0.,1.),(2.,5.),.UNSPECIFIED.)" +
        "RATIONAL_B_SPLINE_SURFACE(((1.,2.,3.),(4.,5.,6.)))REPRESENTATION_ITEM('')SURFACE())",
    );
    expect(surface).toEqual({
      type: "nurbs",
      degreeU: 1,
      degreeV: 2,
      knotsU: [0, 0, 1, 1],
      knotsV: [2, 2, 2, 5, 5, 5],
      points: [0, 0, 0, 0, 10, 0, 10, 0, 0, 10, 10, 0, 20, 0, 0, 20, 10, 0],
      weights: [1, 4, 2, 5, 3, 6],
    });
  });

  test.each([
    ["0.,90.,1.,2.,.T.,.T.", [0, PI / 2, 10, 20], false],
    ["0.,90.,2.,1.,.T.,.F.", [0, PI / 2, 10, 20], true],
    ["270.,90.,1.,2.,.T.,.T.", [1.5 * PI, 2.5 * PI, 10, 20], false],
    ["0.,90.,1.,2.,.F.,.T.", [PI / 2, 2 * PI, 10, 20], true],
  ])("that is trimmed to %s has that domain and side", async (limits, domain, reversed) => {
    const face = await faceOf((s) => `RECTANGULAR_TRIMMED_SURFACE('',${cylinder(s)},${limits})`);
    expect(face).toMatchObject({ surface: { type: "cylinder" }, domain: rounded(domain), reversed });
  });

  test("that is a mirrored replica covers the mirror image, and has the normal of its own parameters", async () => {
    const face = await faceOf((s) => {
      const quarter = s.add(`RECTANGULAR_TRIMMED_SURFACE('',${cylinder(s)},0.,90.,1.,2.,.T.,.T.)`);
      return `SURFACE_REPLICA('',${s.add(`OFFSET_SURFACE('',${quarter},1.,.F.)`)},${s.operator(MIRROR)})`;
    });
    expect(face).toMatchObject({
      surface: { distance: 20, surface: { radius: 40, frame: { origin: [10, 0, 0] } } },
      domain: rounded([-PI / 2, 0, 20, 40]),
      reversed: true,
    });
  });
});

const self = (s) => `#${s.lines.length + 1}`;

test.each([
  [
    faceIn((s) => `CIRCLE('',${s.axes()},$)`),
    "invalid-face",
    "attribute 3 of CIRCLE must be a finite number",
  ],
  [
    faceIn((s) => `CIRCLE('',${s.axes()},1.5x)`),
    "invalid-face",
    "attribute 3 of CIRCLE must be a finite number",
  ],
  [
    faceIn((s) => `CIRCLE('',${s.point([0, 0, 0])},1.)`),
    "invalid-face",
    "it is CARTESIAN_POINT, where a placement is needed",
  ],
  [
    faceIn(() => "CIRCLE('',#9999,1.)"),
    "invalid-face",
    "a.stp, #9999: it is referred to, but is not in the file",
  ],
  [
    faceIn((s) => `POLYLINE('',(${s.add("CARTESIAN_POINT('',(1.#QNAN,0.,0.))")}))`),
    "invalid-face",
    "CARTESIAN_POINT must be a list",
  ],
  [faceIn((s) => `TRIMMED_CURVE('',${self(s)},(0.),(1.),.T.,$)`), "invalid-face", "it is defined by itself"],
  [
    faceIn((s) => `B_SPLINE_CURVE_WITH_KNOTS('',1,${row(s, 2)},$,$,$,(2,9999999999),(0.,1.),$)`),
    "invalid-face",
    "knots do not suit",
  ],
  [
    faceIn((s) => `UNIFORM_CURVE('',9999999999,${row(s, 2)},$,$,$)`),
    "invalid-face",
    "its degree, 9999999999, does not suit",
  ],
  [
    faceOn((s) => `BEZIER_SURFACE('',1,1,(${row(s, 3)},${row(s, 1)}),$,$,$,$)`),
    "invalid-face",
    "rows of control points differ",
  ],
  [faceIn(() => "CLOTHOID('',#1,1.)"), "unsupported-face", "CLOTHOID cannot be used as a curve"],
])("faulty geometry is a problem that names the entity: %#", async (face, kind, message) => {
  expect((await modelOf(face)).problems).toEqual([
    { kind, message: expect.stringContaining(message), where: expect.stringMatching(/^#\d+ of "part"$/) },
  ]);
});

/** Curves that each hold the one before, as often as `uses` says. */
const nest = (depth, uses) =>
  faceIn((s) => {
    let record = `POLYLINE('',${row(s, 2)})`;
    for (let level = 0; level < depth; level++) {
      const segment = s.add(`COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,${s.add(record)})`);
      record = `COMPOSITE_CURVE('',(${Array(uses).fill(segment).join()}),.F.)`;
    }
    return record;
  });

test("references that nest past maxDepth are refused", async () => {
  await expect(modelOf(nest(300, 1))).rejects.toMatchObject({ code: "limit-exceeded" });
  expect((await modelOf(nest(300, 1), { maxDepth: 400 })).problems).toEqual([]);
});

test("a curve that repeats itself into more pieces than the file has entities is a problem", async () => {
  expect((await modelOf(nest(60, 2))).problems).toMatchObject([
    { message: expect.stringContaining("more pieces") },
  ]);
});
