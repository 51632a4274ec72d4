import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import {
  drawnUvs,
  meanAndP99,
  paintTexture,
  phaseTexture,
  texelErrors,
  unlitMaterial,
} from "@burin/playground/shapes";
import { applyTextureShift, createTextureShiftMaterial } from "@burin/texture-shift";
import { expect } from "vitest";
import { expectAllowed, oracleOf } from "./pictures.js";
import { capture, frame } from "./stage.js";

export function texturedMaterial(scene, diffuseTexture) {
  return Object.assign(unlitMaterial(scene, Color3.White()), { diffuseTexture, backFaceCulling: true });
}

/** Each way to draw a mesh with a shifted texture, unlit. It returns what sets the scale. */
export const WAYS = {
  plugin(mesh, texture, options) {
    mesh.material = texturedMaterial(mesh.getScene(), texture);
    const shift = applyTextureShift(mesh, options);
    return (scale) => (shift.scale = scale);
  },
  "node material"(mesh, texture, options) {
    const material = createTextureShiftMaterial("shift", mesh.getScene(), {
      texture,
      unlit: true,
      ...options,
    });
    mesh.material = material;
    return (scale) => (material.getBlockByName("scale").value = scale);
  },
};

/** Smooth in both directions and in every channel, and steep enough that a pixel's error shows. */
export function wavesTexture(scene) {
  return paintTexture(scene, 128, 128, (u, v) =>
    [4 * u, 2 * v, 3 * u + 2 * v].map((turns) => (1 + Math.sin(2 * Math.PI * turns)) / 2).concat(1),
  );
}

/** A phase texture with a transform from the start, so that measuring compiles no other shader. */
export function gauge(scene) {
  return Object.assign(phaseTexture(scene), { uOffset: 1 });
}

/** The mean and 99th percentile of how far a gauge's texels are drawn from where the true shape has them. */
export async function errorsOf(mesh, texture, shape) {
  const scene = mesh.getScene();
  await scene.whenReadyAsync();
  const errors = meanAndP99(
    texelErrors(
      drawnUvs(texture, () => frame(scene)),
      mesh,
      shape,
    ),
  );
  expect(errors.count).toBeGreaterThan(2000);
  return errors;
}

export const figures = ({ mean, p99 }) => `${mean.toFixed(2)} / ${p99.toFixed(2)}`;

/** No pixel may be one that the oracle rules out. */
export async function expectOraclesPicture(scene) {
  for (const texture of scene.textures) texture.anisotropicFilteringLevel = 1;
  const screen = await capture(scene);
  const oracle = await oracleOf(scene);
  expect(oracle.ids.filter((id) => id >= 0).length).toBeGreaterThan(oracle.ids.length / 8);
  await expectAllowed(oracle, screen, { tolerance: 3 });
}
