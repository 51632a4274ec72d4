import type { Model } from "@burin/foundation/core";
import { type Reading, stemOf, type Stretch } from "../reading.js";
import { Bodies } from "./bodies.js";
import { ObjFile } from "./elements.js";
import { readMaterials } from "./materials.js";

/** The share of the work that the pass over the text takes. */
const TEXT_SHARE = 0.6;

/** Reads an OBJ file's free-form surfaces and curves, and any polygons and lines beside them. */
export async function readObj(bytes: Uint8Array, reading: Reading, stretch: Stretch): Promise<Model> {
  const name = stemOf(reading.baseName);
  const file = new ObjFile(reading.fileName);
  await reading.run(file.read(bytes, stretch.part(0, TEXT_SHARE).advance));
  const colors = await readMaterials(file, reading);
  const bodies = await reading.run(new Bodies(file, colors, name).read(stretch.part(TEXT_SHARE, 1).advance));
  const children = bodies.map((body, index) => ({ name: body.name, body: index }));
  return {
    bodies,
    root: bodies.length === 1 ? { name, body: 0 } : { name, children },
    problems: file.problems,
  };
}
