// Files that are made to take all the time or memory there is, each in a process with a cap on both.

import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { afterAll, expect, test } from "vitest";
import { Iges } from "../../packages/loaders/src/core/iges/iges.fixtures.js";
import {
  ball,
  circle,
  last,
  lines,
  plate,
  polygon,
} from "../../packages/loaders/src/core/obj/obj.fixtures.js";
import { box, rhino, RhinoWriter, use } from "../../packages/loaders/src/core/rhino/rhino.fixtures.js";
import { assemblyOf, cubeFile, StepWriter } from "../../packages/loaders/src/core/step/step.fixtures.js";
import { Sandbox } from "../support/sandbox/sandbox.js";

/** Processor time, which a busy machine does not stretch much, and all that the process holds. */
const CAPS = { seconds: 1, megabytes: 400 };

/** For a file that is no error, and whose wild surface is meshed in full. Compiling the mesher counts too. */
const MESHING_SECONDS = 5;

const sandbox = new Sandbox();
afterAll(() => sandbox.dispose());

async function outcomeOf(file, options = {}, mostSeconds = CAPS.seconds) {
  const { seconds, megabytes, ...outcome } = await sandbox.run({ bytes: Buffer.from(file), ...options });
  expect(outcome.stray).toBeUndefined();
  expect(seconds).toBeLessThan(mostSeconds);
  expect(megabytes).toBeLessThan(CAPS.megabytes);
  return outcome;
}

const times = (count, make) => Array.from({ length: count }, (_, k) => make(k));
const nested = (depth, innermost, wrap) => times(depth, (k) => k).reduce(wrap, innermost);

/** Each writes an assembly of so many levels, which each place the next so many times, and may place the top. */
const ASSEMBLIES = {
  STEP(depth, width, isCyclic) {
    const step = new StepWriter();
    const part = step.product("part", [step.cube().solid]);
    const top = nested(depth, part, (child) => {
      const parent = step.product("level");
      times(width, () => step.place(parent, child));
      return parent;
    });
    if (isCyclic) step.place(part, top);
    step.place(step.product("root"), top);
    return step.text;
  },
  IGES(depth, width, isCyclic) {
    const iges = new Iges();
    const back = iges.instance(0, [0, 0, 0], 1, { status: "00010000" });
    const part = iges.subfigure("part", [iges.square(), ...(isCyclic ? [back] : [])]);
    const top = nested(depth, part, (child) =>
      iges.subfigure(
        "level",
        times(width, () => iges.instance(child)),
      ),
    );
    iges.entities[0].parameters[0] = top;
    iges.instance(top);
    return iges.text;
  },
  Rhino(depth, width, isCyclic) {
    const writer = new RhinoWriter();
    const part = writer.block("part", [box()]);
    const top = nested(depth, part, (child, k) =>
      writer.block(`level ${k}`, ...times(width, () => [use(child)])),
    );
    if (isCyclic) {
      // A use of the top takes the place, and the id, of the box.
      const objects = writer.file.objects();
      const attributes = objects.get(0).attributes();
      objects.delete(attributes.id);
      objects.add(use(top), attributes);
    }
    return writer.add(use(top)).bytes();
  },
};

test.each(Object.entries(ASSEMBLIES))(
  "%s assemblies that nest, repeat or contain themselves",
  async (_, write) => {
    expect(await outcomeOf(write(3, 2))).toMatchObject({ faces: expect.toBeOneOf([1, 6]), problems: [] });
    expect(await outcomeOf(write(3, 2), { meshing: { maxPlacements: 7 } })).toMatchObject({
      code: "limit-exceeded",
    });
    expect(await outcomeOf(write(40, 2))).toMatchObject({
      code: "limit-exceeded",
      message: expect.stringContaining("maxPlacements"),
    });
    const deep = write(300, 1);
    expect(await outcomeOf(deep)).toMatchObject({
      code: "limit-exceeded",
      message: expect.stringContaining("maxDepth"),
    });
    expect(await outcomeOf(deep, { reading: { maxDepth: 700 }, meshing: { maxDepth: 700 } })).toMatchObject({
      problems: [],
    });
    expect(await outcomeOf(write(3, 1, true))).toMatchObject({
      code: "malformed-file",
      message: expect.stringContaining("itself"),
    });
  },
);

function igesOf(write) {
  const iges = new Iges();
  iges.square();
  write(iges);
  return iges.text;
}

/** Beside a cube, a face on a spline of degree 1 along v. */
function stepSpline(degree, multiplicity = degree + 1) {
  const step = new StepWriter();
  const net = times(degree + 1, (k) =>
    step.points([
      [k, 0, 0],
      [k, 1, 0],
    ]),
  );
  const knots = `(${multiplicity},${multiplicity}),(2,2),(0.,1.),(0.,1.)`;
  const surface = step.add(
    `B_SPLINE_SURFACE_WITH_KNOTS('',${degree},1,(${net.join()}),.UNSPECIFIED.,.F.,.F.,.F.,${knots},.UNSPECIFIED.)`,
  );
  step.product("part", [step.cube().solid, step.sheet(step.add(`ADVANCED_FACE('',(),${surface},.T.)`))]);
  return step.text;
}

const CUBE = cubeFile().text;
const BLANKS = gzipSync(Buffer.alloc(1e7, " "));
const BOMB = Buffer.concat([gzipSync(CUBE), ...times(500, () => BLANKS)]);

function zipThatDeclares(size) {
  const archive = Buffer.from(zipSync({ "a.stp": Buffer.from(CUBE) }));
  archive.writeUInt32LE(size, archive.lastIndexOf("PK\u0001\u0002") + 24);
  return archive;
}

function rhinoLayers(depth) {
  const writer = new RhinoWriter();
  const layerIndex = nested(depth, 0, (parent, k) => writer.layer(`layer ${k}`, {}, parent));
  return writer.add(box(), { layerIndex }).bytes();
}

test.each([
  ["STEP lists that nest", () => CUBE.replace("DATA;", `DATA;#999=A${"(".repeat(1e6)}`), "limit-exceeded"],
  [
    "IGES curves that nest",
    () => igesOf((iges) => nested(5000, iges.line([0, 0, 0], [1, 0, 0]), (inner) => iges.composite([inner]))),
    "limit-exceeded",
  ],
  [
    "IGES curves that double",
    () =>
      igesOf((iges) =>
        nested(60, iges.line([0, 0, 0], [1, 0, 0]), (inner) => iges.composite([inner, inner])),
      ),
    "limit-exceeded",
  ],
  [
    "IGES groups that nest",
    () => igesOf((iges) => nested(5000, iges.square(), (inner) => iges.group([inner]))),
    "limit-exceeded",
  ],
  ["Rhino layers that nest", () => rhinoLayers(300), "limit-exceeded"],
  ["5 GB in gzip, declared as 10 MB", () => BOMB, "limit-exceeded"],
  ["a ZIP entry of 4 GB", () => zipThatDeclares(4e9), "limit-exceeded"],
  ["gzip in gzip", () => gzipSync(BOMB), "unknown-format"],
  ["a count of patches", () => "4000000000\n3 3\n0 0 0", "truncated-file"],
  ["a degree of a patch", () => `1\n99999 99999\n${"0 ".repeat(99)}`, "truncated-file"],
  ["the length of a Rhino chunk", () => new RhinoWriter().bytes().fill(127, 36, 44), "truncated-file"],
  ["comments that never end", () => "/* ".repeat(1e6), "unknown-format"],
  ["markup that never ends", () => "<!-- ".repeat(1e6), "unknown-format"],
  ["blanks before nothing known", () => `${" \n".repeat(1e6)}?`, "unknown-format"],
  ["one long number", () => `1 1 1 ${"1".repeat(1e6)}x`, "malformed-file"],
])("refused: %s", async (_, write, code) => {
  expect(await outcomeOf(write())).toMatchObject({ code });
});

const CORNER = polygon([1, 0.5], [2, 0.5], [2, 1.5], [1, 0.5]);
const HIGH = times(132, (k) => [k % 66, Math.floor(k / 66), 0]);
const HIGH_KNOTS = times(132, (k) => Number(k > 65));

test.each([
  ["STEP of degree 65", () => stepSpline(65), 6, "unsupported-face"],
  [
    "IGES of degree 65",
    () =>
      igesOf((iges) =>
        iges.add(128, [
          65,
          1,
          65,
          1,
          0,
          0,
          1,
          0,
          0,
          ...HIGH_KNOTS,
          0,
          0,
          1,
          1,
          ...HIGH.map(() => 1),
          ...HIGH.flat(),
          0,
          1,
          0,
          1,
        ]),
      ),
    1,
    "unsupported-face",
  ],
  [
    "OBJ of degree 65",
    () => `${plate()}${lines("v", HIGH)}deg 65 1\nsurf 0 1 0 1 ${last(132)}\nend`,
    1,
    "unsupported-face",
  ],
  [
    ".bpt of degree 65",
    () => `2\n1 65\n${HIGH.join("\n")}\n1 1\n0 0 1 1 0 1 0 1 1 1 1 1`,
    1,
    "unsupported-face",
  ],
  [
    "Rhino of degree 65",
    () => new RhinoWriter().add(box()).add(highRhinoSurface()).bytes(),
    6,
    "unsupported-face",
  ],
  ["a STEP knot that repeats 10⁹ times", () => stepSpline(1, 1e9), 6, "invalid-face"],
  [
    "an IGES spline of 10¹⁸ points",
    () => igesOf((iges) => iges.add(128, [1e9, 1e9, 1, 1, 0, 0, 1, 0, 0])),
    1,
    "invalid-face",
  ],
  [
    "an IGES list of 10⁹ points",
    () => igesOf((iges) => iges.add(106, [2, 1e9, 0, 0, 0], { form: 12 })),
    1,
    "invalid-entity",
  ],
  [
    "an OBJ step of 10⁹",
    () =>
      plate() +
      plate().replace("bezier", "bmatrix\nstep 1e9 1\nbmat u 1 -1 0 1").replace("u -5 5", "u -5 0 5"),
    1,
    "invalid-face",
  ],
  ["a weight of 10¹⁵", () => plate() + ball().replace("v 1 0 0 1", "v 1 0 0 1e15"), 1, "invalid-face"],
  [
    "a point that no float holds",
    () => plate() + ball().replace("v 1 0 0 1", "v 1e39 0 0 1"),
    1,
    "invalid-face",
  ],
  [
    "a trim that goes round 10⁹ times",
    () => plate() + polygon([4e9, 1], [2, 1], [2, 1.5], [4e9, 1]) + ball("trim 0 3 1\n"),
    1,
    "invalid-face",
  ],
  [
    "a spike beside a trim, which a coarse mesh misses",
    () =>
      plate() +
      CORNER +
      ball("trim 0 3 1\n")
        .replace("v -1 -1 0 0.7", "v -1 1 0 0.7")
        .replace("v 1 1 1 0.5000000000000001", "v 1 1 1e15 0.5"),
    1,
    "invalid-face",
  ],
  [
    "a trim whose parameter ends at 10³⁰⁸",
    () => plate() + CORNER.replace("u 0 1 2 3", "u 0 1 2 1e308") + plate("trim 0 3 1\n"),
    1,
    "invalid-face",
  ],
])("only its own face is lost: %s", async (_, write, faces, kind) => {
  expect(await outcomeOf(write())).toMatchObject({ faces, problems: [{ kind }] });
});

function turnedAboutATilt() {
  const profile = rhino.NurbsCurve.create(false, 2, [
    [0, 0, 0],
    [2, 0, 1],
    [1, 0, 3],
  ]);
  const surface = rhino.RevSurface.create(profile, new rhino.Line([1e-5, 0, 0], [0, 0, 1]), 0, 2 * Math.PI);
  return new RhinoWriter().add(rhino.Brep.createFromRevSurface(surface, true, true)).bytes();
}

function highRhinoSurface() {
  const surface = rhino.NurbsSurface.create(3, false, 66, 2, 66, 2);
  for (const knots of [surface.knotsU(), surface.knotsV()]) knots.createUniformKnots(1);
  for (const [u, v] of HIGH) surface.points().set(u, v, [u, v, 0, 1]);
  return surface;
}

test.each([
  ["a weight of 10⁷", CORNER + ball("trim 0 3 1\n").replace("v -1 1 0 0.7071067811865476", "v -1 1 0 1e7")],
  [
    "sides that fall on top of each other",
    CORNER + ball("trim 0 3 1\n").replace("v -1 1 -1 0.5", "v 1e7 1 -1 0.5"),
  ],
  ["a cap that is all but a point", turnedAboutATilt(), { meshing: { tolerance: 0.0052422 } }],
  ["a spike", CORNER + ball("trim 0 3 1\n").replace("v -1 0 0 1", "v 1e9 0 0 1")],
  [
    "a hole that runs off its surface",
    circle(0, 0, 2).replace("vp 2 0 1", "vp 256 0 1") + plate("hole 0 4 1\n"),
  ],
])("meshing comes to an end: %s", async (_, file, options = {}) => {
  expect(await outcomeOf(file, options, MESHING_SECONDS)).toMatchObject({
    faces: expect.toSatisfy((count) => count > 0),
    isSound: true,
    problems: expect.not.arrayContaining([expect.objectContaining({ kind: "invalid-face" })]),
  });
});

test("a model past maxTriangles is coarsened, and one past maxBytes refused", async () => {
  const { triangles, problems } = await outcomeOf(ball(), {
    meshing: { tolerance: 1e-6, maxTriangles: 5000 },
  });
  expect([triangles <= 5000, problems]).toMatchObject([true, [{ kind: "coarsened" }]]);
  const others = { "b.mtl": BLANKS };
  expect(
    await outcomeOf(`mtllib b.mtl\nusemtl c\n${plate()}`, { others, reading: { maxBytes: 1e6 } }),
  ).toMatchObject({ code: "limit-exceeded" });
});

test.each(["../b", "c/../../b", "/b", "C:/b", "scheme:b"])(
  "%s is outside the folder, and is never asked for",
  async (path) => {
    for (const file of [assemblyOf(`${path}.stp`), `mtllib ${path}.mtl\nusemtl c\n${plate()}`])
      expect(await outcomeOf(file)).toMatchObject({ asked: [], problems: [{ kind: "missing-file" }] });
  },
);
