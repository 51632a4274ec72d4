import { ImportMeshAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import "@babylonjs/loaders/glTF/2.0/glTFLoader.js";
import { readModel } from "@burin/loaders";
import { createEdges } from "@burin/markings";
import { addModelAsync } from "@burin/patches";
import { expect, test } from "vitest";
import { blue, RED, shoot } from "../support/ink.js";
import { edgePixels, worldGeometry } from "../support/ray-visibility.js";
import { onBothBackEnds, orbit } from "../support/stage.js";

const FILES = [
  "gltf/2CylinderEngine.glb",
  "step/as1-oc-214.stp",
  "step/nist_ctc_01_asme1_ap203.stp",
  "step/MINI-extruder-front.stp",
];
const SEED = 2718;

async function load(scene, file) {
  if (file.endsWith(".glb")) return (await ImportMeshAsync(`/models/${file}`, scene)).meshes[0];
  const bytes = new Uint8Array(await (await fetch(`/models/${file}`)).arrayBuffer());
  return addModelAsync(scene, await readModel(bytes), { tolerance: 0.05 });
}

/** Both back ends draw the same triangles from the same views, so the rays are cast once. */
const cast = new Map();

onBothBackEnds("edges against cast rays", (stage) => {
  test.runIf(HAS_MODELS).for(FILES)(`%s from 20 views of seed ${SEED}`, async (file, { annotate }) => {
    const { scene, size } = stage;
    const root = await load(scene, file);
    const material = blue(scene);
    for (const mesh of root.getChildMeshes()) if (!mesh.isAnInstance) mesh.material = material;
    await root.whenSettledAsync?.();
    const { min, max } = root.getHierarchyBoundingVectors();
    const radius = 1.2 * Vector3.Distance(min, max);
    const camera = orbit(scene, { radius });
    scene.activeCamera = Object.assign(camera, { minZ: radius / 40, maxZ: 25 * radius });
    camera.target.copyFrom(Vector3.Center(min, max));
    const edges = createEdges(root, { color: RED });

    let state = SEED;
    const random = () => (state = (48_271 * state) % 2_147_483_647) / 2_147_483_647;
    const total = { visible: 0, kept: 0, hidden: 0, leaked: 0 };
    let geometry;
    for (let view = 0; view < 20; view++) {
      Object.assign(camera, { alpha: 2 * Math.PI * random(), beta: Math.acos(2 * random() - 1) });
      const image = await shoot(scene);
      const key = `${file} ${view}`;
      if (!cast.has(key)) {
        geometry ??= worldGeometry(root);
        cast.set(key, edgePixels(geometry, scene.getTransformMatrix().m, size, edges.width / 2 + 0.5));
      }
      const { visible, hidden } = cast.get(key);
      const isInked = (pixel) => image.color[4 * pixel] > 64;
      total.visible += visible.length;
      total.hidden += hidden.length;
      total.kept += visible.filter(isInked).length;
      total.leaked += hidden.filter(isInked).length;
    }
    const [kept, leak] = [(100 * total.kept) / total.visible, (100 * total.leaked) / total.hidden];
    await annotate(
      `kept ${kept.toFixed(2)}% of ${total.visible}, leak ${leak.toFixed(2)}% of ${total.hidden}`,
    );
    expect(Math.min(total.visible, total.hidden)).toBeGreaterThan(10_000);
    expect(kept).toBeGreaterThanOrEqual(99.5);
    expect(leak).toBeLessThanOrEqual(0.5);
  });
});
