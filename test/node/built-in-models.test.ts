import { tessellate } from "@burin/patches/core";
import { knot, pebble, vase } from "@burin/playground/shapes";
import { expect, test } from "vitest";
import { openEdgeCount, volumeOf } from "../../packages/patches/src/core/meshes.fixtures.js";

test.each([
  ["knot", knot, 0],
  ["pebble", pebble, 0],
  ["vase", vase, 4],
])("the playground's %s faces outward, and is whole", (_, modelOf, freeBoundaries) => {
  const { meshes, problems } = tessellate(modelOf());
  expect(problems).toEqual([]);
  expect(volumeOf(meshes[0])).toBeGreaterThan(0);
  expect(meshes[0].edges.filter(({ kind }) => kind === "boundary")).toHaveLength(freeBoundaries);
  expect(openEdgeCount(meshes[0]) === 0).toBe(freeBoundaries === 0);
});
