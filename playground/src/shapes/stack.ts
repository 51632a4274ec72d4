import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { VertexData } from "@babylonjs/core/Meshes/mesh.vertexData.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { unlitMaterial } from "./paint.js";

/** Unlit sheets of different hues over the square from −1 to 1, which all cut through each other. */
export function createStack(scene: Scene, count: number, alpha: number): Mesh[] {
  return Array.from({ length: count }, (_, i) => {
    const angle = 2 * Math.PI * 0.381966 * i;
    const depthAt = (x: number, y: number): number =>
      0.2 * (((0.754878 * i) % 1) - 0.5) + 0.4 * (x * Math.cos(angle) + y * Math.sin(angle));
    const positions = [
      [-1, -1],
      [1, -1],
      [1, 1],
      [-1, 1],
    ].flatMap(([x, y]) => [x, y, depthAt(x, y)]);
    const sheet = new Mesh(`sheet ${i}`, scene);
    Object.assign(new VertexData(), { positions, indices: [0, 1, 2, 0, 2, 3] }).applyToMesh(sheet);
    sheet.material = unlitMaterial(scene, Color3.FromHSV((360 * i) / count, 1, 1), alpha);
    return sheet;
  });
}
