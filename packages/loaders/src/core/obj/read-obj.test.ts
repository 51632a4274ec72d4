import { tessellate } from "@burin/patches/core";
import { describe, expect, test, vi } from "vitest";
import { circle, last, lines, plate, read, SAMPLER } from "./obj.fixtures.js";

test("objects are bodies, groups name faces, and curves and polygons have bodies of their own", async () => {
  const { bodies, root, unit, problems } = await read(
    `${plate()}o Lid 2 # round\n${plate()}g rim\n${plate()}f 1 2 3\nf 2 3 4\nl 1 2`,
  );
  expect(bodies.map(({ name, kind, faces }) => [name, kind, ...faces.map((face) => face.name)])).toEqual([
    ["a", "sheet", "surf 1"],
    ["Lid 2", "sheet", "surf 2", "rim"],
    ["Lid 2", "sheet", "rim"],
    ["Lid 2", "wire"],
  ]);
  expect([root.children.length, unit, problems]).toEqual([4, undefined, []]);
});

test.each([
  ["without a blank", (text) => text.replace("surf -5 5", "surf -5\\\n5")],
  ["before a comment and a blank line", (text) => text.replace("surf -5 5", "surf -5 \\ # from\r\n\r\n5")],
  ["before a word", (text) => text.replace("cstype bezier", "cstype \\\n bezier")],
  ["at the end of a list", (text) => text.replace("parm u -5 5", "parm u -5 5 \\\n")],
  ["in a comment, where it does not count", (text) => `# C:\\parts\\\n${text}`],
])("a line may be continued %s", async (_, change) => {
  expect(await read(change(plate()))).toEqual(await read(plate()));
});

test("a name in Shift-JIS may end in the byte of a backslash", async () => {
  const model = await read(Buffer.concat([Buffer.from("6f20955c0a", "hex"), Buffer.from(plate())]));
  expect([model.bodies[0].name, model.problems]).toEqual(["表", []]);
});

describe("materials", () => {
  const LIBRARY = "newmtl Material #2\nd 0.5\nKd 1 0 0\nnewmtl grey\nKD 0.25\nTr 0.25\nnewmtl bare\nKs 1 1 1";

  test("give their colours", async () => {
    const resolve = vi.fn(async () => Buffer.from(LIBRARY));
    const uses = ["Material #2", "grey", "bare"].map((name) => `usemtl ${name}\n${plate()}`).join("");
    const { bodies } = await read(`mtllib my parts.mtl sub\\b.mtl\n${uses}`, { resolve });
    expect(resolve.mock.calls.flat()).toEqual(["my parts.mtl", "sub/b.mtl"]);
    expect(bodies[0].faces.map(({ color }) => color)).toEqual([
      [1, 0, 0, 0.5],
      [0.25, 0.25, 0.25, 0.75],
      undefined,
    ]);
  });

  test("that cannot be had are a problem, and the shapes load", async () => {
    const model = await read(`mtllib a.mtl\nusemtl grey\n${plate()}`, {
      resolve: () => Promise.reject(new Error("404")),
    });
    expect([model.bodies.length, model.problems]).toEqual([
      1,
      [
        {
          kind: "missing-file",
          message: 'The materials in "a.mtl" are left out: 404',
          where: "a.obj, line 1",
        },
      ],
    ]);
  });
});

const HIGH = `${lines(
  "v",
  Array.from({ length: 132 }, (_, k) => [k, k % 2, 0]),
)}cstype taylor\ndeg 65 1\nsurf 0 1 0 1 ${last(132)}\nend\n`;

test.each([
  ["Its vertex in place 4 is not one of the file's", plate().replace("-2 -1", "-2 99")],
  ["Its vertex in place 1 is not one of the file's", plate().replace(" -4 ", " -5 ")],
  ["Vertex 2 is not made of finite numbers", plate().replace("v 5 -5 0", "v 5 -5,0 0")],
  ["Its parm u must be two numbers or more that never fall", plate().replace("parm u -5 5", "parm u 5 -5")],
  ["call for 3 × 2 points, but it has 4", plate().replace("parm u -5 5", "parm u -5 0 5")],
  ["Its degree in v must be", plate().replace("deg 1 1", "deg 1 999999999")],
  ['Its cstype is "nurbs"', plate().replace("bezier", "nurbs")],
  ["has nothing of its parameters", plate("", { range: "6 7 0 1" })],
  ["Its trim names curv2 2, which is not in the file", circle(0, 0, 1) + plate("trim 0 4 2\n")],
  ["Its hole must have three numbers", circle(0, 0, 1) + plate("hole 0 4\n")],
  [
    "The curv2 of line 12 is wrong. Its parm and deg",
    circle(0, 0, 1).replace("4 4 4", "4 4") + plate("trim 0 4 1\n"),
  ],
  ["Its degree, 65, is past", HIGH],
])("a bad surface costs only itself: %s", async (message, bad) => {
  const { meshes, problems } = tessellate(await read(bad + plate()));
  const line = bad.split("\n").findIndex((text) => text.startsWith("surf")) + 1;
  expect([meshes.map(({ faces }) => faces.length), problems]).toMatchObject([
    [1],
    [
      {
        kind: expect.stringMatching(/-face$/),
        message: expect.stringContaining(message),
        where: `a.obj, line ${line}`,
      },
    ],
  ]);
});

test("statements that run commands or files are never followed, and what is not read is named once", async () => {
  const resolve = vi.fn();
  const { bodies, problems } = await read(`${plate()}call b.obj\ncsh date\np 1\np 2\nvt 0 0\nfoo\nbar`, {
    resolve,
  });
  expect([bodies.length, resolve.mock.calls]).toEqual([1, []]);
  expect(problems.map(({ message }) => message.split('"')[1])).toEqual(["call", "csh", "p", "foo"]);
});

test.each([
  ["v 1 2", "line 1: the file stops before any surface, curve or polygon."],
  [
    SAMPLER.slice(0, SAMPLER.indexOf("trim")),
    "line 52: the file stops before the end of the surf of line 50.",
  ],
])("a file that is cut short is refused: %#", async (text, message) => {
  await expect(read(text)).rejects.toMatchObject({ code: "truncated-file", message: `a.obj, ${message}` });
});
