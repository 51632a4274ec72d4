import { expect, test } from "vitest";
import { about, Iges } from "../iges.fixtures.js";

const { PI } = Math;

/** A shell round a can on the xy plane. Its base is a plane that looks up, and so is used turned. */
function can(f, radius, [bottom, top], { hasLid = true, lidColor = 0 } = {}) {
  const [low, high] = [bottom, top].map((z) => [radius, 0, z]);
  const vertices = f.add(502, [2, ...low, ...high], { form: 1 });
  const curves = [f.arc([0, 0, bottom], radius), f.arc([0, 0, top], radius), f.line(low, high)];
  const ends = [
    [1, 1],
    [2, 2],
    [1, 2],
  ];
  const edges = f.add(
    504,
    [3, ...curves.flatMap((curve, k) => [curve, vertices, ends[k][0], vertices, ends[k][1]])],
    { form: 1 },
  );
  const face = (surface, uses, color = 0) => {
    const loop = f.add(
      508,
      [uses.length, ...uses.flatMap((use) => [0, edges, Math.abs(use), use > 0 ? 1 : 0, 0])],
      { form: 1 },
    );
    return f.add(510, [surface, 1, 1, loop], { form: 1, color });
  };
  const plane = (z) => f.add(190, [f.point([0, 0, z]), f.direction([0, 0, 1])]);
  const wall = face(f.add(192, [f.point([0, 0, 0]), f.direction([0, 0, 1]), radius]), [1, 3, -2, -3]);
  const faces = [
    wall,
    1,
    face(plane(bottom), [1]),
    0,
    ...(hasLid ? [face(plane(top), [2], lidColor), 1] : []),
  ];
  return f.add(514, [faces.length / 2, ...faces], { form: 1 });
}

test("a solid has a void, a name, colours and a place", async () => {
  const file = new Iges({ unit: 10 });
  const transform = file.transform([1, 0, 0], [0, 1, 0], [0, 0, 1], [5, 0, 0]);
  const shells = [can(file, 0.2, [0, 0.3], { lidColor: 2 }), can(file, 0.1, [0.1, 0.2])];
  file.add(186, [shells[0], 1, 1, shells[1], 0], { name: "Flask", color: 4, transform });
  const { model, ...found } = await file.measure();
  expect(found).toMatchObject({
    problems: [],
    length: 0,
    volume: about(11 * PI),
    min: about([48, -2, 0]),
    max: about([52, 2, 3]),
  });
  expect(model.bodies).toMatchObject([{ name: "Flask", kind: "solid", color: [0, 0, 1, 1] }]);
  expect(model.bodies[0].faces.map(({ color }) => color).filter(Boolean)).toEqual([[1, 0, 0, 1]]);
});

test.each([
  [true, "solid", 20 * PI],
  [false, "sheet", 16 * PI],
])(
  "a shell by itself is a solid only if it is closed, whatever its form says (lid: %s)",
  async (hasLid, kind, area) => {
    const file = new Iges();
    can(file, 2, [0, 3], { hasLid });
    expect(await file.measure()).toMatchObject({
      problems: [],
      area: about(area),
      model: { bodies: [{ kind }] },
    });
  },
);

test("an index past its list costs one face", async () => {
  const file = new Iges();
  file.add(186, [can(file, 2, [0, 3]), 1, 0]);
  file.entities.findLast(({ type }) => type === 508).parameters[3] = 4;
  expect(await file.measure()).toMatchObject({
    area: about(16 * PI),
    problems: [{ kind: "invalid-face", message: expect.stringMatching(/item 4 of D\d+, which has 3/) }],
  });
});
