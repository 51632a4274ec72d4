import { Bone } from "@babylonjs/core/Bones/bone.js";
import { Skeleton } from "@babylonjs/core/Bones/skeleton.js";
import { MirrorTexture } from "@babylonjs/core/Materials/Textures/mirrorTexture.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Matrix, Vector2, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Viewport } from "@babylonjs/core/Maths/math.viewport.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { CreatePlane } from "@babylonjs/core/Meshes/Builders/planeBuilder.js";
import { CreateSphere } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import "@babylonjs/core/Meshes/instancedMesh.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import { MorphTarget } from "@babylonjs/core/Morph/morphTarget.js";
import { MorphTargetManager } from "@babylonjs/core/Morph/morphTargetManager.js";
import "@babylonjs/core/Rendering/boundingBoxRenderer.js";
import "@babylonjs/core/Rendering/depthRendererSceneComponent.js";
import "@babylonjs/core/Rendering/outlineRenderer.js";
import { Scene } from "@babylonjs/core/scene.js";
import { createEdges, createMarkings } from "@burin/markings";
import { addModelAsync, setAppearance } from "@burin/patches";
import { createPlate, plate, PLATE, unlitMaterial } from "@burin/playground/shapes";
import { compareImages } from "@burin/raster";
import { TranslucencyPipeline } from "@burin/translucency";
import { expect, test } from "vitest";
import { blue, inkArea, inked, RED, redAt, shoot, shown } from "../support/ink.js";
import { capture, expectSamePicture, frame, onBothBackEnds, orbit, pixelAt } from "../support/stage.js";

const SIZE = 128;
const GREEN = new Color3(0, 1, 0);
const at = (x, y) => new Vector3(x, y, 0);
const STROKE = [at(-40, 0), at(40, 0)];

/** A sheet under a parallel camera, at one unit to a pixel. */
function sheet(scene) {
  orbit(scene, { halfHeight: SIZE / 2 });
  return Object.assign(CreatePlane("sheet", { size: 120 }, scene), { material: blue(scene) });
}

function box(scene, size = 1) {
  if (!scene.activeCamera) orbit(scene, { alpha: -1, beta: 1.1 });
  return Object.assign(CreateBox("box", { size }, scene), { material: blue(scene) });
}

/** Edges, and a marking across one face. */
function decorate(host) {
  const lines = [[new Vector3(-0.4, 0.3, -0.5), new Vector3(0.4, -0.2, -0.5)]];
  return [createEdges(host, { color: RED }), createMarkings(host, { lines, color: RED })];
}

/** The scene must look the same with its meshes replaced by plain boxes that have these matrices. */
async function expectLikeBoxes(scene, matrices) {
  const actual = await shoot(scene);
  for (const mesh of scene.meshes) mesh.setEnabled(false);
  for (const matrix of matrices) {
    const plain = box(scene);
    decorate(plain);
    plain.freezeWorldMatrix(matrix);
  }
  expect(inked(actual).length).toBeGreaterThan(100);
  expect(compareImages(await shoot(scene), actual, { tolerance: 40 }).differingPixels).toBeLessThan(4);
}

const expectWithin = (value, expected, share) =>
  expect(Math.abs(value / expected - 1), `${value}`).toBeLessThan(share);

function looks(stage) {
  test("a line covers its width in CSS pixels, at a pixel ratio of 1 and of 1.75", async () => {
    const { scene, engine } = stage;
    const markings = createMarkings(sheet(scene), { lines: [[at(-40, -9), at(40, 9)]], color: RED });
    for (const [width, ratio] of [
      [0.5, 1],
      [1.5, 1],
      [8, 1],
      [4, 1.75],
    ]) {
      markings.width = width;
      engine.setHardwareScalingLevel(1 / ratio);
      engine.setSize(SIZE, SIZE);
      const image = await shoot(scene);
      expectWithin(inkArea(image), 82 * width * ratio + (Math.PI * (width * ratio) ** 2) / 4, 0.03);
      expect(inked(image, 10).length - inked(image, 245).length, "antialiased pixels").toBeGreaterThan(80);
    }
    engine.setHardwareScalingLevel(1);
  });

  test("joins and caps are round, and a point is a disc", async () => {
    const { scene } = stage;
    const corners = [at(-40, -30), at(-10, 30), at(0, -30), at(0, -30), at(30, -25)];
    createMarkings(sheet(scene), {
      lines: [corners],
      points: [at(35, 35)],
      width: 10,
      pointSize: 20,
      color: RED,
    });
    const image = await shoot(scene);
    const distanceTo = (point, from, to) => {
      const span = to.subtract(from);
      const share = Math.max(0, Math.min(1, point.subtract(from).dot(span) / (span.lengthSquared() || 1)));
      return Vector3.Distance(point, from.add(span.scale(share)));
    };
    const wrong = Array.from({ length: SIZE * SIZE }, (_, pixel) => pixel).filter((pixel) => {
      const point = at((pixel % SIZE) - 63.5, 63.5 - Math.floor(pixel / SIZE));
      const toLine = Math.min(...corners.slice(1).map((to, k) => distanceTo(point, corners[k], to)));
      const outside = Math.min(toLine - 5, Vector3.Distance(point, at(35, 35)) - 10);
      return Math.abs(outside) > 0.6 && image.color[4 * pixel] !== (outside < 0 ? 255 : 0);
    });
    expect(wrong).toEqual([]);
  });

  test("dashes run on across corners and facets, lines have their own colours, and content can change", async () => {
    const { scene } = stage;
    const lines = [[at(-40, 0), at(-15, 0), at(40, 0)], { points: [at(-40, 20), at(40, 20)], color: GREEN }];
    const markings = createMarkings(sheet(scene), { lines, width: 4, dash: [6, 4], color: RED });
    const image = await shoot(scene);
    const row = Array.from({ length: 80 }, (_, x) => redAt(image, 24 + x, 64) > 127);
    expect(row).toEqual(row.map((_, x) => x % 10 < 6));
    expect(pixelAt(image, 26, 44)).toEqual([0, 255, 0]);
    markings.update({ lines: [], uvLines: [[new Vector2(0.75, -1), new Vector2(0.75, 2)]] });
    markings.dash = undefined;
    const updated = await shoot(scene);
    expect([redAt(updated, 26, 64), redAt(updated, 94, 10), redAt(updated, 94, 118)]).toEqual([0, 255, 255]);
  });

  test("decals lie under their set's lines, and sets stack by order and then by age", async () => {
    const { scene } = stage;
    const host = sheet(scene);
    host.rotation.x = 0.03;
    const square = [at(-20, -20), at(20, -20), at(20, 20), at(-20, 20)];
    const first = createMarkings(host, {
      lines: [STROKE],
      decals: [{ points: square, color: GREEN }],
      width: 4,
      color: RED,
    });
    const alone = await shoot(scene);
    expect([pixelAt(alone, 64, 64), pixelAt(alone, 64, 50)]).toEqual([
      [255, 0, 0],
      [0, 255, 0],
    ]);
    createMarkings(host, { decals: [square] });
    const covered = await shoot(scene);
    expect(covered.color.filter((green, k) => k % 4 === 1 && green === 255).length).toBe(1600);
    expect(pixelAt(covered, 64, 64)).toEqual([255, 255, 255]);
    first.order = 1;
    expectSamePicture(alone, await shoot(scene));
  });

  test("a sphere's silhouette is its outline from any side, and its seam is never drawn", async () => {
    const { scene } = stage;
    const camera = orbit(scene, { halfHeight: 1.28 });
    const host = Object.assign(CreateSphere("sphere", { diameter: 2, segments: 24 }, scene), {
      material: blue(scene),
    });
    const edges = createEdges(host, { color: RED, width: 3 });
    expect(inked(await shoot(scene))).toEqual([]);
    edges.silhouettes = true;
    for (const [alpha, beta] of [
      [0.3, 1.2],
      [2, 0.4],
    ]) {
      Object.assign(camera, { alpha, beta });
      const image = await shoot(scene);
      const radii = inked(image).map((pixel) =>
        Math.hypot((pixel % SIZE) - 63.5, Math.floor(pixel / SIZE) - 63.5),
      );
      expect(Math.max(...radii.map((radius) => Math.abs(radius - 50)))).toBeLessThan(2);
      expectWithin(inkArea(image), 2 * Math.PI * 50 * 3, 0.12);
    }
  });

  test("isolines divide a face evenly, and stop at its hole", async () => {
    const { scene } = stage;
    orbit(scene, { halfHeight: SIZE / 2, radius: 50 });
    const root = await addModelAsync(scene, plate(), { unit: "mm", up: "y", tolerance: 0.05 });
    root.patchMeshes[0].material = blue(scene);
    createEdges(root, { isolines: 3, width: 2, color: RED });
    const image = await shoot(scene);
    const row = Array.from({ length: SIZE }, (_, x) => x).filter((x) => redAt(image, x, 86) > 127);
    expect(row).toEqual([14, 39, 64, 89, 114].flatMap((x) => [x - 1, x]));
    expect([redAt(image, 39, 59), redAt(image, 89, 59)]).toEqual([0, 255]);
  });

  test("hidden edges can be dashed or faded, over a flat fill", async () => {
    const { scene } = stage;
    const edges = createEdges(box(scene, 1.6), { color: RED, width: 2 });
    const shaded = await shoot(scene);
    edges.host.material.disableDepthWrite = true;
    const hiddenArea = inkArea(await shoot(scene)) - inkArea(shaded);
    edges.host.material.disableDepthWrite = false;
    for (const [hidden, share] of [
      ["dashed", 0.6],
      ["faded", 0.25],
    ]) {
      edges.hidden = hidden;
      expectWithin(inkArea(await shoot(scene)) - inkArea(shaded), share * hiddenArea, 0.12);
    }
    Object.assign(edges, { hidden: "hide", fill: GREEN });
    const drawing = await shoot(scene);
    edges.fill = undefined;
    edges.host.material.emissiveColor = GREEN;
    expectSamePicture(await shoot(scene), drawing);
  });
}

function hosts(stage) {
  const PLACES = [
    Matrix.Translation(-0.9, 0, -0.5),
    Matrix.Scaling(0.5, 1.5, 0.8).multiply(Matrix.Translation(0.9, 0, 0.5)),
  ];

  test("a mirrored, stretched host looks like the same shape baked, and dispose leaves nothing", async () => {
    const { scene, engine } = stage;
    const host = box(scene);
    host.scaling.set(-2, 0.4, 1.2);
    const bare = await shoot(scene);
    const textures = engine.getLoadedTexturesCache().length;
    const edges = createEdges(host, { color: RED, width: 4 });
    const scaled = await shoot(scene);
    host.bakeCurrentTransformIntoVertices();
    edges.refresh();
    expect(inked(scaled).length).toBeGreaterThan(500);
    expect(compareImages(await shoot(scene), scaled, { tolerance: 40 }).differingPixels).toBeLessThan(4);
    edges.dispose();
    expectSamePicture(bare, await shoot(scene));
    expect(engine.getLoadedTexturesCache().length).toBe(textures);
  });

  test("instances, mirrored or made later, share one draw", async () => {
    const { scene, engine } = stage;
    const host = box(scene);
    const [edges] = decorate(host);
    const places = [...PLACES, Matrix.Scaling(-0.4, 0.4, 0.4).multiply(Matrix.Translation(0, 1.1, 0))];
    for (const place of places) host.createInstance("instance").freezeWorldMatrix(place);
    host.createInstance("disabled").setEnabled(false);
    host.isVisible = false;
    await shoot(scene);
    const draws = [false, true].map((isEnabled) => {
      edges.isEnabled = isEnabled;
      engine._drawCalls.fetchNewFrame();
      frame(scene);
      return engine._drawCalls.current;
    });
    expect(draws[1] - draws[0]).toBe(1);
    await expectLikeBoxes(scene, places);
  });

  test("a floating origin, far from the world's", async () => {
    const pictures = [];
    for (const x of [0, 4096]) {
      const scene = new Scene(stage.engine, { useFloatingOrigin: x > 0 });
      const host = box(scene);
      decorate(host);
      host.position.x = scene.activeCamera.target.x = x;
      host.createInstance("instance").position.y = 1.2;
      scene.clipPlane = new Plane(1, 0, 0, -x - 0.3);
      pictures.push(await shoot(scene));
      scene.dispose();
    }
    expect(inked(pictures[0]).length).toBeGreaterThan(300);
    expect(compareImages(...pictures, { tolerance: 40 }).differingPixels).toBeLessThan(4);
  });

  test("thin instances", async () => {
    const host = box(stage.scene);
    decorate(host);
    host.position.y = 0.3;
    host.thinInstanceAdd(PLACES);
    await expectLikeBoxes(
      stage.scene,
      PLACES.map((place) => place.multiply(Matrix.Translation(0, 0.3, 0))),
    );
  });

  test("morphs and skinning together", async () => {
    const { scene } = stage;
    const host = box(scene);
    const target = new MorphTarget("tall", 0, scene);
    target.setPositions(
      host.getVerticesData("position").map((value, k) => (k % 3 === 1 ? 2 * value : value)),
    );
    host.morphTargetManager = new MorphTargetManager(scene);
    host.morphTargetManager.addTarget(target);
    host.skeleton = new Skeleton("skeleton", "skeleton", scene);
    const [, lid] = ["base", "lid"].map((name) => new Bone(name, host.skeleton, null, Matrix.Identity()));
    const isTop = Array.from({ length: 24 }, (_, k) => host.getVerticesData("position")[3 * k + 1] > 0);
    host.setVerticesData(
      "matricesIndices",
      isTop.flatMap(() => [0, 1, 0, 0]),
    );
    host.setVerticesData(
      "matricesWeights",
      isTop.flatMap((top) => (top ? [0, 1, 0, 0] : [1, 0, 0, 0])),
    );
    decorate(host);
    await shoot(scene);
    target.influence = 0.5;
    lid.position = new Vector3(0.6, 0, 0);
    await capture(scene);
    // Half as tall again, with its top slid along x.
    const sheared = Matrix.FromValues(1, 0, 0, 0, 0.6, 1.5, 0, 0, 0, 0, 1, 0, 0.3, 0, 0, 1);
    await expectLikeBoxes(scene, [sheared]);
  });

  test("clip planes of the scene and of the material", async () => {
    const { scene } = stage;
    const host = sheet(scene);
    createMarkings(host, {
      lines: [STROKE],
      decals: [[at(-40, -5), at(40, -5), at(0, -30)]],
      width: 2,
      color: RED,
    });
    scene.clipPlane = new Plane(1, 0, 0, -20);
    host.material.clipPlane3 = new Plane(-1, 0, 0, -10);
    const columns = inked(await shoot(scene), 200).map((pixel) => pixel % SIZE);
    expect([Math.min(...columns), Math.max(...columns)]).toEqual([54, 83]);
  });

  test("layer masks, enabling, and disposal of the host", async () => {
    const { scene } = stage;
    const host = box(scene);
    const overlays = decorate(host);
    const hasInk = async () => inked(await shoot(scene)).length > 0;
    host.layerMask = 0x10_00_00_00;
    expect(await hasInk()).toBe(false);
    scene.activeCamera.layerMask = host.layerMask;
    expect(await hasInk()).toBe(true);
    host.setEnabled(false);
    expect(await hasInk()).toBe(false);
    host.dispose();
    expect(overlays.map(({ segmentCount }) => segmentCount)).toEqual([0, 0]);
  });

  test.each(["stock", "three-pass", "layered", "exact"])(
    "a translucent host keeps its lines, and glass veils those behind it (%s)",
    async (mode) => {
      const { scene } = stage;
      const host = sheet(scene);
      createMarkings(host, { lines: [STROKE], width: 4, color: RED });
      const glass = Object.assign(CreatePlane("glass", { size: 20 }, scene), { material: blue(scene, 0.5) });
      glass.position.z = -1;
      const pipeline =
        mode === "stock" ? undefined : new TranslucencyPipeline("translucency", scene, { mode });
      // Three-pass blends the nearest surface twice.
      const veiled = mode === "three-pass" ? 63.75 : 127.5;
      expect(Math.abs(redAt(await shoot(scene), 64, 64) - veiled)).toBeLessThan(2);
      host.material.alpha = 0.5;
      expect(redAt(await shoot(scene), 30, 64)).toBe(255);
      pipeline?.dispose();
    },
  );

  test("a wide line that crosses the near plane keeps its width and its place", async () => {
    const { scene } = stage;
    orbit(scene, { beta: 1.4, radius: 1 });
    const { plate: floor } = createPlate(scene, 20, 0);
    floor.material = blue(scene);
    createMarkings(floor, { lines: [[new Vector3(0, 0, -9), Vector3.Zero()]], width: 8, color: RED });
    const image = await shoot(scene);
    for (const y of [66, 96, 127])
      expect([59, 60, 67, 68].map((x) => redAt(image, x, y) > 127)).toEqual([false, true, true, false]);
    expect(Math.min(...inked(image))).toBeGreaterThan(59 * SIZE);
  });

  test("two eyes with asymmetric frusta", async () => {
    const { scene } = stage;
    scene.activeCameras = [-1, 1].map((side) => {
      const eye = orbit(scene, { alpha: 0.4 + side / 20, beta: 1.3 });
      eye.viewport = new Viewport((1 + side) / 4, 0, 0.5, 1);
      const lens = Matrix.PerspectiveFovLH(1, 0.5, 0.1, 100, stage.engine.isNDCHalfZRange).asArray();
      eye.freezeProjectionMatrix(Matrix.FromArray([...lens].with(8, 0.3 * side).with(9, -0.2)));
      return eye;
    });
    const [top, under] = [0, 1].map((k) => {
      const { plate: host, lines } = createPlate(scene, 3 - k, -0.008 * k);
      return createMarkings(Object.assign(host, { material: blue(scene) }), { lines, color: RED });
    });
    expect(await shown(scene, top, [under])).toBeGreaterThanOrEqual(99.9);
    expect(await shown(scene, under, [top])).toBeLessThanOrEqual(0.1);
  });

  test("a mirror shows them, and a depth map does not", async () => {
    const { scene } = stage;
    const host = box(scene);
    host.position.y = 0.2;
    const overlays = decorate(host);
    const mirror = new MirrorTexture("mirror", SIZE, scene);
    Object.assign(mirror, { mirrorPlane: new Plane(0, -1, 0, -0.4), renderList: [host] });
    scene.customRenderTargets.push(mirror);
    const depthMap = scene.enableDepthRenderer().getDepthMap();
    await capture(scene);
    const [reflected, depths] = [await mirror.readPixels(), await depthMap.readPixels()];
    scene.customRenderTargets.pop();
    for (const overlay of overlays) overlay.isEnabled = false;
    frame(scene);
    expect(await depthMap.readPixels()).toEqual(depths);
    for (const overlay of overlays) overlay.isEnabled = true;
    host.position.y = -1;
    host.scaling.y = -1;
    const area = inkArea(await shoot(scene));
    expect(area).toBeGreaterThan(200);
    expectWithin(inkArea({ color: reflected }), area, 0.01);
  });

  test("lines stay on a CAD body as it refines, and on an instance whose look changes", async () => {
    const { scene } = stage;
    const { hole, thickness } = PLATE;
    orbit(scene, { beta: 0.7, radius: 40 }).target.set(-hole.x, 4, -hole.y);
    const root = await addModelAsync(scene, plate(), { unit: "mm", tolerance: 1 });
    const [body] = root.patchMeshes;
    body.material = unlitMaterial(scene, Color3.Blue());
    const onWall = (turn) =>
      new Vector3(
        hole.x + hole.radius * Math.cos(turn),
        hole.y + hole.radius * Math.sin(turn),
        thickness / 2,
      );
    const markings = createMarkings(body, {
      uvLines: [{ points: [new Vector2(0, 0.5), new Vector2(1, 0.5)], face: 2 }],
      color: RED,
    });
    const coarse = markings.segmentCount;
    root.configure({ tolerance: 0.001, angle: 0.05 });
    await root.whenSettledAsync();
    const byUv = await shoot(scene);
    expect(markings.segmentCount).toBeGreaterThan(3 * coarse);
    markings.update({
      uvLines: [],
      lines: [Array.from({ length: 97 }, (_, k) => onWall((k * Math.PI) / 48))],
    });
    const byProjection = await shoot(scene);
    expect(inked(byUv).length).toBeGreaterThan(80);
    expect(compareImages(byUv, byProjection, { tolerance: 110 }).differingPixels).toBeLessThan(6);

    const instance = body.createInstance("instance");
    instance.parent = body.parent;
    body.isVisible = false;
    markings.dispose();
    createEdges(root, { color: RED });
    const plain = inked(await shoot(scene), 200);
    setAppearance(instance, { color: GREEN });
    await root.whenSettledAsync();
    expect(plain.length).toBeGreaterThan(100);
    expect(inked(await shoot(scene), 200)).toEqual(plain);
  });
}

onBothBackEnds(
  "markings and edges",
  (stage) => {
    looks(stage);
    hosts(stage);
  },
  { size: SIZE },
);

onBothBackEnds(
  "markings with multisampling",
  (stage) => {
    test("are kept on a steep plate, and hidden under it", async () => {
      const { scene } = stage;
      orbit(scene, { alpha: 0.4, beta: 1.45 });
      const [top, under] = [0, 1].map((k) => {
        const { plate: host, lines } = createPlate(scene, 3 - k, -0.004 * k);
        return createMarkings(Object.assign(host, { material: blue(scene) }), { lines, color: RED });
      });
      expect(await shown(scene, top, [under])).toBeGreaterThanOrEqual(99.9);
      expect(await shown(scene, under, [top])).toBeLessThanOrEqual(0.1);
    });
  },
  { size: 256, antialias: true },
);
