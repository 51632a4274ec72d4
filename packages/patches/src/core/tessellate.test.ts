import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createModel, tessellate, tessellateAsync } from "./index.js";
import {
  at,
  badTriangleCount,
  cross,
  dot,
  largest,
  minus,
  nearestPoint,
  openEdgeCount,
  pixelOf,
  probesOf,
  tangentsOf,
  trianglesOf,
  unit,
  verticesOf,
  viewFrom,
  volumeOf,
} from "./meshes.fixtures.js";
import { cone, moved, patch, pointOn, sphere, torus, triangle } from "./surfaces.fixtures.js";

const SEED = 20_261_221;
const meshOf = (surfaces, options) => tessellate(createModel(surfaces), options).meshes[0];
const between = (min, max) => fc.integer({ min: 0, max: 1000 }).map((k) => min + ((max - min) * k) / 1000);

/** Bumpy sheets of each type and of degrees 1 to 6, rational or not, NURBS with uneven and unclamped knots. */
const anySurface = fc
  .record({
    type: fc.constantFrom("bezier", "bezier-triangle", "nurbs"),
    degrees: fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 2, maxLength: 2 }),
    noise: fc.array(between(-0.4, 0.4), { minLength: 67, maxLength: 67 }),
    isRational: fc.boolean(),
  })
  .map(({ type, degrees: [m, n], noise, isRational }) => {
    const bump = (u, v, i, j) => [u, v, noise[(i * 9 + j) % 67]];
    const knots = (degree) => Array.from({ length: 2 * degree + 4 }, (_, k) => k + noise[k + degree]);
    const [p, q] = [Math.min(m, 3), Math.min(n, 3)];
    const surface = {
      bezier: () => patch(m, n, bump),
      "bezier-triangle": () => triangle(m, bump),
      nurbs: () => ({
        ...patch(p + 2, q + 2, bump),
        type,
        degreeU: p,
        degreeV: q,
        knotsU: knots(p),
        knotsV: knots(q),
      }),
    }[type]();
    const weights = Array.from({ length: surface.points.length / 3 }, (_, k) => 8 ** noise[(k * 5) % 67]);
    return isRational ? { ...surface, weights } : surface;
  });

describe("vertices and normals", () => {
  test(`equal the textbook sums on any surface (seed ${SEED})`, () => {
    const property = fc.property(anySurface, (surface) => {
      const mesh = meshOf([surface], { tolerance: 0.05, angle: 1 });
      for (const corners of trianglesOf(mesh).filter((_, k) => k % 23 === 0)) {
        const [uv, ...others] = corners.map((vertex) => at(mesh.uvs, vertex, 2));
        expect(Math.hypot(...minus(pointOn(surface, ...uv), at(mesh.positions, corners[0])))).toBeLessThan(
          1e-5,
        );
        // A hair inside the triangle, since a NURBS surface of degree 1 has a crease at each knot.
        const inside = uv.map((value, c) => value + 1e-3 * (others[0][c] + others[1][c] - 2 * value));
        expect(
          dot(unit(cross(...tangentsOf(surface, ...inside))), at(mesh.normals, corners[0])),
        ).toBeGreaterThan(0.9999);
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 60 });
  });

  test("a sphere's normals are its positions, at the poles too", () => {
    const mesh = meshOf([sphere]);
    const errors = verticesOf(mesh).map((k) =>
      Math.hypot(...minus(at(mesh.normals, k), at(mesh.positions, k))),
    );
    expect(verticesOf(mesh).some((k) => mesh.positions[3 * k + 2] === 1)).toBe(true);
    expect(largest(errors)).toBeLessThan(2e-7);
  });

  test("a cone's apex has the normal of each ruling that ends there", () => {
    const mesh = meshOf([cone]);
    const apexes = verticesOf(mesh).filter((k) => mesh.positions[3 * k + 2] === 2);
    expect(apexes.length).toBeGreaterThan(16);
    for (const k of apexes) {
      const [x, y] = pointOn(cone, mesh.uvs[2 * k], 0.5);
      expect(Math.hypot(...minus(at(mesh.normals, k), unit([2 * x, 2 * y, 1])))).toBeLessThan(1e-6);
    }
  });

  test.each([1, 2, 3])("the normal is exact where %i rows of control points coincide", (rows) => {
    const onPlane = (u, _v, _i, j) => {
      const [x, y] = [Math.cos(u), Math.sin(u)].map((value) => value * Math.max(0, j - rows + 1));
      return [x + 5, y, 2 * x + 3 * y];
    };
    const mesh = meshOf([patch(3, 5, onPlane)]);
    const errors = verticesOf(mesh).map((k) => Math.hypot(...minus(at(mesh.normals, k), unit([2, 3, -1]))));
    expect(largest(errors)).toBeLessThan(1e-6);
  });

  test.each([0, 1, 2, 3])("the normal at a pole on side %i is that of the points around it", (side) => {
    const dome = (s, t) => [t * Math.cos(s), t * Math.sin(s), t * (0.3 * s * s - 1)];
    const surface = patch(3, 3, (u, v) => [dome(u, v), dome(v, 1 - u), dome(u, 1 - v), dome(v, u)][side]);
    const mesh = meshOf([surface], { tolerance: 0.01 });
    const poles = verticesOf(mesh).filter((k) => Math.hypot(...at(mesh.positions, k)) < 1e-9);
    expect(poles.length).toBeGreaterThan(2);
    for (const k of poles) {
      const nearby = at(mesh.uvs, k, 2).map((t) => t + 1e-3 * (0.5 - t));
      expect(dot(unit(cross(...tangentsOf(surface, ...nearby))), at(mesh.normals, k))).toBeGreaterThan(
        0.9999,
      );
    }
    expect(badTriangleCount(mesh)).toBe(0);
  });

  test("a reversed face turns its normals and its triangles", () => {
    const model = createModel([sphere]);
    const bodies = [{ ...model.bodies[0], faces: [{ surface: sphere, reversed: true }] }];
    const [mesh] = tessellate({ ...model, bodies }).meshes;
    expect(volumeOf(mesh)).toBeCloseTo((-4 / 3) * Math.PI, 1);
    expect(badTriangleCount(mesh)).toBe(0);
  });
});

describe("tolerance", () => {
  test(`is kept on any surface (seed ${SEED})`, () => {
    const property = fc.property(anySurface, fc.constantFrom(0.1, 0.01, 0.001), (surface, tolerance) => {
      const mesh = meshOf([surface], { tolerance, angle: Math.PI });
      const gaps = probesOf(mesh, undefined, 40).map((probe) =>
        Math.hypot(...minus(nearestPoint(surface, probe), probe.point)),
      );
      expect(largest(gaps)).toBeLessThanOrEqual(tolerance);
    });
    fc.assert(property, { seed: SEED, numRuns: 60 });
  });

  test.each([
    [1e-6, 0],
    [1, 0],
    [1e6, 0],
    [1, 450_000],
  ])("is kept, and used, on a torus at scale %d and offset %d", (scale, offset) => {
    const mesh = meshOf([moved(torus, scale, [offset, 0, 0])], { tolerance: 1e-3 * scale });
    const gaps = probesOf(mesh).map(({ point: [x, y, z] }) =>
      Math.abs(Math.hypot(Math.hypot(x - offset, y) / scale - 2, z / scale) - 0.5),
    );
    expect(largest(gaps)).toBeLessThanOrEqual(1e-3);
    expect(largest(gaps)).toBeGreaterThan(2e-4);
    expect(largest(Array.from(mesh.positions, Math.abs))).toBeLessThan(2.6 * scale);
    expect([openEdgeCount(mesh), badTriangleCount(mesh)]).toEqual([0, 0]);
  });

  test("defaults to a thousandth of the diagonal", () => {
    expect(meshOf([sphere]).indices).toEqual(meshOf([sphere], { tolerance: 2e-3 * Math.sqrt(3) }).indices);
  });

  test("flat patches get no triangles to spare, however their parameters run", () => {
    expect(trianglesOf(meshOf([patch(3, 3, (u, v) => [u * u * (2 - v), v, 0])]))).toHaveLength(2);
    expect(trianglesOf(meshOf([triangle(4, (u, v) => [u, v, u + v])]))).toHaveLength(1);
  });

  test("a cylinder is not divided along its rulings", () => {
    const mesh = meshOf([patch(2, 3, (u, v, i) => [u, 9 * v, i % 2])], { tolerance: 1e-4 });
    expect(new Set(verticesOf(mesh).map((k) => mesh.uvs[2 * k + 1]))).toEqual(new Set([0, 1]));
  });

  test("is coarsened, with a problem, to stay within maxTriangles", () => {
    const { meshes, problems } = tessellate(createModel([torus]), { tolerance: 1e-6, maxTriangles: 5000 });
    expect(trianglesOf(meshes[0]).length).toBeLessThanOrEqual(5000);
    expect(trianglesOf(meshes[0]).length).toBeGreaterThan(2000);
    expect(openEdgeCount(meshes[0])).toBe(0);
    expect(problems).toEqual([
      { kind: "coarsened", where: "the whole model", message: expect.stringContaining("maxTriangles, 5000") },
    ]);
  });

  test("is coarsened, with a problem, to what a float can hold", () => {
    const { problems } = tessellate(createModel([patch(2, 1, (u, v, i) => [u, v, i % 2])]), {
      tolerance: 1e-30,
    });
    expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining("32-bit")]);
  });

  test("the widest weights that are allowed take no more than a few times the triangles of narrow ones", () => {
    const dome = patch(2, 2, (u, v, i, j) => [u, v, (i % 2) + (j % 2)]);
    const [narrow, wide] = [1e3, 1e8].map((weight) => {
      const weights = [1, 1, 1, 1, 1, 1, 1, weight, 1];
      return meshOf([{ ...dome, weights }], { tolerance: 1e-3, angle: 1 }).indices.length;
    });
    expect(wide / narrow).toBeLessThan(10);
  });
});

describe("angle", () => {
  test.each([0.1, 0.35, 1])("%d bounds the normal's turn along every segment", (angle) => {
    const mesh = meshOf([torus], { tolerance: 10, angle });
    const turns = trianglesOf(mesh).flatMap((corners) =>
      corners.map((k, c) =>
        Math.acos(Math.min(1, dot(at(mesh.normals, k), at(mesh.normals, corners[(c + 1) % 3])))),
      ),
    );
    expect(largest(turns)).toBeLessThanOrEqual(angle + 1e-5);
    expect(largest(turns)).toBeGreaterThan(angle / 2);
  });

  test("bounds the turn of a flat face's edge", () => {
    const arc = {
      ...patch(2, 1, (_u, v, i) =>
        [
          [1, 0, 0],
          [1, 1, 0],
          [0, 1, 0],
        ][i].map((x) => x * (1 - v)),
      ),
      weights: [1, Math.SQRT1_2, 1, 1, Math.SQRT1_2, 1],
    };
    const mesh = meshOf([arc], { tolerance: 10, angle: 0.1 });
    const angles = Array.from(mesh.edges[0].vertices, (k) =>
      Math.atan2(mesh.positions[3 * k + 1], mesh.positions[3 * k]),
    );
    expect(angles.at(-1)).toBeCloseTo(Math.PI / 2);
    expect(largest(angles.slice(1).map((next, k) => next - angles[k]))).toBeLessThanOrEqual(0.1);
  });

  test("sees an S-bend whose ends are parallel", () => {
    const mesh = meshOf([patch(3, 1, (u, v, i) => [u, v, i < 2 ? 0 : 1])], { tolerance: 10 });
    expect(trianglesOf(mesh).length).toBeGreaterThanOrEqual(12);
  });
});

describe("pixelError", () => {
  const views = {
    "from afar": viewFrom([3, 2, 1], [0, 0, 0]),
    "in a wide window with a wide lens": viewFrom([1.5, 1, 0], [0, 1, 0], {
      width: 1200,
      height: 400,
      fov: 1.5,
    }),
    "in parallel": viewFrom([3, 2, 1], [0, 0, 0], { halfHeight: 1.1 }),
    "at a parallel zoom of 1000": viewFrom([0.6, -3, 0.8], [0.6, 0, 0.8], { halfHeight: 1e-3 }),
    "skimming the surface": viewFrom([0.6006, 0, 0.8008], [0.6, 1, 0.79]),
    "from inside": viewFrom([0.2, 0.1, 0], [1, 1, 1]),
  };

  test.each(Object.keys(views))("is kept on a sphere %s, at a bounded cost", (name) => {
    const view = views[name];
    const mesh = meshOf([sphere], { view });
    const errors = probesOf(mesh).flatMap(({ point }) => {
      const pixel = pixelOf(view, point);
      return pixel ? [Math.hypot(...minus(pixel, pixelOf(view, unit(point), false)))] : [];
    });
    expect(errors.length).toBeGreaterThan(0);
    expect(largest(errors)).toBeLessThanOrEqual(0.5);
    expect(trianglesOf(mesh).length).toBeLessThan(150_000);
    expect([openEdgeCount(mesh), badTriangleCount(mesh)]).toEqual([0, 0]);
  });

  test("a quarter of the error takes about four times the triangles", () => {
    const [coarse, fine] = [0.4, 0.1].map(
      (pixelError) => meshOf([sphere], { view: views["in parallel"], pixelError }).indices.length,
    );
    expect(fine / coarse).toBeGreaterThan(3);
    expect(fine / coarse).toBeLessThan(4.5);
  });
});

describe("segmentPixels", () => {
  /** 100 pixels to a unit, looking down. */
  const view = viewFrom([0, 0, 5], [0, 0, 0], { halfHeight: 2.56 });
  /** Its sides are 103, 52 and twice √(25.5² + 61²) = 66.1 pixels long. */
  const trapezoid = patch(1, 1, (u, v) => [(u - 0.5) * (1.03 - 0.51 * v), 0.61 * v, 0]);

  test("divides a patch into ⌈longer boundary / segmentPixels⌉ cells each way", () => {
    expect(trianglesOf(meshOf([trapezoid], { view, segmentPixels: 5 }))).toHaveLength(2 * 21 * 14);
  });

  test("divides a triangle by its longest boundary", () => {
    const mesh = meshOf([triangle(2, (u, v) => [0.3 * u, 0.41 * v, 0])], { view, segmentPixels: 5 });
    expect(trianglesOf(mesh)).toHaveLength(11 ** 2);
    expect(badTriangleCount(mesh)).toBe(0);
  });

  test("enlarging runs each boundary overlapPixels past its ends, by its own length", () => {
    const mesh = meshOf([trapezoid], { view, segmentPixels: 5, seams: "enlarge", overlapPixels: 2 });
    const [first, last] = [0, mesh.uvs.length / 2 - 1].map((k) => at(mesh.positions, k));
    const deltaV = 2 / Math.hypot(25.5, 61);
    expect(Math.hypot(...minus(first, pointOn(trapezoid, -2 / 103, -deltaV)))).toBeLessThan(1e-6);
    expect(Math.hypot(...minus(last, pointOn(trapezoid, 1 + 2 / 52, 1 + deltaV)))).toBeLessThan(1e-6);
  });

  test("enlarging a triangle lets each barycentric coordinate fall by overlapPixels over its height", () => {
    const bowl = triangle(3, (u, v, i, j) => [0.3 * u, 0.4 * v, (i * j) / 10]);
    const mesh = meshOf([bowl], { view, segmentPixels: 5, seams: "enlarge", overlapPixels: 2 });
    const [a, u, v] = [2 / 24, 2 / 30, 2 / 40];
    expect(Math.hypot(...minus(at(mesh.positions, 0), pointOn(bowl, -u, -v)))).toBeLessThan(1e-6);
    expect(
      Math.hypot(...minus(at(mesh.positions, mesh.indices.at(-1)), pointOn(bowl, -u, 1 + a + u))),
    ).toBeLessThan(1e-6);
  });

  test.each([
    ["a side that is nearly a point", patch(2, 2, (u, v) => [(u - 0.5) * (v + 0.001), v, 0])],
    ["a triangle seen edge-on", triangle(2, (u, v) => [u + v / 2, v / 1000, v])],
  ])("enlarging makes no flap at %s", (_, surface) => {
    const mesh = meshOf([surface], { view, segmentPixels: 5, seams: "enlarge" });
    const plain = meshOf([surface], { view, segmentPixels: 5, seams: "none" });
    const moves = verticesOf(plain).map(
      (k) => 100 * Math.hypot(...minus(at(mesh.positions, k), at(plain.positions, k)).slice(0, 2)),
    );
    expect(largest(moves)).toBeLessThan(surface.degree ? 8 : 2);
  });

  test("enlarging stops before a rational patch's weight reaches zero", () => {
    const steep = {
      ...patch(2, 2, (u, v, i) => [u / 50, v / 50, (i % 2) / 50]),
      weights: [1, 400, 1, 1, 400, 1, 1, 400, 1],
    };
    const mesh = meshOf([steep], { view, segmentPixels: 0.2, seams: "enlarge", overlapPixels: 5 });
    expect(largest(Array.from(mesh.positions, Math.abs))).toBeLessThan(0.05);
  });

  test("a patch with extreme weights, seen from close by, stays within the budget", () => {
    const points = [-1, 0, -1, 1, 1, -1, -1, 0, 0, -1, 0, 1, 1, 1, -1, -1, -1, 1];
    const wild = { type: "bezier-triangle", degree: 2, points, weights: [9.5, 0.07, 1.07, 3.5, 93, 0.04] };
    const clipFromModel = [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 1, 1, -0.327, -0.343, 0.3, 0.3];
    const mesh = meshOf([wild], {
      view: { ...view, clipFromModel, near: undefined },
      segmentPixels: 30,
      maxTriangles: 500_000,
    });
    expect(mesh.indices.length / 3).toBeLessThanOrEqual(500_000);
    expect(mesh.positions.every(Number.isFinite)).toBe(true);
  });

  test("a patch that passes behind the eye is fine where it is seen, at a bounded cost", () => {
    const ground = patch(1, 1, (u, v) => [200 * u - 100, 200 * v - 100, 0]);
    const above = viewFrom([0, 0, 1], [0, 3, 0], { width: 256, height: 256 });
    const mesh = meshOf([ground], { view: above, segmentPixels: 16, seams: "enlarge" });
    const lengths = trianglesOf(mesh).flatMap((corners) => {
      const [a, b] = corners.map((k) => pixelOf(above, at(mesh.positions, k)));
      return a && b ? [Math.hypot(...minus(a, b))] : [];
    });
    expect(lengths.length).toBeGreaterThan(200);
    expect(largest(lengths)).toBeLessThan(3 * 16);
    expect(trianglesOf(mesh).length).toBeLessThan(100_000);
  });
});

describe("tessellateAsync", () => {
  const options = { tolerance: 2e-5 };

  test("gives what tessellate gives, with rising progress, while other tasks run", async () => {
    const fractions = [];
    let hasTaskRun = false;
    setImmediate(() => (hasTaskRun = true));
    const { meshes } = await tessellateAsync(createModel([torus]), {
      ...options,
      onProgress: (fraction) => fractions.push(fraction),
    });
    const expected = meshOf([torus], options);
    for (const key of ["positions", "normals", "indices"])
      expect(Buffer.from(meshes[0][key].buffer).equals(Buffer.from(expected[key].buffer))).toBe(true);
    expect([hasTaskRun, fractions[0], fractions.at(-1)]).toEqual([true, 0, 1]);
    expect(new Set(fractions).size).toBeGreaterThan(2);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  });

  test("stops when its signal fires", async () => {
    const controller = new AbortController();
    const fractions = [];
    const onProgress = (fraction) => fractions.push(fraction) > 1 && controller.abort("enough");
    const meshing = tessellateAsync(createModel([torus]), {
      ...options,
      onProgress,
      signal: controller.signal,
    });
    await expect(meshing).rejects.toMatchObject({ code: "cancelled", cause: "enough" });
    expect(fractions).toHaveLength(2);
  });

  test.each([
    [{ onProgress: 1 }, "onProgress must be a function"],
    [{ signal: {} }, "signal must be an AbortSignal"],
  ])("refuses %j", async (wrong, message) => {
    await expect(tessellateAsync(createModel([]), wrong)).rejects.toThrow(message);
  });
});
