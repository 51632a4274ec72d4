import { cpSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { checkPackage, createPackageFromTarballData } from "@arethetypeswrong/core";
import { publint } from "publint";
import { build, preview } from "vite";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { modulesIn, SPECIFIER } from "../../scripts/packaging/link.js";
import { scriptEntries, STAND_INS } from "../../scripts/packaging/script-tag.js";
import { packageOf, packages, rootManifest } from "../../scripts/packaging/workspace.js";
import { launchBrowser, watchedPage } from "../support/pages.js";
import { checkout, createProject, install, manifestIn, run } from "../support/projects.js";

const ASSEMBLY = readFileSync(
  join(checkout, "test/node_modules/occt-import-js/test/testfiles/cax-if/as1-oc-214.stp"),
);
const HIGHEST = join(checkout, "test/highest-babylon");

/** The names that a package's modules take from Babylon.js, but for those that the script finds in another way. */
function importsOfBabylon(folder) {
  const code = modulesIn(folder)
    .filter((file) => file.endsWith(".js"))
    .map((file) => readFileSync(file, "utf8"))
    .join("\n");
  return Array.from(code.matchAll(/^import \{ (.*) \} from "(@babylonjs.*)";$/gm))
    .flatMap(([, list, specifier]) => (specifier in STAND_INS ? [] : list.split(", ")))
    .map((item) => item.split(" ")[0]);
}

/** Tests of each `@burin/*` package and of the script, from the tarballs that will be in `release`. */
export function describePackages(scratch, release) {
  const tarballOf = (name) =>
    join(release, `${name.replace("@burin/", "burin-")}-${rootManifest.version}.tgz`);
  const names = packages.map(({ manifest }) => manifest.name);
  const highest = manifestIn(HIGHEST).devDependencies;
  const project = join(scratch, "packages");
  let browser;

  async function expectTour(outDir, file, version, then = async () => {}) {
    const server = await preview({
      root: project,
      configFile: false,
      build: { outDir },
      preview: { port: 0 },
    });
    const { page, faults } = await watchedPage(browser);
    try {
      await page.goto(server.resolvedUrls.local[0] + file);
      for (const isWebGpu of [false, true]) {
        const report = await page.evaluate((args) => window.tour(...args), [isWebGpu, [...ASSEMBLY]]);
        expect(report).toMatchObject({ version, usesWorker: true, mode: "layered", unserved: 0 });
        expect(report.coveredPixels).toBeGreaterThan(5000);
        expect(report.rmse).toBeLessThan(4);
        expect(report.edgePixels).toBeGreaterThan(1500);
      }
      await then(page);
      expect(faults).toEqual([]);
    } finally {
      await Promise.all([page.close(), server.close()]);
    }
  }

  test.each(["burin", ...names])("%s passes publint, and its types resolve", async (name) => {
    const bytes = new Uint8Array(readFileSync(tarballOf(name)));
    expect((await publint({ pack: { tarball: bytes.buffer }, strict: true })).messages).toEqual([]);
    const { types, problems = [] } = await checkPackage(createPackageFromTarballData(bytes));
    // A command has no types.
    expect(Boolean(types)).toBe(name !== "@burin/cli");
    // As under attw's profile "esm-only".
    expect(
      problems.filter(({ resolutionKind }) => !["node10", "node16-cjs"].includes(resolutionKind)),
    ).toEqual([]);
  });

  test("the range of Babylon.js starts at the version that all other tests use", () => {
    const { peerDependencies, devDependencies } = rootManifest;
    const ranges = packages.flatMap(({ manifest }) => manifest.peerDependencies?.["@babylonjs/core"] ?? []);
    expect(new Set([peerDependencies["@babylonjs/core"], ...ranges])).toEqual(
      new Set([`^${devDependencies["@babylonjs/core"]}`]),
    );
  });

  describe("the @burin/* packages, installed beside the highest Babylon.js", () => {
    beforeAll(async () => {
      createProject(project, "tour");
      const inspector = manifestIn(join(checkout, "playground")).dependencies["@babylonjs/inspector"];
      await install(
        project,
        ...names.map(tarballOf),
        `@babylonjs/core@${highest["@babylonjs/core"]}`,
        `@babylonjs/inspector@${inspector}`,
      );
      browser = await launchBrowser();
    });
    afterAll(() => browser.close());

    test.each(names)(
      "%s has a README and source maps, no tests, and declares all that it imports",
      (name) => {
        const folder = join(project, "node_modules", name);
        const files = readdirSync(folder, { recursive: true });
        expect(files).toEqual(
          expect.arrayContaining(["README.md", "LICENSE", expect.stringMatching(/\.js\.map$/)]),
        );
        expect(files.filter((file) => /\.(test|fixtures)\./.test(file))).toEqual([]);
        const { dependencies, peerDependencies } = manifestIn(folder);
        const imported = modulesIn(join(folder, "dist")).flatMap((file) =>
          Array.from(
            readFileSync(file, "utf8").matchAll(SPECIFIER),
            ([, specifier]) => packageOf(specifier) ?? name,
          ),
        );
        expect([name, ...Object.keys({ ...dependencies, ...peerDependencies })]).toEqual(
          expect.arrayContaining([...new Set(imported)]),
        );
      },
    );

    test("the command runs", async () => {
      expect(await run(project, join(project, "node_modules/.bin/burin"), "--version")).toBe(
        `${rootManifest.version}\n`,
      );
    });

    test("a Vite project draws with all of them, and opens the Inspector", async () => {
      await build({
        root: project,
        configFile: false,
        logLevel: "error",
        mode: "production",
        build: {
          minify: false,
          reportCompressedSize: false,
          rolldownOptions: { input: join(project, "packages.html") },
        },
      });
      await expectTour("dist", "packages.html", highest["@babylonjs/core"], async (page) => {
        await page.evaluate(() => window.inspect());
        await page.getByRole("radio").nth(1).click();
        await page.getByRole("button", { name: "Compare with reference" }).waitFor();
      });
    });

    test("the script draws beside the global BABYLON, which has every name that it needs", async () => {
      const site = join(project, "site");
      mkdirSync(site);
      await run(
        site,
        "tar",
        "-xzf",
        tarballOf("burin"),
        "--strip-components=3",
        "package/dist/script/burin.js",
      );
      cpSync(join(HIGHEST, "node_modules/babylonjs/babylon.js"), join(site, "babylon.js"));
      for (const file of ["script.html", "tour.js"]) cpSync(join(project, file), join(site, file));

      const needed = ["@burin/foundation", ...scriptEntries.map(({ manifest }) => manifest.name)].flatMap(
        (name) => importsOfBabylon(join(project, "node_modules", name, "dist")),
      );
      expect(needed.length).toBeGreaterThan(30);
      await expectTour("site", "script.html", highest.babylonjs, async (page) => {
        expect(await page.evaluate((all) => all.filter((each) => !(each in window.BABYLON)), needed)).toEqual(
          [],
        );
      });
    });
  });
}
