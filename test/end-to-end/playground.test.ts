import { join } from "node:path";
import { compareImages } from "@burin/raster/core";
import { decode } from "fast-png";
import { createServer } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { sampler } from "../../packages/loaders/src/core/rhino/rhino.fixtures.js";
import { modelsFolder } from "../../playground/serve-models.js";
import { launchBrowser, watchedPage } from "../support/pages.js";

let server;
let browser;
let page;
let faults;

beforeAll(async () => {
  const root = join(import.meta.dirname, "../../playground");
  server = await (
    await createServer({
      root,
      logLevel: "warn",
      server: { port: 0, watch: null },
      optimizeDeps: { force: true },
    })
  ).listen();
  browser = await launchBrowser();
});
beforeEach(async () => void ({ page, faults } = await watchedPage(browser)));
afterEach(async () => {
  await page.close();
  expect(faults).toEqual([]);
});
afterAll(() => Promise.all([browser.close(), server.close()]));

async function settled() {
  await page.evaluate(
    () => new Promise((resume) => requestAnimationFrame(() => requestAnimationFrame(resume))),
  );
  await page.waitForSelector('main[aria-busy="false"]');
}

async function visit(query) {
  await page.goto(server.resolvedUrls.local[0] + query);
  await settled();
}

/** The left or the right pane, below its caption. */
async function picture(side = 1) {
  await settled();
  const box = await page.locator("figure").nth(side).boundingBox();
  const { width, height, data, channels } = decode(
    await page.screenshot({ clip: { x: box.x + 2, y: box.y + 60, width: 390, height: 420 } }),
  );
  return {
    width,
    height,
    color: Uint8Array.from({ length: 4 * width * height }, (_, k) =>
      k % 4 === 3 ? 255 : data[channels * (k >> 2) + (k % 4)],
    ),
  };
}

const changed = (before, after) => compareImages(before, after, { tolerance: 4 }).differingPixels;
const control = (label) => page.locator(".tp-lblv", { has: page.getByText(label, { exact: true }) });
const toggle = (label) => control(label).locator("label").click();

describe.each(["webgl2", "webgpu"])("on %s", (engine) => {
  test("each gallery scene's main control changes the right pane, and changes it back", async () => {
    await visit(`?engine=${engine}`);
    expect(await page.inputValue("#engine")).toBe(engine);
    const switches = {
      Patches: (isOn) =>
        control("seams")
          .locator("select")
          .selectOption(isOn ? "stitch" : "none"),
      Markings: () => toggle("enabled"),
      Edges: () => toggle("silhouettes"),
      Translucency: () => toggle("enabled"),
      "Texture shift": () => toggle("enabled"),
      Rasterizer: (isOn) =>
        control("shading")
          .locator("select")
          .selectOption(isOn ? "pixel" : "vertex"),
    };
    for (const [name, flip] of Object.entries(switches)) {
      await page.getByRole("button", { name, exact: true }).click();
      const on = await picture();
      await flip(false);
      expect(changed(on, await picture()), name).toBeGreaterThan(20);
      await flip(true);
      expect(changed(on, await picture()), name).toBe(0);
    }
  });

  test.runIf(modelsFolder()).each([
    ["bezier/teapot.bpt", ["patches", "markings", "translucency", "texture shift"]],
    ["gltf/2CylinderEngine.glb", ["markings", "translucency", "texture shift"]],
  ])(
    "%s opens from the list, orbits and zooms, and each technique can be switched",
    async (name, techniques) => {
      await visit(`?engine=${engine}`);
      await page.selectOption("#models", name);
      await page.getByText(`${name.split("/")[1]}, with`).waitFor();
      let last = await picture();
      const expectChange = async (what) => {
        const next = await picture();
        expect(changed(last, next), what).toBeGreaterThan(20);
        last = next;
      };

      await page.mouse.move(200, 300);
      await page.mouse.down();
      await page.mouse.move(260, 320);
      await page.mouse.up();
      await expectChange("orbiting the left pane");
      await page.mouse.wheel(0, -500);
      await expectChange("zooming");
      for (const technique of techniques.flatMap((label) => [label, label])) {
        await toggle(technique);
        await expectChange(technique);
      }

      await toggle("checker");
      // Back ends differ in which pixels a line covers, and the engine has thousands of edges.
      await toggle("edges");
      const onScreen = await picture();
      await toggle("rasterizer");
      await page.getByText("drawn on the CPU").waitFor();
      expect(compareImages(onScreen, await picture()).rmse).toBeLessThan(4);
    },
  );
});

test("a dropped file opens, and one that cannot be read leaves it in place with the cause as text", async () => {
  await visit("");
  const drop = async (name, text) => {
    const dataTransfer = await page.evaluateHandle(
      ([fileName, content]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([content], fileName));
        return transfer;
      },
      [name, text],
    );
    await page.dispatchEvent("main", "drop", { dataTransfer });
  };
  await drop("<b>saddle.txt", "1\n1 1\n0 0 0\n1 0 1\n0 1 1\n1 1 0");
  await page.getByText("<b>saddle.txt, with").waitFor();
  const saddle = await picture();

  await page.setInputFiles("#file", {
    name: "<i>bad.bpt",
    mimeType: "text/plain",
    buffer: Buffer.from("1\n1 1\n0 0 0\n1 0 0\n0 1 0\n1 1 oops"),
  });
  await page.getByRole("alert").waitFor();
  expect(await page.textContent("#error")).toBe(
    '<i>bad.bpt, line 6: a coordinate of patch 1 must be a finite number, but is "oops".',
  );
  expect(changed(saddle, await picture())).toBe(0);
});

test("a STEP file opens in its colours, a click names and highlights a face, and a load can be cancelled", async () => {
  await visit("?scene=viewer");
  const assembly = join(
    import.meta.dirname,
    "../node_modules/occt-import-js/test/testfiles/cax-if/as1-oc-214.stp",
  );
  await page.setInputFiles("#file", assembly);
  await page.getByText("as1-oc-214.stp, with").waitFor();
  const plain = await picture();
  const isGreen = (_, k) => k % 4 === 1 && plain.color[k] > 150 && plain.color[k - 1] < 50;
  expect(plain.color.filter(isGreen).length).toBeGreaterThan(2000);
  expect(await page.locator("output").last().textContent()).toMatch(/^\d{4} triangles$/);

  const box = await page.locator("figure").last().boundingBox();
  await page.mouse.click(box.x + box.width / 2, box.y + box.height * 0.6);
  await page.getByText(/^plate: #\d+ \(plane, face \d+ of 18\)$/).waitFor();
  const highlighted = await picture();
  expect(changed(plain, highlighted)).toBeGreaterThan(2000);

  await page.evaluate(() => {
    const press = () => document.querySelector("#cancel").click();
    const watcher = new MutationObserver(() => (watcher.disconnect(), press()));
    watcher.observe(document.querySelector("#loading"), { attributes: true });
  });
  await page.selectOption("#models", "plate");
  await page.getByText("was cancelled").waitFor();
  expect(changed(plain, await picture())).toBe(0);
});

test("a Rhino file opens under any name, through the playground's own rhino3dm", async () => {
  await visit("?scene=viewer");
  await page.setInputFiles("#file", { name: "sampler", mimeType: "text/plain", buffer: sampler().bytes() });
  await page.getByText("sampler, with").waitFor();
  const after = await picture();
  const isRed = (_, k) => k % 4 === 0 && after.color[k] > 100 && after.color[k + 1] < 50;
  expect(after.color.filter(isRed).length).toBeGreaterThan(2000);
});

test("the Inspector opens on the scene, and closes", async () => {
  await visit("?scene=translucency");
  await page.click("#inspector");
  await page.getByText("Rendering Pipelines").waitFor();
  await page.click("#inspector");
  await page.getByText("Scene Explorer").waitFor({ state: "detached" });
  await settled();
  expect(await page.locator("figure canvas").first().isVisible()).toBe(true);
});

test("the server gives out only the files that it lists", async () => {
  const statusOf = async (path) => (await fetch(`${server.resolvedUrls.local[0]}models/${path}`)).status;
  expect(
    await Promise.all(["index.json", "README.md", "bezier%2F..%2F..%2FREADME.md", "bezier"].map(statusOf)),
  ).toEqual([200, 404, 404, 404]);
});
