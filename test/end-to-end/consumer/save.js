import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import { createTextureShiftMaterial } from "burin/texture-shift";
import { stagePrism } from "./prism.js";

function stripes(scene, colors) {
  const canvas = Object.assign(document.createElement("canvas"), { width: colors.length, height: 1 });
  colors.forEach((fillStyle, x) =>
    Object.assign(canvas.getContext("2d"), { fillStyle }).fillRect(x, 0, 1, 1),
  );
  return new Texture(canvas.toDataURL(), scene);
}

window.save = async (isWebGpu) => {
  const { material, draw } = await stagePrism(isWebGpu, (scene) => {
    const texture = Object.assign(stripes(scene, ["red", "lime", "blue", "white"]), { uScale: 3 });
    const lift = stripes(scene, ["#800", "#f00"]);
    return createTextureShiftMaterial("shift", scene, {
      texture,
      lift,
      scale: 0.05,
      zeroLevel: 0.1,
      maxAngle: 0.7,
      scaleAttribute: "faceScale",
    });
  });
  const shifted = await draw();
  const json = JSON.stringify(material.serialize());
  material.getBlockByName("scale").value = 0;
  return { json, shifted, unshifted: await draw() };
};
