import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { NodeIO } from "@gltf-transform/core";
import { build, createServer, preview } from "vite";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import { sampler } from "../../packages/loaders/src/core/rhino/rhino.fixtures.js";
import { modelsFolder } from "../../playground/serve-models.js";
import { launchBrowser, watchedPage } from "../support/pages.js";
import { changed, countOf, imageOf, Visitor } from "../support/playground.js";

const root = join(import.meta.dirname, "../../playground");
const outDir = mkdtempSync(join(tmpdir(), "burin-playground-"));
const FILES = join(import.meta.dirname, "../node_modules/occt-import-js/test/testfiles");
const ASSEMBLY = readFileSync(join(FILES, "cax-if/as1-oc-214.stp"));

let server;
let browser;
let opened = [];

beforeAll(async () => {
  // Under Vitest's own NODE_ENV it would be a development build.
  const { NODE_ENV } = process.env;
  process.env.NODE_ENV = "production";
  await build({ root, logLevel: "error", build: { outDir, reportCompressedSize: false } });
  process.env.NODE_ENV = NODE_ENV;
  // From a folder below the top, with none of the development server's help.
  server = await preview({
    root,
    configFile: false,
    base: "/burin/",
    build: { outDir },
    preview: { port: 0 },
  });
  browser = await launchBrowser();
});
afterEach(async () => {
  const all = opened;
  opened = [];
  await Promise.all(all.map(({ page }) => page.close()));
  expect(all.flatMap(({ faults }) => faults)).toEqual([]);
});
afterAll(async () => {
  await Promise.all([browser.close(), server.close()]);
  rmSync(outDir, { recursive: true });
});

async function visit(query, options = { viewport: { width: 1000, height: 520 } }) {
  opened.push(await watchedPage(browser, options));
  const user = new Visitor(opened.at(-1).page, server.resolvedUrls.local[0]);
  user.page.setDefaultTimeout(30_000);
  await user.visit(query);
  return user;
}

const numbersIn = (text) =>
  text
    .replaceAll(",", "")
    .match(/\d+(?:\.\d+)?/g)
    .map(Number);
const isGreen = (red, green) => green > 110 && red < 60;

describe("the gallery", () => {
  /** Which number of a caption is the error, whether more is better, and a setting that changes it. */
  const EXHIBITS = [
    ["Patches", 0, false, "Seams", "none", 'seams: "none"'],
    ["Edges", 0, true, "Tangent edges", false, "tangentEdges: false"],
    ["Markings", 0, true, "Slope", 0, "slope: 0"],
    ["Translucency", 0, false, "Mode", "three-pass", 'mode: "three-pass"'],
    ["Texture shift", 1, false, "Scale", 0, "scale: 0"],
    ["Relief", 0, false, "Solver", "single", 'solver: "single"'],
  ];

  test.each(["webgl2", "webgpu"])(
    "on %s, measures Burin as better, and follows its settings",
    async (engine) => {
      const user = await visit(`?scene=stereo&engine=${engine}`);
      expect(await user.page.inputValue("#engine")).toBe(engine);
      const [flat, shifted] = (await user.captions()).map((caption) => numbersIn(caption)[0]);
      expect(shifted).toBeLessThan(flat / 5);

      for (const [title, place, isMoreBetter, label, value, code] of EXHIBITS) {
        await user.page.getByRole("link", { name: title }).click();
        const errors = async () =>
          (await user.captions()).map((caption) => numbersIn(caption)[place] * (isMoreBetter ? -1 : 1));
        const [stock, burin] = await errors();
        expect(burin, title).toBeLessThan(stock);
        await user.set(label, value);
        expect((await errors())[1], title).toBeGreaterThan(burin);
        expect(await user.page.textContent("#code"), title).toContain(code);
      }

      await user.page.getByRole("link", { name: "Rasterizer" }).click();
      await user.set("Alpha", 1);
      expect(numbersIn((await user.captions())[0])[1]).toBeLessThan(2);
    },
  );

  test("has a split that is dragged, and a link that gives the same picture", async () => {
    const user = await visit("?scene=translucency");
    const { mouse } = user.page;
    const even = await user.picture();
    const box = await user.page.locator("#picture").boundingBox();
    await mouse.move(box.x + box.width / 2, box.y + 200);
    await mouse.down();
    await mouse.move(box.x + 0.3 * box.width, box.y + 200);
    await mouse.up();
    expect(changed(even, await user.picture())).toBeGreaterThan(5000);
    await user.set("Sheets", 7);
    await mouse.move(box.x + 0.8 * box.width, box.y + 200);
    await mouse.wheel(0, -200);
    await expect.poll(() => user.link()).toMatch(/^\?scene=translucency&sheets=7&split=30&camera=[-\d.,]+$/);

    const shown = await user.picture();
    await user.visit(await user.link());
    // The link rounds the camera.
    expect(changed(shown, await user.picture())).toBeLessThan(500);
  });
});

describe("the viewer", () => {
  test("opens on the gearbox, with everything on", async () => {
    const user = await visit("");
    expect(await user.captions()).toEqual([expect.stringMatching(/^gearbox · 54 parts · [\d,]+ triangles$/)]);
    const picture = await user.picture();
    expect(
      countOf(picture, (red, _, blue) => blue > red + 80),
      "the blue stand",
    ).toBeGreaterThan(2000);
    expect(
      countOf(picture, (red, green, blue) => red > 150 && green > 120 && blue < red - 60),
      "gears under the cover",
    ).toBeGreaterThan(500);
  });

  test("shows a dropped assembly's tree, faces, styles, views and section, and saves it", async () => {
    const user = await visit("?model=plate&style=shaded");
    const { page } = user;
    await user.drop("<b>as1", ASSEMBLY);
    expect(await user.captions()).toEqual([expect.stringMatching(/^<b>as1 · 18 parts/)]);
    const whole = await user.picture();
    expect(countOf(whole, isGreen)).toBeGreaterThan(2000);

    await user.press("Top");
    const box = await page.locator("#picture").boundingBox();
    await page.mouse.click(box.x + box.width / 2, box.y + 0.7 * box.height);
    await user.settled();
    expect(await page.locator("#parts dd").allTextContents()).toEqual([
      "plate",
      expect.stringMatching(/^#\d+ \(\d+ of 18\)$/),
      "plane",
      // 180 × 150, less six holes of 10.
      "≈ 26500 mm²",
      expect.stringMatching(/, 20$/),
    ]);
    await user.press("Hide");
    expect((await user.captions())[0]).toContain("17 parts");
    await user.press("Isolate");
    expect((await user.captions())[0]).toContain("1 part ");
    await user.press("Show all");
    const [name, glb] = await user.save("Save GLB");
    const nodes = (await new NodeIO().readBinary(glb)).getRoot().listNodes();
    expect([name, nodes.filter((node) => node.getMesh()).length]).toEqual([
      "<b>as1.glb".replace(/[<>]/g, "_"),
      18,
    ]);

    await user.press("Iso");
    let last = await user.picture();
    for (const [label, value] of [
      ["Opacity", 0.3],
      ["Opacity", 1],
      ["Camera", "parallel"],
      ["Style", "edges"],
      ["Style", "x-ray"],
      ["Style", "hidden-line"],
    ]) {
      await user.set(label, value);
      const picture = await user.picture();
      expect(changed(last, picture), `${label}: ${value}`).toBeGreaterThan(300);
      last = picture;
    }
    expect(countOf(last, isGreen)).toBe(0);

    await user.set("Style", "shaded");
    await user.set("Section", "z");
    await user.set("Cut at", 0.1);
    await user.press("Top");
    // The cut passes through the plate. Without a cap, the view would fall through it.
    await page.mouse.click(box.x + box.width / 2, box.y + 0.7 * box.height);
    await user.settled();
    expect(await page.locator("#parts dt").allTextContents()).toEqual(["Part", "Body", "Point"]);
    expect(await page.textContent("#code")).toContain("createSection(root");
    const saved = imageOf((await user.save("Save PNG"))[1]);
    expect([saved.width, saved.height]).toEqual([box.width, box.height].map(Math.floor));
    expect(countOf(saved, (red, green, blue) => blue < 50 && red + green > 100)).toBeGreaterThan(
      0.3 * box.width * box.height,
    );

    await user.drop("saved.bin", glb);
    expect(await user.captions()).toEqual([expect.stringMatching(/^saved\.bin · 18 parts/)]);
  });

  test("opens a folder at the top of its assembly, and a Rhino file under any name", async () => {
    const user = await visit("?model=plate&style=shaded");
    await user.page.setInputFiles("#folder", join(FILES, "cax-if/s1-c5-214"));
    await user.page.getByText(/^s1-c5-214\.stp · \d+ parts/).waitFor();
    await user.drop("sampler", sampler().bytes());
    expect(countOf(await user.picture(), (red, green) => red > 100 && green < 50)).toBeGreaterThan(500);
  });

  test("lists problems and errors as text, and keeps its model through an error or a cancelled load", async () => {
    const user = await visit("?model=plate&style=shaded");
    const { page } = user;
    await user.drop("<i>holed.stp", ASSEMBLY.toString().replace(/#\d+ = PLANE\(.*?;/, ""));
    await user.settled();
    expect(await page.locator("#report li").allTextContents()).toEqual([
      expect.stringContaining("<i>holed.stp"),
    ]);
    const shown = await user.picture();

    await user.drop("<i>bad.bpt", "1\n1 1\n0 0 0\n1 0 0\n0 1 0\n1 1 oops");
    expect(await page.getByRole("alert").textContent()).toBe(
      '<i>bad.bpt, line 6: a coordinate of patch 1 must be a finite number, but is "oops".',
    );
    await user.press("Dismiss");

    await page.evaluate(() => {
      const watcher = new MutationObserver(
        () => document.querySelector("#progress").value > 0 && document.querySelector("#cancel").click(),
      );
      watcher.observe(document.querySelector("#progress"), { attributes: true });
    });
    await user.drop("other.stp", ASSEMBLY);
    expect(await user.captions()).toEqual([expect.stringContaining("<i>holed.stp")]);
    expect(changed(shown, await user.picture())).toBe(0);
    expect(await page.locator("i, b:not(:empty)").count()).toBe(0);
  });

  test("works by keyboard at the width of a phone", async () => {
    const user = await visit("?model=plate", { viewport: { width: 360, height: 700 }, hasTouch: true });
    const { page } = user;
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const tabTo = async (selector) => {
      for (let count = 0; count < 60 && !(await page.locator(`${selector}:focus`).count()); count++)
        await page.keyboard.press("Tab");
      expect(await page.locator(`${selector}:focus`).count(), selector).toBe(1);
    };
    const first = await user.picture();
    await tabTo("#picture");
    for (const key of ["ArrowLeft", "+", "Enter"]) await page.keyboard.press(key);
    expect(changed(first, await user.picture())).toBeGreaterThan(1000);
    expect(await user.link()).toContain("camera=53,20,");

    await tabTo('[role="treeitem"]');
    await page.keyboard.press("Space");
    expect((await user.captions())[0]).toContain("0 parts");
    expect(await user.link()).toContain("hide=0");
  });

  test("opens every key of a stored link, and passes over what it does not know", async () => {
    const link =
      "?scene=viewer&hide=1.1,5&isolate=1&opacity=1.2:0.5&style=shaded&hidden=faded&tangentEdges=0&projection=parallel" +
      "&section=x&at=0.6&flip=1&up=y&pixelError=4&camera=10,30,1.5,0.1,0,0";
    const user = await visit(`${link}&colour=red&split=x`);
    expect(await user.link()).toBe(link);
    expect((await user.captions())[0]).toContain("10 parts");
    await user.visit("?model=local-abc&style=shaded&pixelError=8&at=nonsense");
    expect(await user.page.getByRole("alert").textContent()).toContain("opened by hand");
  });
});

test("the Inspector lists the edges, an edit changes the picture, and it closes", async () => {
  const user = await visit("?model=plate", { viewport: { width: 1000, height: 520 } });
  const { page } = user;
  await page.click("#inspector");
  await page.getByRole("treeitem", { name: "Burin" }).press("ArrowRight");
  await page.getByRole("treeitem", { name: "Edges of plate" }).click();
  await page.getByText("Crease angle").waitFor();
  const ink = async () => countOf(await user.picture(), (red) => red < 60);
  const thin = await ink();
  await page.locator('input[value^="1.1"]').fill("5");
  await page.keyboard.press("Enter");
  await expect.poll(ink, { timeout: 30_000 }).toBeGreaterThan(3 * thin);
  await page.click("#inspector");
  await page.getByText("Scene Explorer").waitFor({ state: "detached" });
  expect(await ink()).toBeGreaterThan(3 * thin);
});

test("the development server gives out only the models that it lists", async () => {
  const options = {
    server: { port: 0, watch: null },
    optimizeDeps: { noDiscovery: true },
    cacheDir: join(outDir, "cache"),
  };
  const development = await (await createServer({ root, logLevel: "warn", ...options })).listen();
  const statusOf = async (path) => (await fetch(`${development.resolvedUrls.local[0]}models/${path}`)).status;
  const paths = ["index.json", "bezier/teapot.bpt", "README.md", "bezier%2F..%2F..%2FREADME.md", "bezier"];
  const statuses = await Promise.all(paths.map(statusOf)).finally(() => development.close());
  expect(statuses).toEqual([200, modelsFolder() ? 200 : 404, 404, 404, 404]);
});
