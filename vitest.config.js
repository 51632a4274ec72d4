import { join } from "node:path";
import { playwright } from "@vitest/browser-playwright";
import { defineConfig } from "vitest/config";
import { launchOptions } from "./scripts/browser.js";
import { compactShaders } from "./scripts/compact-shaders.js";
import { compileAssembly } from "./scripts/compile-assembly.js";
import { modelsFolder, serveModels } from "./playground/serve-models.ts";

if (!modelsFolder()) console.warn("BURIN_MODELS is not set, so the tests on real models are skipped.");

/** A project whose files run in Chromium, one at a time: SwiftShader already uses every core. */
export function browserProject(name, include) {
  return {
    plugins: [compactShaders(), compileAssembly(), serveModels()],
    // A cache that lacks a new import would make Vite reload the page in the middle of a test.
    optimizeDeps: { force: true },
    // The rasterizer's threads need shared memory, which only an isolated page has.
    server: {
      headers: {
        "Cross-Origin-Opener-Policy": "same-origin",
        "Cross-Origin-Embedder-Policy": "require-corp",
      },
    },
    define: { HAS_MODELS: Boolean(modelsFolder()) },
    test: {
      name,
      root: join(import.meta.dirname, "test"),
      include,
      testTimeout: 180_000,
      hookTimeout: 60_000,
      fileParallelism: false,
      sequence: { groupOrder: 1 },
      browser: {
        enabled: true,
        headless: true,
        screenshotFailures: false,
        provider: playwright({ launchOptions: launchOptions() }),
        instances: [{ browser: "chromium" }],
      },
    },
  };
}

export default defineConfig({
  test: {
    reporters: ["default", ["json", { outputFile: ".reports/tests.json" }]],
    projects: [
      {
        plugins: [compileAssembly()],
        test: {
          name: "node",
          include: ["packages/*/src/**/*.test.ts", "test/node/*.test.ts"],
          testTimeout: 120_000,
        },
      },
      browserProject("browser", ["browser/*.test.ts"]),
      {
        test: {
          name: "end-to-end",
          include: ["test/end-to-end/*.test.ts"],
          testTimeout: 300_000,
          hookTimeout: 300_000,
          fileParallelism: false,
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
});
