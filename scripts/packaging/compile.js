// Compiles every package, file for file, into a folder of its own under `dist`. The packages still import each other
// by name. An install from a git URL runs this under plain npm, with no workspace links.

import { execFile } from "node:child_process";
import { cpSync, rmSync } from "node:fs";
import { join, relative } from "node:path";
import { promisify } from "node:util";
import { build } from "vite";
import { compactShaders } from "../compact-shaders.js";
import { compileAssembly } from "../compile-assembly.js";
import { inlineWorker } from "../inline-worker.js";
import { assets, entries, packageOf, packages, root, rootManifest, sourceOf } from "./workspace.js";

export const viteConfig = { root, configFile: false, logLevel: "warn" };

export async function compile(dist) {
  rmSync(dist, { recursive: true, force: true });
  await Promise.all([compileModules(dist), compileDeclarations(dist)]);
  for (const { built } of assets) cpSync(join(root, "packages", built), join(dist, built));
}

export async function compileDeclarations(dist) {
  const compiler = join(root, "node_modules/typescript/bin/tsc");
  await promisify(execFile)(process.execPath, [compiler, "-p", "tsconfig.build.json", "--outDir", dist], {
    cwd: root,
  });
}

async function compileModules(dist) {
  const externals = new Set(
    packages.flatMap(({ manifest }) =>
      Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }),
    ),
  );
  const commands = Object.values(rootManifest.bin).map((path) => relative("dist", path));
  await build({
    ...viteConfig,
    // Whatever NODE_ENV is where the package is installed.
    oxc: { jsx: { development: false } },
    plugins: [compactShaders(), compileAssembly(), inlineWorker(join(root, "packages"), viteConfig)],
    build: {
      outDir: dist,
      emptyOutDir: false,
      target: "es2023",
      minify: false,
      sourcemap: true,
      lib: { formats: ["es"], entry: [...entries.map(({ built }) => built), ...commands].map(sourceOf) },
      rolldownOptions: {
        external: (id) => id.startsWith("node:") || externals.has(packageOf(id)),
        checks: { pluginTimings: false },
        output: {
          preserveModules: true,
          preserveModulesRoot: join(root, "packages"),
          entryFileNames: "[name].js",
        },
      },
    },
  });
}
