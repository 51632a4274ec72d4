// Runs in Node, in a project that has installed burin and no Babylon.js.

import { readModel } from "burin/loaders/core";
import { tessellate } from "burin/patches/core";
import { rasterize } from "burin/raster/core";

const model = await readModel(Buffer.from("1\n1 1\n0 0 0\n1 0 0\n0 1 0\n1 1 0"));
const [{ positions, indices }] = tessellate(model).meshes;
const camera = { clipFromEye: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] };
const { ids } = rasterize(
  { camera, drawables: [{ type: "triangles", positions, indices }] },
  { width: 8, height: 8 },
);
console.log(JSON.stringify({ triangles: indices.length / 3, pixels: ids.filter((id) => id === 0).length }));
