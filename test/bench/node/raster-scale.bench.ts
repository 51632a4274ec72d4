// How the rasterizer's time and memory grow with the triangles of a knot at 1024 × 1024, and what threads gain.

import { rasterizeAsync } from "@burin/raster/core";
import { ONLY, race } from "./timing.js";

const SIZE = { width: 1024, height: 1024 };
const camera = {
  eyeFromWorld: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 4.5, 1],
  clipFromEye: [2.4, 0, 0, 0, 0, 2.4, 0, 0, 0, 0, 1.002, 1, 0, 0, -0.2002, 0],
};
const lighting = { lights: [{ type: "hemispheric", up: [0.3, 1, -0.5], diffuse: [1, 1, 1] }] };

/** A tube around a trefoil, with 2 × `along` × `around` triangles. */
function knot(along, around) {
  const [positions, normals] = [0, 1].map(() => new Float32Array(3 * along * around));
  const indices = new Uint32Array(6 * along * around);
  for (let i = 0; i < along; i++) {
    const turn = (4 * Math.PI * i) / along;
    const [cos, sin, cosTwist, sinTwist] = [
      Math.cos(turn),
      Math.sin(turn),
      Math.cos(1.5 * turn),
      Math.sin(1.5 * turn),
    ];
    const reach = 1 + cosTwist / 2;
    // Away from the torus's core, and at right angles to that and to the knot.
    const out = [cosTwist * cos, cosTwist * sin, sinTwist];
    const aside = [
      0.75 * sin - reach * sinTwist * cos,
      -0.75 * cos - reach * sinTwist * sin,
      reach * cosTwist,
    ];
    const centre = [reach * cos, reach * sin, sinTwist / 2];
    for (let j = 0; j < around; j++) {
      const angle = (2 * Math.PI * j) / around;
      const vertex = i * around + j;
      for (let axis = 0; axis < 3; axis++) {
        normals[3 * vertex + axis] =
          Math.cos(angle) * out[axis] + (Math.sin(angle) * aside[axis]) / Math.hypot(0.75, reach);
        positions[3 * vertex + axis] = centre[axis] + 0.3 * normals[3 * vertex + axis];
      }
      const at = (di, dj) => ((i + di) % along) * around + ((j + dj) % around);
      indices.set([at(0, 0), at(1, 1), at(1, 0), at(0, 0), at(0, 1), at(1, 1)], 6 * vertex);
    }
  }
  return {
    type: "triangles",
    positions,
    normals,
    indices,
    material: { color: [0.9, 0.6, 0.3, 1], lighting, cull: "back" },
  };
}

const draw = (drawables, threads) => rasterizeAsync({ camera, drawables }, { ...SIZE, threads });
const [million, tenMillion] = [knot(4000, 125), knot(12_500, 400)];
const inputBytes = ({ positions, normals, indices }) =>
  positions.byteLength + normals.byteLength + indices.byteLength;

/** Memory comes first, because the module keeps what it has once had. */
if ("memory".includes(ONLY)) {
  await draw([knot(100, 10)], 2);
  const measure = async (name, drawables) => {
    const before = process.memoryUsage.rss();
    await draw(drawables, 2);
    const bytes = (process.memoryUsage.rss() - before) / 1e7;
    const input = inputBytes(drawables[0]) / 1e7;
    console.log(`${name}: ${bytes.toFixed(1)} more bytes a triangle, for ${input.toFixed(1)} of input`);
  };
  const placed = (k) => ({
    ...million,
    worldFromObject: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, k / 50, 0, 0, 1],
  });
  await measure(
    "Ten instances of a million triangles",
    Array.from({ length: 10 }, (_, k) => placed(k)),
  );
  await measure("Ten million triangles", [tenMillion]);
}

if ("time".includes(ONLY)) {
  const rivals = [million, tenMillion].flatMap((mesh) =>
    [1, 2].map((threads) => () => draw([mesh], threads)),
  );
  const [small1, small2, large1, large2] = (await race(rivals, 100)).map(({ milliseconds }) => milliseconds);
  for (const [threads, small, large] of [
    [1, small1, large1],
    [2, small2, large2],
  ])
    console.log(
      `On ${threads}: a million take ${small.toFixed(1)} ms, and ten million ${large.toFixed(1)} ms, ${(large / small).toFixed(1)}×`,
    );
  console.log(
    `The second thread gains ${(small1 / small2).toFixed(2)}× and ${(large1 / large2).toFixed(2)}×`,
  );
}
