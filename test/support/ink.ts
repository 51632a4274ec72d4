// Lines are red, and hosts are blue on black, so a pixel's red is the lines' coverage of it.

import { Effect } from "@babylonjs/core/Materials/effect.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { unlitMaterial } from "@burin/playground/shapes";
import { expect } from "vitest";
import { frame, pixelsWhere } from "./stage.js";

// Compiling takes longer than drawing, so shaders outlive the scene that first needed them.
Effect.PersistentMode = true;

export const RED = new Color3(1, 0, 0);
export const GREEN = new Color3(0, 1, 0);

export const blue = (scene, alpha = 1) => unlitMaterial(scene, new Color3(0, 0, 1), alpha);
export const inked = (image, least = 100) => pixelsWhere(image, (red) => red > least);
export const redAt = ({ color, width }, x, y) => color[4 * (Math.floor(y) * width + Math.floor(x))];

/** The area that the lines cover, in pixels. */
export const inkArea = ({ color }) => color.reduce((sum, value, k) => (k % 4 ? sum : sum + value / 255), 0);

/** One frame, once the scene is ready. It polls more often than `whenReadyAsync`. */
export async function shoot(scene) {
  while (!scene.isReady()) await new Promise((resolve) => setTimeout(resolve, 2));
  return frame(scene);
}

/** Draws only these of `all` the markings or edges: as they are, or with nothing to hide them. */
export async function shootOnly(scene, all, chosen, isUnhidden = false) {
  for (const overlay of all) overlay.isEnabled = chosen.includes(overlay);
  for (const material of scene.materials) {
    Object.assign(material, { disableColorWrite: isUnhidden, disableDepthWrite: isUnhidden });
  }
  return shoot(scene);
}

/** The share of `pixels` that are inked in `image`, in per cent. */
export function shareInked(pixels, image, channel = 0) {
  expect(pixels.length).toBeGreaterThan(50);
  return (100 * pixels.filter((pixel) => image.color[4 * pixel + channel] > 100).length) / pixels.length;
}

/** In per cent: kept for markings that are visible, and leak for those that are hidden. */
export async function shown(scene, overlay, others = []) {
  const all = [overlay, ...others];
  const pixels = inked(await shootOnly(scene, all, [overlay], true));
  return shareInked(pixels, await shootOnly(scene, all, [overlay]));
}

/** Both figures from one picture, in which the `hidden` lines are green and lie on top. */
export async function keptAndLeak(scene, visible, hidden) {
  const all = [visible, hidden];
  const wanted = inked(await shootOnly(scene, all, [visible], true));
  const unwanted = inked(await shootOnly(scene, all, [Object.assign(hidden, { color: RED })], true));
  Object.assign(hidden, { color: GREEN, order: 1 });
  const image = await shootOnly(scene, all, all);
  return { kept: shareInked(wanted, image), leak: shareInked(unwanted, image, 1) };
}

export const expectWithin = (value, expected, share) =>
  expect(Math.abs(value / expected - 1), `${value}`).toBeLessThan(share);
