import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { expect, test } from "vitest";

test("each reader is loaded on first use, and that of STEP is at most 40 kB gzipped with the decompressor", async ({
  annotate,
}) => {
  const { metafile, outputFiles } = await build({
    absWorkingDir: import.meta.dirname,
    stdin: { contents: 'export { readModel } from "@burin/loaders/core";', resolveDir: import.meta.dirname },
    outdir: "out",
    format: "esm",
    bundle: true,
    splitting: true,
    minify: true,
    metafile: true,
    write: false,
  });
  const { outputs } = metafile;
  const atStart = new Set(["out/stdin.js"]);
  for (const chunk of atStart) {
    for (const { path, kind } of outputs[chunk].imports) if (kind === "import-statement") atStart.add(path);
  }
  const later = Object.keys(outputs).filter((chunk) => !atStart.has(chunk));
  const sourcesOf = (chunks) => [...chunks].flatMap((chunk) => Object.keys(outputs[chunk].inputs)).join("\n");
  expect(sourcesOf(atStart)).not.toMatch(/loaders\/src\/core\/\w+\/|patches|fflate/);
  expect(sourcesOf(later)).not.toMatch(/node_modules\/rhino3dm/);
  const forStep = new Set(later.filter((chunk) => /\/step\/|fflate/.test(sourcesOf([chunk]))));
  for (const chunk of forStep)
    for (const { path } of outputs[chunk].imports) if (!atStart.has(path)) forStep.add(path);
  expect(sourcesOf(forStep)).toMatch(/\/step\//);

  const sizeOf = (chunk) =>
    gzipSync(outputFiles.find(({ path }) => path === join(import.meta.dirname, chunk)).contents).length;
  await annotate(JSON.stringify(Object.keys(outputs).map((chunk) => [chunk, sizeOf(chunk)])));
  expect([...forStep].reduce((sum, chunk) => sum + sizeOf(chunk), 0)).toBeLessThan(40_000);
});
