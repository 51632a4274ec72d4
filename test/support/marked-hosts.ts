// Small scenes for the tests of markings and edges.

import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { CreatePlane } from "@babylonjs/core/Meshes/Builders/planeBuilder.js";
import { createEdges, createMarkings } from "@burin/markings";
import { blue, RED } from "./ink.js";
import { orbit } from "./stage.js";

export const SIZE = 128;
export const at = (x, y) => new Vector3(x, y, 0);
export const STROKE = [at(-40, 0), at(40, 0)];
export const ACROSS_A_FACE = [[new Vector3(-0.4, 0.3, -0.5), new Vector3(0.4, -0.2, -0.5)]];

/** A sheet under a parallel camera, at one unit to a pixel. */
export function sheet(scene) {
  orbit(scene, { halfHeight: SIZE / 2 });
  return Object.assign(CreatePlane("sheet", { size: 120 }, scene), { material: blue(scene) });
}

export function box(scene, size = 1) {
  if (!scene.activeCamera) orbit(scene, { alpha: -1, beta: 1.1 });
  return Object.assign(CreateBox("box", { size }, scene), { material: blue(scene) });
}

/** Edges, and a marking across one face. */
export function decorate(host) {
  return [createEdges(host, { color: RED }), createMarkings(host, { lines: ACROSS_A_FACE, color: RED })];
}
