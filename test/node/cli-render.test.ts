// The pictures of `burin render`, against the closed forms of a box of 1 × 2 × 3.

import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { decode } from "fast-png";
import { afterAll, beforeAll, expect, test } from "vitest";
import { bundleCommand } from "../../packages/cli/bundle.js";
import { BOX, runCommand } from "../support/command.js";

const SIDE = 200;
const cwd = fs.mkdtempSync(join(tmpdir(), "burin-render-"));
let entry;
let count = 0;

beforeAll(async () => {
  // Other tests bundle into dist/ at the same time.
  entry = await bundleCommand("node_modules/.render-test");
  fs.writeFileSync(join(cwd, "box.bpt"), BOX);
});
afterAll(() => fs.rmSync(cwd, { recursive: true }));

const burin = (line) => runCommand(entry, cwd, line.split(" "));

async function render(flags, file = "box.bpt") {
  const name = `${count++}.png`;
  const outcome = await burin(`render ${file} -o ${name} --size ${SIDE}x${SIDE} ${flags}`);
  expect(outcome).toMatchObject({ status: 0, stderr: "" });
  const { width, height, channels, data } = decode(fs.readFileSync(join(cwd, name)));
  expect([width, height, channels]).toEqual([SIDE, SIDE, 4]);
  return Array.from({ length: SIDE * SIDE }, (_, k) => [...data.subarray(4 * k, 4 * k + 4)]);
}

const centreOf = (pixels) => pixels[(SIDE * (SIDE + 1)) / 2];
const areaOf = (pixels) => pixels.reduce((sum, pixel) => sum + pixel[3] / 255, 0);

/** The width and height of what is drawn, to a fraction of a pixel if it is an upright rectangle. */
function extentOf(pixels) {
  const row = pixels.filter((_, k) => Math.floor(k / SIDE) === SIDE / 2);
  return [areaOf(row), areaOf(pixels.filter((_, k) => k % SIDE === SIDE / 2))];
}

/** How many pixels of line `inked` has more than `plain`. */
const inkOf = (plain, inked) =>
  plain.reduce((sum, [red], k) => sum + Math.max(0, red - inked[k][0]) / Math.max(red, 1), 0);

test.each([
  ["front", 1 / 3],
  ["right", 2 / 3],
  ["top", 1 / 2],
  ["front --up y", 1 / 2],
])("--view %s frames the face of that shape, on a transparent background", async (view, aspect) => {
  const pixels = await render(`--view ${view}`);
  const [width, height] = extentOf(pixels);
  expect(width / height).toBeCloseTo(aspect, 2);
  expect(height / SIDE).toBeGreaterThan(0.8);
  expect([pixels[0][3], pixels[SIDE / 2][3], centreOf(pixels)[3]]).toEqual([0, 0, 255]);
});

test("the isometric view has the area of the box's shadow, and smooth outlines", async () => {
  const pixels = await render("--view iso");
  const rows = new Set(pixels.flatMap((pixel, k) => (pixel[3] > 0 ? [Math.floor(k / SIDE)] : [])));
  const unit = rows.size / ((2 * 3 + 1 + 2) / Math.sqrt(6));
  expect(areaOf(pixels) / unit ** 2 / (11 / Math.sqrt(3))).toBeCloseTo(1, 1);
  expect(new Set(pixels.map((pixel) => pixel[3])).size).toBeGreaterThan(8);
});

test("a GLB file looks like the model that it was converted from", async () => {
  expect((await burin("convert box.bpt -o box.glb")).status).toBe(0);
  const [model, glb] = await Promise.all(["box.bpt", "box.glb"].map((file) => render("--edges", file)));
  expect(model.filter((pixel, k) => Math.abs(pixel[3] - glb[k][3]) > 32).length).toBe(0);
});

test("nine edges show, and the three hidden ones are dashed on request", async () => {
  const [plain, edged, dashed] = await Promise.all(
    ["", " --edges", " --hidden dashed"].map((flags) => render(`--background white --line-width 2${flags}`)),
  );
  const visible = inkOf(plain, edged);
  // All twelve are foreshortened alike, and each length shows three times and hides once.
  const unit = (0.9 * SIDE) / (9 / Math.sqrt(6));
  const length = 3 * 6 * Math.sqrt(2 / 3) * unit;
  expect(visible / (2 * length)).toBeGreaterThan(0.7);
  expect(visible / (2 * length)).toBeLessThan(1.1);
  expect(inkOf(edged, dashed) / (visible / 3)).toBeGreaterThan(0.15);
  expect(inkOf(edged, dashed) / (visible / 3)).toBeLessThan(0.8);
});

test("--opacity lets light through both walls", async () => {
  expect(centreOf(await render("--view front --opacity 0.5"))[3]).toBeCloseTo(255 * (1 - 0.5 ** 2), -0.5);
});

test("seen from above, the box narrows toward its foot only in perspective", async () => {
  const taperOf = async (camera) => {
    const pixels = await render(`--view 0,20 --camera ${camera}`);
    const widthAt = (share) => areaOf(pixels.slice(share * SIDE * SIDE).slice(0, SIDE));
    return widthAt(0.8) / widthAt(0.35);
  };
  expect(await taperOf("parallel")).toBe(1);
  expect(await taperOf("perspective")).toBeLessThan(0.97);
});

test("--shading vertex gives the same outline in other shades", async () => {
  const [pixel, vertex] = await Promise.all(["pixel", "vertex"].map((where) => render(`--shading ${where}`)));
  expect(areaOf(vertex) / areaOf(pixel)).toBeCloseTo(1, 3);
  expect(centreOf(vertex)).not.toEqual(centreOf(pixel));
});

test.each([
  ["--size 20000x10", "--size must be"],
  ["--view sideways", "--view must be one of iso, front"],
  ["--opacity 2", "--opacity must be a number from 0 to 1"],
  ["--hidden dotted", "--hidden"],
])("%s is refused, and nothing is written", async (flags, message) => {
  const { status, stderr } = await burin(`render box.bpt -o refused.png ${flags}`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  expect(fs.existsSync(join(cwd, "refused.png"))).toBe(false);
});
