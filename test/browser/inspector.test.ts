import "@babylonjs/core/Engines/AbstractEngine/abstractEngine.query.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { CreateLines } from "@babylonjs/core/Meshes/Builders/linesBuilder.js";
import { SelectionServiceIdentity, ShowInspector } from "@babylonjs/inspector";
import { burinServices } from "@burin/inspector";
import { applyMarkingShift, createEdges, createMarkings, MarkingPlugin } from "@burin/markings";
import { addModelAsync } from "@burin/patches";
import { createPrism, createStack, vase } from "@burin/playground/shapes";
import { compareImages } from "@burin/raster";
import { createSection } from "@burin/section";
import { applyTextureShift, createTextureShiftMaterial, TextureShiftPlugin } from "@burin/texture-shift";
import { TranslucencyPipeline } from "@burin/translucency";
import { expect, onTestFinished, test, vi } from "vitest";
import { page, userEvent } from "vitest/browser";
import { blue, expectWithin, inkArea, inked, RED, shoot } from "../support/ink.js";
import { expectSamePicture, onBothBackEnds, orbit, pixelAt, pixelsWhere } from "../support/stage.js";

const size = 128;
const PATIENCE = { timeout: 30_000 };

/** Opens the real Inspector. Gives what selects an entity in it, and what closes it. */
async function inspect(scene) {
  await page.viewport(1100, 900);
  localStorage.clear();
  const containerElement = document.body.appendChild(document.createElement("div"));
  containerElement.dataset.testid = "inspector";
  containerElement.style.height = "880px";
  let selection;
  const selector = {
    friendlyName: "Selector",
    consumes: [SelectionServiceIdentity],
    factory: (service) => void (selection = service),
  };
  const token = ShowInspector(scene, {
    serviceDefinitions: [...burinServices, selector],
    containerElement,
    disableTeachingMoments: true,
    autoResizeEngine: false,
  });
  onTestFinished(() => containerElement.remove());
  await expect.element(page.getByText("Scene Explorer"), PATIENCE).toBeVisible();
  const close = async () => {
    await token.dispose();
    // The Inspector's own pane for a mesh hands React two props that it does not know.
    const isOurs = (call) => !/validateOnlyOnBlur|`validator`/.test(call.join());
    expect(console.error.mock.calls.filter(isOurs)).toEqual([]);
    console.error.mockClear();
  };
  return { select: (entity) => (selection.selectedEntity = entity), close };
}

/** Tooltips are outside the Inspector's own element. */
const labelled = (label) => page.getByTestId("inspector").getByText(label, { exact: true });

/** The first line with this label. The Inspector does not tie its labels to their controls. */
function lineOf(label) {
  return vi.waitFor(() => {
    let line = labelled(label).first().element();
    while (line.textContent === label && !line.querySelector("input")) line = line.parentElement;
    return page.elementLocator(line);
  }, PATIENCE);
}

const toggle = async (label) => (await lineOf(label)).getByRole("switch").click();
const readingOf = async (label) => (await lineOf(label)).element().textContent.slice(label.length);
const expectReading = (label, value) => expect.poll(() => readingOf(label), PATIENCE).toEqual(value);

async function type(label, value) {
  await (await lineOf(label)).getByRole("textbox").fill(String(value));
  await userEvent.keyboard("{Enter}");
}

async function choose(label, option) {
  await (await lineOf(label)).getByRole("combobox").click();
  await page.getByRole("option", { name: option }).click();
}

const openBurinPane = () => page.getByRole("radio").nth(1).click();

onBothBackEnds(
  "the Inspector",
  (stage) => {
    test("shows a mesh's edges, and editing their width changes the picture", async () => {
      const { scene } = stage;
      orbit(scene, { halfHeight: 1 });
      const box = Object.assign(CreateBox("box", {}, scene), { material: blue(scene) });
      const { select, close } = await inspect(scene);
      const edges = createEdges(box, { color: RED, width: 2 });
      expectWithin(inked(await shoot(scene)).length, 2 * 4 * 64, 0.05);

      select(box);
      await expectReading("Segments", "12");
      await type("Width", 4);
      expectWithin(inked(await shoot(scene)).length, 4 * 4 * 64, 0.05);
      await toggle("Enabled");
      // The Inspector outlines its selection in a blue that has a little red.
      expect([edges.isEnabled, inked(await shoot(scene), 20)]).toEqual([false, []]);
      await close();
    });

    test.skipIf(stage.isWebGpu)("edits every other kind of object", async () => {
      const { scene } = stage;
      orbit(scene);
      const prism = Object.assign(createPrism(scene), { material: blue(scene) });
      const line = CreateLines("line", { points: [Vector3.Zero(), Vector3.One()] }, scene);
      const [lined, shifted] = [blue(scene), blue(scene)];
      const graph = createTextureShiftMaterial("graph", scene);
      const root = await addModelAsync(
        scene,
        { ...vase(), problems: [{ kind: "repaired", where: "<i>here", message: "Mended." }] },
        { pixelError: 2, angle: 1 },
      );
      const markings = createMarkings(prism, { points: [new Vector3(0, 0, -1)] });
      const section = createSection(CreateBox("box", {}, scene), { plane: new Plane(1, 0, 0, 0) });
      const edits = [
        [markings, "Dash", 0.25, () => markings.dash[0]],
        [prism, "Scale", 2, applyTextureShift(prism), "scale"],
        [line, "Slope", 3, applyMarkingShift(line), "slope"],
        [lined, "Slope", 5, new MarkingPlugin(lined), "slope"],
        [shifted, "Zero level", 0.5, new TextureShiftPlugin(shifted), "zeroLevel"],
        [graph, "Scale", 4, graph.getBlockByName("scale"), "value"],
        [section, "Offset", 0.25, () => section.plane.d],
        [root.patchMeshes[0], "Pixel error", 1, root, "pixelError"],
      ];
      markings.dash = [1, 1];
      const pipeline = new TranslucencyPipeline("translucency", scene);
      const { select, close } = await inspect(scene);
      for (const [entity, label, value, owner, key] of edits) {
        select(null);
        await expect.element(labelled(label), PATIENCE).not.toBeInTheDocument();
        select(entity);
        await type(label, value);
        expect(key ? owner[key] : owner(), label).toBe(value);
      }

      await root.whenSettledAsync();
      await expectReading("Triangles", (root.patchMeshes[0].getTotalIndices() / 3).toLocaleString("en"));
      expect(Number.parseFloat(await readingOf("Error reached"))).toSatisfy(
        (pixels) => pixels > 0.05 && pixels <= 1,
      );
      select(null);
      await expect.element(labelled("Triangles"), PATIENCE).not.toBeInTheDocument();
      select(root);
      await expect.element(page.getByText("<i>here: Mended."), PATIENCE).toBeInTheDocument();

      createStack(scene, 2, 0.5);
      select(pipeline);
      await choose("Mode", "Three-pass");
      await shoot(scene);
      await expectReading("Translucent passes", "2");
      await close();
    });

    test("draws debug views over the scene, and takes them away with it", async () => {
      const { scene } = stage;
      orbit(scene, { halfHeight: 1 });
      const box = Object.assign(CreateBox("box", {}, scene), { material: blue(scene) });
      // Two faces are left, one behind the other, and each is open all round.
      box.setIndices(box.getIndices().slice(0, 12));
      box.position.y = 0.25;
      const plain = await shoot(scene);
      const { close } = await inspect(scene);
      await openBurinPane();

      await toggle("Open edges");
      await expect.poll(async () => inkArea(await shoot(scene)), PATIENCE).toBeCloseTo(4 * 64, -1);
      await toggle("Open edges");
      expectSamePicture(plain, await shoot(scene));

      await choose("Heat map", "Layer count");
      const hottest = async () => pixelsWhere(await shoot(scene), (red, green) => red > 250 && green > 245);
      await expect.poll(async () => (await hottest()).length, PATIENCE).toBe(64 * 64);
      expect(await hottest()).toEqual(pixelsWhere(plain, (_, __, blueness) => blueness > 100));
      await expect.element(page.getByText("0 to 2 layers"), PATIENCE).toBeVisible();
      await close();
      expectSamePicture(plain, await shoot(scene));
    });

    test("compares the view with the reference, and lists a pixel's fragments", async () => {
      const { scene } = stage;
      orbit(scene, { beta: 1.2, halfHeight: 1.5 });
      new HemisphericLight("sky", Vector3.Up(), scene).intensity = 0.8;
      const box = Object.assign(CreateBox("<b>box", {}, scene), { material: blue(scene) });
      const edges = createEdges(box, { color: RED });
      const withEdges = await shoot(scene);
      const { close } = await inspect(scene);
      await openBurinPane();
      const compare = () => page.getByRole("button", { name: "Compare with reference" }).click();

      await compare();
      await expectReading("Wrong pixels", "0");
      const picture = page.getByLabelText("Reference", { exact: true });
      const shown = picture.element().getContext("2d").getImageData(0, 0, size, size);
      expect(pixelAt({ color: shown.data, width: size }, 64, 64)).toEqual([0, 0, 255]);
      await picture.click();
      await expectReading("Fragments", "2");
      await expect.element(page.getByText(/^<b>box: triangle \d+, front, depth/)).toBeInTheDocument();
      expect([edges.isEnabled, compareImages(withEdges, await shoot(scene)).differingPixels]).toEqual([
        true,
        0,
      ]);

      // The rasterizer knows no fog, so the screen now differs, and the pane says why.
      Object.assign(scene, { fogMode: 1, fogDensity: 0.3 });
      await shoot(scene);
      await compare();
      await expect
        .element(page.getByText("Not in the reference: The scene: fog"), PATIENCE)
        .toBeInTheDocument();
      expect(Number((await readingOf("Wrong pixels")).replace(",", ""))).toBeGreaterThan(1000);
      await close();
    });
  },
  { size },
);
