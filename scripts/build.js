// Builds every package into one dist/, which the root package offers as subpaths. An install from a git URL runs
// this under plain npm, with no workspace links, so the packages find each other by tsconfig.build.json's paths.
// It also lacks the Inspector and React, so the compiler only emits here. `npm run typecheck` does the checking.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { build } from "vite";
import { compactShaders } from "./compact-shaders.js";
import { compileAssembly } from "./compile-assembly.js";
import { inlineWorker } from "./inline-worker.js";

const root = resolve(import.meta.dirname, "..");
const dist = join(root, "dist");
const readJson = (name) => JSON.parse(readFileSync(join(root, name), "utf8"));
const manifest = readJson("package.json");
const { paths } = readJson("tsconfig.build.json").compilerOptions;

const sourceOf = (built) => join(root, built.replace("./dist/", "packages/").replace(/\.js$/, ".ts"));
const builtFrom = (source) => join(dist, source.replace("./packages/", "").replace(/\.ts$/, ".js"));
const externals = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });

const shared = {
  root,
  configFile: false,
  logLevel: "warn",
  resolve: {
    // The other paths lead to declarations, which are for the compiler alone.
    alias: Object.entries(paths)
      .filter(([name]) => name.startsWith("@burin/"))
      .map(([find, [source]]) => ({ find, replacement: join(root, source) })),
  },
};

await build({
  ...shared,
  plugins: [compactShaders(), compileAssembly(), inlineWorker(join(root, "packages"), shared)],
  build: {
    target: "es2023",
    minify: false,
    sourcemap: true,
    lib: {
      formats: ["es"],
      entry: [...Object.values(manifest.exports), `./${manifest.bin.burin}`]
        .filter((path) => path.endsWith(".js"))
        .map(sourceOf),
    },
    rolldownOptions: {
      external: (id) =>
        id.startsWith("node:") || externals.some((name) => id === name || id.startsWith(`${name}/`)),
      output: {
        preserveModules: true,
        preserveModulesRoot: join(root, "packages"),
        entryFileNames: "[name].js",
      },
    },
  },
});

execFileSync(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "-p", "tsconfig.build.json"], {
  cwd: root,
  stdio: "inherit",
});

// The compiler leaves the names of workspace packages in the declarations.
for (const name of readdirSync(dist, { recursive: true, encoding: "utf8" })) {
  if (!name.endsWith(".d.ts")) continue;
  const file = join(dist, name);
  const pathTo = (specifier) =>
    `./${relative(dirname(file), builtFrom(paths[specifier][0])).replaceAll(sep, "/")}`;
  writeFileSync(file, readFileSync(file, "utf8").replace(/(?<=")@burin\/[\w/-]+(?=")/g, pathTo));
}
