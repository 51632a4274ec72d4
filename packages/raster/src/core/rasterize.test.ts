import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compareImages, rasterize } from "./index.js";

const SEED = 1997;
const SIZE = { width: 32, height: 24 };
const NEAR = 0.1;
const FAR = 9;

/** Both look along +z. The perspective one spans 90°, the parallel one −1 to 1. */
const perspective = {
  clipFromEye: [
    1,
    0,
    0,
    0,
    0,
    1,
    0,
    0,
    0,
    0,
    (FAR + NEAR) / (FAR - NEAR),
    1,
    0,
    0,
    (-2 * FAR * NEAR) / (FAR - NEAR),
    0,
  ],
};
const parallel = {
  clipFromEye: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 2 / (FAR - NEAR), 0, 0, 0, -(FAR + NEAR) / (FAR - NEAR), 1],
};

const draw = (drawables, options = {}, camera = parallel) =>
  rasterize({ camera, drawables }, { ...SIZE, ...options });
const pixel = ({ color, width }, x, y) => [...color.subarray(4 * (y * width + x), 4 * (y * width + x) + 4)];
const covered = ({ ids, width }) =>
  [...ids].flatMap((id, k) => (id < 0 ? [] : [[k % width, Math.floor(k / width)]]));
const between = (min, max) =>
  fc.integer({ min: 0, max: 1_000_003 }).map((k) => min + ((max - min) * k) / 1_000_003);

/** Fills the parallel view, at a depth that changes by `tilt` per unit of x. */
function sheet(z, material, tilt = 0) {
  const positions = [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
  ].flatMap(([x, y]) => [x, y, z + tilt * x]);
  return {
    type: "triangles",
    positions,
    indices: [0, 1, 2, 0, 2, 3],
    uvs: [0, 0, 1, 0, 1, 1, 0, 1],
    material,
  };
}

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

  test("a triangle with a vertex that is not finite is skipped", () => {
    const { positions, ...rest } = sheet(1);
    expect(covered(draw([{ ...rest, positions: positions.with(3, Number.NaN) }])).length).toBe((32 * 24) / 2);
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

describe("translucency", () => {
  const red = sheet(2, { color: [1, 0, 0, 0.5] }, 1);
  const green = sheet(2, { color: [0, 1, 0, 0.5] }, -1);

  test("sorted is exact on both sides of a crossing", () => {
    const image = draw([red, green]);
    expect([pixel(image, 0, 0), pixel(image, 31, 0)]).toEqual([
      [128, 64, 0, 255],
      [64, 128, 0, 255],
    ]);
    expect([image.ids[0], image.ids[31]]).toEqual([0, 1]);
  });

  test("sorted mixes surfaces that coincide into one layer, in either order", () => {
    const twin = sheet(2, { color: [0, 0, 1, 0.75] }, 1);
    // They cover 7/8, and the blue one has twice the optical density.
    for (const order of [
      [red, twin],
      [twin, red],
    ])
      expect(pixel(draw(order), 9, 9)).toEqual([74, 0, 149, 255]);
  });

  test("three-pass blends all once, then each that is nearer than those before it", () => {
    const image = draw([red, green], { translucency: "three-pass" });
    expect([pixel(image, 0, 0), pixel(image, 31, 0)]).toEqual([
      [159, 64, 0, 255],
      [80, 159, 0, 255],
    ]);
  });

  test.each(["sorted", "three-pass", "ordered"])(
    "%s shows nothing behind an opaque surface",
    (translucency) => {
      expect(pixel(draw([red, sheet(0.5, { color: [0, 0, 1, 1] })], { translucency }), 9, 9)).toEqual([
        0, 0, 255, 255,
      ]);
    },
  );

  test("a later group covers an earlier one, and a clear background keeps the colour unmultiplied", () => {
    expect(pixel(draw([{ ...sheet(5), group: 1 }, red]), 9, 9)).toEqual([255, 255, 255, 255]);
    expect(
      pixel(rasterize({ camera: parallel, drawables: [red], background: [0, 0, 0, 0] }, SIZE), 9, 9),
    ).toEqual([255, 0, 0, 128]);
  });
});

describe("textures", () => {
  const ramp = { width: 2, height: 1, data: [0, 0, 0, 255, 255, 0, 0, 255] };
  const reds = (material, width = 8, tilt = 0) =>
    [...draw([sheet(3, material, tilt)], { width, height: 1 }).color].filter((_, k) => k % 4 === 0);

  test("are filtered and wrapped", () => {
    expect(reds({ texture: { ...ramp, wrapU: "clamp" } })).toEqual([0, 0, 32, 96, 159, 223, 255, 255]);
    expect(reds({ texture: ramp })).toEqual([96, 32, 32, 96, 159, 223, 223, 159]);
    const mirrored = { ...ramp, filter: "nearest", wrapU: "mirror", transform: [4, 0, 0, 1, -1, 0] };
    expect(reds({ texture: mirrored })).toEqual([255, 0, 0, 255, 255, 0, 0, 255]);
  });

  test("a constant lift moves the texture by the lift times the tangent, up to the limit", () => {
    const texture = { ...ramp, wrapU: "clamp" };
    const shifted = (maxAngle) =>
      reds({ texture, textureShift: { scale: 2 * Math.sqrt(2), zeroLevel: 0.875, maxAngle } }, 8, 1);
    // The sheet is 2√2 long and seen at 45°, so a lift of an eighth of that moves it by one of the eight pixels.
    expect(shifted(1.1)).toEqual([0, 0, 0, 32, 96, 159, 223, 255]);
    expect(shifted(Math.atan(0.5))).toEqual(
      [0, 0, 0, 64, 128, 191, 255, 255].map((value) => expect.closeTo(value, -0.5)),
    );
  });
});

describe("vertex shading", () => {
  const lit = (normals, options) => draw([{ ...sheet(1), normals }], { shading: "vertex", ...options });
  const facing = [0, 0, -1, 0, 0, -1, 0, 0, -1, 0, 0, -1];

  test("is 0.78·cos θ + 0.22 at the vertices, and only the ambient part away from the light", () => {
    const expected = Math.round(255 * (0.78 * Math.sqrt(1 / 3) + 0.22));
    expect(pixel(lit(facing), 16, 12)).toEqual([expected, expected, expected, 255]);
    expect(pixel(lit(facing, { light: [0, 0, 5] }), 16, 12)[0]).toBe(Math.round(255 * 0.22));
  });

  test("stops halfway between a vertex that faces the eye and one that does not", () => {
    const pixels = covered(lit([0, 0, -1, 1, 0, 0.01, 1, 0, 0.01, 0, 0, -1]));
    expect(pixels).toHaveLength(16 * 24);
    expect(pixels.every(([x]) => x < 16)).toBe(true);
  });
});

describe("patches", () => {
  const surface = {
    type: "bezier",
    degreeU: 1,
    degreeV: 1,
    points: [-0.5, -0.5, 1, 0.5, -0.5, 1, -0.5, 0.5, 1, 0.5, 0.5, 1],
  };

  test("grow by overlapPixels on every side", () => {
    const area = (overlapPixels) => covered(draw([{ type: "patch", surface, overlapPixels }])).length;
    expect([area(0), area(2)]).toEqual([16 * 12, 20 * 16]);
  });

  test("fit centres and scales the picture by the control points", () => {
    const worldFromObject = [0.1, 0, 0, 0, 0, 0.05, 0, 0, 0, 0, 1, 0, 7, -3, 0, 1];
    const pixels = covered(
      draw([{ type: "patch", surface, overlapPixels: 0, worldFromObject }], {
        fit: true,
        width: 40,
        height: 40,
      }),
    );
    expect([pixels[0], pixels.at(-1)[0]]).toEqual([[1, expect.closeTo(10.5, -0.1)], 38]);
    expect(pixels).toHaveLength(38 * 19);
  });
});

describe("bad input", () => {
  test.each([
    [
      [{ ...sheet(1), indices: [0, 1, 4] }],
      {},
      "drawables[0].indices[2] must be a whole number from 0 to 3, but is 4.",
    ],
    [[{ ...sheet(1), indices: [0, 1] }], {}, "must be a multiple of 3"],
    [[{ ...sheet(1), normals: [0] }], {}, "drawables[0].normals.length must be"],
    [[{ type: "quads" }], {}, 'drawables[0].type must be one of "triangles"'],
    [[sheet(1, { texture: { width: 2, height: 2, data: [] } })], {}, "texture.data.length must be 16"],
    [[], { width: 16_385 }, "width is 16385 pixels, and maxSide is 16384."],
    [[], { height: 0.5 }, "height must be a whole number"],
    [[], { shading: "flat" }, 'shading must be one of "pixel", "vertex"'],
  ])("is named before anything is drawn: %#", (drawables, options, message) => {
    expect(() => draw(drawables, options)).toThrow(message);
  });
});

describe("compareImages", () => {
  const expected = { width: 2, height: 1, color: [10, 10, 10, 255, 0, 0, 0, 255] };
  const actual = { width: 2, height: 1, data: [12, 10, 10, 255, 0, 6, 0, 255] };

  test("counts, measures and paints the differences", () => {
    const { difference, ...figures } = compareImages(expected, actual, { tolerance: 2 });
    expect(figures).toEqual({
      comparedPixels: 2,
      differingPixels: 1,
      maxDifference: 6,
      rmse: Math.sqrt(40 / 6),
    });
    expect([...difference.color]).toEqual([3, 3, 3, 255, 255, 0, 0, 255]);
  });

  test("leaves out masked pixels", () => {
    expect(compareImages(expected, actual, { mask: [1, 0] })).toMatchObject({
      comparedPixels: 1,
      differingPixels: 1,
      maxDifference: 2,
    });
  });

  test("refuses images that do not match in size, or are none", () => {
    expect(() => compareImages(expected, { ...actual, width: 1, height: 2 })).toThrow(
      "expected is 2 × 1 pixels, but actual is 1 × 2.",
    );
    expect(() => compareImages(expected, null)).toThrow("actual must be an image");
  });
});
