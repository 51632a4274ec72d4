import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { paintTexture } from "../shapes/index.js";

/** A matte diagonal checker, whose straight lines show every kink. */
export function checkerMaterial(scene: Scene, repeats: readonly [u: number, v: number]): StandardMaterial {
  const texture = paintTexture(scene, 256, 256, (u, v) => {
    const [a, b] = [u + v, u - v].map((t) => Math.tanh(40 * Math.sin(2 * Math.PI * t)));
    const shade = (1 + a * b) / 2;
    return [0.12 + 0.85 * shade, 0.3 + 0.62 * shade, 0.55 + 0.27 * shade, 1];
  });
  [texture.uScale, texture.vScale] = repeats;
  const material = new StandardMaterial("checker", scene);
  material.diffuseTexture = texture;
  material.specularColor.setAll(0);
  material.backFaceCulling = false;
  return material;
}
