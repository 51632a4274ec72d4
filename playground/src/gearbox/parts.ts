// The gearbox's bodies, in millimetres. z runs along the shafts from the face of the stand, and y is up.

import type { Body, Rgba } from "@burin/patches/core";
import {
  angles,
  circle,
  type Corner,
  gear,
  hexagon,
  type Outline,
  polar,
  polygon,
  TURN,
} from "./outlines.js";
import { Solid } from "./solid.js";

const STEEL: Rgba = [0.76, 0.79, 0.83, 1];
const BLACKENED: Rgba = [0.33, 0.35, 0.4, 1];
const BRASS: Rgba = [0.95, 0.72, 0.27, 1];
const COPPER: Rgba = [0.86, 0.47, 0.28, 1];
const BLUE: Rgba = [0.17, 0.43, 0.74, 1];
const RED: Rgba = [0.86, 0.24, 0.2, 1];
const GLASS: Rgba = [0.62, 0.82, 0.95, 0.25];

const MODULE = 2;
const TEETH = { sun: 15, planet: 21, ring: 57 } as const;
const GEAR_FRONT = 17;
export const PLANET_ORBIT = (MODULE * (TEETH.sun + TEETH.planet)) / 2;
export const PLANET_ANGLES = angles(3);
export const PLANET_HOLE_ORBIT = 13.5;
export const BALL_ORBIT = 15.5;
export const SHAFT_HEIGHT = 90;
export const COVER_SCREWS = angles(8, TURN / 16).map((angle) => polar(67.5, angle));
export const BASE_SCREWS = [-62, 62].flatMap((x) => [-42, 42].map((y) => [x, y] as const));

const BALL_RADIUS = 3.4;
const COVER_HOLES = COVER_SCREWS.map((centre) => circle(3, centre));

function holes(count: number, orbit: number, radius: number): Outline[] {
  return angles(count).map((angle) => circle(radius, polar(orbit, angle)));
}

function tube(inner: number, outer: number, bottom: number, top: number): Solid {
  return Solid.turned(polygon([inner, bottom], [outer, bottom], [outer, top], [inner, top]));
}

/** The groove for the balls in a bearing ring's shoulder, which is `offset` outside their orbit. */
function raceway(offset: number): Corner[] {
  const half = Math.sign(offset) * Math.sqrt(BALL_RADIUS ** 2 - offset ** 2);
  const shoulder = BALL_ORBIT + offset;
  return [{ at: [shoulder, half], centre: [BALL_ORBIT, 0], clockwise: true }, { at: [shoulder, -half] }];
}

function stand(): Solid {
  const [right, left] = [-TURN / 8, (5 * TURN) / 8].map((angle) => polar(75, angle));
  const floor = -SHAFT_HEIGHT;
  const outline: Outline = [
    ...polygon([-62, floor], [62, floor]),
    { at: [62, floor + 7], controls: [[44, floor + 7], polar(-18, TURN / 8, right)] },
    { at: right, centre: [0, 0] },
    { at: left, controls: [polar(18, -TURN / 8, left), [-44, floor + 7]] },
    { at: [-62, floor + 7] },
  ];
  return Solid.extruded(outline, -14, 0).cut([circle(21), ...COVER_HOLES], -14, 0);
}

function cover(): Solid {
  // prettier-ignore
  const profile = polygon(
    [58, 18], [75, 18], [75, 23], [61, 23], [61, 38, 9], [26, 38, 4],
    [26, 50, 1.5], [21, 50], [21, 35], [58, 35, 6],
  );
  return Solid.turned(profile).cut(COVER_HOLES, 18, 23);
}

function carrier(): Solid {
  const outline = PLANET_ANGLES.flatMap((angle): Corner[] => {
    const pin = polar(PLANET_ORBIT, angle);
    const next = angle + TURN / 3;
    return [
      { at: polar(9.5, angle - TURN / 4, pin), centre: pin },
      {
        at: polar(9.5, angle + TURN / 4, pin),
        controls: [
          polar(9.5, angle + TURN / 4, polar(14, angle)),
          polar(9.5, next - TURN / 4, polar(14, next)),
        ],
      },
    ];
  });
  return Solid.extruded(outline, 19, 25).cut([circle(7), ...holes(3, PLANET_ORBIT, 5)], 19, 25);
}

function handwheel(): Solid {
  const reach = 60 - Math.sqrt(7 ** 2 - 2 ** 2);
  const profile = [
    ...polygon([10, -50], [18, -50, 2], [18, -42, 3], [reach, -42]).slice(0, -1),
    { at: [reach, -42], centre: [60, -40] } as const,
    ...polygon([reach, -38], [18, -38, 3], [18, -26, 2], [10, -26]),
  ];
  return Solid.turned(profile).cut(holes(6, 37, 13), -42, -38);
}

function screw(): Solid {
  const profile = polygon([0, -16], [2.4, -16], [3, -15.4], [3, 0], [5, 0], [5, 6, 1], [0, 6]);
  return Solid.turned(profile).cut([hexagon(5)], 2.5, 6);
}

function ball(): Body {
  const frame = { origin: [0, 0, 0], x: [1, 0, 0], z: [0, 0, 1] } as const;
  const faces = [{ surface: { type: "sphere", frame, radius: BALL_RADIUS } } as const];
  return { name: "Ball", kind: "solid", color: STEEL, faces };
}

export function createParts(): Body[] {
  const base = polygon([-76, -56, 14], [76, -56, 14], [76, 56, 14], [-76, 56, 14]);
  const innerRing = [...polygon([10, 6], [10, -6], [13.5, -6]), ...raceway(-2), ...polygon([13.5, 6])];
  const outerRing = [...polygon([17.5, -6], [21, -6], [21, 6], [17.5, 6]), ...raceway(2)];
  const input = polygon([0, -54], [9, -54], [10, -53], [10, 1], [7, 1], [7, 17], [0, 17]);
  const output = polygon([0, 19], [7, 19], [7, 25], [10, 25], [10, 86.5], [8.5, 88], [0, 88]);
  const pin = polygon([0, 1], [5, 1], [5, 25], [7, 25], [7, 28, 1.2], [0, 28]);
  const dial = polygon([10, 53], [22, 53], [22, 65], [20, 67], [14, 67, 1.5], [14, 72], [10, 72]);
  return [
    Solid.extruded(base, -10, 0)
      .cut(
        BASE_SCREWS.map((centre) => circle(3, centre)),
        -10,
        0,
      )
      .toBody("Base", BLUE),
    stand().toBody("Stand", BLUE),
    cover().toBody("Cover", GLASS),
    screw().toBody("Screw", BLACKENED),
    Solid.extruded(circle(75), 0, 18)
      .cut([gear(TEETH.ring, MODULE, true), ...COVER_HOLES], 0, 18)
      .toBody("Ring gear", STEEL),
    Solid.extruded(gear(TEETH.sun, MODULE), 1, GEAR_FRONT)
      .cut([circle(7)], 1, GEAR_FRONT)
      .toBody("Sun gear", COPPER),
    Solid.extruded(gear(TEETH.planet, MODULE), 1, GEAR_FRONT)
      .cut([circle(7.5), ...holes(7, PLANET_HOLE_ORBIT, 2.6)], 1, GEAR_FRONT)
      .toBody("Planet gear", BRASS),
    tube(5, 7.5, 1, 19).toBody("Bush", COPPER),
    Solid.turned(pin)
      .cut([hexagon(5)], 24, 28)
      .toBody("Pin", STEEL),
    carrier().toBody("Carrier", RED),
    Solid.turned(input).toBody("Input shaft", STEEL),
    Solid.turned(output)
      .cut([hexagon(9)], 76, 88)
      .toBody("Output shaft", STEEL),
    handwheel().toBody("Handwheel", RED),
    Solid.turned(dial).toBody("Dial", BLACKENED),
    tube(22, 22.3, 53.5, 64.5).toBody("Scale", [0.95, 0.95, 0.92, 1]),
    Solid.turned(innerRing).toBody("Inner ring", STEEL),
    Solid.turned(outerRing).toBody("Outer ring", STEEL),
    ball(),
  ];
}
