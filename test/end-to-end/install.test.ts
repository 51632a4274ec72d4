import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, preview } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { box, RhinoWriter } from "../../packages/loaders/src/core/rhino/rhino.fixtures.js";
import { publicEntries } from "../../scripts/packaging/workspace.js";
import { launchBrowser, watchedPage } from "../support/pages.js";
import { checkout, createProject, install, manifestIn, run } from "../support/projects.js";
import { describeBundles } from "./bundles.js";
import { describePackages } from "./packages.js";

const scratch = mkdtempSync(join(tmpdir(), "burin-"));
const release = join(scratch, "release");
const { devDependencies, version } = manifestIn(checkout);

/** What the samples in the docs take for granted. */
const GIVEN = `
declare const scene: import("@babylonjs/core/scene.js").Scene;
declare const mesh: import("@babylonjs/core/Meshes/mesh.js").Mesh;
declare const material: import("@babylonjs/core/Materials/standardMaterial.js").StandardMaterial;
declare const texture: import("@babylonjs/core/Materials/Textures/texture.js").Texture;
declare const bytes: Uint8Array;
declare const screenshot: ImageData;
`;

/** A repository that holds the checkout as it stands, committed or not. */
async function snapshot() {
  const folder = join(scratch, "repository");
  const files = (
    await run(checkout, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard")
  ).split("\0");
  for (const file of files.filter((name) => name && existsSync(join(checkout, name))))
    cpSync(join(checkout, file), join(folder, file));
  await run(folder, "git", "init", "--quiet");
  await run(folder, "git", "add", "--all");
  await run(
    folder,
    "git",
    "-c",
    "user.name=Test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "--message=Snapshot",
  );
  return `git+${pathToFileURL(folder).href}`;
}

beforeAll(() => run(checkout, "npm", "run", "tarballs", "--", release));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

describePackages(scratch, release);

describe.each([
  ["tarball", () => join(release, `burin-${version}.tgz`)],
  ["git URL", snapshot],
])("burin, installed from a %s", (name, sourceOf) => {
  const project = join(scratch, name.replace(" ", "-"));

  beforeAll(async () => {
    createProject(project, "consumer");
    await install(project, await sourceOf());
  });

  test("reads, meshes and draws in Node without Babylon.js", async () => {
    expect(existsSync(join(project, "node_modules/@babylonjs"))).toBe(false);
    expect(JSON.parse(await run(project, "node", "core.js"))).toEqual({ triangles: 2, pixels: 16 });
  });

  test("offers the burin command, which needs no Babylon.js either", async () => {
    const burin = (...args) => run(project, join(project, "node_modules/.bin/burin"), ...args);
    const cube = join(
      checkout,
      "test/node_modules/occt-import-js/test/testfiles/cube-10x10mm/Cube 10x10.stp",
    );
    expect(await burin("--version")).toBe(`${version}\n`);
    expect(JSON.parse(await burin("info", cube, "--json"))).toMatchObject({ faces: 6, closed: true });
    expect(await burin("convert", cube, "-o", "cube.glb")).toBe("Wrote cube.glb: 12 triangles.\n");

    writeFileSync(join(project, "box.3dm"), new RhinoWriter().add(box()).bytes());
    await expect(burin("info", "box.3dm")).rejects.toThrow("npm install rhino3dm");
  });

  describe("beside Babylon.js", () => {
    beforeAll(() => install(project, `@babylonjs/core@${devDependencies["@babylonjs/core"]}`));

    // Both ways of installing run the same build.
    if (name === "tarball") describeBundles(project);

    test("every package imports, and patches no prototype", async () => {
      expect(JSON.parse(await run(project, "node", "prototypes.js"))).toEqual([]);
    });

    test("the samples in the README and the docs pass a strict type check", async () => {
      const pages = [
        "README.md",
        ...readdirSync(join(checkout, "docs"))
          .filter((page) => page.endsWith(".md"))
          .map((page) => `docs/${page}`),
        ...readdirSync(join(checkout, "packages")).map((folder) => `packages/${folder}/README.md`),
      ];
      const samples = pages.flatMap((page) =>
        [...readFileSync(join(checkout, page), "utf8").matchAll(/```ts\n(.*?)```/gs)].map(
          (match) => match[1],
        ),
      );
      expect(samples.length).toBeGreaterThan(5);
      samples.forEach((sample, k) => writeFileSync(join(project, `sample-${k}.ts`), sample));
      writeFileSync(join(project, "given.d.ts"), GIVEN);
      const compilerOptions = {
        strict: true,
        noEmit: true,
        skipLibCheck: true,
        module: "nodenext",
        target: "es2023",
        paths: {
          // Each package's README has its own name for it.
          ...Object.fromEntries(
            publicEntries.map(({ specifier, built }) => [
              specifier,
              [`./node_modules/burin/dist/${built.replace(/js$/, "d.ts")}`],
            ]),
          ),
          "@babylonjs/inspector": [join(checkout, "test/node_modules/@babylonjs/inspector/lib/index.d.ts")],
          "@babylonjs/core/*": ["./node_modules/@babylonjs/core/*"],
        },
        types: ["node"],
        typeRoots: [join(checkout, "node_modules/@types")],
      };
      writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
      expect(await run(project, "node", join(checkout, "node_modules/typescript/bin/tsc"))).toBe("");
    });

    test("a graph with a TextureShiftBlock, saved on one bundled page, draws the same on a fresh one", async () => {
      const config = { root: project, configFile: false, logLevel: "error" };
      // Each is bundled alone, so that neither page gets the other's imports.
      for (const page of ["save", "open"]) {
        await build({
          ...config,
          build: {
            emptyOutDir: false,
            minify: false,
            rolldownOptions: { input: join(project, `${page}.html`) },
          },
        });
      }
      const [server, browser] = await Promise.all([
        preview({ ...config, preview: { port: 0 } }),
        launchBrowser(),
      ]);
      try {
        const { page, faults } = await watchedPage(browser);
        for (const isWebGpu of [false, true]) {
          await page.goto(`${server.resolvedUrls.local[0]}save.html`);
          const { json, shifted, unshifted } = await page.evaluate((flag) => window.save(flag), isWebGpu);
          await page.goto(`${server.resolvedUrls.local[0]}open.html`);
          const reopened = await page.evaluate((args) => window.reopen(...args), [isWebGpu, json]);
          expect([reopened === shifted, reopened === unshifted]).toEqual([true, false]);
        }
        expect(faults).toEqual([]);
      } finally {
        await Promise.all([browser.close(), server.close()]);
      }
    });
  });
});
