import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { tessellate } from "@burin/patches/core";
import rhino3dm from "rhino3dm";
import { describe, expect, test, vi } from "vitest";
import { readModel } from "../index.js";
import { boxesOf, placementsOf } from "../step/step.fixtures.js";
import {
  BLUE,
  box,
  circle,
  colored,
  GREEN,
  mesh,
  moved,
  read3dm,
  RED,
  rhino,
  RhinoWriter,
  sampler,
  use,
} from "./rhino.fixtures.js";

const [R, G, B] = [
  [1, 0, 0, 1],
  [0, 1, 0, 1],
  [0, 0, 1, 1],
];
const BY_PARENT = { colorSource: rhino.ObjectColorSource.ColorFromParent };

const colorsOf = (model) => placementsOf(model).map(({ colors }) => colors[0]);
const shownIn = ({ name, hidden, body, children = [] }) =>
  hidden ? [] : body === undefined ? children.flatMap(shownIn) : [name];

test.each([
  ["Millimeters", 1],
  ["Inches", 25.4],
  ["Feet", 304.8],
  ["Meters", 1000],
  ["Microns", 0.001],
  ["Yards", 914.4],
])("lengths in %s become millimetres, in placements too", async (unit, size) => {
  const writer = new RhinoWriter(unit);
  const model = await writer.add(use(writer.block("cube", [box()]), moved(1))).read();
  expect([model.unit, boxesOf(model)]).toEqual(["mm", [[size, 0, 0, 2 * size, size, size]]]);
});

test("a file without units, or with its own, is not scaled", async () => {
  const [none, custom] = await Promise.all(
    ["None", "CustomUnits"].map((unit) => new RhinoWriter(unit).add(box()).read()),
  );
  expect([none.unit, none.problems, boxesOf(none)]).toEqual([undefined, [], [[0, 0, 0, 1, 1, 1]]]);
  expect([custom.unit, custom.problems.length]).toEqual([undefined, 1]);
});

test.each([2, 3, 4, 5, 6, 7, 8])("version %i is read, compressed and under any name", async (version) => {
  const bytes = new RhinoWriter().add(box(1, 2, 3)).bytes(version);
  expect(boxesOf(await read3dm(gzipSync(bytes), { fileName: "a.stp" }))).toEqual([[0, 0, 0, 1, 2, 3]]);
});

test("layers are nodes, and what is hidden is loaded but marked", async () => {
  const writer = new RhinoWriter();
  const off = writer.layer("off", { visible: false });
  const under = writer.layer("under", {}, off);
  writer.layer("empty");
  const block = writer.block(
    "pair",
    [box(), { name: "in block" }],
    [box(), { name: "on off", layerIndex: under }],
  );
  writer.add(box(), { name: "Gehäuse 部品" }).add(box(), { name: "hidden", visible: false });
  writer.add(box(), { layerIndex: under }).add(use(block));
  const model = await writer.read();
  expect(placementsOf(model).map(({ path }) => path)).toEqual([
    "a/Default/Gehäuse 部品",
    "a/Default/hidden",
    "a/Default/pair/in block",
    "a/Default/pair/on off",
    "a/off/under/under",
  ]);
  expect(shownIn(model.root)).toEqual(["Gehäuse 部品", "in block"]);
});

test("a colour comes from the object, its layer or its material, and a black layer gives none", async () => {
  const writer = new RhinoWriter();
  const layerIndex = writer.layer("green", { color: GREEN });
  writer.file
    .materials()
    .add(Object.assign(new rhino.Material(), { diffuseColor: BLUE, transparency: 0.75 }));
  const glass = { materialIndex: 0, materialSource: rhino.ObjectMaterialSource.MaterialFromObject };
  writer.add(box()).add(box(), glass);
  writer.add(box(), { layerIndex, ...colored(RED) }).add(box(), { layerIndex, objectColor: RED, ...glass });
  writer.add(box(), { layerIndex, ...glass, colorSource: rhino.ObjectColorSource.ColorFromMaterial });
  expect(colorsOf(await writer.read())).toEqual([undefined, [0, 0, 1, 0.25], R, G, [0, 0, 1, 0.25]]);
});

describe("blocks", () => {
  test("share their bodies, nest, and are not read unless they are used", async () => {
    const writer = new RhinoWriter();
    const bolt = writer.block("bolt", [box(1, 2, 3)]);
    writer.block("spare", [box(9)]);
    const turned = rhino.Transform.rotation(Math.PI / 2, [0, 0, 1], [0, 0, 0]);
    const pair = writer.block("pair", [use(bolt)], [use(bolt, turned)]);
    const model = await writer
      .add(use(pair, moved(10)))
      .add(use(bolt, rhino.Transform.scale([0, 0, 0], 2)))
      .read();
    expect([model.bodies.length, ...boxesOf(model)]).toEqual([
      1,
      [10, 0, 0, 11, 2, 3],
      [8, 0, 0, 10, 1, 3],
      [0, 0, 0, 2, 4, 6],
    ]);
  });

  test("pass the colour of each use to those members alone that ask for it", async () => {
    const writer = new RhinoWriter();
    const inner = writer.block("inner", [box(), BY_PARENT], [box(), colored(BLUE)]);
    const outer = writer.block("outer", [use(inner), BY_PARENT]);
    const model = await writer.add(use(outer), colored(RED)).add(use(outer), colored(GREEN)).read();
    expect([model.bodies.length, ...colorsOf(model)]).toEqual([2, R, B, G, B]);
  });

  test("that are missing cost only their uses", async () => {
    const model = await new RhinoWriter().add(use(crypto.randomUUID()), { name: "lost" }).add(box()).read();
    expect([model.bodies.length, model.problems]).toEqual([
      1,
      [{ kind: "invalid-entity", message: "Its block is not in the file.", where: 'a.3dm, object "lost"' }],
    ]);
  });
});

test("curves without names share a wire if they look alike, and what is not read is a problem", async () => {
  const writer = new RhinoWriter().add(circle(1)).add(circle(2)).add(circle(3), colored(RED));
  writer
    .add(circle(4), { name: "rail" })
    .add(new rhino.Point([0, 0, 0]))
    .add(new rhino.Point([1, 0, 0]));
  const { bodies, problems } = await writer.read();
  expect(bodies.map(({ name, kind, edges, color }) => [name, kind, edges.length, color])).toEqual([
    ["Default", "wire", 2, undefined],
    ["Default", "wire", 1, R],
    ["rail", "wire", 1, undefined],
  ]);
  expect(problems).toMatchObject([{ message: "Burin does not read points. The file has 2." }]);
});

describe("rhino3dm", () => {
  const bytes = sampler().bytes();

  test("is asked for by name, if it is not supplied or does not start", async () => {
    await expect(readModel(bytes)).rejects.toMatchObject({
      code: "missing-dependency",
      message: expect.stringContaining("Install that, and pass the option rhino3dm"),
    });
    await expect(
      read3dm(bytes, { rhino3dm: () => Promise.reject(new Error("no wasm")) }),
    ).rejects.toMatchObject({
      code: "missing-dependency",
      message: "a.3dm: rhino3dm did not start: no wasm",
    });
    await expect(read3dm(bytes, { rhino3dm: async () => rhino3dm })).rejects.toThrow("the started module");
  });

  test("gets all its memory back, from a cancelled reading too, and the model needs none of it", async () => {
    let memory;
    const wasm = readFileSync(createRequire(import.meta.url).resolve("rhino3dm/rhino3dm.wasm"));
    const own = await rhino3dm({
      async instantiateWasm(imports, done) {
        const { instance } = await WebAssembly.instantiate(wasm, imports);
        memory = Object.values(instance.exports).find((value) => value instanceof WebAssembly.Memory);
        done(instance);
      },
    });
    const highWater = () => 4 * new Uint32Array(memory.buffer).findLastIndex((word) => word !== 0);
    const writer = new RhinoWriter().add(box()).add(mesh()).add(circle(1));
    const ball = rhino.Brep.createFromSurface(new rhino.Sphere([0, 0, 0], 1).toNurbsSurface());
    const file = writer.add(use(writer.block("ball", [ball]))).bytes();
    const read = (options) => read3dm(file, { rhino3dm: async () => own, ...options });
    const readAndCancel = async (times) => {
      for (let k = 0; k < times; k++) {
        await read();
        // On a clock that leaps, every step of the work is followed by a pause.
        let [now, pauses] = [performance.now(), 0];
        const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 10));
        const controller = new AbortController();
        const onProgress = () => ++pauses > 4 + k && controller.abort();
        await expect(read({ signal: controller.signal, onProgress })).rejects.toThrow("cancelled");
        clock.mockRestore();
      }
    };

    const model = await read();
    await readAndCancel(30);
    const before = highWater();
    await readAndCancel(30);
    expect(highWater() - before).toBeLessThan(1000);
    expect([model, tessellate(model).problems]).toEqual([await read3dm(file), []]);
  });
});

test("a file that is cut short anywhere is refused as that, with the place", async () => {
  const bytes = new RhinoWriter().add(box()).bytes();
  for (let length = 24; length < bytes.length; length += 97) {
    await expect(read3dm(bytes.subarray(0, length))).rejects.toMatchObject({
      code: "truncated-file",
      where: expect.stringMatching(/^a\.3dm, byte \d+$/),
    });
  }
});
