import type { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { createTextureShiftMaterial, type TextureShiftMaterialOptions } from "@burin/texture-shift";
import { archTexture, paintTexture, SAGITTA } from "./shapes/index.js";

/** A diagonal checker, whose straight lines show every kink, lifted by one shared arch with a scale for each face. */
export function checkerMaterial(
  scene: Scene,
  repeats: readonly [u: number, v: number],
  options: Pick<TextureShiftMaterialOptions, "alpha"> = {},
): NodeMaterial {
  const texture = paintTexture(scene, 512, 512, (u, v) => {
    const [a, b] = [u + v, u - v].map((t) => Math.tanh(40 * Math.sin(2 * Math.PI * t)));
    const shade = (1 + a * b) / 2;
    return [0.12 + 0.85 * shade, 0.3 + 0.62 * shade, 0.55 + 0.27 * shade, 1];
  });
  [texture.uScale, texture.vScale] = repeats;
  const material = createTextureShiftMaterial("checker", scene, {
    texture,
    lift: archTexture(scene),
    scaleAttribute: SAGITTA,
    ...options,
  });
  material.backFaceCulling = false;
  return material;
}

export function setInput(material: NodeMaterial, name: "scale" | "maxAngle", value: number): void {
  const input = material.getInputBlockByPredicate((block) => block.name === name);
  if (input) input.value = value;
}
