// The rarer things that the reader makes, as the tessellator understands them, against closed forms.

import { tessellate } from "@burin/patches/core";
import { expect, test } from "vitest";
import { cross, minus, QUADS, StepWriter } from "./step.fixtures.js";

const { PI } = Math;

/** The area, and the volume between the origin and the front of the faces. */
async function measure(writeItem) {
  const step = new StepWriter({ degrees: true });
  step.product("part", [writeItem(step)]);
  const { meshes, problems } = tessellate(await step.read(), { tolerance: 1e-4, angle: 0.1 });
  expect(problems).toEqual([]);
  const [{ positions, indices, transforms }] = meshes;
  let [area, volume] = [0, 0];
  for (let k = 0; k < indices.length; k += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) =>
      [0, 1, 2].map((axis) => positions[3 * indices[k + corner] + axis] + transforms[0][12 + axis]),
    );
    const normal = cross(minus(b, a), minus(c, a));
    area += Math.hypot(...normal) / 2;
    volume += normal.reduce((sum, value, axis) => sum + value * a[axis], 0) / 6;
  }
  return { area, volume };
}

const raisedPlane = (s) => s.add(`PLANE('',${s.axes([0, 0, 3])})`);
const cylinder = (s) => s.add(`CYLINDRICAL_SURFACE('',${s.axes()},1.)`);
const boundary = (s, ...uses) =>
  s.add(
    `BOUNDARY_CURVE('',(${uses.map((use) => s.add(`COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,${use})`)).join()}),.F.)`,
  );
const pcurve = (s, surface, curve) =>
  s.add(`PCURVE('',${surface},${s.add(`DEFINITIONAL_REPRESENTATION('',(${curve}),$)`)})`);

/** A tube of radius 2 whose centre is 1 beyond the axis sweeps this lemon. */
const LEMON = { area: 8 * PI * (Math.sqrt(3) - PI / 3), volume: 2 * PI * (3 * Math.sqrt(3) - (4 * PI) / 3) };

test.each([
  [
    "a whole sphere",
    (s) => s.add(`SPHERICAL_SURFACE('',${s.axes()},1.)`),
    { area: 4 * PI, volume: (4 * PI) / 3 },
  ],
  [
    "the lemon of a degenerate torus",
    (s) => s.add(`DEGENERATE_TOROIDAL_SURFACE('',${s.axes()},1.,2.,.F.)`),
    LEMON,
  ],
  ["the lemon of a negative radius", (s) => s.add(`TOROIDAL_SURFACE('',${s.axes()},-1.,2.)`), LEMON],
  [
    "a rectangle across a cylinder's seam, facing in",
    (s) => s.add(`RECTANGULAR_TRIMMED_SURFACE('',${cylinder(s)},270.,90.,3.,0.,.T.,.F.)`),
    { area: 3 * PI, volume: -PI },
  ],
  [
    "a half disc, bounded by a trimmed circle and a backward polyline",
    (s) => {
      const arc = s.add(
        `TRIMMED_CURVE('',${s.add(`CIRCLE('',${s.axes([0, 0, 3])},1.)`)},(0.),(180.),.T.,.PARAMETER.)`,
      );
      const chord = s.add(
        `POLYLINE('',${s.points([
          [1, 0, 3],
          [-1, 0, 3],
        ])})`,
      );
      return s.add(
        `CURVE_BOUNDED_SURFACE('',${raisedPlane(s)},(${boundary(s, `.T.,${arc}`, `.F.,${chord}`)}),.F.)`,
      );
    },
    { area: PI / 2, volume: PI / 2 },
  ],
  [
    "a rectangle with a hole in its parameters",
    (s) => {
      const rectangle = s.add(`RECTANGULAR_TRIMMED_SURFACE('',${raisedPlane(s)},-2.,2.,-2.,2.,.T.,.T.)`);
      const circle = s.add(`CIRCLE('',${s.add(`AXIS2_PLACEMENT_2D('',${s.point([0, 0])},$)`)},1.)`);
      return s.add(
        `CURVE_BOUNDED_SURFACE('',${rectangle},(${boundary(s, `.F.,${pcurve(s, rectangle, circle)}`)}),.T.)`,
      );
    },
    { area: 16 - PI, volume: 16 - PI },
  ],
  [
    "a triangle in a cylinder's parameters",
    (s) => {
      const surface = cylinder(s);
      const triangle = s.add(
        `POLYLINE('',${s.points([
          [0, 0],
          [90, 0],
          [0, 6],
          [0, 0],
        ])})`,
      );
      return s.add(
        `CURVE_BOUNDED_SURFACE('',${surface},(${boundary(s, `.T.,${pcurve(s, surface, triangle)}`)}),.F.)`,
      );
    },
    { area: 1.5 * PI, volume: PI / 2 },
  ],
  [
    "a mirrored replica of a turned circle",
    (s) => {
      const circle = s.add(`CIRCLE('',${s.axes([3, 0, 0], [0, -1, 0])},1.)`);
      const ring = s.add(
        `SURFACE_OF_REVOLUTION('',${circle},${s.add(`AXIS1_PLACEMENT('',${s.point([0, 0, 0])},$)`)})`,
      );
      return s.add(`SURFACE_REPLICA('',${ring},${s.operator({ y: [0, -1, 0] })})`);
    },
    { area: 12 * PI ** 2, volume: -6 * PI ** 2 },
  ],
  [
    "a faceted solid",
    (s) => {
      const corners = Array.from({ length: 8 }, (_, k) => s.point([k & 1, k & 2, k & 4]));
      const loops = QUADS.map((quad) => s.add(`POLY_LOOP('',(${quad.map((k) => corners[k]).join()}))`));
      const faces = loops.map((loop) => s.add(`FACE('',(${s.add(`FACE_OUTER_BOUND('',${loop},.T.)`)}))`));
      return s.add(`FACETED_BREP('',${s.add(`CLOSED_SHELL('',(${faces.join()}))`)})`);
    },
    { area: 28, volume: 8 },
  ],
  [
    "a tessellated solid",
    (s) => {
      const corners = Array.from({ length: 8 }, (_, k) => `(${k & 1},${k & 2},${k & 4})`);
      const list = s.add(`COORDINATES_LIST('',8,(${corners.join()}))`);
      const faces = QUADS.map((quad) =>
        s.add(
          `COMPLEX_TRIANGULATED_FACE('',${list},4,(),$,(${quad.map((k) => k + 1).join()}),(),((1,2,3,4)))`,
        ),
      );
      return s.add(`TESSELLATED_SOLID('',(${faces.join()}),$)`);
    },
    { area: 28, volume: 8 },
  ],
])("%s has its area and faces the right way", async (_, item, expected) => {
  const { area, volume } = await measure(item);
  expect([area / expected.area, volume / expected.volume]).toEqual([
    expect.closeTo(1, 2),
    expect.closeTo(1, 2),
  ]);
});
