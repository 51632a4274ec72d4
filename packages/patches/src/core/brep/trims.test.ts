import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cross, dot, minus, unit } from "../meshes.fixtures.js";
import {
  backward,
  Builder,
  examine,
  frame,
  placementOf,
  polar,
  radiusOf,
  SOUND,
  TURN,
} from "./builder.fixtures.js";
import { CUTS, lathe, PROFILES } from "./lathe.fixtures.js";

const SEED = 20_261_221;
const RUNS = 12;
const UP = [0, 0, 1];
const between = (min, max) => fc.integer({ min: 0, max: 64 }).map((k) => min + ((max - min) * k) / 64);
const anyDemand = fc
  .record({
    tolerance: fc.constantFrom(0.1, 0.02, 0.004),
    angle: fc.constantFrom(0.2, 0.35, 2),
    power: fc.integer({ min: -6, max: 6 }),
    far: fc.constantFrom(0, 1e5),
  })
  .map(({ power, far, ...rest }) => ({ ...rest, placement: placementOf(10 ** power, far) }));

/** `build` returns a builder and the area that it should have, which is checked at a fine tolerance. */
function expectSound(arbitrary, build, numRuns = RUNS) {
  const holds = (shape, demand) => {
    const { builder, area } = build(shape);
    const result = examine(builder, demand);
    expect(result.verdict).toEqual(SOUND);
    const slack = demand.angle <= 0.35 ? 0.04 : 0.3;
    expect(Math.abs(result.area / area - 1)).toBeLessThan(slack);
  };
  fc.assert(fc.property(arbitrary, anyDemand, holds), { seed: SEED, numRuns });
}

const sheet = () => new Builder("sheet");
const toSphere = (point) => Math.hypot(...point) - 1;
const SPHERE = { type: "sphere", frame: frame(), radius: 1 };
const CYLINDER = { type: "cylinder", frame: frame(), radius: 1 };
const toCylinder = (point) => radiusOf(point) - 1;

/** A clockwise loop on a surface of revolution, between two meridians and the ends of a piece of its profile. */
function windowIn(builder, [from, to], low, high, meridian) {
  const [a, b, c, d] = [
    polar(low[0], from, low[1]),
    polar(low[0], to, low[1]),
    polar(high[0], to, high[1]),
    polar(high[0], from, high[1]),
  ];
  const rims = [builder.arc([0, 0, low[1]], UP, a, b), builder.arc([0, 0, high[1]], UP, d, c)];
  return backward([rims[0], meridian(b, c, to), -rims[1], -meridian(a, d, from)]);
}

describe("holes", () => {
  test("in a cylinder may lie across its seam, whether the file has one or not", () => {
    const shapes = fc.record({
      cut: fc.constantFrom("seams", "seamless"),
      style: fc.constantFrom("elementary", "nurbs", "transposed nurbs"),
      start: between(-1, 1),
      width: between(0.1, 5),
      isStaggered: fc.boolean(),
    });
    expectSound(shapes, ({ cut, style, start, width, isStaggered }) => {
      const builder = lathe([PROFILES.cylinder[1], PROFILES.cylinder[2]], { cut, style });
      const windows = [[start, 0.5], ...(isStaggered ? [[start + Math.PI, 1.7]] : [])];
      for (const [from, z] of windows) {
        const loop = windowIn(builder, [from, from + width], [1, z], [1, z + 1], (a, b) =>
          builder.line(a, b),
        );
        builder.faces[0].loops.push(...builder.loopsOf([loop]));
      }
      builder.kind = "sheet";
      return { builder, area: 3.5 * TURN - width * windows.length };
    });
  });

  test("in a sphere may lie anywhere: over a pole, through one, or across the seam", () => {
    const shapes = fc.record({
      tilt: between(0, Math.PI),
      turn: between(0, TURN),
      size: between(0, Math.PI).filter((size) => size > 0 && size < 3),
      start: between(0, TURN),
    });
    expectSound(
      fc.oneof(
        shapes,
        shapes.map((shape) => ({ ...shape, tilt: shape.size })),
      ),
      ({ tilt, turn, size, start }) => {
        const axis = polar(Math.sin(tilt), turn, Math.cos(tilt));
        const [x, y] = [polar(1, turn + TURN / 4), cross(axis, polar(1, turn + TURN / 4))];
        const centre = axis.map((value) => value * Math.cos(size));
        const first = centre.map(
          (value, k) => value + Math.sin(size) * (x[k] * Math.cos(start) + y[k] * Math.sin(start)),
        );
        const builder = new Builder();
        const rim = builder.arc(centre, axis, first);
        builder.face(SPHERE, [[-rim]], toSphere).flat(centre, axis, [[rim]]);
        return { builder, area: TURN * (1 + Math.cos(size)) + Math.PI * Math.sin(size) ** 2 };
      },
      4 * RUNS,
    );
  });

  test("in a torus leave the rest of it, and the same loop turned round is the hole alone", () => {
    const shapes = fc.record({
      u: between(0, TURN),
      v: between(0, TURN),
      width: between(0.3, 5),
      height: between(0.3, 5),
      isHole: fc.boolean(),
    });
    expectSound(shapes, ({ u, v, width, height, isHole }) => {
      const builder = sheet();
      const section = (angle) => [2 + 0.7 * Math.cos(angle), 0.7 * Math.sin(angle)];
      const meridian = (a, b, angle) => builder.arc(polar(2, angle), polar(1, angle - TURN / 4), a, b);
      const loop = windowIn(builder, [u, u + width], section(v), section(v + height), meridian);
      const torus = { type: "torus", frame: frame(), majorRadius: 2, minorRadius: 0.7 };
      builder.face(
        torus,
        [isHole ? loop : backward(loop)],
        (point) => Math.hypot(radiusOf(point) - 2, point[2]) - 0.7,
      );
      const own = 0.7 * width * (2 * height + 0.7 * (Math.sin(v + height) - Math.sin(v)));
      return { builder, area: isHole ? TURN * TURN * 1.4 - own : own };
    });
  });
});

describe("loops that go round", () => {
  test("bound a bent pipe", () => {
    expectSound(
      fc.record({ from: between(0, TURN), sweep: between(0.2, 6), twist: between(0, TURN) }),
      ({ from, sweep, twist }) => {
        const builder = new Builder();
        const [first, last] = [from, from + sweep].map((angle, k) => {
          const [centre, axis] = [polar(2, angle), polar(1, angle + TURN / 4)];
          const rim = builder.arc(
            centre,
            axis,
            polar(2 + 0.7 * Math.cos(k * twist), angle, 0.7 * Math.sin(k * twist)),
          );
          builder.flat(
            centre,
            axis.map((value) => (k ? value : -value)),
            [[k ? rim : -rim]],
          );
          return rim;
        });
        const torus = { type: "torus", frame: frame(), majorRadius: 2, minorRadius: 0.7 };
        builder.face(torus, [[first], [-last]], (point) => Math.hypot(radiusOf(point) - 2, point[2]) - 0.7);
        return { builder, area: 0.7 * TURN * (2 * sweep + 0.7) };
      },
    );
  });

  test("may be ellipses that touch", () => {
    expectSound(
      fc.record({ slope: between(0.1, 3), gap: fc.constantFrom(0, 1e-3, 1), start: between(0, TURN) }),
      ({ slope, gap, start }) => {
        const builder = new Builder();
        const [centre, normal] = [[0, 0, slope + gap], unit([-slope, 0, 1])];
        const angle = gap === 0 ? Math.PI : start;
        const ellipse = {
          type: "ellipse",
          frame: frame(centre, normal, [1, 0, slope]),
          radiusX: Math.hypot(1, slope),
          radiusY: 1,
        };
        const top = builder.edge(ellipse, polar(1, angle, centre[2] + slope * Math.cos(angle)));
        const bottom = builder.arc([0, 0, 0], UP, [-1, 0, 0]);
        builder
          .face(CYLINDER, [[bottom], [-top]], toCylinder)
          .flat([0, 0, 0], [0, 0, -1], [[-bottom]])
          .flat(centre, normal, [[top]]);
        return { builder, area: TURN * centre[2] + Math.PI * (1 + Math.hypot(1, slope)) };
      },
    );
  });

  test("may wind many times, as a thread does", () => {
    const helix = (z, sweep) => ({
      type: "on-surface",
      surface: CYLINDER,
      curve: { type: "polyline", points: [0, z, 0, sweep, z + sweep / 10, 0] },
    });
    for (const sweep of [2, 7, 40]) {
      const builder = sheet();
      const [a, b, c, d] = [
        [1, 0, 0],
        polar(1, sweep, sweep / 10),
        polar(1, sweep, sweep / 10 + 0.3),
        [1, 0, 0.3],
      ];
      const loop = [
        builder.edge(helix(0, sweep), a, b),
        builder.line(b, c),
        -builder.edge(helix(0.3, sweep), d, c),
        builder.line(d, a),
      ];
      const { verdict, area } = examine(builder.face(CYLINDER, [loop], toCylinder), { tolerance: 0.002 });
      expect(verdict).toEqual(SOUND);
      expect(area / (0.3 * sweep)).toBeCloseTo(1, 2);
    }
  });
});

describe("edges", () => {
  const toCone = (point) => (radiusOf(point) - point[2]) * Math.SQRT1_2;
  const CONE = { type: "cone", frame: frame([0, 0, 1]), radius: 1, halfAngle: TURN / 8 };

  test("on a hyperbola or a parabola cut a cap from a cone", () => {
    expectSound(fc.constantFrom("hyperbola", "parabola"), (type) => {
      // The planes x = 1 and z = 2 − x, up to z = 2.
      const [reach, normal] = type === "hyperbola" ? [1, [-1, 0, 0]] : [0, [-1, 0, -1]];
      const curve =
        type === "hyperbola"
          ? { type, frame: frame([1, 0, 0], [-1, 0, 0], UP), radiusX: 1, radiusY: 1 }
          : { type, frame: frame([1, 0, 1], [-1, 0, -1], [-1, 0, 1]), focalDistance: Math.SQRT1_2 };
      const half = Math.sqrt(4 - reach * reach);
      const [a, b] = [
        [reach, -half, 2],
        [reach, half, 2],
      ];
      const builder = new Builder();
      const [cut, rim, chord] = [
        builder.edge(curve, a, b),
        builder.arc([0, 0, 2], UP, a, b),
        builder.line(a, b),
      ];
      builder
        .face(CONE, [[cut, -rim]], toCone)
        .flat([0, 0, 2], UP, [[rim, -chord]])
        .flat(a, normal, [[chord, -cut]]);
      const lid = 4 * Math.acos(reach / 2) - reach * half;
      const area =
        type === "hyperbola" ? lid * (1 + Math.SQRT2) + 2 * half - Math.asinh(half) : lid + Math.SQRT2 * TURN;
      return { builder, area };
    });
  });

  test("on polylines and composite curves keep their corners", () => {
    const builder = sheet();
    const arch = {
      type: "trimmed",
      curve: { type: "circle", frame: frame([1, 2, 0]), radius: 1 },
      from: Math.PI,
      to: [2, 2, 0],
      reversed: true,
    };
    const post = {
      type: "trimmed",
      curve: { type: "line", origin: [2, 0, 0], direction: [0, 4, 0] },
      from: 0.5,
      to: 0,
      reversed: true,
    };
    const steps = builder.edge(
      { type: "polyline", points: [0, 2, 0, 0, 0, 0, 1, 0, 0, 1, -1, 0, 2, -1, 0, 2, 0, 0] },
      [0, 2, 0],
      [2, 0, 0],
    );
    const top = builder.edge({ type: "composite", segments: [arch, post] }, [0, 2, 0], [2, 0, 0]);
    const { verdict, area, points } = examine(builder.flat([0, 0, 0], UP, [[steps, -top]]), {
      tolerance: 1e-4,
      placement: placementOf(3),
    });
    expect(verdict).toEqual(SOUND);
    expect(area).toBeCloseTo(5 + Math.PI / 2, 3);
    expect(points.filter(([, y]) => y < 1.9)).toHaveLength(5);
  });
});

describe("free-form faces", () => {
  /** z = f(x)·f(y), with f the cubic 4x³ − 3x, over the square from −1 to 1. */
  const HEIGHTS = [-1, 5, -5, 1];
  const wave = (x) => 4 * x ** 3 - 3 * x;
  const slopeOf = (x) => 12 * x * x - 3;
  const graph = (amplitude) => ({
    type: "bezier",
    degreeU: 3,
    degreeV: 3,
    points: HEIGHTS.flatMap((b, j) =>
      HEIGHTS.flatMap((a, i) => [(2 * i) / 3 - 1, (2 * j) / 3 - 1, amplitude * a * b]),
    ),
  });
  /** By Newton's method on the closed form. */
  const toGraph = (amplitude) => (point) => {
    let [x, y] = point;
    for (let step = 0; ; step++) {
      const normal = unit([-amplitude * slopeOf(x) * wave(y), -amplitude * wave(x) * slopeOf(y), 1]);
      const height = dot(minus(point, [x, y, amplitude * wave(x) * wave(y)]), normal);
      if (step === 3) return height;
      [x, y] = [point[0] - height * normal[0], point[1] - height * normal[1]];
    }
  };

  test.each([0.03, 0.01, 0.002])("follow waves to within %f, trimmed or offset", (tolerance) => {
    for (const [amplitude, distance] of [
      [0.3, 0],
      [0.05, 0.2],
    ]) {
      const surface = { type: "offset", surface: graph(amplitude), distance };
      const builder = sheet();
      const ring = (radius) =>
        builder.edges.push({
          curve: {
            type: "on-surface",
            surface,
            curve: { type: "circle", frame: frame([0.5, 0.5, 0]), radius },
          },
        });
      builder.face(surface, [[ring(0.49)], [-ring(0.1)]], (point) => toGraph(amplitude)(point) - distance);
      expect(examine(builder, { tolerance, angle: 1 }).verdict).toEqual(SOUND);
    }
  });

  test("an extrusion may be askew, and closed", () => {
    expectSound(fc.record({ lean: between(0, 1), start: between(0, TURN) }), ({ lean, start }) => {
      const builder = new Builder();
      const [bottom, top] = [0, 2].map((z) =>
        builder.arc([lean * z, 0, z], UP, minus(polar(1, start * z, z), [-lean * z, 0, 0])),
      );
      const surface = { type: "extrusion", curve: builder.edges[0].curve, direction: [50 * lean, 0, 50] };
      const truth = ([x, y, z]) => {
        const radius = Math.hypot(x - lean * z, y);
        return (radius - 1) / Math.hypot(1, (lean * (x - lean * z)) / radius);
      };
      builder
        .face(surface, [[bottom], [-top]], truth)
        .flat([0, 0, 0], [0, 0, -1], [[-bottom]])
        .flat([0, 0, 2], UP, [[top]]);
      const side = Array.from(
        { length: 64 },
        (_, k) => Math.hypot(1, lean * Math.cos((k * TURN) / 64)) * (TURN / 32),
      );
      return { builder, area: side.reduce((sum, strip) => sum + strip, TURN) };
    });
  });

  test("a crease inside a face stays sharp", () => {
    const zigzag = [0, 0, 0, 1, 0, 1, 2, 0, 0, 3, 0, 1];
    const surface = { type: "extrusion", curve: { type: "polyline", points: zigzag }, direction: [0, 1, 0] };
    const builder = sheet();
    const ring = builder.edges.push({
      curve: {
        type: "on-surface",
        surface,
        curve: { type: "circle", frame: frame([1.5, 0, 0]), radius: 1.2 },
      },
    });
    builder.face(surface, [[ring]], ([x, , z]) => (z - (x < 1 ? x : Math.abs(x - 2))) * Math.SQRT1_2);
    const { verdict, area, mesh } = examine(builder, { tolerance: 1e-3 });
    expect(verdict).toEqual(SOUND);
    expect(area / (Math.SQRT2 * Math.PI * 1.44)).toBeCloseTo(1, 2);
    expect(mesh.indices.length / 3).toBeLessThan(400);
  });
});

describe("a face without loops", () => {
  test.each([
    ["a plane", { type: "plane", frame: frame() }, [1, 3, -1, 2], 6, ([, , z]) => z],
    ["a cylinder", CYLINDER, [0, TURN, 1, 3], 2 * TURN, toCylinder],
    ["a sphere's cap", SPHERE, [0, TURN, 0.5, TURN / 4], TURN * (1 - Math.sin(0.5)), toSphere],
    ["a lune", SPHERE, [5, 7, -TURN / 4, TURN / 4], 4, toSphere],
  ])("is the domain of %s", (_, surface, domain, expected, truth) => {
    for (const reversed of [false, true]) {
      const { verdict, area } = examine(sheet().face(surface, [], truth, { domain, reversed }), {
        tolerance: 1e-3,
      });
      expect(verdict).toEqual(SOUND);
      expect(area / expected).toBeCloseTo(1, 2);
    }
  });
});

describe("loops that come close", () => {
  const disc = (builder, x, radius, start) =>
    builder.arc([x, 0, 0], UP, minus(polar(radius, start), [-x, 0, 0]));

  test("a hole may lie between the rim and its chords, or touch the rim", () => {
    const shapes = fc.record({
      radius: fc.constantFrom(0.002, 0.05, 0.9),
      gap: fc.constantFrom(0, 1e-5, 1e-3),
      start: between(0.1, 1),
    });
    expectSound(
      shapes,
      ({ radius, gap, start }) => {
        const builder = new Builder();
        const loops = [
          [disc(builder, 0, 1, gap && start)],
          [-disc(builder, 1 - gap - radius, radius, gap && 2)],
        ];
        return { builder: builder.raise(loops, 1), area: TURN * (2 - radius * radius + radius) };
      },
      2 * RUNS,
    );
  });

  test("a sliver keeps its area", () => {
    expectSound(
      fc.record({ sweep: fc.constantFrom(0.002, 0.05, 0.3), isCrescent: fc.boolean() }),
      ({ sweep, isCrescent }) => {
        const builder = new Builder();
        const [a, b] = [polar(1, -sweep), polar(1, sweep)];
        const back = isCrescent ? builder.arc([-0.2, 0, 0], UP, a, b) : builder.line(a, b);
        return { builder: builder.raise([[builder.arc([0, 0, 0], UP, a, b), -back]], 1), area: 4 * sweep };
      },
    );
  });

  test("loops that really cross leave the solid closed, and are reported", () => {
    const builder = new Builder();
    builder.raise([[disc(builder, 0, 1, 1)], [-disc(builder, 0.501, 0.5, 2)]], 1);
    const { verdict, volume } = examine(builder, { tolerance: 1e-4 });
    expect(verdict).toMatchObject({ lostFaces: 0, openEdges: 0, pastTolerance: 0 });
    expect(verdict.problems.map(({ kind, where }) => [kind, where])).toEqual(
      [2, 3].map((face) => ["repaired", `face ${face} of "specimen"`]),
    );
    expect(volume).toBeCloseTo(0.75 * Math.PI, 2);
  });
});

describe("a careless file", () => {
  const anyLathe = fc.record({
    name: fc.constantFrom("capsule", "grooved wheel", "cones"),
    style: fc.constantFrom("elementary", "nurbs"),
    cut: fc.constantFrom(...CUTS),
    pick: fc.nat(99),
  });
  const expectMended = (spoil, expected) => {
    const holds = ({ name, style, cut, pick }) => {
      const [builder, sound] = [0, 1].map(() => lathe(PROFILES[name], { style, cut }));
      spoil(builder, builder.faces[pick % builder.faces.length], pick);
      const { verdict, volume } = examine(builder, { tolerance: 0.02 });
      expect({ ...verdict, problems: verdict.problems.filter(({ kind }) => kind !== expected) }).toEqual(
        SOUND,
      );
      expect(volume / examine(sound, { tolerance: 0.02 }).volume).toBeCloseTo(1, 1);
    };
    fc.assert(fc.property(anyLathe, holds), { seed: SEED, numRuns: RUNS });
  };
  const turn = (loop) =>
    loop.edges &&
    (loop.edges = loop.edges.map(({ edge, reversed }) => ({ edge, reversed: !reversed })).toReversed());

  test("may have its vertices and curves off the surfaces", () => {
    expectMended((builder, _, pick) => {
      const jolt = (point, k) => point.map((value, axis) => value + 5e-4 * Math.sin(pick + 7 * k + 2 * axis));
      builder.vertices = builder.vertices.map(jolt);
      builder.edges.forEach(
        ({ curve }, k) => curve.frame && (curve.frame.origin = jolt(curve.frame.origin, k + 50)),
      );
    });
  });

  test("may list a loop's edges in any order", () => {
    expectMended((_, face) => face.loops.forEach((loop) => (loop.edges &&= loop.edges.toReversed())));
  });

  test("may run a face's loops the wrong way", () => {
    expectMended((_, face) => face.loops.forEach(turn), "repaired");
  });

  test("may have a face, or the whole solid, inside out", () => {
    const invert = (face) => {
      face.reversed = !face.reversed;
      face.loops.forEach(turn);
    };
    expectMended((_, face) => invert(face), "repaired");
    expectMended((builder) => builder.faces.forEach(invert), "repaired");
  });

  test("may give each edge vertices of its own", () => {
    expectMended((builder) => {
      for (const [k, edge] of builder.edges.entries()) {
        if (edge.start !== edge.end)
          edge.end = builder.vertices.push(minus(builder.vertices[edge.end], polar(1e-5, k))) - 1;
      }
    }, "gap-closed");
  });
});
