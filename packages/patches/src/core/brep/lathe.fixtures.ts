// Solids of revolution, written in each of the ways that exporters write them.

import { CIRCLE } from "../surfaces.fixtures.js";
import { backward, Builder, frame, polar, radiusOf, TURN } from "./builder.fixtures.js";

const UP = [0, 0, 1];

/** A piece of a profile in (r, z), with the solid on its left. */
function straight([r0, z0], [r1, z1]) {
  const length = Math.hypot(r1 - r0, z1 - z0);
  return {
    at: (t) => [r0 + t * (r1 - r0), z0 + t * (z1 - z0)],
    truth: (r, z) => ((r - r0) * (z1 - z0) - (z - z0) * (r1 - r0)) / length,
  };
}

function round(centre, radius, from, to) {
  const angleAt = (t) => from + t * (to - from);
  return {
    centre,
    radius,
    from,
    to,
    at: (t) => [centre[0] + radius * Math.cos(angleAt(t)), centre[1] + radius * Math.sin(angleAt(t))],
    truth: (r, z) => Math.sign(to - from) * (Math.hypot(r - centre[0], z - centre[1]) - radius),
  };
}

const chain = (...points) => points.slice(1).map((point, k) => straight(points[k], point));
const reachOf = (centre, radius) => Math.acos(-centre / radius);

export const PROFILES = {
  cylinder: chain([0, 0], [1, 0], [1, 3], [0, 3]),
  needle: chain([0, 0], [0.02, 0], [0.02, 5], [0, 5.1]),
  cones: chain([0, -1], [1.5, 0], [0.7, 2], [0, 1.8]),
  pipe: chain([0.99, 0], [1, 0], [1, 2], [0.99, 2], [0.99, 0]),
  sphere: [round([0, 0.5], 1.2, -TURN / 4, TURN / 4)],
  capsule: [round([0, 0], 0.5, -TURN / 4, 0), straight([0.5, 0], [0.5, 2]), round([0, 2], 0.5, 0, TURN / 4)],
  "drilled sphere": [round([0, 0], 1, -1.2, 1.2), straight(polar(1, 1.2), polar(1, -1.2))],
  torus: [round([2, 0], 0.7, 0.4, 0.4 + TURN)],
  "grooved wheel": [
    ...chain([0, -1], [2, -1], [2, -0.5]),
    round([2, 0], 0.5, -TURN / 4, (-3 * TURN) / 4),
    ...chain([2, 0.5], [2, 1], [0, 1]),
  ],
  "three quarters of a tube": [
    round([2, 0], 0.5, 1, 1 + 0.75 * TURN),
    straight([2 + 0.5 * Math.sin(1), -0.5 * Math.cos(1)], [2 + 0.5 * Math.cos(1), 0.5 * Math.sin(1)]),
  ],
  apple: [round([0.6, 0], 1, -reachOf(0.6, 1), reachOf(0.6, 1))],
  lemon: [round([-0.6, 0], 1, -reachOf(-0.6, 1), reachOf(-0.6, 1))],
};

export const STYLES = ["elementary", "revolution", "nurbs", "transposed nurbs", "offset"];

/**
 * - `seamless`: each rim is a loop of its own, and begins where it likes. A pole has nothing.
 * - `tips`: the same, with a vertex loop on each pole.
 * - `seams`: each face is one loop, up and down a seam.
 * - `halves`: each face is two.
 */
export const CUTS = ["seamless", "tips", "seams", "halves"];

/** Area and volume by Pappus's rules. */
export function measuresOf(profile) {
  let [area, volume] = [0, 0];
  for (const { at } of profile) {
    for (let k = 0; k < 2000; k++) {
      const [[r0, z0], [r1, z1]] = [at(k / 2000), at((k + 1) / 2000)];
      area += Math.PI * (r0 + r1) * Math.hypot(r1 - r0, z1 - z0);
      volume += (Math.PI * (r0 * r0 + r0 * r1 + r1 * r1) * (z1 - z0)) / 3;
    }
  }
  return { area, volume };
}

/** `seam` is the angle that seams are at, and `isInsideOut` makes a void of it. */
export function lathe(
  profile,
  { style = "elementary", cut = "seamless", seam = 0, builder = new Builder(), isInsideOut = false } = {},
) {
  const angles = cut === "halves" ? [seam, seam + Math.PI] : [seam];
  const isSeamless = cut === "seamless" || cut === "tips";
  const rims = new Map();
  const rimAt = ([r, z], k) => {
    const key = `${Math.round(r * 1e9)} ${Math.round(z * 1e9)} ${k}`;
    const from = isSeamless ? seam + 2.1 * rims.size : angles[k];
    const to = isSeamless ? from : angles[(k + 1) % angles.length];
    if (!rims.has(key))
      rims.set(key, r < 1e-9 ? [] : [builder.arc([0, 0, z], UP, polar(r, from, z), polar(r, to, z))]);
    return rims.get(key);
  };

  for (const piece of profile) {
    const ends = [piece.at(0), piece.at(1)];
    const { surface, reversed } = surfaceOf(piece, style, seam);
    const truth = (point) => (isInsideOut ? -1 : 1) * piece.truth(radiusOf(point), point[2]);
    const add = (loops) => {
      const turned = loops.map((loop) => (isInsideOut && !loop.point ? backward(loop) : loop));
      builder.face(surface, turned, truth, { reversed: reversed !== isInsideOut });
    };
    if (isSeamless) {
      const tips = ends.filter(([r]) => cut === "tips" && r < 1e-9 && surface.type !== "plane");
      const loops = profile.length === 1 ? [] : [rimAt(ends[0], 0), backward(rimAt(ends[1], 0))];
      add([...loops.filter((loop) => loop.length > 0), ...tips.map(([, z]) => ({ point: [0, 0, z] }))]);
      continue;
    }
    const meridians = angles.map((angle) =>
      builder.edge(curveOf(piece, angle), ...ends.map(([r, z]) => polar(r, angle, z))),
    );
    meridians.forEach((meridian, k) =>
      add([
        [
          ...rimAt(ends[0], k),
          meridians[(k + 1) % meridians.length],
          ...backward(rimAt(ends[1], k)),
          -meridian,
        ],
      ]),
    );
  }
  return builder;
}

function curveOf({ at, centre, radius, from, to }, angle) {
  const [start, end] = [at(0), at(1)].map(([r, z]) => polar(r, angle, z));
  if (!centre)
    return { type: "line", origin: start, direction: end.map((value, k) => 3 * (value - start[k])) };
  const axis = polar(Math.sign(to - from), angle - TURN / 4);
  return { type: "circle", radius, frame: frame(polar(centre[0], angle, centre[1]), axis, polar(1, angle)) };
}

function surfaceOf(piece, style, seam) {
  if (style === "revolution") {
    const curve = curveOf(piece, 1);
    const [from, to] = [piece.at(0), piece.at(1)].map(([r, z]) => polar(r, 1, z));
    const isWhole = !piece.centre || piece.centre[0] > piece.radius;
    return {
      surface: {
        type: "revolution",
        curve: isWhole ? curve : { type: "trimmed", curve, from, to },
        origin: [0, 0, 7],
        axis: UP,
      },
      reversed: false,
    };
  }
  if (style === "offset") {
    // Only a piece clear of the axis can be moved along its normal and back.
    const isClear = piece.centre && [0, 0.5, 1].every((t) => piece.at(t)[0] > 0.3);
    const distance = isClear ? 0.2 * Math.sign(piece.to - piece.from) : 0;
    const inner = isClear && round(piece.centre, piece.radius - 0.2, piece.from, piece.to);
    if (isClear)
      return { surface: { type: "offset", surface: nurbsOf(inner, seam), distance }, reversed: false };
    const { surface, reversed } = elementary(piece);
    const field = { cylinder: "radius", sphere: "radius" }[surface.type];
    if (field)
      return {
        surface: {
          type: "offset",
          surface: { ...surface, [field]: 2 * surface[field] },
          distance: -surface[field],
        },
        reversed,
      };
    return { surface, reversed };
  }
  if (style === "nurbs") return { surface: nurbsOf(piece, seam), reversed: false };
  if (style === "transposed nurbs") return { surface: transposed(nurbsOf(piece, 1)), reversed: true };
  return elementary(piece);
}

function elementary({ at, centre, radius, from, to }) {
  if (centre) {
    const axes = frame([0, 0, centre[1]]);
    const torus = {
      type: "torus",
      frame: axes,
      majorRadius: Math.abs(centre[0]),
      minorRadius: radius,
      part: centre[0] < 0 ? "inner" : "outer",
    };
    return {
      surface: centre[0] === 0 ? { type: "sphere", frame: axes, radius } : torus,
      reversed: to < from,
    };
  }
  const [[r0, z0], [r1, z1]] = [at(0), at(1)];
  if (z0 === z1) return { surface: { type: "plane", frame: frame([0, 0, z0]) }, reversed: r1 > r0 };
  const halfAngle = Math.atan((r1 - r0) / (z1 - z0));
  const surface = {
    frame: frame([0, 0, z0]),
    radius: r0,
    ...(r0 === r1 ? { type: "cylinder" } : { type: "cone", halfAngle }),
  };
  return { surface, reversed: z1 < z0 };
}

function nurbsOf({ at, centre, radius, from, to }, seam) {
  let [profile, knotsV] = [
    [
      [...at(0), 1],
      [...at(1), 1],
    ],
    [0, 0, 1, 1],
  ];
  if (centre) {
    const arcs = Math.ceil(Math.abs(to - from) / 2);
    const weight = Math.cos((to - from) / arcs / 2);
    profile = Array.from({ length: 2 * arcs + 1 }, (_, k) => {
      const [dr, dz] = polar(k % 2 ? radius / weight : radius, from + ((to - from) * k) / (2 * arcs));
      return [centre[0] + dr, centre[1] + dz, k % 2 ? weight : 1];
    });
    knotsV = [0, ...Array.from({ length: 2 * arcs + 2 }, (_, k) => Math.floor(k / 2)), arcs];
  }
  const ring = Array.from({ length: 9 }, (_, k) => (k % 2 ? Math.SQRT1_2 : 1));
  return {
    type: "nurbs",
    degreeU: 2,
    degreeV: centre ? 2 : 1,
    knotsU: CIRCLE.knots,
    knotsV,
    points: profile.flatMap(([r, z]) =>
      ring.flatMap((weight, k) => polar(r / weight, seam + (k * TURN) / 8, z)),
    ),
    weights: profile.flatMap(([, , own]) => ring.map((weight) => weight * own)),
  };
}

function transposed({ degreeU, degreeV, knotsU, knotsV, points, weights }) {
  const rows = weights.length / 9;
  const order = weights.map((_, k) => 9 * (k % rows) + Math.floor(k / rows));
  return {
    type: "nurbs",
    degreeU: degreeV,
    degreeV: degreeU,
    knotsU: knotsV,
    knotsV: knotsU,
    points: order.flatMap((k) => points.slice(3 * k, 3 * k + 3)),
    weights: order.map((k) => weights[k]),
  };
}
