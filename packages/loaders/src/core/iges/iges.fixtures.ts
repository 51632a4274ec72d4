// Writes IGES files for tests.

import { tessellate } from "@burin/patches/core";
import { expect } from "vitest";
import { cross, dot, norm, plus } from "../geometry/affine.js";
import { readModel } from "../read-model.js";

export const TURN = 2 * Math.PI;

const card = (data, section, number) => `${data.padEnd(72)}${section}${String(number).padStart(7)}`;
const fields = (values) => values.map((value) => String(value).padStart(8)).join("");

/** Breaks a list after a delimiter, or inside a string that is longer than a card. */
function wrapped(words, width) {
  const lines = [""];
  for (const word of words) {
    if (word.length <= width && lines.at(-1).length + word.length > width) lines.push("");
    for (const character of word) {
      if (lines.at(-1).length === width) lines.push("");
      lines[lines.length - 1] += character;
    }
  }
  return lines;
}

/** Each method adds an entity, and gives the pointer to it. All are left "independent", as careless exporters do. */
export class Iges {
  entities = [];

  constructor({ unit = 2, unitName = "MM", resolution = 1e-6, delimiters = ",;", real = String } = {}) {
    Object.assign(this, { unit, unitName, resolution, delimiters, real });
  }

  /** A `name` becomes a property. */
  add(type, parameters, { name = "", ...entry } = {}) {
    const properties = name ? [0, 1, this.add(406, [1, name], { form: 15 })] : [];
    return 2 * this.entities.push({ type, parameters: [...parameters, ...properties], ...entry }) - 1;
  }

  line = (from, to, entry?) => this.add(110, [...from, ...to], entry);
  point = (point) => this.add(116, [...point, 0]);
  direction = (vector) => this.add(123, vector);
  composite = (curves, entry?) => this.add(102, [curves.length, ...curves], entry);
  group = (members, entry?) => this.add(402, [members.length, ...members], { form: 7, ...entry });
  subfigure = (name, members, entry?) => this.add(308, [0, name, members.length, ...members], entry);
  instance = (definition, shift = [0, 0, 0], scale = 1, entry?) =>
    this.add(408, [definition, ...shift, scale], entry);
  polygon = (points) =>
    this.composite(points.map((point, k) => this.line(point, points[(k + 1) % points.length])));
  rectangle = (x0, y0, x1, y1) =>
    this.polygon([
      [x0, y0, 0],
      [x1, y0, 0],
      [x1, y1, 0],
      [x0, y1, 0],
    ]);

  /** Counter-clockwise between two angles. */
  arc([x, y, z], radius, from = 0, to = from, entry?) {
    const at = (angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    return this.add(100, [z, x, y, ...at(from), ...at(to)], entry);
  }

  /** From the images of the three axes and of the origin. */
  transform(x, y, z, origin = [0, 0, 0], entry?) {
    return this.add(
      124,
      [0, 1, 2].flatMap((row) => [x[row], y[row], z[row], origin[row]]),
      entry,
    );
  }

  /** Takes the xy plane to the xz plane. */
  upright = () => this.transform([1, 0, 0], [0, 0, 1], [0, -1, 0]);

  /** A bilinear B-spline surface over the unit square, by its corners in turn. */
  quad([a, b, c, d], entry?, domain = [0, 1, 0, 1]) {
    const [header, knots] = [
      [1, 1, 1, 1, 0, 0, 1, 0, 0],
      [0, 0, 1, 1],
    ];
    return this.add(
      128,
      [...header, ...knots, ...knots, 1, 1, 1, 1, ...a, ...b, ...d, ...c, ...domain],
      entry,
    );
  }

  square = (size = 1, entry?) =>
    this.quad(
      [
        [0, 0, 0],
        [size, 0, 0],
        [size, size, 0],
        [0, size, 0],
      ],
      entry,
    );

  /** The six faces of a box, some of which look inward. */
  box(low, high, entry?) {
    return [0, 1, 2].flatMap((axis) =>
      [low, high].map((side) => {
        const corners = [
          [low, low],
          [high, low],
          [high, high],
          [low, high],
        ].map(([first, second]) => [0, 1, 2].map((k) => [side, first, second][(k - axis + 3) % 3][k]));
        return this.quad(corners, entry);
      }),
    );
  }

  /** About the z axis. */
  revolution = (curve, from = 0, to = TURN) =>
    this.add(120, [this.line([0, 0, 0], [0, 0, 1]), curve, from, to]);

  /** Each loop is `{ uv, xyz }`, with one curve or both. Without an `outer` one, the surface's border is that. */
  trimmed(surface, outer, holes = [], entry?) {
    const loop = ({ uv = 0, xyz = 0 }) => this.add(142, [0, surface, uv, xyz, 0]);
    return this.add(
      144,
      [surface, outer ? 1 : 0, holes.length, outer ? loop(outer) : 0, ...holes.map(loop)],
      entry,
    );
  }

  get lines() {
    const [separator, terminator] = this.delimiters;
    const word = (value) =>
      typeof value === "string"
        ? `${value.length}H${value}`
        : Number.isInteger(value)
          ? value
          : value === undefined
            ? ""
            : this.real(value);
    const list = (values, width) =>
      wrapped(
        values.map((value, k) => word(value) + (k + 1 < values.length ? separator : terminator)),
        width,
      );
    const { unit, unitName, resolution } = this;
    const header = [separator, terminator, "part", "part.igs", "Burin", "1", 32, 38, 6, 308, 15, "part", 1];
    const global = list([...header, unit, unitName, 1, 0.1, "20260101.120000", resolution, 100], 72);

    const [directory, cards] = [[], []];
    for (const {
      type,
      parameters,
      form = 0,
      transform = 0,
      color = 0,
      status = "00000000",
      label = "",
    } of this.entities) {
      const own = list([type, ...parameters], 64).map(
        (line) => line.padEnd(64) + fields([directory.length + 1]),
      );
      directory.push(fields([type, cards.length + 1, 0, 0, 0, 0, transform, 0, status]));
      directory.push(fields([type, 0, color, own.length, form, "", "", label, 0]));
      for (const line of own) cards.push(line);
    }
    const sections = Object.entries({ S: ["A test"], G: global, D: directory, P: cards });
    const counts = sections.map(([letter, { length }]) => letter + String(length).padStart(7)).join("");
    return [...sections, ["T", [counts]]].flatMap(([letter, data]) =>
      data.map((text, k) => card(text, letter, k + 1)),
    );
  }

  get text() {
    return `${this.lines.join("\n")}\n`;
  }

  read(options = {}) {
    return readModel(new TextEncoder().encode(this.text), { fileName: "part.igs", ...options });
  }

  /** Of the whole model, finely meshed. The volume is that of the solids, and the length that of the wires. */
  async measure() {
    const model = await this.read();
    const { meshes, problems } = tessellate(model, { angle: 0.04 });
    const sums = { area: 0, volume: 0, length: 0, min: [1e9, 1e9, 1e9], max: [-1e9, -1e9, -1e9] };
    for (const [body, { positions, indices, edges, transforms }] of meshes.entries()) {
      for (const m of transforms) {
        const at = (vertex) =>
          [0, 1, 2].map((row) =>
            [0, 1, 2].reduce((sum, k) => sum + m[4 * k + row] * positions[3 * vertex + k], m[12 + row]),
          );
        const points = Array.from({ length: positions.length / 3 }, (_, vertex) => at(vertex));
        sums.min = sums.min.map((least, k) => points.reduce((low, point) => Math.min(low, point[k]), least));
        sums.max = sums.max.map((most, k) => points.reduce((high, point) => Math.max(high, point[k]), most));
        for (let k = 0; k < indices.length; k += 3) {
          const [a, b, c] = [0, 1, 2].map((corner) => points[indices[k + corner]]);
          const normal = cross(plus(b, a, -1), plus(c, a, -1));
          sums.area += norm(normal) / 2;
          if (model.bodies[body].kind === "solid") sums.volume += dot(a, normal) / 6;
        }
        for (const { vertices } of edges.filter(({ kind }) => kind === "wire")) {
          for (let k = 1; k < vertices.length; k++)
            sums.length += norm(plus(points[vertices[k]], points[vertices[k - 1]], -1));
        }
      }
    }
    return { ...sums, model, problems };
  }
}

/** Matches numbers, and arrays of them, to three digits or so. */
export function about(value) {
  if (Array.isArray(value)) return value.map((part) => expect.closeTo(part, 2));
  return expect.closeTo(value, 2.7 - Math.log10(Math.abs(value) || 1));
}
