import { afterEach, expect, test, vi } from "vitest";
import { parallel, sheet, SIZE } from "../scenes.fixtures.js";

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

/** On a rasterizer that has not yet looked at its platform. */
async function drawAfresh(options) {
  vi.resetModules();
  const { rasterizeAsync } = await import("../index.js");
  const drawables = [sheet(1, { color: [1, 0, 1, 1] })];
  const { color, path, threads, fallback } = await rasterizeAsync(
    { camera: parallel, drawables },
    { ...SIZE, ...options },
  );
  expect([...color.subarray(-4)]).toEqual([255, 0, 255, 255]);
  return [path, threads, fallback];
}

test("with all that it needs, nothing falls back", async () => {
  expect(await drawAfresh({ threads: 2 })).toEqual(["simd", 2, undefined]);
  expect(await drawAfresh({ path: "oracle" })).toEqual(["oracle", 1, undefined]);
});

test.each([
  ["SharedArrayBuffer", undefined],
  ["crossOriginIsolated", false],
])("where %s is %s, one thread draws", async (name, value) => {
  vi.stubGlobal(name, value);
  expect(await drawAfresh({ threads: 2 })).toEqual(["simd", 1, expect.stringContaining("no shared memory")]);
});

test("without SIMD, the oracle draws", async () => {
  vi.spyOn(WebAssembly, "instantiate").mockRejectedValue(
    new WebAssembly.CompileError("invalid value type 'v128'"),
  );
  expect(await drawAfresh({ threads: 2 })).toEqual([
    "oracle",
    1,
    expect.stringContaining("no WebAssembly with SIMD"),
  ]);
});

test("if a worker cannot start, one thread draws", async () => {
  const createWorker = () => {
    throw new Error("refused");
  };
  expect(await drawAfresh({ threads: 3, createWorker })).toEqual([
    "simd",
    1,
    expect.stringContaining("refused"),
  ]);
});
