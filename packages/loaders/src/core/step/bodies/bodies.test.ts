import { describe, expect, test } from "vitest";
import { boxesOf, cross, minus, QUADS, rounded, StepWriter } from "../step.fixtures.js";

async function modelOf(writeItems, units?) {
  const step = new StepWriter(units);
  step.product("part", [writeItems(step)].flat());
  return step.read();
}

const dot = (a, b) => a.reduce((sum, value, k) => sum + value * b[k], 0);

/** The volume of a body of flat faces. On the way it checks all that the model promises about senses. */
function volumeOf({ faces, edges, vertices }) {
  let volume = 0;
  for (const { surface, reversed, loops } of faces) {
    const sides = loops[0].edges.map((use) => {
      const { start, end, curve, reversed: isAgainst } = edges[use.edge];
      expect(dot(minus(vertices[end], vertices[start]), curve.direction) < 0).toBe(isAgainst);
      return use.reversed ? [end, start] : [start, end];
    });
    expect(sides.map(([, to]) => to)).toEqual([...sides.slice(1), sides[0]].map(([from]) => from));
    const areas = sides.map(([from, to]) => cross(vertices[from], vertices[to]));
    expect(areas.reduce((sum, area) => sum + dot(area, surface.frame.z), 0) < 0).toBe(reversed);
    volume += areas.reduce((sum, area) => sum + dot(area, vertices[sides[0][0]]), 0) / 6;
  }
  return rounded(volume);
}

describe.each([false, true])("with every sense flag backward: %s", (backward) => {
  test("a solid's faces share edges and vertices, and face outward", async () => {
    const { bodies, problems } = await modelOf((s) => s.cube({ size: 2, backward }).solid);
    const [{ kind, faces, edges, vertices }] = bodies;
    expect([kind, faces.length, edges.length, vertices.length, problems]).toEqual(["solid", 6, 12, 8, []]);
    expect(volumeOf(bodies[0])).toBe(8);
  });

  test("a void faces inward", async () => {
    const { bodies } = await modelOf((s) => {
      const [outer, inner] = [s.cube({ size: 3 }), s.cube({ origin: [1, 1, 1], backward })];
      s.replace(inner.solid, `ORIENTED_CLOSED_SHELL('',*,${inner.shell},.F.)`);
      s.replace(outer.solid, `BREP_WITH_VOIDS('',${outer.shell},(${inner.solid}))`);
      return outer.solid;
    });
    expect(volumeOf(bodies[0])).toBe(26);
  });

  test("oriented faces are turned over", async () => {
    const { bodies } = await modelOf((s) => {
      const { solid, shell, faces } = s.cube({ backward });
      s.replace(
        shell,
        `CLOSED_SHELL('',(${faces.map((face) => s.add(`ORIENTED_FACE('',*,${face},.F.)`)).join()}))`,
      );
      return solid;
    });
    expect(volumeOf(bodies[0])).toBe(-1);
  });
});

test("a faceted solid gets its planes and shared edges, even if it repeats its points", async () => {
  const { bodies } = await modelOf((s) => {
    const faces = QUADS.map((quad) => {
      const points = s.points([...quad, quad[0]].toReversed().map((k) => [k & 1, k & 2, k & 4]));
      return s.add(`FACE('',(${s.add(`FACE_OUTER_BOUND('',${s.add(`POLY_LOOP('',${points})`)},.F.)`)}))`);
    });
    return s.add(`FACETED_BREP('',${s.add(`CLOSED_SHELL('',(${faces.join()}))`)})`);
  });
  expect([bodies[0].kind, bodies[0].edges.length, bodies[0].vertices.length, volumeOf(bodies[0])]).toEqual([
    "solid",
    12,
    8,
    8,
  ]);
});

test("a subedge has its parent's curve and sense, and a vertex loop its vertex", async () => {
  const { bodies } = await modelOf((s) => {
    const [a, b, c] = [0, 1, 2].map((x) => s.vertex([x, 0, 0]));
    const parent = s.add(`EDGE_CURVE('',${a},${c},${s.line([2, 0, 0], [0, 0, 0])},.F.)`);
    const bound = s.bound([[s.add(`SUBEDGE('half',${a},${b},${parent})`), ".F."]]);
    const apex = s.add(`FACE_BOUND('',${s.add(`VERTEX_LOOP('',${c})`)},.T.)`);
    return s.sheet(s.add(`FACE_SURFACE('',(${bound},${apex}),${s.plane()},.T.)`));
  });
  expect(bodies[0].edges).toMatchObject([
    { name: "half", start: 0, end: 1, reversed: true, curve: { origin: [2, 0, 0] } },
  ]);
  expect(bodies[0].faces[0].loops).toEqual([{ edges: [{ edge: 0, reversed: true }] }, { vertex: 2 }]);
});

test("faces and edges go by their names or else their ids, and share what the file shares", async () => {
  const step = new StepWriter();
  const { solid, faces, edges } = step.cube();
  const plane = step.plane();
  for (const face of faces.slice(1, 3)) step.replace(face, `ADVANCED_FACE('seat',(),${plane},.T.)`);
  step.product("part", [solid]);
  const [body] = structuredClone(await step.read()).bodies;
  expect([body.faces[0].name, body.faces[1].name, body.edges[0].name]).toEqual([faces[0], "seat", edges[0]]);
  expect(body.faces[1].surface).toBe(body.faces[2].surface);
});

test("a bad face is named, leaves no edges behind, and the others load", async () => {
  const step = new StepWriter();
  const { solid, shell, faces } = step.cube({ name: "block" });
  const vertex = step.vertex([9, 9, 9]);
  const stray = step.add(`EDGE_CURVE('',${vertex},${vertex},${step.line([9, 9, 9], [9, 9, 8])},.T.)`);
  const bad = step.add(
    `ADVANCED_FACE('\\X\\1Btop',(${step.bound([[stray, ".T."]])},#1),${step.plane()},.T.)`,
  );
  step.replace(shell, `CLOSED_SHELL('',(${bad},#9999,${faces.join()}))`);
  step.product("part", [solid]);
  const { bodies, problems } = await step.read();
  expect([volumeOf(bodies[0]), bodies[0].edges.length, bodies[0].vertices.length]).toEqual([1, 12, 8]);
  expect(problems.map(({ where }) => where)).toEqual(['\\u{1b}top of "block"', '#9999 of "block"']);
});

test("a surface model is one sheet, even if a shell of it is closed", async () => {
  const { bodies } = await modelOf((s) => {
    const [closed, open] = [s.cube(), s.cube()];
    s.replace(open.solid, `OPEN_SHELL('',(${open.faces[0]}))`);
    s.replace(closed.solid, `SHELL_BASED_SURFACE_MODEL('skin',(${closed.shell},${open.solid}))`);
    return closed.solid;
  });
  expect(bodies.map(({ name, kind, faces }) => [name, kind, faces.length])).toEqual([["skin", "sheet", 7]]);
});

test("of a geometric set, the bounded surfaces are faces, and the rest is construction", async () => {
  const { bodies, problems } = await modelOf((s) => {
    const rectangle = s.add(`RECTANGULAR_TRIMMED_SURFACE('',${s.plane()},-2.,2.,-3.,3.,.T.,.T.)`);
    const circle = s.add(`CIRCLE('',${s.axes()},1.)`);
    const hole = s.add(
      `BOUNDARY_CURVE('',(${s.add(`COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.F.,${circle})`)}),.F.)`,
    );
    const pierced = s.add(`CURVE_BOUNDED_SURFACE('',${rectangle},(${hole}),.T.)`);
    const datum = s.add(`GEOMETRIC_SET('',(${s.plane()},${circle}))`);
    return [
      s.add(`GEOMETRIC_SET('',(${s.point([0, 0, 0])},${s.plane()},${rectangle},${circle},${pierced}))`),
      datum,
    ];
  });
  const [{ faces, edges }] = bodies;
  expect([bodies.length, problems]).toEqual([1, []]);
  expect(faces).toMatchObject([
    { domain: [-2, 2, -3, 3] },
    { loops: [{ edges: [{ edge: 1 }] }, { edges: [{ edge: 0 }] }] },
  ]);
  expect(edges[0].curve.segments).toMatchObject([{ curve: { radius: 1 }, reversed: true }]);
  expect(edges[1].curve.curve.points).toEqual([-2, -3, 0, 2, -3, 0, 2, 3, 0, -2, 3, 0, -2, -3, 0]);
});

test("a replica of a solid is another placement of its body", async () => {
  const model = await modelOf((s) => {
    const { solid } = s.cube();
    const twice = s.add(`SOLID_REPLICA('',${solid},${s.operator({ scale: "2." })})`);
    return [solid, s.add(`SOLID_REPLICA('',${twice},${s.operator({ origin: [5, 0, 0] })})`)];
  });
  expect([model.bodies.length, boxesOf(model)]).toEqual([
    1,
    [
      [0, 0, 0, 1, 1, 1],
      [5, 0, 0, 7, 2, 2],
    ],
  ]);
});

test.each([
  [(s) => s.add("EXTRUDED_AREA_SOLID('',#1,#1,1.)"), "EXTRUDED_AREA_SOLID cannot be used as a body"],
  [(s) => s.add(`MANIFOLD_SOLID_BREP('',${s.add("CLOSED_SHELL('',())")})`), "it has no faces"],
  [(s) => s.add("MANIFOLD_SOLID_BREP('',#9999)"), "#9999: it is referred to"],
  [(s) => s.add(`GEOMETRIC_CURVE_SET('',(${s.line([0, 0, 0], [1, 0, 0])}))`), "no solids or surfaces"],
])("a file that gives no body says why: %#", async (item, message) => {
  const model = await modelOf(item);
  expect(model).toMatchObject({ bodies: [], root: { name: "part" }, problems: [{ kind: "invalid-entity" }] });
  expect(`${model.problems[0].where}: ${model.problems[0].message}`).toContain(message);
});

describe("ready-made triangles", () => {
  /** An unused point, and then a ladder of three rungs in the plane z = 0. */
  const ladder = (s) =>
    s.add(
      "COORDINATES_LIST('',7,((9.,9.,9.),(0.,1.,0.),(0.,0.,0.),(1.,1.,0.),(1.,0.,0.),(2.,1.,0.),(2.,0.,0.)))",
    );
  const triangle = (s, link = "$") => s.add(`TRIANGULATED_FACE('',${ladder(s)},7,(),${link},(),((2,3,4)))`);

  test.each([
    ["TRIANGULATED_FACE", "$,(),((2,3,4),(4,3,5),(4,5,6),(6,5,7))"],
    ["TRIANGULATED_SURFACE_SET", "(2,3,4,5,6,7),((1,2,3),(3,2,4),(3,4,5),(5,4,6))"],
    ["COMPLEX_TRIANGULATED_FACE", "$,(),((2,3,4,5,5,4,4,5,6,7)),()"],
    ["COMPLEX_TRIANGULATED_SURFACE_SET", "(),((6,5,7)),((4,2,3,5,6))"],
  ])("in a %s all face the same way, and keep only their own points", async (type, rest) => {
    const model = await modelOf((s) => s.add(`${type}('',${ladder(s)},7,((0.,0.,1.)),${rest})`), {
      length: ".CENTI.",
    });
    const { points, normals, indices } = rounded(model.bodies[0].faces[0].surface);
    const corner = (k) => points.slice(3 * indices[k], 3 * indices[k] + 3);
    const areas = [0, 3, 6, 9].map(
      (k) => cross(minus(corner(k + 1), corner(k)), minus(corner(k + 2), corner(k)))[2] / 2,
    );
    expect([areas, indices.length, points.length]).toEqual([[50, 50, 50, 50], 12, 18]);
    expect(normals).toEqual(Array.from({ length: 6 }, () => [0, 0, 1]).flat());
  });

  test("have a normal for each entry of their index", async () => {
    const model = await modelOf((s) =>
      s.add(`TRIANGULATED_FACE('',${ladder(s)},3,((1.,0.,0.),(0.,1.,0.),(0.,0.,1.)),$,(4,3,2),((3,2,1)))`),
    );
    expect(rounded(model.bodies[0].faces[0].surface)).toMatchObject({
      points: [0, 1, 0, 0, 0, 0, 1, 1, 0],
      normals: [0, 0, 1, 0, 1, 0, 1, 0, 0],
    });
  });

  test("make solids and shells, in which a face with a wrong index is a problem", async () => {
    const { bodies, problems } = await modelOf((s) => {
      const bad = s.add(`TRIANGULATED_FACE('bad',${ladder(s)},7,(),$,(),((2,3,8)))`);
      const edge = s.add(`TESSELLATED_EDGE('',${ladder(s)},$,(2,3))`);
      return [
        s.add(`TESSELLATED_SOLID('',(${triangle(s)},${bad},${edge}),$)`),
        s.add(`TESSELLATED_SHELL('',(${triangle(s)}),$)`),
      ];
    });
    expect(bodies.map(({ kind, faces }) => [kind, faces.length])).toEqual([
      ["solid", 1],
      ["sheet", 1],
    ]);
    expect(problems).toMatchObject([{ kind: "invalid-face", where: 'bad of "part"' }]);
  });

  test.each([true, false])(
    "give way to the exact shape, silently if they are linked to it: %s",
    async (isLinked) => {
      const { bodies, problems } = await modelOf((s) => {
        const { solid, faces } = s.cube();
        return [s.add(`TESSELLATED_SOLID('',(${triangle(s, isLinked ? faces[0] : "$")}),$)`), solid];
      });
      expect([bodies.map(({ faces }) => faces.length), problems.length]).toEqual([[6], isLinked ? 0 : 1]);
    },
  );

  test("of annotations are never drawn", async () => {
    const step = new StepWriter();
    const text = step.add(`TESSELLATED_GEOMETRIC_SET('',(${triangle(step)}))`);
    const { representation } = step.product("part", [text, triangle(step)]);
    const notes = step.add(
      `(DRAUGHTING_MODEL()REPRESENTATION('',(${triangle(step)}),${step.context})SHAPE_REPRESENTATION())`,
    );
    step.add(`SHAPE_REPRESENTATION_RELATIONSHIP('','',${representation},${notes})`);
    expect(await step.read()).toMatchObject({ bodies: [{ faces: [{}] }], problems: [] });
  });
});
