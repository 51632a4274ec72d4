// Rhino files, written by rhino3dm itself.

import rhino3dm from "rhino3dm";
import { readModel } from "../index.js";

export const rhino = await rhino3dm();

export const RED = { r: 255, g: 0, b: 0, a: 255 };
export const GREEN = { r: 0, g: 255, b: 0, a: 255 };
export const BLUE = { r: 0, g: 0, b: 255, a: 255 };

export const box = (x = 1, y = x, z = x) => new rhino.BoundingBox([0, 0, 0], [x, y, z]).toBrep();

export const circle = (radius, centre = [0, 0, 0]) => new rhino.Circle(centre, radius).toNurbsCurve();

export const polyline = (points) => rhino.Polyline.createFromPoints(points).toPolylineCurve();

export const moved = (x, y = 0, z = 0) => rhino.Transform.translationXYZ(x, y, z);

export const use = (block, transform = moved(0)) => new rhino.InstanceReference(block, transform);

const attributes = (values = {}) => Object.assign(new rhino.ObjectAttributes(), values);

export const colored = (objectColor) => ({
  objectColor,
  colorSource: rhino.ObjectColorSource.ColorFromObject,
});

export class RhinoWriter {
  file = new rhino.File3dm();
  settings = this.file.settings();
  layers = this.file.layers();
  objects = this.file.objects();
  instanceDefinitions = this.file.instanceDefinitions();

  constructor(unit = "Millimeters") {
    this.settings.modelUnitSystem = rhino.UnitSystem[unit];
    this.layer("Default");
  }

  /** Gives its index. */
  layer(name, values = {}, parent?) {
    const layer = Object.assign(new rhino.Layer(), { name, ...values });
    if (parent !== undefined) layer.parentLayerId = this.layers.get(parent).id;
    return this.layers.add(layer);
  }

  add(geometry, values) {
    this.objects.add(geometry, attributes(values));
    return this;
  }

  /** Each member is a geometry and its attributes. Gives the block's id. */
  block(name, ...members) {
    const blocks = this.instanceDefinitions;
    const geometries = members.map(([geometry]) => geometry);
    const all = members.map(([, values]) => attributes(values));
    return blocks.get(blocks.add(name, "", "", "", [0, 0, 0], geometries, all)).id;
  }

  bytes(version = 8) {
    return Buffer.from(
      this.file.toByteArrayOptions(Object.assign(new rhino.File3dmWriteOptions(), { version })),
    );
  }

  /** Frees a megabyte, which each table holds on to. A table's own `delete` would remove a row. */
  dispose() {
    for (const handle of [this.settings, this.layers, this.objects, this.instanceDefinitions, this.file])
      this.file.delete.call(handle);
  }

  read(options) {
    return read3dm(this.bytes(), options);
  }
}

export const read3dm = (bytes, options) =>
  readModel(bytes, { fileName: "a.3dm", rhino3dm: async () => rhino, ...options });

/** A quadrilateral and a triangle. */
export function mesh() {
  const made = new rhino.Mesh();
  for (const point of [
    [0, 0, 0],
    [2, 0, 0],
    [2, 1, 0],
    [0, 1, 0],
    [0, 0, 1],
  ])
    made.vertices().add(...point);
  made.faces().addQuadFace(0, 1, 2, 3);
  made.faces().addTriFace(0, 4, 1);
  return made;
}

/** A square of 4 with a hole of radius 1, and 2 high. */
export function holedBlock(isCapped) {
  const square = polyline([
    [0, 0, 0],
    [4, 0, 0],
    [4, 4, 0],
    [0, 4, 0],
    [0, 0, 0],
  ]);
  const extrusion = rhino.Extrusion.create(square, 2, isCapped);
  extrusion.addInnerProfile(circle(1, [2, 2, 0]));
  return extrusion;
}

/** A small file with one of everything. */
export function sampler() {
  const writer = new RhinoWriter("Inches");
  const ball = new rhino.Sphere([0, 0, 0], 1);
  const block = writer.block("ball", [ball.toBrep()], [circle(2)]);
  writer.add(use(block, moved(5))).add(holedBlock(true), { layerIndex: writer.layer("red", { color: RED }) });
  return writer
    .add(mesh())
    .add(ball.toNurbsSurface())
    .add(
      polyline([
        [0, 0, 0],
        [1, 0, 0],
        [1, 1, 1],
      ]),
    );
}
