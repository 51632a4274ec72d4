import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { ONLY } from "./timing.js";

/** The folder that BURIN_MODELS names. Without one it says what is used `instead`. */
export function modelsFolder(instead) {
  const folder = process.env.BURIN_MODELS;
  if (!folder) console.log(`BURIN_MODELS is not set, so ${instead}.\n`);
  else if (!existsSync(folder)) throw new Error(`BURIN_MODELS names ${folder}, which does not exist.`);
  return folder;
}

const EXTENSIONS = { step: /\.ste?p(\.gz)?$/i, iges: /\.ige?s$/i };

/** The name and the uncompressed bytes of each file of a format. */
export function filesOf(format) {
  const models = modelsFolder("the files of the occt-import-js package are used");
  const peer = dirname(createRequire(import.meta.url).resolve("occt-import-js/package.json"));
  const folder = models ? join(models, format) : join(peer, "test/testfiles");
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter(
    (name) => EXTENSIONS[format].test(name) && name.includes(ONLY),
  );
  if (names.length === 0) throw new Error(`No ${format} file in ${folder} has "${ONLY}" in its name.`);
  return names.toSorted().map((name) => {
    const bytes = readFileSync(join(folder, name));
    return { name, bytes: name.endsWith(".gz") ? gunzipSync(bytes) : bytes };
  });
}

/** The sum of `count` over the meshes, with every placement counted. */
export function placed(meshes, count) {
  return meshes.reduce((sum, mesh) => sum + mesh.transforms.length * count(mesh), 0);
}

export const placedTriangles = (meshes) => placed(meshes, ({ indices }) => indices.length / 3);

/** Of the box around every placement of the meshes. */
export function diagonalOf(meshes) {
  const sides = [0, 1, 2].map((row) => {
    let [low, high] = [Infinity, -Infinity];
    for (const { positions: p, transforms } of meshes) {
      for (const m of transforms) {
        for (let k = 0; k < p.length; k += 3) {
          const value = m[row] * p[k] + m[4 + row] * p[k + 1] + m[8 + row] * p[k + 2] + m[12 + row];
          [low, high] = [Math.min(low, value), Math.max(high, value)];
        }
      }
    }
    return high - low;
  });
  return Math.hypot(...sides);
}
