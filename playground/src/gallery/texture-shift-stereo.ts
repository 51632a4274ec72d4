import { Camera } from "@babylonjs/core/Cameras/camera.js";
import { Viewport } from "@babylonjs/core/Maths/math.viewport.js";
import { applyTextureShift } from "@burin/texture-shift";
import { checkerMaterial } from "../checker.js";
import type { Exhibit } from "../exhibit.js";
import { createPrism } from "../shapes/index.js";

const settings = { enabled: true, crossEyed: true, halfAngle: 0.05 };

export const stereo: Exhibit = {
  title: "Stereo",
  summary:
    "Each pane is a stereo pair: cross your eyes until its two prisms fuse. Without the shift the texture lies on flat facets. With it, each eye shifts from its own position, and the pair fuses as a cylinder.",
  captions: ["Stock Babylon.js", "Burin"],
  build({ stage, controls }) {
    const [, prism] = stage.panes.map((pane) => {
      const mesh = Object.assign(createPrism(pane.scene), {
        material: checkerMaterial(pane.scene, [8, 2.5]),
      });
      pane.lookAt(mesh, 1.35);
      pane.camera.beta = 1.35;
      pane.camera.setCameraRigMode(Camera.RIG_MODE_STEREOSCOPIC_SIDEBYSIDE_PARALLEL, {});
      for (const eye of pane.camera.rigCameras) eye.fovMode = pane.camera.fovMode;
      return mesh;
    });
    const shift = applyTextureShift(prism);

    controls.addBinding(settings, "enabled");
    controls.addBinding(settings, "crossEyed", { label: "cross-eyed" });
    controls.addBinding(settings, "halfAngle", { label: "half angle", min: 0, max: 0.12, step: 0.005 });
    return () => {
      shift.isEnabled = settings.enabled;
      for (const { camera } of stage.panes) {
        camera.setCameraRigParameter("stereoHalfAngle", settings.halfAngle);
        camera.rigCameras.forEach((eye, k) => {
          eye.viewport = new Viewport((settings.crossEyed ? 1 - k : k) / 2, 0, 1 / 2, 1);
        });
      }
    };
  },
};
