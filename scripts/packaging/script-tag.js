// One script for pages that have Babylon.js as the global BABYLON. It is a plain function call and not a UMD module,
// which would hand itself to the AMD loader that a page such as Babylon's playground has, and set no global.

import { join } from "node:path";
import { build } from "vite";
import { viteConfig } from "./compile.js";
import { packageOf, publicEntries, rootManifest } from "./workspace.js";

const BABYLON = "@babylonjs/core";

/** What users import, where that needs no peer but Babylon.js. Each `/core` is within its package's main entry. */
export const scriptEntries = publicEntries.filter(
  ({ manifest, key }) =>
    manifest.name !== "@burin/foundation" &&
    !["./core", "./worker"].includes(key) &&
    Object.keys(manifest.peerDependencies).every((name) => name === BABYLON),
);

/** Modules whose exports the global lacks, and how to come by them. */
export const STAND_INS = {
  [`${BABYLON}/FrameGraph/Node/Blocks/Rendering/baseObjectRendererBlock.js`]:
    "export const NodeRenderGraphBaseObjectRendererBlock = Object.getPrototypeOf(BABYLON.NodeRenderGraphObjectRendererBlock);",
};

/** Runs before the classes that extend Babylon's, whose own errors would say nothing of the cause. */
function requireBabylon(range) {
  const [major, ...oldest] = range.match(/\d+/g);
  const version = globalThis.BABYLON?.AbstractEngine?.Version ?? globalThis.BABYLON?.Engine?.Version;
  if (!version) throw new Error("Burin needs the global BABYLON. Load babylon.js before this script.");
  const [given, ...rest] = version.match(/\d+/g);
  if (given !== major || (rest[0] - oldest[0] || rest[1] - oldest[1]) < 0)
    console.warn(`Burin is made for Babylon.js ${range}, and this page has ${version}.`);
}

/** Bundles the linked packages in `dist` as script/burin.js, which sets the global BURIN. */
export async function bundleScript(dist) {
  const entry = join(dist, "script/entry.js");
  const range = rootManifest.peerDependencies[BABYLON];
  const modules = new Map([
    [entry, scriptEntries.map(({ built }) => `export * from "../${built}";`).join("\n")],
    ...Object.entries(STAND_INS),
    ["nothing", "export {};"],
  ]);
  const fromGlobal = {
    name: "burin-global-babylon",
    enforce: "pre",
    resolveId(id, _importer, { kind }) {
      if (modules.has(id)) return id;
      if (packageOf(id) !== BABYLON) return undefined;
      // Parts of Babylon.js are imported on demand only for their effects, which the global has already.
      return kind === "dynamic-import" ? "nothing" : { id: BABYLON, external: true };
    },
    load: (id) => modules.get(id),
  };
  await build({
    ...viteConfig,
    plugins: [fromGlobal],
    build: {
      outDir: join(dist, "script"),
      emptyOutDir: false,
      target: "es2023",
      sourcemap: true,
      license: { fileName: "licenses.md" },
      lib: { entry, formats: ["iife"], name: "BURIN", fileName: () => "burin.js" },
      rolldownOptions: {
        checks: { pluginTimings: false },
        output: {
          globals: { [BABYLON]: "BABYLON" },
          banner: `(${String(requireBabylon)})("${range}");`,
          postBanner: `/*! Burin ${rootManifest.version}, ${rootManifest.license} licence. See licenses.md for what it includes. */`,
        },
      },
    },
  });
}
