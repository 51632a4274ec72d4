// Compiles the rasterizer's AssemblyScript, for the build, the tests, the playground and the command alike. That
// takes seconds, so the result is kept under node_modules for as long as the sources and the compiler stay the same.

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { normalizePath } from "vite";

const root = join(import.meta.dirname, "..");
const folder = join(root, "packages/raster/assembly");
const standIn = normalizePath(join(root, "packages/raster/src/core/fast/compiled.ts"));

const FLAGS = [
  ["-O3", "--noAssert", "--runtime", "stub", "--use", "abort="],
  // The warning is about passing vectors to the host, which no export does.
  ["--enable", "simd,threads", "--disableWarning", "112"],
  [
    "--importMemory",
    "--noExportMemory",
    "--sharedMemory",
    "--initialMemory",
    "1",
    "--maximumMemory",
    "65536",
  ],
].flat();

/** The classes that the host writes. */
const RECORDS = ["Heap", "Job", "Band", "Draw", "Material", "Light", "Texture"];

/** A Vite plugin that gives `compiled.ts` its content. */
export function compileAssembly() {
  return {
    name: "burin-compile-assembly",
    enforce: "pre",
    async load(id) {
      if (normalizePath(id).split("?")[0] !== standIn) return undefined;
      const sources = readdirSync(folder).map((name) => join(folder, name));
      const hash = createHash("sha256");
      for (const file of [
        ...sources,
        import.meta.filename,
        join(root, "node_modules/assemblyscript/package.json"),
      ])
        hash.update(readFileSync(file));
      const cached = join(root, "node_modules/.cache/burin", `${hash.digest("hex")}.json`);
      if (!existsSync(cached)) writeWhole(cached, JSON.stringify(await compile()));
      return `export const compiled = ${readFileSync(cached, "utf8")};`;
    },
  };
}

async function compile() {
  const { default: asc } = await import("assemblyscript/asc");
  const compiled = {};
  let messages = "";
  const { error } = await asc.main(["index.ts", "--baseDir", folder, "--outFile", "raster.wasm", ...FLAGS], {
    stderr: { write: (text) => (messages += text) },
    writeFile: (_, bytes) => void (compiled.base64 = Buffer.from(bytes).toString("base64")),
    transforms: [
      class {
        afterCompile() {
          compiled.layouts = layoutsOf(this.program);
        }
      },
    ],
  });
  if (error) throw new Error(`The rasterizer's AssemblyScript does not compile.\n${messages}`);
  return compiled;
}

/** The size of each record, and the offset and the type of each of its fields. */
function layoutsOf(program) {
  const classes = [...program.instancesByName.values()].filter(({ name }) => RECORDS.includes(name));
  return Object.fromEntries(
    classes.map(({ name, nextMemoryOffset, members }) => {
      const fields = [...members.values()]
        .flatMap(({ instance }) => (instance?.memoryOffset >= 0 ? [instance] : []))
        .map((field) => [
          field.name,
          { offset: field.memoryOffset, type: field.type.isReference ? "usize" : field.type.toString() },
        ]);
      return [name, { size: nextMemoryOffset, fields: Object.fromEntries(fields) }];
    }),
  );
}

/** Another process may be reading or writing the same file. */
function writeWhole(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.${process.pid}`, text);
  renameSync(`${file}.${process.pid}`, file);
}
