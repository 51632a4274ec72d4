import * as fc from "fast-check";
import { between, grid, parallel, perspective } from "../scenes.fixtures.js";

const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const maybe = (item, oneIn = 3) => fc.oneof({ arbitrary: fc.constant(undefined), weight: oneIn - 1 }, item);
const share = between(0, 1);
const rgb = list(share, 3);
const direction = list(between(-1, 1), 3);

const inView = fc.tuple(between(-2, 2), between(-2, 2), between(0.5, 4));
const anywhere = fc.tuple(between(-4, 4), between(-4, 4), between(-4, 11));

/** The corners of one triangle, by kind. */
export const TRIANGLES = {
  "ordinary triangles": list(inView, 3),
  "triangles through the eye plane": list(anywhere, 3),
  slivers: fc
    .tuple(anywhere, inView, share, direction, between(-12, -1))
    .map(([a, b, t, off, power]) => [
      a,
      b,
      a.map((value, k) => value + t * (b[k] - value) + off[k] * 10 ** power),
    ]),
  "tiny triangles": fc
    .tuple(inView, list(direction, 3))
    .map(([centre, offsets]) => offsets.map((offset) => offset.map((value, k) => centre[k] + 0.1 * value))),
  "huge coordinates": fc
    .tuple(inView, direction, direction, between(2, 10), fc.boolean())
    .map(([near, along, aside, power, isThrough]) => {
      const far = (way, sign) => near.map((value, k) => value + sign * way[k] * 10 ** power);
      return [isThrough ? far(along, -1) : near, far(along, 1), far(aside, 1)];
    }),
};

export const camera = fc.constantFrom(perspective, parallel);

const light = fc.record({
  type: fc.constantFrom("hemispheric", "directional", "point"),
  diffuse: rgb,
  specular: maybe(rgb, 2),
  ground: rgb,
  up: direction,
  direction,
  position: anywhere,
  range: maybe(between(2, 9)),
});

const wrap = fc.constantFrom("repeat", "clamp", "mirror");
const texture = fc.record({
  width: fc.constant(3),
  height: fc.constant(2),
  data: list(fc.nat(255), 24),
  filter: fc.constantFrom("nearest", "linear"),
  wrapU: wrap,
  wrapV: wrap,
  transform: maybe(list(between(-2, 2), 6), 2),
});

const material = fc.record({
  color: fc.tuple(share, share, share, fc.oneof(fc.constant(1), share)),
  lighting: maybe(
    fc.record({
      lights: fc.array(light, { maxLength: 3 }),
      emissive: maybe(rgb),
      specular: maybe(rgb, 2),
      specularPower: between(0, 90),
      isTwoSided: fc.boolean(),
    }),
    2,
  ),
  texture: maybe(texture),
  hasTextureAlpha: fc.boolean(),
  alphaCutoff: maybe(between(0.1, 0.6), 5),
  frontFace: fc.constantFrom("ccw", "cw"),
  cull: maybe(fc.constantFrom("back", "front")),
  writesColor: maybe(fc.constant(false), 12),
  writesDepth: maybe(fc.boolean(), 6),
  depthTest: maybe(fc.constantFrom("hidden", "always"), 8),
  depthOffset: maybe(between(-2, 2), 8),
});

const shape = fc.oneof(
  fc.record({
    type: fc.constantFrom("triangles", "triangles", "lines", "points"),
    positions: list(fc.oneof(inView, anywhere), 6).map((vertices) => vertices.flat()),
    width: maybe(between(0.5, 5), 2),
    size: between(1, 9),
    normals: maybe(list(between(-1, 1), 18), 2),
    colors: maybe(list(share, 24)),
    uvs: maybe(list(between(-1, 2), 12), 2),
    markingShift: maybe(fc.record({ slope: between(-1, 1) })),
  }),
  direction.map(([a, b, c]) => {
    const mesh = grid(4, (u, v) => [3 * u - 1.5 + a * v, Math.sin(4 * b * v) + v, 2 + c * u * v]);
    return { ...mesh, positions: Float32Array.from(mesh.positions), indices: Uint16Array.from(mesh.indices) };
  }),
);

const placement = fc.record({
  material,
  group: maybe(fc.constantFrom(-1, 1), 8),
  tint: maybe(list(between(0.5, 1), 4), 5),
  clipPlanes: maybe(list(list(between(-1, 1), 4), 2), 6),
  worldFromObject: maybe(
    direction.map(([a, b, c]) => [1, a, 0, 0, 0, b - 1.5, 0, 0, 0, 0.2, 1, 0, c, 0, 0, 1]),
  ),
});

/** With every feature of a description that the fast path draws itself. */
export const description = fc.record({
  camera: fc.tuple(camera, between(-0.3, 0.3)).map(([lens, turn]) => {
    const [sine, cosine] = [Math.sin(turn), Math.cos(turn)];
    return {
      ...lens,
      eyeFromWorld: [cosine, 0, sine, 0, 0, 1, 0, 0, -sine, 0, cosine, 0, turn, 0.1, 0.2, 1],
    };
  }),
  drawables: list(
    fc.tuple(shape, placement).map((parts) => Object.assign({}, ...parts)),
    5,
  ),
  background: maybe(fc.tuple(share, share, share, fc.constantFrom(0, 0.5, 1)), 2),
});

export const options = fc.record({
  translucency: fc.constantFrom("sorted", "three-pass", "ordered"),
  densityCompensation: fc.boolean(),
  shading: maybe(fc.constant("vertex"), 6),
  light: maybe(anywhere),
});
