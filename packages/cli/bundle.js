import { join } from "node:path";
import { build } from "vite";
import { compileAssembly } from "../../scripts/compile-assembly.js";

/** Bundles the command from its sources into a folder of this package, and returns the path of its entry. */
export async function bundleCommand(outDir = "dist") {
  await build({
    root: import.meta.dirname,
    configFile: false,
    logLevel: "warn",
    plugins: [compileAssembly()],
    ssr: { noExternal: true, external: ["@gltf-transform/core", "rhino3dm"] },
    build: { ssr: "src/main.ts", target: "node20", outDir },
  });
  return join(import.meta.dirname, outDir, "main.js");
}
