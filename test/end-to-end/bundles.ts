import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { gzipSync } from "node:zlib";
import { readModel } from "@burin/loaders/core";
import { tessellate } from "@burin/patches/core";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import webpack from "webpack";
import { launchBrowser, watchedPage } from "../support/pages.js";

/** A part with holes, which need the constrained triangulation. */
const PART = readFileSync(
  join(import.meta.dirname, "../node_modules/occt-import-js/test/testfiles/cax-if/io1-cm-214.stp"),
);

/** Tests of the installed package in the bundles of a `project` that holds the consumer's files. */
export function describeBundles(project) {
  const viteConfig = { root: project, configFile: false, logLevel: "error" };
  const serve = (outDir, headers) =>
    vite.preview({ ...viteConfig, build: { outDir }, preview: { port: 0, headers } });
  const addPage = (outDir) => cpSync(join(project, "model.html"), join(project, outDir, "model.html"));
  const withEsbuild = (options) =>
    esbuild.build({ absWorkingDir: project, bundle: true, minify: true, ...options });

  const servers = {
    "Vite's development server": async () =>
      (await vite.createServer({ ...viteConfig, server: { port: 0 } })).listen(),
    async "a Vite build"() {
      await vite.build({
        ...viteConfig,
        build: { outDir: "vite", rolldownOptions: { input: join(project, "model.html") } },
      });
      return serve("vite");
    },
    async "an esbuild bundle for ES2020"() {
      await withEsbuild({ entryPoints: ["model.js"], outdir: "esbuild", target: "es2020" });
      addPage("esbuild");
      return serve("esbuild");
    },
    async "a webpack bundle"() {
      const output = { path: join(project, "webpack"), filename: "model.js" };
      const stats = await promisify(webpack)({
        mode: "production",
        context: project,
        entry: "./model.js",
        output,
      });
      expect(stats.compilation.errors).toEqual([]);
      addPage("webpack");
      return serve("webpack");
    },
  };

  describe("in a bundle", () => {
    let browser;
    /** What the sources make of the part. */
    let expected;
    beforeAll(async () => {
      browser = await launchBrowser();
      [expected] = tessellate(await readModel(PART), { tolerance: 0.01 }).meshes;
    });
    afterAll(() => browser.close());

    /** Checks the meshes, and gives whether a worker made them, and what was logged. */
    async function meshOn(server, workerUrl) {
      const { page, faults } = await watchedPage(browser);
      const warnings = [];
      page.on("console", (message) => message.type() === "warning" && warnings.push(message.text()));
      await page.goto(`${server.resolvedUrls.local[0]}model.html`);
      const result = await page.evaluate((args) => window.mesh(...args), [[...PART], workerUrl]);
      await page.close();
      expect(result).toMatchObject({
        inScene: expected.indices.length,
        fromTessellate: expected.indices.length,
        problems: [],
        throwsBurinError: true,
      });
      return { usesWorker: result.usesWorker, warnings, faults };
    }

    test.each(Object.keys(servers))("the worker starts from %s, with no configuration", async (name) => {
      const server = await servers[name]();
      const outcome = await meshOn(server).finally(() => server.close());
      expect(outcome).toEqual({ usesWorker: true, warnings: [], faults: [] });
    });

    test("under a strict content policy the main thread meshes, unless createWorker names a script", async () => {
      await withEsbuild({ entryPoints: ["model.js", "worker.js"], outdir: "strict" });
      addPage("strict");
      const server = await serve("strict", {
        "Content-Security-Policy": "script-src 'self'; worker-src 'self'",
      });
      try {
        expect(await meshOn(server, "worker.js")).toEqual({ usesWorker: true, warnings: [], faults: [] });
        expect(await meshOn(server)).toEqual({
          usesWorker: false,
          warnings: [expect.stringContaining("Meshing runs on the main thread")],
          faults: [expect.stringContaining("Content Security Policy")],
        });
      } finally {
        await server.close();
      }
    });

    test.for([
      ["markings", 20],
      ["patches", 80],
      ["section", 20],
      ["texture-shift", 20],
      ["translucency", 20],
    ])(
      "all of burin/%s, with any worker, takes at most %i kB gzipped",
      async ([name, kilobytes], { annotate }) => {
        const { outputFiles } = await withEsbuild({
          stdin: { contents: `export * from "burin/${name}";`, resolveDir: project },
          external: ["@babylonjs/*"],
          format: "esm",
          write: false,
        });
        const bytes = gzipSync(outputFiles[0].contents).length;
        await annotate(`${(bytes / 1000).toFixed(1)} kB`);
        expect(bytes).toBeLessThanOrEqual(1000 * kilobytes);
      },
    );
  });
}
