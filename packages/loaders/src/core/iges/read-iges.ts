import type { Model } from "@burin/foundation/core";
import { type Reading, stemOf, type Stretch } from "../reading.js";
import { Assembly } from "./assembly.js";
import { rolesOf } from "./roots.js";
import { IgesFile } from "./syntax/iges-file.js";

/** Of the work: the share that is done when the cards are sorted, and when the last entity is read. Sewing follows. */
const [INDEXED, READ] = [0.15, 0.75];

export async function readIges(bytes: Uint8Array, reading: Reading, stretch: Stretch): Promise<Model> {
  const file = await reading.run(IgesFile.open(bytes, reading, stretch.part(0, INDEXED).advance));
  const roles = await reading.run(rolesOf(file));
  const assembly = new Assembly(file, roles, stretch.part(INDEXED, READ).advance);
  return reading.run(assembly.build(stemOf(reading.baseName)));
}
