import { finish } from "@burin/foundation/core";
import { describe, expect, test } from "vitest";
import { BodyMesher } from "../bodies/body-mesher.js";
import { meshBodies } from "../bodies/mesh-bodies.js";
import { Screen } from "../division/screen.js";
import { tessellate } from "../index.js";
import { translation } from "../matrices.js";
import { at, badTriangleCount, largest, pixelOf, verticesOf, viewFrom } from "../meshes.fixtures.js";
import { settingsFrom } from "../settings.js";
import { Builder, frame, radiusOf } from "./builder.fixtures.js";

/** A washer of radii 1 and 0.5. */
function washer(more = {}) {
  const builder = new Builder("sheet");
  const [outer, inner] = [1, 0.5].map((radius) => builder.arc([0, 0, 0], [0, 0, 1], [radius, 0, 0]));
  const { faces, edges, vertices } = builder.face({ type: "plane", frame: frame() }, [[outer], [-inner]]);
  return { name: "washer", kind: "sheet", faces, edges, vertices, ...more };
}

const meshOf = (body, options) =>
  tessellate({ bodies: [body], root: { name: "", body: 0 }, problems: [] }, options).meshes[0];
const radiiOf = (mesh) => verticesOf(mesh).map((vertex) => radiusOf(at(mesh.positions, vertex)));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** How far the mesh reaches past the washer, outward and into its hole. */
function reachOf(mesh) {
  const radii = radiiOf(mesh);
  return [radii.map((radius) => radius - 1), radii.map((radius) => 0.5 - radius)].map(
    (excesses) => median(excesses.filter((excess) => excess > 1e-6)) ?? 0,
  );
}

/** With `pixel` units to a pixel. */
const fromAbove = (pixel) => viewFrom([0, 0, 5], [0, 0, 0], { halfHeight: 256 * pixel });

describe("a trimmed face reaches overlapPixels past its free edges", () => {
  test.each([
    ["under enlarge", {}, { view: fromAbove(0.01), seams: "enlarge" }, 0.005],
    ["by as many as are asked", {}, { view: fromAbove(0.01), seams: "enlarge", overlapPixels: 2 }, 0.02],
    [
      "without a view, where the tolerance is half a pixel",
      {},
      { tolerance: 0.003, seams: "enlarge" },
      0.003,
    ],
    ["by default if it was sewn", { sewn: true }, { view: fromAbove(0.02) }, 0.01],
    ["but not without a view", { sewn: true }, { tolerance: 0.003 }, 0],
    ["nor under none", { sewn: true }, { view: fromAbove(0.01), seams: "none" }, 0],
    ["nor by default if it has topology", {}, { view: fromAbove(0.01) }, 0],
  ])("%s", (_, more, options, width) => {
    const mesh = meshOf(washer(more), options);
    expect(reachOf(mesh)).toEqual([expect.closeTo(width, 5), expect.closeTo(width, 5)]);
    expect(badTriangleCount(mesh)).toBe(0);
    const onEdges = mesh.edges.flatMap(({ vertices }) =>
      Array.from(vertices, (vertex) => radiusOf(at(mesh.positions, vertex))),
    );
    expect(largest(onEdges)).toBeCloseTo(1, 6);
  });

  test("all along a straight edge that passes the camera", () => {
    const builder = new Builder("sheet");
    const rim = builder.polygon([
      [0, -50, 0],
      [0, 50, 0],
      [-9, 50, 0],
      [-9, -50, 0],
    ]);
    const { faces, edges, vertices } = builder.flat([0, 0, 0], [0, 0, 1], [rim]);
    const view = viewFrom([0, 0, 0.1], [0, 1, 0]);
    const mesh = meshOf({ name: "road", kind: "sheet", faces, edges, vertices, sewn: true }, { view });
    const [behind, ahead] = [4, 5].map((vertex) => at(mesh.positions, vertex));
    for (const y of [0.5, 5, 40]) {
      const share = (y - behind[1]) / (ahead[1] - behind[1]);
      const [x] = pixelOf(
        view,
        behind.map((value, k) => value + share * (ahead[k] - value)),
      );
      expect(x).toBeCloseTo(0.5, 2);
    }
  });
});

test("hems are kept through a small zoom, and follow a large one", () => {
  const mesher = new BodyMesher(washer({ sewn: true }));
  const meshAt = (pixel) => {
    const screens = [new Screen(fromAbove(pixel), translation([0, 0, 0]), 3)];
    return finish(meshBodies([{ mesher, screens, stretch: 1 }], settingsFrom({}, true), 3)).bodies[0]
      .triangles;
  };
  meshAt(0.005);
  const wider = meshAt(0.01);
  expect(meshAt(0.012)).toBe(wider);
  expect(meshAt(0.009)).toBe(wider);
  for (const pixel of [0.04, 0.004]) {
    const [reach] = reachOf(meshAt(pixel));
    expect(reach / pixel).toBeGreaterThanOrEqual(0.5);
    expect(reach / pixel).toBeLessThan(1.25);
  }
});
