// A small STEP writer, and ways to look at what was read. Every method gives references such as "#12".

import { readModel } from "../index.js";

/** The corners of a unit cube, by the bits of their numbers; and its faces, counter-clockwise from outside. */
const CORNERS = Array.from({ length: 8 }, (_, k) => [k & 1, (k >> 1) & 1, k >> 2]);
export const QUADS = [
  [0, 2, 3, 1],
  [4, 5, 7, 6],
  [0, 1, 5, 4],
  [2, 6, 7, 3],
  [0, 4, 6, 2],
  [1, 3, 7, 5],
];

export const minus = (a, b) => a.map((value, k) => value - b[k]);
export const cross = (a, b) =>
  a.map((_, k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);
const reals = (values) => values.map((value) => (Number.isInteger(value) ? `${value}.` : value)).join();

export class StepWriter {
  readonly lines: string[] = [];
  readonly context: string;

  constructor(units = {}) {
    this.context = this.units(units);
  }

  add(record: string): string {
    return `#${this.lines.push(`#${this.lines.length + 1}=${record};`)}`;
  }

  /** Writes an entity again, which is how a test makes a cycle or a fault. */
  replace(ref: string, record: string): void {
    this.lines[Number(ref.slice(1)) - 1] = `${ref}=${record};`;
  }

  get text(): string {
    const header = "HEADER;\nFILE_DESCRIPTION(('a; b'),'2;1');\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;";
    return `ISO-10303-21;\n${header}\nDATA;\n${this.lines.join("\n")}\nENDSEC;\nEND-ISO-10303-21;\n`;
  }

  read(options = {}) {
    return read(this.text, options);
  }

  /** A context whose lengths are an SI prefix of the metre, "inch" or "foot", and whose angles may be degrees. */
  units({ length = ".MILLI.", degrees = false }): string {
    const converted = (name, kind, size, unit) => {
      const factor = this.add(`${kind}_MEASURE_WITH_UNIT(${kind}_MEASURE(${size}),${unit})`);
      return this.add(`(CONVERSION_BASED_UNIT('${name}',${factor})${kind}_UNIT()NAMED_UNIT(*))`);
    };
    const isImperial = length === "inch" || length === "foot";
    let lengths = this.add(`(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(${isImperial ? ".CENTI." : length},.METRE.))`);
    if (isImperial) lengths = converted("INCH", "LENGTH", 2.54, lengths);
    if (length === "foot") lengths = converted("FOOT", "LENGTH", 12, lengths);
    let angles = this.add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))");
    if (degrees) angles = converted("DEGREE", "PLANE_ANGLE", 0.01745, angles);
    return this.add(
      `(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((${angles},${lengths}))REPRESENTATION_CONTEXT('',''))`,
    );
  }

  point(coordinates): string {
    return this.add(`CARTESIAN_POINT('',(${reals(coordinates)}))`);
  }

  points(list): string {
    return `(${list.map((coordinates) => this.point(coordinates)).join()})`;
  }

  direction(ratios): string {
    return ratios ? this.add(`DIRECTION('',(${reals(ratios)}))`) : "$";
  }

  vector(ratios, magnitude = 1): string {
    return this.add(`VECTOR('',${this.direction(ratios)},${reals([magnitude])})`);
  }

  axes(origin = [0, 0, 0], z?, x?): string {
    return this.add(`AXIS2_PLACEMENT_3D('',${this.point(origin)},${this.direction(z)},${this.direction(x)})`);
  }

  operator({ origin = [0, 0, 0], x, y, z, scale = "$" }): string {
    const [axis1, axis2, axis3] = [x, y, z].map((axis) => this.direction(axis));
    return this.add(
      `CARTESIAN_TRANSFORMATION_OPERATOR_3D('','','',${axis1},${axis2},${this.point(origin)},${scale},${axis3})`,
    );
  }

  line(from, to): string {
    return this.add(`LINE('',${this.point(from)},${this.vector(minus(to, from))})`);
  }

  plane(): string {
    return this.add(`PLANE('',${this.axes()})`);
  }

  vertex(coordinates): string {
    return this.add(`VERTEX_POINT('',${this.point(coordinates)})`);
  }

  bound(uses, orientation = ".T."): string {
    const edges = uses.map(([edge, sense]) => this.add(`ORIENTED_EDGE('',*,*,${edge},${sense})`));
    return this.add(`FACE_BOUND('',${this.add(`EDGE_LOOP('',(${edges.join()}))`)},${orientation})`);
  }

  /** A cube. With `backward`, everything that has a sense is written the other way round and flagged so. */
  cube({ size = 1, origin = [0, 0, 0], name = "", backward = false } = {}) {
    const corners = CORNERS.map((corner) => corner.map((bit, axis) => origin[axis] + size * bit));
    const vertices = corners.map((corner) => this.vertex(corner));
    const sense = backward ? ".F." : ".T.";
    const edges = new Map();
    const use = (from, to) => {
      const ends = [Math.min(from, to), Math.max(from, to)];
      if (!edges.has(ends.join())) {
        const [a, b] = (backward ? ends.toReversed() : ends).map((end) => corners[end]);
        const record = `EDGE_CURVE('',${ends.map((end) => vertices[end]).join()},${this.line(a, b)},${sense})`;
        edges.set(ends.join(), this.add(record));
      }
      return [edges.get(ends.join()), from < to ? ".T." : ".F."];
    };
    const faces = QUADS.map((quad) => {
      const ring = backward ? quad.toReversed() : quad;
      const [a, b, c] = ring.map((corner) => corners[corner]);
      const bound = this.bound(
        ring.map((corner, k) => use(corner, ring[(k + 1) % 4])),
        sense,
      );
      const plane = this.add(`PLANE('',${this.axes(a, cross(minus(b, a), minus(c, a)), minus(b, a))})`);
      return this.add(`ADVANCED_FACE('NONE',(${bound}),${plane},${sense})`);
    });
    const shell = this.add(`CLOSED_SHELL('',(${faces.join()}))`);
    return {
      solid: this.add(`MANIFOLD_SOLID_BREP('${name}',${shell})`),
      shell,
      faces,
      edges: [...edges.values()],
    };
  }

  sheet(...faces): string {
    return this.add(`SHELL_BASED_SURFACE_MODEL('',(${this.add(`OPEN_SHELL('',(${faces.join()}))`)}))`);
  }

  representation(items, { type = "SHAPE_REPRESENTATION", context = this.context, name = "" } = {}): string {
    return this.add(`${type}('${name}',(${items.join()}),${context})`);
  }

  product(name, items = [], options = {}) {
    const product = this.add(`PRODUCT('id','${name}','',())`);
    const definition = this.add(
      `PRODUCT_DEFINITION('','',${this.add(`PRODUCT_DEFINITION_FORMATION('','',${product})`)},$)`,
    );
    const origin = this.axes(options.origin);
    const representation = this.representation([origin, ...items], options);
    const shape = this.add(`PRODUCT_DEFINITION_SHAPE('','',${definition})`);
    this.add(`SHAPE_DEFINITION_REPRESENTATION(${shape},${representation})`);
    return { definition, shape, representation, origin };
  }

  /** A product that is kept in another file. */
  stub(name, path) {
    const product = this.product(name);
    const document = this.add(`DOCUMENT_FILE('${path}','','',$,'',$)`);
    this.add(`APPLIED_DOCUMENT_REFERENCE(${document},'',(${product.definition}))`);
    return { ...product, document };
  }

  usage(parent, child) {
    const usage = this.add(
      `NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',${parent.definition},${child.definition},$)`,
    );
    return { usage, shape: this.add(`PRODUCT_DEFINITION_SHAPE('','',${usage})`) };
  }

  relationship(first, second, transformation): string {
    return this.add(
      `(REPRESENTATION_RELATIONSHIP('','',${first},${second})` +
        `REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(${transformation})SHAPE_REPRESENTATION_RELATIONSHIP())`,
    );
  }

  /** Puts a child's origin at `target` in a parent, or moves it by the operator `by`. */
  place(parent, child, { target = this.axes(), by = "", swapShapes = false, swapItems = false } = {}) {
    const items = [child.origin, target];
    const shapes = [child.representation, parent.representation];
    const transformation =
      by || this.add(`ITEM_DEFINED_TRANSFORMATION('','',${(swapItems ? items.toReversed() : items).join()})`);
    const [first, second] = swapShapes ? shapes.toReversed() : shapes;
    const relationship = this.relationship(first, second, transformation);
    const use = this.usage(parent, child);
    return {
      ...use,
      relationship,
      link: this.add(`CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(${relationship},${use.shape})`),
    };
  }

  mapped(representation, target, origin = this.axes()): string {
    return this.add(
      `MAPPED_ITEM('',${this.add(`REPRESENTATION_MAP(${origin},${representation})`)},${target})`,
    );
  }

  /** A surface style of a predefined colour or of [red, green, blue], perhaps in a context. */
  style(color, { transparency = 0, context = "" } = {}): string {
    const colour = this.add(
      typeof color === "string"
        ? `DRAUGHTING_PRE_DEFINED_COLOUR('${color}')`
        : `COLOUR_RGB('',${reals(color)})`,
    );
    const fill = this.add(`FILL_AREA_STYLE('',(${this.add(`FILL_AREA_STYLE_COLOUR('',${colour})`)}))`);
    const styles = [this.add(`SURFACE_STYLE_FILL_AREA(${fill})`)];
    if (transparency) {
      const transparent = this.add(`SURFACE_STYLE_TRANSPARENT(${transparency})`);
      styles.push(
        this.add(`SURFACE_STYLE_RENDERING_WITH_PROPERTIES(.NORMAL_SHADING.,${colour},(${transparent}))`),
      );
    }
    const usage = this.add(
      `SURFACE_STYLE_USAGE(.BOTH.,${this.add(`SURFACE_SIDE_STYLE('',(${styles.join()}))`)})`,
    );
    return this.add(
      context
        ? `PRESENTATION_STYLE_BY_CONTEXT((${usage}),${context})`
        : `PRESENTATION_STYLE_ASSIGNMENT((${usage}))`,
    );
  }

  paint(item, color, options = {}): string {
    return this.add(`STYLED_ITEM('',(${this.style(color, options)}),${item})`);
  }
}

export function read(content, options = {}) {
  return readModel(typeof content === "string" ? Buffer.from(content) : content, {
    fileName: "a.stp",
    ...options,
  });
}

/** A file of one product that is one cube. */
export function cubeFile(name = "cube", options = {}): StepWriter {
  const step = new StepWriter();
  step.product(name, [step.cube(options).solid]);
  return step;
}

/** An assembly of parts that are kept in these files, ten millimetres apart. */
export function assemblyOf(...paths) {
  const step = new StepWriter();
  const top = step.product("top");
  paths.forEach((path, k) =>
    step.place(top, step.stub(`part ${k}`, path), { target: step.axes([10 * k, 0, 0]) }),
  );
  return step.text;
}

/** Each body where it is placed: the names that lead to it, its vertices in the model's space, its faces' colours. */
export function placementsOf(model, node = model.root, names = [], toModel = (point) => point, above?) {
  const m = node.transform;
  const toWorld = m
    ? ([x, y, z]) => toModel([0, 1, 2].map((k) => m[k] * x + m[4 + k] * y + m[8 + k] * z + m[12 + k]))
    : toModel;
  const path = [...names, node.name];
  const color = above ?? node.color;
  const below = (node.children ?? []).flatMap((child) => placementsOf(model, child, path, toWorld, color));
  if (node.body === undefined) return below;
  const body = model.bodies[node.body];
  const colors = body.faces.map((face) => color ?? face.color ?? body.color);
  return [{ path: path.join("/"), body, points: body.vertices.map(toWorld), colors }, ...below];
}

/** The least and the greatest coordinates of each placement, rounded. */
export function boxesOf(model) {
  return placementsOf(model).map(({ points }) =>
    rounded(
      [Math.min, Math.max].flatMap((pick) => [0, 1, 2].map((k) => pick(...points.map((point) => point[k])))),
    ),
  );
}

/** Data with its numbers rounded to nine places, and its typed arrays as plain ones. */
export function rounded(value) {
  if (typeof value === "number") return Math.round(value * 1e9) / 1e9 + 0;
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return Array.from(value, rounded);
  if (typeof value !== "object") return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, rounded(inner)]));
}
