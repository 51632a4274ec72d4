import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { createFacets, paintTexture, SHAPES } from "@burin/playground/shapes";
import { applyTextureShift } from "@burin/texture-shift";
import { expect, test } from "vitest";
import { frameTimes } from "../support/frame-times.js";
import { capture, onBothBackEnds, orbit } from "../support/stage.js";
import { errorsOf, figures, gauge, wavesTexture, WAYS } from "../support/texture-shift.js";

const MATERIALS = {
  Standard: (scene) =>
    Object.assign(new StandardMaterial("lit", scene), { diffuseTexture: wavesTexture(scene) }),
  PBR: (scene) =>
    Object.assign(new PBRMaterial("lit", scene), { albedoTexture: wavesTexture(scene), metallic: 0 }),
};

const sphereOf = (scene, rows) => createFacets(scene, { ...SHAPES.sphere, cells: [2 * rows, rows] });

/** The fewest rows with which a plain sphere has no greater a mean error than the shifted one of 8. */
async function rowsToMatch(scene) {
  const texture = gauge(scene);
  const errorsWith = async (rows, scale) => {
    const mesh = sphereOf(scene, rows);
    WAYS.plugin(mesh, texture, { scale });
    const errors = await errorsOf(mesh, texture, SHAPES.sphere);
    mesh.dispose();
    return errors;
  };
  const shifted = await errorsWith(8, 1);
  for (let rows = 16; ; rows += 2) {
    const plain = await errorsWith(rows, 0);
    if (plain.mean <= shifted.mean) return { rows, note: `${figures(plain)} px against ${figures(shifted)}` };
  }
}

function countReads(mesh) {
  return mesh.subMeshes[0].effect.fragmentSourceCode.match(/\btexture(Sample|Lod|Grad|Load)?\w*\(/g).length;
}

onBothBackEnds("a frame of a 16 × 8 sphere, over the unshifted one", (stage) => {
  test.for(Object.keys(MATERIALS))("%s material", async (name, { annotate }) => {
    const { scene } = stage;
    orbit(scene, { alpha: -1.1, beta: 1.1, radius: 3.1 });
    const { rows, note } = await rowsToMatch(scene);
    new HemisphericLight("sky", Vector3.Up(), scene).intensity = 1;
    const meshes = [8, 8, 8, rows].map((count) =>
      Object.assign(sphereOf(scene, count), { material: MATERIALS[name](scene) }),
    );
    const [plain, shifted, parallax, fine] = meshes;
    applyTextureShift(shifted);
    Object.assign(parallax.material, {
      bumpTexture: paintTexture(scene, 256, 1, (u) => [0.5, 0.5, 1, Math.sin(16 * Math.PI * u) ** 2]),
      useParallax: true,
      useParallaxOcclusion: true,
    });
    await capture(scene);
    expect(countReads(shifted)).toBe(countReads(plain));

    const rivals = meshes.map((shown) => () => {
      for (const mesh of meshes) mesh.isVisible = mesh === shown;
      return scene;
    });
    frameTimes(rivals, 3);
    const [stock, ...times] = frameTimes(rivals, 21);
    const [ours, occlusion, subdivided] = times.map((time) => `${(time / stock).toFixed(2)}×`);
    const triangles = (fine.getTotalIndices() / plain.getTotalIndices()).toFixed(0);
    await annotate(
      `unshifted ${stock.toFixed(1)} ms; shifted ${ours}; parallax occlusion ${occlusion}; ` +
        `subdivided to ${2 * rows} × ${rows} (${triangles}× the triangles, ${note}) ${subdivided}`,
    );
  });
});
