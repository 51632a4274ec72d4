// What a model cannot hold: markings on the gears, and a shifted texture on the dial.

import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { DynamicTexture } from "@babylonjs/core/Materials/Textures/dynamicTexture.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { createMarkings } from "@burin/markings";
import { PatchMesh } from "@burin/patches";
import { applyTextureShift } from "@burin/texture-shift";
import { angles, polar } from "./outlines.js";
import { PLANET_HOLE_ORBIT } from "./parts.js";

const CENTRE_LINE = { color: new Color3(0.85, 0.15, 0.1), width: 1.2, dash: [3, 1.5] as [number, number] };

/** Returns what shows and hides the markings. */
export function decorate(meshes: readonly AbstractMesh[]): { show: (isShown: boolean) => void } {
  const named = (name: string): PatchMesh[] =>
    meshes.filter((mesh) => mesh instanceof PatchMesh).filter((mesh) => mesh.name === name);
  for (const scale of named("Scale")) {
    scale.material = graduations(scale.getScene());
    applyTextureShift(scale);
  }
  const markings = named("Planet gear").map((gear) => {
    const { maximum } = gear.getBoundingInfo().boundingBox;
    const ring = angles(72).map((angle) => new Vector3(...polar(PLANET_HOLE_ORBIT, angle), maximum.z));
    return createMarkings(gear, { lines: [[...ring, ring[0]]], ...CENTRE_LINE });
  });
  return { show: (isShown) => markings.forEach((marking) => (marking.isEnabled = isShown)) };
}

/** A hundred divisions around a cylinder. */
function graduations(scene: Scene): StandardMaterial {
  const [width, height] = [2048, 160];
  const texture = new DynamicTexture("graduations", { width, height }, scene, true);
  const context = texture.getContext();
  context.fillStyle = "#f4f2ea";
  context.fillRect(0, 0, width, height);
  Object.assign(context, { fillStyle: "#15181f", font: "bold 64px sans-serif", textAlign: "center" });
  for (let mark = 0; mark < 100; mark++) {
    const x = ((width * (mark + 5)) / 100) % width;
    context.fillRect(x - 2.5, 0, 5, mark % 5 === 0 ? 70 : 42);
    if (mark % 10 === 0) context.fillText(String(mark), x, 138);
  }
  texture.update();
  const material = Object.assign(new StandardMaterial("graduations", scene), { diffuseTexture: texture });
  material.specularColor.setAll(0.2);
  return material;
}
