import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  between,
  covered,
  draw,
  FAR,
  NEAR,
  parallel,
  perspective,
  SEED,
  sheet,
  SIZE,
} from "../scenes.fixtures.js";

/** Solves origin + t·direction = a + u·(b − a) + v·(c − a) by Cramer's rule. */
function castRay(origin, direction, [a, b, c]) {
  const det = (p, q, r) =>
    p[0] * (q[1] * r[2] - q[2] * r[1]) -
    p[1] * (q[0] * r[2] - q[2] * r[0]) +
    p[2] * (q[0] * r[1] - q[1] * r[0]);
  const [ab, ac, ao] = [b, c, origin].map((point) => point.map((value, k) => value - a[k]));
  const whole = det(ab, ac, direction);
  const [u, v] = [det(ao, ac, direction) / whole, det(ab, ao, direction) / whole];
  return { weights: [1 - u - v, u, v], t: -det(ab, ac, ao) / whole };
}

describe("triangles", () => {
  test(`coverage, depth and attributes equal a ray cast's, behind the eye too (seed ${SEED})`, () => {
    const corners = fc.array(fc.tuple(between(-4, 4), between(-4, 4), between(-4, 11)), {
      minLength: 3,
      maxLength: 3,
    });
    let hitsThroughEyePlane = 0;
    const property = fc.property(corners, fc.boolean(), (triangle, isPerspective) => {
      const colors = [1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1];
      const image = draw(
        [{ type: "triangles", positions: triangle.flat(), colors }],
        {},
        isPerspective ? perspective : parallel,
      );
      const wrong = [...image.ids.keys()].filter((k) => {
        const [column, row] = [k % SIZE.width, Math.floor(k / SIZE.width)];
        const [x, y] = [(2 * column + 1) / SIZE.width - 1, 1 - (2 * row + 1) / SIZE.height];
        const { weights, t } = isPerspective
          ? castRay([0, 0, 0], [x, y, 1], triangle)
          : castRay([x, y, 0], [0, 0, 1], triangle);
        const margin = Math.min(...weights, t - NEAR, FAR - t);
        if (Math.abs(margin) < 1e-9) return false;
        if (!(margin > 0)) return image.ids[k] !== -1;
        if (isPerspective && triangle.some(([, , z]) => z < 0)) hitsThroughEyePlane++;
        const depth = ((t - NEAR) / (FAR - NEAR)) * (isPerspective ? FAR / t : 1);
        return (
          Math.abs(image.depth[k] - depth) > 1e-8 ||
          weights.some((weight, c) => Math.abs(image.color[4 * k + c] - 255 * weight) > 0.501)
        );
      });
      expect(wrong).toEqual([]);
    });
    fc.assert(property, { seed: SEED, numRuns: 400 });
    expect(hitsThroughEyePlane).toBeGreaterThan(3000);
  });

  /** A ball of 6 × 4 facets, each vertex placed by `place`. */
  function closedMesh(place) {
    const rings = [1, 2, 3].flatMap((ring) =>
      [0, 1, 2, 3, 4, 5].map((k) => [(ring * Math.PI) / 4, (k * Math.PI) / 3]),
    );
    const directions = [...rings, [0, 0], [Math.PI, 0]].map(([a, b]) => [
      Math.sin(a) * Math.cos(b),
      Math.cos(a),
      Math.sin(a) * Math.sin(b),
    ]);
    const vertex = (ring, k) => (ring === 0 ? 18 : ring === 4 ? 19 : 6 * (ring - 1) + (k % 6));
    const indices = [0, 1, 2, 3].flatMap((r) =>
      [0, 1, 2, 3, 4, 5].flatMap((k) => [
        vertex(r, k),
        vertex(r + 1, k),
        vertex(r + 1, k + 1),
        vertex(r, k),
        vertex(r + 1, k + 1),
        vertex(r, k + 1),
      ]),
    );
    return { type: "triangles", positions: directions.flatMap(place), indices };
  }

  /** How often each pixel is drawn, from how much of the background a layer of alpha ½ lets through. */
  function layerCounts(mesh, cull, camera) {
    const { color } = draw(
      [{ ...mesh, material: { color: [1, 1, 1, 0.5], cull } }],
      { translucency: "ordered" },
      camera,
    );
    return [...color].filter((_, k) => k % 4 === 0).map((red) => Math.round(-Math.log2(1 - red / 255)) + 0);
  }

  test(`a closed convex mesh covers each pixel once per side, or once in all from inside (seed ${SEED})`, () => {
    const radii = fc.tuple(between(1, 2), between(1, 2), between(1, 2));
    const property = fc.property(radii, between(-0.3, 0.3), fc.boolean(), (radius, offset, isInside) => {
      const mesh = closedMesh((direction) =>
        direction.map((value, k) => value * radius[k] + (k === 2 && !isInside ? 3 : offset)),
      );
      const [front, back] = ["back", "front"].map((cull) => layerCounts(mesh, cull, perspective));
      if (isInside) {
        expect(new Set(front.map((count, k) => count + back[k]))).toEqual(new Set([1]));
      } else {
        expect(front).toEqual(back);
        expect(new Set(front)).toEqual(new Set([0, 1]));
      }
    });
    fc.assert(property, { seed: SEED, numRuns: 60 });
  });

  test(`any closed mesh has as many fronts as backs at each pixel, with its vertices right on pixel centres (seed ${SEED})`, () => {
    const jitter = fc.array(between(0.8, 1.2), { minLength: 20, maxLength: 20 });
    const property = fc.property(jitter, fc.boolean(), (scales, isPerspective) => {
      const centred = (value, pixels) => (2 * Math.floor((value * pixels) / 2) + 1) / pixels;
      const mesh = closedMesh(([x, y, z], k) => {
        const depth = 3 + z * scales[k];
        const spread = isPerspective ? depth : 1;
        return [
          centred(0.7 * x * scales[k], SIZE.width) * spread,
          centred(0.7 * y * scales[k], SIZE.height) * spread,
          depth,
        ];
      });
      const [front, back] = ["back", "front"].map((cull) =>
        layerCounts(mesh, cull, isPerspective ? perspective : parallel),
      );
      expect(front).toEqual(back);
      expect(front[12 * SIZE.width + 16]).toBeGreaterThan(0);
    });
    fc.assert(property, { seed: SEED, numRuns: 100 });
  });

  test("the front is counter-clockwise, the top row comes first, and ties go to the top and left edges", () => {
    const at = (x, y) => [x / 2 - 1, 1 - y / 2, 1];
    const square = {
      type: "triangles",
      positions: [at(0.5, 0.5), at(0.5, 2.5), at(2.5, 2.5), at(2.5, 0.5)].flat(),
      indices: [0, 1, 2, 0, 2, 3],
    };
    const size = { width: 4, height: 4 };
    expect(covered(draw([{ ...square, material: { cull: "back" } }], size))).toEqual([
      [0, 0],
      [1, 0],
      [0, 1],
      [1, 1],
    ]);
    expect(covered(draw([{ ...square, material: { cull: "back", frontFace: "cw" } }], size))).toEqual([]);
  });

  test.each([Number.NaN, Infinity])("a triangle with a coordinate of %d is skipped and counted", (value) => {
    const { positions, ...rest } = sheet(1);
    const image = draw([{ ...rest, positions: positions.with(3, value) }]);
    expect([covered(image).length, image.skippedPrimitives]).toEqual([(32 * 24) / 2, 1]);
  });
});

describe("lines and points", () => {
  test("a line takes one pixel of each column, or of each row if it is steep", () => {
    const size = { width: 4, height: 4 };
    expect(covered(draw([{ type: "lines", positions: [-1, 0.9, 1, 1, 0.1, 1] }], size))).toEqual([
      [0, 0],
      [1, 0],
      [2, 1],
      [3, 1],
    ]);
    expect(covered(draw([{ type: "lines", positions: [-0.9, 1, 1, -0.1, -1, 1] }], size))).toEqual([
      [0, 0],
      [0, 1],
      [1, 2],
      [1, 3],
    ]);
  });

  test("a line from behind the eye is drawn from the border to its far end, with its own depth", () => {
    const image = draw([{ type: "lines", positions: [0.01, -0.5, -3, 0.01, -0.5, 2] }], {}, perspective);
    expect(covered(image)).toEqual([15, 16, 17, 18, 19, 20, 21, 22, 23].map((row) => [16, row]));
    const z = 0.5 / (11.5 / 12);
    expect(image.depth[23 * 32 + 16]).toBeCloseTo(((z - NEAR) / (FAR - NEAR)) * (FAR / z), 12);
  });

  test("a wide line covers its length times its width, and a disc for its ends", () => {
    const line = { type: "lines", positions: [-0.5, -0.25, 1, 0.5, 0.5, 1], width: 3 };
    const { color } = draw([line], { width: 32, height: 32, samples: 16 });
    const area = color.reduce((sum, value, k) => sum + (k % 4 ? 0 : value / 255), 0);
    expect(area).toBeCloseTo(20 * 3 + Math.PI * 1.5 ** 2, -0.3);
  });

  test("a point is a square of its size, and one behind the eye is not drawn", () => {
    const image = draw([{ type: "points", positions: [0, 0, 1, 0.5, 0.5, -1], size: 2 }], {}, perspective);
    expect(covered(image)).toEqual([
      [15, 11],
      [16, 11],
      [15, 12],
      [16, 12],
    ]);
  });

  test.each([
    ["parallel", parallel],
    ["perspective", perspective],
  ])("the slope rule moves a %s marking by half its width times the slope", (name, camera) => {
    const point = (z, markingShift) =>
      draw([{ type: "points", positions: [0.2 * z, 0.2 * z, z], size: 3, markingShift }], {}, camera);
    const shift = (4 * 3) / (2 * 16);
    const expected = point(name === "parallel" ? 2 - shift : 2 * (1 - shift));
    expect(Math.min(...point(2, { slope: 4 }).depth)).toBeCloseTo(Math.min(...expected.depth), 12);
    expect(point(2, { slope: 4 }).ids).toEqual(point(2).ids);
  });
});
