// The smallest scenes that show whether translucent layers are in order.

import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { CreatePlane } from "@babylonjs/core/Meshes/Builders/planeBuilder.js";
import { unlitMaterial } from "@burin/playground/shapes";
import { expect } from "vitest";
import { pixelAt } from "./stage.js";

export const [RED, GREEN, BLUE] = [Color3.Red(), Color3.Green(), Color3.Blue()];
export const RED_OVER_GREEN = [128, 64, 0];

/** Larger than the view. */
export function sheet(scene, z, material) {
  const mesh = Object.assign(CreatePlane("sheet", { size: 9 }, scene), { material });
  mesh.position.z = z;
  return mesh;
}

/** Both of alpha ½, and drawn in the wrong order. */
export function redOverGreen(scene, materialOf = (color) => unlitMaterial(scene, color, 0.5)) {
  return [RED, GREEN].map((color, k) => Object.assign(sheet(scene, k, materialOf(color)), { alphaIndex: k }));
}

export function expectColor(image, expected, x = image.width / 2, y = image.height / 2) {
  const actual = pixelAt(image, x, y);
  const errors = actual.map((value, channel) => Math.abs(value - expected[channel]));
  expect(Math.max(...errors), `${actual.join()} against ${expected.join()}`).toBeLessThanOrEqual(1.5);
}
