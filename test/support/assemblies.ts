import { ImportMeshAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import "@babylonjs/loaders/glTF/2.0/glTFLoader.js";
import { readModel } from "@burin/loaders";
import { addModelAsync } from "@burin/patches";
import { orbit } from "./stage.js";

export const ASSEMBLIES = ["step/as1-oc-214.stp", "step/nema-23-76mm.step", "gltf/2CylinderEngine.glb"];

/** Fills the view with a model whose meshes have a hue each, at alpha 0.3, lit and seen from both sides. */
export async function showAssembly(scene, path) {
  const bytes = async () => new Uint8Array(await (await fetch(`/models/${path}`)).arrayBuffer());
  let root;
  if (path.endsWith(".glb")) {
    [root] = (await ImportMeshAsync(`/models/${path}`, scene)).meshes;
  } else {
    const model = await readModel(await bytes(), { fileName: path });
    root = await addModelAsync(scene, model, { tolerance: 0.1 });
    await root.whenSettledAsync();
  }
  const { min, max } = root.getHierarchyBoundingVectors();
  const diagonal = Vector3.Distance(min, max);
  const camera = orbit(scene, { alpha: -1, beta: 1.1, radius: 1.2 * diagonal });
  camera.target.copyFrom(Vector3.Center(min, max));
  Object.assign(camera, { minZ: 0.1 * diagonal, maxZ: 10 * diagonal });
  new HemisphericLight("sky", new Vector3(0.3, 1, -0.4), scene).specular = Color3.Black();
  scene.meshes
    .filter((mesh) => !mesh.isAnInstance && mesh.getTotalVertices() > 0)
    .forEach((mesh, k) => {
      mesh.material = Object.assign(new StandardMaterial("part", scene), {
        diffuseColor: Color3.FromHSV((137.5 * k) % 360, 0.6, 1),
        alpha: 0.3,
        backFaceCulling: false,
      });
    });
}
