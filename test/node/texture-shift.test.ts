// Sweeps of the fit and of the rule, on the oracle. The browser tests hold the shaders to the same oracle.

import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Material } from "@babylonjs/core/Materials/material.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateCylinder } from "@babylonjs/core/Meshes/Builders/cylinderBuilder.js";
import { CreateSphere } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import { Scene } from "@babylonjs/core/scene.js";
import {
  createFacets,
  meanAndP99,
  phaseTexture,
  RELIEF,
  SHAPES,
  texelErrors,
  unlitMaterial,
} from "@burin/playground/shapes";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { renderSceneAsync } from "@burin/raster";
import { applyTextureShift, bakeLift, TextureShiftPlugin } from "@burin/texture-shift";
import { afterEach, beforeEach, expect, test } from "vitest";

const SIZE = 48;
const TURN = 2 * Math.PI;

let scene, camera;
beforeEach(() => {
  scene = new Scene(new NullEngine({ renderWidth: SIZE, renderHeight: SIZE }));
  camera = new ArcRotateCamera("camera", -1.1, 1.1, 3.4, Vector3.Zero(), scene);
});
afterEach(() => scene.getEngine().dispose());

function dressed(mesh) {
  mesh.material = Object.assign(unlitMaterial(scene, Color3.White()), {
    diffuseTexture: phaseTexture(scene),
  });
  return mesh;
}

async function drawnUvs(width = SIZE, height = SIZE) {
  const { uvs, ids } = await renderSceneAsync(scene, { path: "oracle", width, height });
  scene.setTransformMatrix(camera.getViewMatrix(), camera.getProjectionMatrix());
  const [u, v] = [0, 1].map((axis) =>
    Float64Array.from(ids, (id, pixel) => (id < 0 ? NaN : uvs[2 * pixel + axis])),
  );
  return { width, height, u, v };
}

/** How many times the mean error and its 99th percentile fall. A texel may lie on any of the `sheets`. */
async function gainOf(mesh, ...sheets) {
  const errors = async () => {
    const uvs = await drawnUvs();
    const each = sheets.map((pointAt) => texelErrors(uvs, mesh, { pointAt }));
    return meanAndP99(each[0].map((_, pixel) => Math.min(...each.map((sheet) => sheet[pixel]))));
  };
  const stock = await errors();
  const shift = applyTextureShift(mesh);
  const shifted = await errors();
  shift.dispose();
  return { mean: stock.mean / shifted.mean, p99: stock.p99 / shifted.p99 };
}

function remapped(shape, map) {
  const mesh = dressed(createFacets(scene, shape));
  const uvs = mesh.getVerticesData("uv");
  const pairs = Array.from({ length: uvs.length / 2 }, (_, k) => map(uvs[2 * k], uvs[2 * k + 1]));
  return mesh.setVerticesData("uv", pairs.flat());
}

const cone = (top) => (u, v) => {
  const radius = 1 + (top - 1) * v;
  return new Vector3(radius * Math.cos(TURN * u), 1.6 * v - 0.8, -radius * Math.sin(TURN * u));
};
const createCone = (top, tessellation) =>
  CreateCylinder(
    "cone",
    { height: 1.6, diameterBottom: 2, diameterTop: 2 * top, tessellation, cap: 0 },
    scene,
  );

test.each([
  ["cylinder", 30, () => createCone(1, 8), cone(1)],
  ["truncated cone", 8, () => createCone(0.3, 12), cone(0.3)],
  ["pointed cone", 4, () => createCone(0, 12), cone(0)],
  [
    "sphere",
    5,
    () => CreateSphere("sphere", { segments: 6, diameter: 2 }, scene),
    (u, v) =>
      new Vector3(Math.cos(TURN * u), 0, -Math.sin(TURN * u))
        .scale(Math.sin(Math.PI * v))
        .addInPlaceFromFloats(0, Math.cos(Math.PI * v), 0),
  ],
])("on Babylon's %s the mean error falls %d times, from any side", async (_, factor, create, pointAt) => {
  const mesh = dressed(create());
  for (const [alpha, beta] of [
    [0.1, 1.5],
    [2, 1],
    [4, 2.5],
  ]) {
    Object.assign(camera, { alpha, beta });
    const gain = await gainOf(mesh, pointAt);
    expect(gain.mean).toBeGreaterThan(factor);
    expect(gain.p99).toBeGreaterThan(1.3);
  }
});

test.each(["prism", "sphere", "cone", "torus"])(
  "the %s gains under any layout of its texture",
  async (name) => {
    const { pointAt } = SHAPES[name];
    const layouts = [
      [(u, v) => [1 - u, v], (u, v) => pointAt(1 - u, v)],
      [
        (u, v) => [100 + 0.6 * u + 0.1 * v, 0.3 * u - 0.2 * v],
        (u, v) => pointAt((0.2 * (u - 100) + 0.1 * v) / 0.15, (0.3 * (u - 100) - 0.6 * v) / 0.15),
      ],
      // Folded back at vertices that both halves share.
      [(u, v) => [Math.abs(u - 0.5), v], (u, v) => pointAt(0.5 + u, v), (u, v) => pointAt(0.5 - u, v)],
    ];
    for (const [map, ...sheets] of layouts) {
      const mesh = remapped(SHAPES[name], map);
      expect((await gainOf(mesh, ...sheets)).mean).toBeGreaterThan(3);
      mesh.dispose();
    }
  },
);

test("a cone whose texture is unrolled without stretch gains too", async () => {
  // The slant from the apex is 2s at the base and s at the top, and a turn unrolls to the angle π/s.
  const slant = Math.hypot(0.5, 1.6);
  const mesh = remapped(SHAPES.cone, (u, v) =>
    [Math.cos, Math.sin].map((wave) => (2 - v) * wave((Math.PI * u) / slant)),
  );
  const pointAt = (x, y) => SHAPES.cone.pointAt((Math.atan2(y, x) * slant) / Math.PI, 2 - Math.hypot(x, y));
  expect((await gainOf(mesh, pointAt)).mean).toBeGreaterThan(3);
});

test("a texture projected flat onto a sphere, whose coordinates crowd at the rim, gains too", async () => {
  const mesh = remapped(SHAPES.sphere, (u, v) => SHAPES.sphere.pointAt(u, v).asArray().slice(0, 2));
  const sheets = [1, -1].map(
    (side) => (x, y) => new Vector3(x, y, side * Math.sqrt(Math.max(0, 1 - x * x - y * y))),
  );
  expect((await gainOf(mesh, ...sheets)).mean).toBeGreaterThan(1.2);
});

test.each([
  ["each triangle has vertices of its own", (mesh) => mesh.convertToUnIndexedMesh()],
  ["it is stretched and mirrored", (mesh) => mesh.scaling.set(-1, 0.5, 1.3)],
  ["it is seen from inside", () => Object.assign(camera, { radius: 0.3, minZ: 0.01, fov: 1.5 })],
])("a sphere gains when %s", async (_, change) => {
  const mesh = dressed(createFacets(scene, SHAPES.sphere));
  change(mesh);
  expect((await gainOf(mesh, SHAPES.sphere.pointAt)).mean).toBeGreaterThan(3);
});

test.each(["prism", "cone", "torus", "sphere"])(
  "on the %s no edge tears the texture, out to the outline",
  async (name) => {
    const mesh = dressed(createFacets(scene, SHAPES[name]));
    applyTextureShift(mesh);
    // One row, in which the shape is about 3,000 pixels wide.
    const width = 4000;
    camera.fov = 0.8 / width;
    for (const alpha of [0, 0.15, 0.3]) {
      camera.alpha = alpha;
      const { uvs, depth, triangleIds } = await renderSceneAsync(scene, { path: "oracle", width, height: 1 });
      const stepAt = (pixel) =>
        Vector3.Distance(...[pixel, pixel + 1].map((k) => SHAPES[name].pointAt(uvs[2 * k], uvs[2 * k + 1])));
      const edges = [...triangleIds.keys()].filter(
        (k) =>
          triangleIds[k] !== triangleIds[k + 1] &&
          triangleIds[k - 1] >= 0 &&
          triangleIds[k + 2] >= 0 &&
          Math.abs(depth[k] - depth[k + 1]) < 0.005,
      );
      expect(edges.length).toBeGreaterThan(3);
      for (const edge of edges)
        expect(stepAt(edge)).toBeLessThan(1.5 * Math.max(stepAt(edge - 1), stepAt(edge + 1)));
    }
  },
);

test.each([
  ["normal", /has no normals/],
  ["uv", /has no UVs/],
])("a mesh without %s data gets an error that says so", (kind, message) => {
  const mesh = dressed(createFacets(scene, SHAPES.prism));
  mesh.removeVerticesData(kind);
  expect(() => applyTextureShift(mesh)).toThrow(message);
});

test.each([
  [{ solver: "fast" }, /solver.*"single".*"exact"/],
  [{ lift: "depth" }, /lift.*"normals", "alpha" or a 2D texture/],
  [{ scale: NaN }, /scale/],
  [{ height: 1 }, /height/],
])("the options %o are refused", (options, message) => {
  expect(() => applyTextureShift(createFacets(scene, SHAPES.prism), options)).toThrow(message);
});

test.each([
  ["a function of heights", (u) => 0.2 * u - 0.1],
  ["a function of points", (u, v) => [2 * u - 1, 0.2 * u - 0.1, 2 * v - 1]],
  [
    "rows",
    [
      [-0.1, 0.1],
      [-0.1, 0.1],
    ],
  ],
  ["a table", { width: 2, height: 2, data: [-0.1, 0.1, -0.1, 0.1] }],
])("a ramp that is baked from %s, and saved in a material, shows where a ramp would", async (_, ramp) => {
  const quad = dressed(createFacets(scene, RELIEF.flat));
  const { material } = quad;
  expect(new TextureShiftPlugin(material, { lift: bakeLift(quad, ramp, { size: 64 }) }).solver).toBe("exact");
  const { diffuseTexture } = material;
  material.diffuseTexture = null;
  const saved = JSON.parse(JSON.stringify(material.serialize()));
  quad.material = Object.assign(Material.Parse(saved, scene, ""), { diffuseTexture });
  const pointAt = (u, v) => new Vector3(2 * u - 1, 0.2 * u - 0.1, 2 * v - 1);
  const errorOf = async () => meanAndP99(texelErrors(await drawnUvs(), quad, { pointAt })).mean;
  expect(await errorOf()).toBeLessThan(0.05);
  quad.material.pluginManager.getPlugin("TextureShift").isEnabled = false;
  expect(await errorOf()).toBeGreaterThan(0.5);
});
