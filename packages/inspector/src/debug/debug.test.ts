import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { Camera } from "@babylonjs/core/Cameras/camera.js";
import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { CreateCylinder } from "@babylonjs/core/Meshes/Builders/cylinderBuilder.js";
import { Scene } from "@babylonjs/core/scene.js";
import { addModelAsync, createModel } from "@burin/patches";
import { renderSceneAsync } from "@burin/raster";
import { applyTextureShift } from "@burin/texture-shift";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { distancesOf, errorReached } from "../measures/surface-error.js";
import { LINE_VIEWS } from "./drawings.js";
import { HEAT_MAPS, paint, RAMP } from "./heat-maps.js";

const SIDE = 64;
const FRAME = { origin: [0, 0, 0], x: [1, 0, 0], z: [0, 0, 1] };

let scene;
let camera;
beforeEach(() => {
  scene = new Scene(new NullEngine({ renderWidth: SIDE, renderHeight: SIDE }));
  camera = new ArcRotateCamera("camera", -Math.PI / 2, Math.PI / 2, 4, Vector3.Zero(), scene);
});
afterEach(() => scene.getEngine().dispose());

/** With 16 pixels to a unit. */
const makeParallel = () =>
  Object.assign(camera, {
    mode: Camera.ORTHOGRAPHIC_CAMERA,
    orthoLeft: -2,
    orthoRight: 2,
    orthoBottom: -2,
    orthoTop: 2,
  });

const modelOf = (body) => ({
  bodies: [{ name: "body", kind: "sheet", ...body }],
  root: { name: "", body: 0 },
  problems: [],
});
const ball = (origin = [0, 0, 0]) =>
  modelOf({
    kind: "solid",
    faces: [{ surface: { type: "sphere", frame: { ...FRAME, origin }, radius: 1 } }],
  });
const square = (x = 0) => ({
  type: "bezier",
  degreeU: 1,
  degreeV: 1,
  points: [x, 0, 0, x + 1, 0, 0, x, 1, 0, x + 1, 1, 0],
});
const disc = () =>
  modelOf({
    faces: [{ surface: { type: "plane", frame: FRAME }, loops: [{ edges: [{ edge: 0, reversed: false }] }] }],
    edges: [{ curve: { type: "circle", frame: FRAME, radius: 1 } }],
  });

const meshOf = async (model, options = {}) =>
  (await addModelAsync(scene, model, { up: "y", createWorker: null, ...options })).patchMeshes[0];

const drawn = (label, mesh, kind = "lines") =>
  LINE_VIEWS.find((view) => view.label === label)
    .draw(mesh)
    .filter((drawing) => drawing.kind === kind);
const sumOver = (drawings, count, measure) =>
  drawings
    .flatMap(({ points }) => points)
    .reduce((sum, _, k, all) => (k % count ? sum : sum + measure(...all.slice(k, k + count))), 0);
const lengthOf = (drawings) => sumOver(drawings, 2, Vector3.Distance);
const areaOf = (drawings) =>
  sumOver(drawings, 3, (a, b, c) => b.subtract(a).cross(c.subtract(a)).length() / 2);

describe("lines", () => {
  test("boundaries are coloured by kind, and only the free ones are open", async () => {
    const mesh = await meshOf(createModel([square(), square(1)]));
    const boundaries = drawn("Patch boundaries", mesh);
    expect(lengthOf(boundaries.filter(({ color }) => color.g === 1))).toBeCloseTo(1);
    expect(lengthOf(boundaries)).toBeCloseTo(7);
    expect(lengthOf(drawn("Open edges", mesh))).toBeCloseTo(6);
  });

  test("a box has no open edge until it loses a triangle", () => {
    const box = CreateBox("box", {}, scene);
    expect(lengthOf(drawn("Open edges", box))).toBe(0);
    box.setIndices(box.getIndices().slice(3));
    expect(lengthOf(drawn("Open edges", box))).toBeCloseTo(2 + Math.SQRT2);
  });

  test.each([
    ["a patch far from the origin", square(1e4), 4],
    [
      "a NURBS surface",
      {
        ...square(),
        type: "nurbs",
        knotsU: [0, 0, 1, 2, 2],
        knotsV: [0, 0, 1, 1],
        points: [0, 1].flatMap((y) => [0, y, 0, 1, y, 0, 2, y, 0]),
      },
      7,
    ],
    [
      "a triangle",
      { type: "bezier-triangle", degree: 2, points: [0, 0, 0, 1, 0, 0, 2, 0, 0, 0, 1, 0, 1, 1, 0, 0, 2, 0] },
      6 + 3 * Math.SQRT2,
    ],
  ])("the control net of %s lies on its flat mesh", async (_, surface, length) => {
    const mesh = await meshOf(createModel([surface]));
    const net = drawn("Control nets", mesh);
    expect(lengthOf(net)).toBeCloseTo(length);
    const { boundingSphere } = mesh.getBoundingInfo();
    for (const point of net[0].points)
      expect(Vector3.Distance(point, boundingSphere.center)).toBeLessThan(1.01 * boundingSphere.radius);
  });

  test.each([
    ["a whole patch", () => createModel([square()]), (width) => (1 + 2 * width) ** 2 - 1],
    ["a trimmed face", disc, (width) => Math.PI * ((1 + width) ** 2 - 1)],
    ["a closed face", ball, () => 0],
  ])("the overlap of %s is what enlarging adds", async (_, model, areaFor) => {
    // Without a view, the tolerance counts as half a pixel.
    const mesh = await meshOf(model(), { tolerance: 0.01, seams: "enlarge", overlapPixels: 1 });
    expect(areaOf(drawn("Overlap", mesh, "triangles"))).toBeCloseTo(areaFor(0.02), 2);
    mesh.seams = "stitch";
    await mesh.whenSettledAsync();
    expect(areaOf(drawn("Overlap", mesh, "triangles"))).toBe(0);
  });
});

describe("the error", () => {
  test.each([0, 1e4])("of each triangle of a sphere at %d is its depth below the radius", async (x) => {
    const mesh = await meshOf(ball([x, 0, 0]), { tolerance: 0.02, angle: 1 });
    const [positions, indices] = [mesh.getVerticesData("position"), mesh.getIndices()];
    const centre = Vector3.TransformCoordinates(
      new Vector3(-x, 0, 0),
      mesh.computeWorldMatrix(true).clone().invert(),
    );
    const distances = distancesOf(mesh);
    distances.forEach((distance, triangle) => {
      const corners = [0, 1, 2].map((k) => Vector3.FromArray(positions, 3 * indices[3 * triangle + k]));
      const middles = [
        corners[0]
          .add(corners[1])
          .add(corners[2])
          .scale(1 / 3),
        ...corners.map((corner, k) => Vector3.Center(corner, corners[(k + 1) % 3])),
      ];
      expect(distance).toBeCloseTo(
        Math.max(...middles.map((middle) => 1 - Vector3.Distance(middle, centre))),
        3,
      );
    });
    expect(Math.max(...distances)).toBeGreaterThan(0.005);
  });

  test("in pixels follows the camera and the mesh's scale, and the heat map agrees", async () => {
    const mesh = await meshOf(ball(), { tolerance: 0.02, angle: 1 });
    const hottest = async () =>
      Math.max(
        ...HEAT_MAPS.error
          .measure(await renderSceneAsync(scene, { path: "oracle" }), camera)
          .filter(Number.isFinite),
      );
    const { distance, pixels } = errorReached([mesh]);
    const atDepth = (depth) => (distance * SIDE) / 2 / Math.tan(camera.fov / 2) / depth;
    for (const found of [pixels, await hottest()])
      expect(found).toSatisfy((value) => value > atDepth(4.2) && value <= atDepth(3));

    makeParallel();
    mesh.scaling.scaleInPlace(1.5);
    mesh.computeWorldMatrix(true);
    expect(errorReached([mesh]).pixels).toBeCloseTo(16 * 1.5 * distance, 5);
    expect(await hottest()).toBeCloseTo(16 * 1.5 * distance, 1);
  });
});

test("lift and shift on a prism are those of its cylinder", async () => {
  makeParallel();
  const prism = CreateCylinder("prism", { diameter: 2, height: 2, tessellation: 8 }, scene);
  prism.rotation.y = Math.PI / 8;
  prism.material = Object.assign(new StandardMaterial("white", scene), {
    diffuseTexture: RawTexture.CreateRGBATexture(new Uint8Array(4).fill(255), 1, 1, scene),
  });
  applyTextureShift(prism);
  const image = await renderSceneAsync(scene, { path: "oracle" });
  const [lift, shift] = [HEAT_MAPS.lift, HEAT_MAPS.shift].map((map) =>
    map.measure(image).subarray((SIDE * SIDE) / 2),
  );
  expect(lift[SIDE / 2]).toBeCloseTo(1 - Math.cos(Math.PI / 8), 2);
  // On the facet at 45°, which runs from x = sin 22.5° to sin 67.5°.
  const x = 10.5 / 16;
  const [from, to] = [1, 3].map((k) => (k * Math.PI) / 8);
  const onFacet = from + ((to - from) * (x - Math.sin(from))) / (Math.sin(to) - Math.sin(from));
  expect(shift[SIDE / 2 + 10]).toBeCloseTo((onFacet - Math.asin(x)) / (2 * Math.PI), 3);
  expect([lift[0], shift[0]]).toEqual([NaN, NaN]);
});

test("a heat map spans the ramp from zero, and greys what has no number", () => {
  const under = { width: 3, height: 1, color: new Uint8ClampedArray(12).fill(90) };
  const { image, range } = paint(Float64Array.of(0, 6, NaN), under);
  expect(range).toEqual([0, 6]);
  expect([...image.color]).toEqual([...RAMP[0], 255, ...RAMP.at(-1), 255, 30, 30, 30, 255]);
  expect(paint(Float64Array.of(NaN, NaN, NaN), under).range).toBeUndefined();
});
