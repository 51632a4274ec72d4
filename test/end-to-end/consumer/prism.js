import { TargetCamera } from "@babylonjs/core/Cameras/targetCamera.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateCylinder } from "@babylonjs/core/Meshes/Builders/cylinderBuilder.js";
import { Scene } from "@babylonjs/core/scene.js";

/** A prism in the material that `materialFor` makes. `draw` gives the picture as a data URL. */
export async function stagePrism(isWebGpu, materialFor) {
  const canvas = Object.assign(document.createElement("canvas"), { width: 128, height: 128 });
  const engine = isWebGpu ? new WebGPUEngine(canvas, { antialias: false }) : new Engine(canvas);
  if (isWebGpu) await engine.initAsync();
  const scene = new Scene(engine);
  scene.activeCamera = new TargetCamera("camera", new Vector3(0, 0, -2), scene);
  new HemisphericLight("sky", new Vector3(0, 1, -1), scene).intensity = 0.9;
  const prism = CreateCylinder("prism", { tessellation: 8 }, scene);
  prism.setVerticesData(
    "faceScale",
    Array.from({ length: prism.getTotalVertices() }, (_, k) => 1 + (k % 3)),
    false,
    1,
  );
  prism.material = materialFor(scene);
  return {
    material: prism.material,
    async draw() {
      await scene.whenReadyAsync();
      engine.beginFrame();
      scene.render();
      engine.endFrame();
      return canvas.toDataURL();
    },
  };
}
