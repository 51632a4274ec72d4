import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { CreateRibbon } from "@babylonjs/core/Meshes/Builders/ribbonBuilder.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { createEdges, createMarkings } from "@burin/markings";
import { createBall, createPlate, edgesOf } from "@burin/playground/shapes";
import { expect, test } from "vitest";
import { blue, inked, keptAndLeak, RED, shareInked, shootOnly, shown } from "../support/ink.js";
import { onBothBackEnds, orbit } from "../support/stage.js";

const DEGREE = Math.PI / 180;
const SCALES = [1e-3, 1, 1e3];
const DEPTHS = [
  ["perspective", "plain"],
  ["perspective", "reversed"],
  ["perspective", "logarithmic"],
  ["parallel", "plain"],
  ["parallel", "reversed"],
];

/** An emptied scene with a camera, and the material for its hosts. */
function setUp({ scene, engine }, lens, depth = "plain", scale = 1) {
  for (const old of [...scene.meshes, ...scene.cameras]) old.dispose();
  engine.useReverseDepthBuffer = depth === "reversed";
  const halfHeight = lens === "parallel" ? 1.7 * scale : 0;
  const camera = orbit(scene, { alpha: 0.4, beta: 1.1, radius: 4 * scale, halfHeight });
  // With a far plane under 6.4, Babylon's logarithmic depth clips near surfaces away.
  Object.assign(camera, {
    minZ: 0.1 * scale,
    maxZ: 100 * (depth === "logarithmic" ? Math.max(1, scale) : scale),
  });
  const material = scene.materials.at(0) ?? blue(scene);
  material.useLogarithmicDepth = depth === "logarithmic";
  return { scene, camera, material };
}

/** Markings on a plate, and on a smaller one under it. */
function plates({ scene, material }, { scale = 1, gap = 0.002, ...options } = {}) {
  return [createPlate(scene, 3 * scale, 0), createPlate(scene, 2 * scale, 0)].map(({ plate, lines }, k) => {
    plate.material = material;
    plate.position.y = -k * gap * scale;
    return createMarkings(plate, { lines, color: RED, ...options });
  });
}

const measurePlates = ({ scene }, [top, under]) => keptAndLeak(scene, top, under);

/** Every edge of a convex host. One is visible where a facet at it faces the camera. */
async function measureConvex({ scene, camera, material }, host, options = {}) {
  host.material = material;
  camera.getViewMatrix();
  const isSeen = ({ ends: [end], normals }) => {
    const towardEye = camera.mode ? camera.position : camera.position.subtract(end);
    return normals.some((normal) => normal.dot(towardEye) * normal.dot(end) > 0);
  };
  const [seen, unseen] = [true, false].map((wanted) => {
    const lines = edgesOf(host).flatMap((edge) => (isSeen(edge) === wanted ? [edge.ends] : []));
    return createMarkings(host, { lines, color: RED, ...options });
  });
  const edges = createEdges(host, { creaseAngle: 0, color: RED, ...options });
  const all = [seen, unseen, edges];
  const front = await shootOnly(scene, all, [seen], true);
  const back = inked(await shootOnly(scene, all, [unseen], true)).filter(
    (pixel) => front.color[4 * pixel] === 0,
  );
  const pictures = [await shootOnly(scene, all, [seen, unseen]), await shootOnly(scene, all, [edges])];
  for (const overlay of all) overlay.dispose();
  return pictures.map((picture) => ({
    kept: shareInked(inked(front), picture),
    leak: shareInked(back, picture),
  }));
}

function ball(scene, scale) {
  const host = createBall(scene);
  host.setVerticesData(
    "position",
    host.getVerticesData("position").map((value) => value * scale),
  );
  return host;
}

async function expectClean(results, annotate) {
  const kept = Math.min(...results.map((result) => result.kept));
  const leak = Math.max(...results.map((result) => result.leak ?? 0));
  await annotate(`least kept ${kept.toFixed(2)}%, most leak ${leak.toFixed(2)}%`);
  expect(kept, JSON.stringify(results)).toBeGreaterThanOrEqual(99.9);
  expect(leak, JSON.stringify(results)).toBeLessThanOrEqual(0.1);
}

onBothBackEnds("the depth of markings", (stage) => {
  test.for(DEPTHS)(
    "the plate from 0° to 85° at three scales: %s, %s",
    async ([lens, depth], { annotate }) => {
      const results = [];
      for (const scale of SCALES) {
        const set = setUp(stage, lens, depth, scale);
        const markings = plates(set, { scale });
        for (const angle of scale === 1 ? [0, 34, 60, 83, 85] : [0, 85]) {
          set.camera.beta = angle * DEGREE;
          results.push({ scale, angle, ...(await measurePlates(set, markings)) });
        }
      }
      await expectClean(results, annotate);
    },
  );

  test.for(DEPTHS)("the ball at three scales: %s, %s", async ([lens, depth], { annotate }) => {
    const results = [];
    for (const scale of SCALES) {
      const set = setUp(stage, lens, depth, scale);
      results.push(...(await measureConvex(set, ball(set.scene, scale))));
    }
    await expectClean(results, annotate);
  });

  test.for(["perspective", "parallel"])("lines up to 8 px wide: %s", async (lens, { annotate }) => {
    const results = [];
    for (const width of [1, 4, 8]) {
      const set = setUp(stage, lens);
      results.push(...(await measureConvex(set, ball(set.scene, 1), { width })));
      set.scene.meshes[0].dispose();
      set.camera.beta = 83 * DEGREE;
      results.push(await measurePlates(set, plates(set, { width })));
    }
    await expectClean(results, annotate);
  });

  test.for(["perspective", "parallel"])(
    "the corners of a room, from inside: %s",
    async (lens, { annotate }) => {
      const { scene, camera, material } = setUp(stage, lens);
      // The camera is in the room, and looks into its corner at the origin.
      const room = Object.assign(CreateBox("room", { size: 20 }, scene), { material });
      room.position.setAll(10);
      const corner = new Vector3(-10, -10, -10);
      const lines = [Vector3.Right(), Vector3.Up(), Vector3.Forward()].map((axis) => [
        corner,
        corner.add(axis.scale(20)),
      ]);
      // From the floor up a wall, at a shallow angle to their corner.
      const crossing = [
        [0.3, 0, 0.3],
        [0.9, 0, 0],
        [1.5, 0.3, 0],
      ].map((point) => corner.add(Vector3.FromArray(point)));
      const all = [
        ...[lines, [crossing]].map((set) => createMarkings(room, { lines: set, color: RED })),
        createEdges(room, { color: RED }),
      ];
      const results = [];
      for (const [alpha, beta, width] of [
        [0.7, 1, 1.5],
        [0.7, 1, 8],
        [0.2, 1.4, 8],
        [1.2, 0.5, 4],
      ]) {
        Object.assign(camera, { alpha, beta });
        for (const overlay of all)
          results.push({ kept: await shown(scene, Object.assign(overlay, { width }), all) });
      }
      await expectClean(results, annotate);
    },
  );

  test("wide lines and points in a trough of narrow facets", async ({ annotate }) => {
    const { scene, camera, material } = setUp(stage, "perspective");
    const onWall = (turn, z) => new Vector3(0.4 * Math.sin(turn), -0.4 * Math.cos(turn), z);
    const pathArray = [-1, 1].map((z) => Array.from({ length: 65 }, (_, k) => onWall((k - 32) / 32, z)));
    const host = Object.assign(CreateRibbon("trough", { pathArray }, scene), { material });
    const lines = [
      [onWall(0.11, -0.9), onWall(0.11, 0.9)],
      [onWall(-0.6, -0.9), onWall(-0.2, 0.9)],
    ];
    // Along a side of two facets.
    lines.push([onWall(0.25, -0.9), onWall(0.25, 0.9)]);
    const markings = createMarkings(host, { lines, points: [onWall(0.5, 0)], width: 8, color: RED });
    camera.beta = 0.3;
    await expectClean([{ kept: await shown(scene, markings) }], annotate);
  });

  test("the outer corners of walls, under a parallel camera", async ({ annotate }) => {
    const set = setUp(stage, "parallel");
    await expectClean(
      await measureConvex(set, CreateBox("walls", { size: 1.8 }, set.scene), { width: 3 }),
      annotate,
    );
  });

  test("edges under a thin plate stay hidden over zooms of 1× to 1000×", async ({ annotate }) => {
    const results = [];
    for (const lens of ["perspective", "parallel"]) {
      const set = setUp(stage, lens);
      // The diagonals of both plates pass through the middle of the view.
      const edges = plates(set, { lines: [] }).map(({ host }) =>
        createEdges(host, { creaseAngle: 0, color: RED }),
      );
      for (const zoom of [1, 10, 100, 1000]) {
        const half = 1.7 / zoom;
        Object.assign(set.camera, {
          fov: 0.8 / zoom,
          orthoTop: half,
          orthoRight: half,
          orthoBottom: -half,
          orthoLeft: -half,
        });
        set.camera.getProjectionMatrix(true);
        set.camera.beta = 0.6;
        results.push({ lens, zoom, ...(await measurePlates(set, edges)) });
      }
    }
    await expectClean(results, annotate);
  });

  test("a block's edges stay hidden under a thin plate, and whole where it stands on one", async ({
    annotate,
  }) => {
    const { scene, camera, material } = setUp(stage, "perspective");
    const [block, plate] = [1, 3].map((size) =>
      Object.assign(CreateBox("box", { size }, scene), { material }),
    );
    const edges = createEdges(block, { color: RED });
    const results = [];
    plate.scaling.y = 0.001 / 3;
    plate.position.y = 0.502;
    for (const beta of [0.01, 0.9]) {
      camera.beta = beta;
      // The caps of the upright edges reach through it, as a dot at each corner.
      expect(await shown(scene, edges)).toBeLessThan(0.5);
    }

    plate.position.y = -0.5005;
    edges.width = 3;
    const lines = [[-0.45, 0.45].map((z) => new Vector3(0.5, -0.5, z))];
    const marking = createMarkings(block, { lines, color: RED, width: 3 });
    const foot = inked(await shootOnly(scene, [edges, marking], [marking], true), 130);
    results.push({ kept: shareInked(foot, await shootOnly(scene, [edges, marking], [edges])) });
    // The same as two pieces of one mesh.
    edges.clone(Mesh.MergeMeshes([block, plate]));
    results.push({ kept: shareInked(foot, await shootOnly(scene, [], [])) });
    await expectClean(results, annotate);
  });

  test("a plate whose vertices are near 450,000", async ({ annotate }) => {
    const set = setUp(stage, "perspective", "plain", 100);
    const far = new Vector3(450_000, 0, 450_000);
    set.camera.target.copyFrom(far);
    const markings = [0, 1].map((k) => {
      const { plate, lines } = createPlate(set.scene, 300 - 100 * k, -k);
      plate.position.addInPlace(far);
      plate.bakeCurrentTransformIntoVertices().material = set.material;
      return createMarkings(plate, {
        lines: lines.map((line) => line.map((point) => point.add(far))),
        color: RED,
      });
    });
    await expectClean([await measurePlates(set, markings)], annotate);
  });

  test("points do not sink into a plate or a ball", async ({ annotate }) => {
    const set = setUp(stage, "perspective");
    const grid = Array.from({ length: 49 }, (_, k) =>
      new Vector3((k % 7) - 3, 0, Math.floor(k / 7) - 3).scale(0.3),
    );
    set.camera.beta = 80 * DEGREE;
    const results = [await measurePlates(set, plates(set, { lines: [], points: grid, pointSize: 12 }))];
    const { scene, camera, material } = setUp(stage, "perspective");
    camera.beta = 0.1;
    const points = grid.map((point) => point.add(Vector3.Up()));
    const host = Object.assign(ball(scene, 1), { material });
    results.push({ kept: await shown(scene, createMarkings(host, { points, pointSize: 12, color: RED })) });
    await expectClean(results, annotate);
  });

  test("the smallest gap that hides a line", async ({ annotate }) => {
    const set = setUp(stage, "perspective");
    const [top, under] = plates(set);
    const gaps = [];
    for (const angle of [0, 34, 85]) {
      set.camera.beta = angle * DEGREE;
      under.host.position.y = -0.0005;
      const pixels = inked(await shootOnly(set.scene, [top, under], [under], true));
      let [shows, hides] = [1e-6, 0.002];
      for (let step = 0; step < 7; step++) {
        const gap = Math.sqrt(shows * hides);
        under.host.position.y = -gap;
        if (shareInked(pixels, await shootOnly(set.scene, [top, under], [under])) > 0.1) shows = gap;
        else hides = gap;
      }
      gaps.push(hides);
    }
    await annotate(gaps.map((gap) => gap.toPrecision(2)).join(", "));
    // Face on, only depth steps count. One is 2⁻²⁴ · 4² / 0.1 at this distance and near plane.
    expect(gaps[0] / (160 * 2 ** -24)).toBeLessThan(12);
    // Otherwise it is a fraction of a pixel, which is 0.0066 wide in the middle of the plate.
    expect(Math.max(...gaps)).toBeLessThan(0.0066 / 5);
  });
});
