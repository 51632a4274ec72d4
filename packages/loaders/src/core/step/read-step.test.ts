import { gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { assemblyOf, boxesOf, cubeFile, placementsOf, read, StepWriter } from "./step.fixtures.js";

const CUBE = Buffer.from(cubeFile().text);

function folder(files) {
  return vi.fn(async (path) => {
    if (!(path in files)) throw new Error("no such file");
    return Buffer.from(files[path]);
  });
}

describe("other files", () => {
  test("are asked for once, by their paths from the first, and keep their own units and compression", async () => {
    const inches = new StepWriter({ length: "inch" });
    inches.product("inch", [inches.cube().solid]);
    const resolve = folder({
      "sub/pair.stp": assemblyOf("cube.stpZ", String.raw`.\\deep\\..\\inch.STEP`),
      "sub/cube.stpZ": gzipSync(CUBE),
      "sub/inch.STEP": inches.text,
    });
    const model = await read(
      assemblyOf("sub/pair.stp", "other", "sub/cube.stpZ").replace("'other'", "'sub/pair.stp'"),
      { resolve },
    );
    expect(resolve.mock.calls.flat()).toEqual(["sub/pair.stp", "sub/cube.stpZ", "sub/inch.STEP"]);
    expect([model.bodies.length, model.problems, placementsOf(model)[1].path]).toEqual([
      2,
      [],
      "top/part 0/part 1",
    ]);
    expect(boxesOf(model).map((box) => box[3])).toEqual([1, 35.4, 11, 45.4, 21]);
  });

  test.each([
    ["gone.stp", "no such file"],
    ["cut.stp", "cut.stp, line 9: the file ends"],
    ["page.stp", "page.stp: it is an HTML page"],
    ["native.CATPart", "it is not a STEP file"],
  ])("that cannot be read are problems, and the rest loads: %s", async (path, reason) => {
    const resolve = folder({
      "cube.stp": CUBE,
      "cut.stp": CUBE.subarray(0, CUBE.indexOf("#3=") + 9),
      "page.stp": "<html>",
    });
    const model = await read(assemblyOf(path, "cube.stp"), { resolve });
    expect(boxesOf(model)).toEqual([[10, 0, 0, 11, 1, 1]]);
    expect(model.problems).toMatchObject([
      { kind: "missing-file", message: expect.stringContaining(`"${path}" is left out: ${reason}`) },
    ]);
  });

  test.each([
    "../a.stp",
    "b/../../a.stp",
    "/a.stp",
    "\\\\\\\\share\\\\a.stp",
    "C:\\\\a.stp",
    "scheme:a.stp",
    ".. /a.stp",
    " ../a.stp",
  ])("outside the folder are never asked for: %s", async (path) => {
    const resolve = folder({});
    const { problems } = await read(assemblyOf(path), { resolve });
    expect([resolve.mock.calls, problems.map(({ kind }) => kind)]).toEqual([[], ["missing-file"]]);
  });

  test.each([
    [undefined, "no resolve function"],
    [async () => undefined, "not found"],
    [async () => "text", "What resolve gives must be an ArrayBuffer"],
  ])("say what resolve lacked: %#", async (resolve, reason) => {
    expect((await read(assemblyOf("b.stp"), { resolve })).problems[0].message).toContain(reason);
  });

  test("may be located by an identification, or through a document that is a product", async () => {
    const step = new StepWriter();
    const { document } = step.stub("located", "id 17");
    step.add(
      `APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT('',$,${step.add("EXTERNAL_SOURCE(IDENTIFIER('b.stp'))")},(${document}))`,
    );
    const managed = step.stub("managed", "");
    const version = step.add(`PRODUCT_DEFINITION_FORMATION('','',${step.add("PRODUCT('doc','','',())")})`);
    step.replace(managed.document, "DOCUMENT('','','',$)");
    step.add(`DOCUMENT_PRODUCT_EQUIVALENCE('equivalence',$,${managed.document},${version})`);
    step.add(
      `PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS('','',${version},$,(${step.add("DOCUMENT_FILE('c.stp','','',$,'',$)")}))`,
    );
    const model = await step.read({ resolve: folder({ "b.stp": CUBE, "c.stp": CUBE }) });
    expect(placementsOf(model).map(({ path }) => path)).toEqual(["a/located", "a/managed"]);
  });

  test("are not read for a part that has its shape", async () => {
    const step = new StepWriter();
    const { representation } = step.stub("part", "a.stp");
    step.replace(representation, `SHAPE_REPRESENTATION('',(${step.cube().solid}),${step.context})`);
    expect(await step.read()).toMatchObject({ bodies: [{ name: "part" }], problems: [] });
  });

  test("that contain themselves, never end or are too large together are refused", async () => {
    const loop = folder({ "b.stp": assemblyOf("c.stp"), "c.stp": assemblyOf("b.stp") });
    await expect(read(assemblyOf("b.stp"), { resolve: loop })).rejects.toThrow('"b.stp" contains itself');
    const endless = assemblyOf("in/b.stp");
    await expect(read(endless, { resolve: async () => Buffer.from(endless), maxDepth: 9 })).rejects.toThrow(
      "files nest deeper",
    );
    const options = { resolve: async () => CUBE, maxBytes: 2 * CUBE.length };
    await expect(read(assemblyOf("b.stp", "c.stp"), options)).rejects.toMatchObject({
      code: "limit-exceeded",
      where: "c.stp",
    });
  });

  test("that never come do not hold up cancellation", async () => {
    const controller = new AbortController();
    const resolve = () => new Promise(() => setTimeout(() => controller.abort()));
    await expect(read(assemblyOf("b.stp"), { resolve, signal: controller.signal })).rejects.toMatchObject({
      code: "cancelled",
    });
  });
});

describe("a long file", () => {
  const step = new StepWriter();
  step.product(
    "many",
    Array.from({ length: 300 }, () => step.cube().solid),
  );
  const bytes = gzipSync(step.text);

  /** With a clock that leaps whenever it is looked at, every step of the work is a slice. */
  async function inSteps(options) {
    let now = 0;
    const clock = vi.spyOn(performance, "now").mockImplementation(() => (now += 100));
    return read(bytes, options).finally(() => clock.mockRestore());
  }

  test("can pause at least at every twentieth of its progress, which rises from 0 to 1", async () => {
    const shares = [];
    await inSteps({ onProgress: (share) => shares.push(share) });
    const steps = shares.slice(1).map((share, k) => share - shares[k]);
    expect([shares[0], shares.at(-1), Math.min(...steps)]).toEqual([0, 1, 0]);
    expect(Math.max(...steps)).toBeLessThan(0.05);
  });

  test.each([0.2, 0.5, 0.9])("stops when it is cancelled at %d", async (point) => {
    const controller = new AbortController();
    const onProgress = vi.fn((share) => share > point && controller.abort("enough"));
    await expect(inSteps({ onProgress, signal: controller.signal })).rejects.toMatchObject({
      code: "cancelled",
      cause: "enough",
    });
    expect(onProgress.mock.calls.filter(([share]) => share > point)).toHaveLength(1);
  });
});
