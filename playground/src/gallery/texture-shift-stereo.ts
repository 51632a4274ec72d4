import { Camera } from "@babylonjs/core/Cameras/camera.js";
import { Viewport } from "@babylonjs/core/Maths/math.viewport.js";
import { applyTextureShift } from "@burin/texture-shift";
import { flag, range } from "../settings.js";
import { createPrism, type DrawnUvs, SHAPES, texelErrors } from "../shapes/index.js";
import { checkerMaterial } from "./checker.js";
import { comparison } from "./comparison.js";
import { describeErrors, TexelProbe } from "./measures/texels.js";

export const stereo = comparison({
  title: "Stereo",
  summary:
    "A stereo pair: drag the split to either side, and cross your eyes until the two prisms fuse. Without the shift the texture lies on flat facets. With it, each eye shifts from its own position, and the pair fuses as a cylinder. The error is the left picture's.",
  settings: { crossEyed: flag("Cross-eyed", true), halfAngle: range("Half angle", 0.05, [0, 0.12, 0.005]) },
  idle: () => ["projection"],
  code: () => `import { applyTextureShift } from "burin/texture-shift";

// Each eye of a stereo rig or of WebXR is served.
applyTextureShift(mesh);`,
  build(stage) {
    const prisms = stage.panes.map(({ scene, camera }) => {
      camera.setCameraRigMode(Camera.RIG_MODE_STEREOSCOPIC_SIDEBYSIDE_PARALLEL, {});
      // Each eye has half of the width, whatever the shape of the picture.
      for (const eye of camera.rigCameras) eye.fovMode = Camera.FOVMODE_HORIZONTAL_FIXED;
      return Object.assign(createPrism(scene), { material: checkerMaterial(scene, [8, 2.5]) });
    });
    const probes = stage.panes.map((pane) => new TexelProbe(pane));
    applyTextureShift(prisms[1]);
    stage.orbit.watch([prisms[1]], { azimuth: 200, elevation: 12, zoom: 1.25 });

    return {
      update({ crossEyed, halfAngle }) {
        stage.orbit.isParallel = false;
        for (const { camera } of stage.panes) {
          camera.setCameraRigParameter("stereoHalfAngle", halfAngle);
          camera.rigCameras.forEach(
            (eye, k) => (eye.viewport = new Viewport((crossEyed ? 1 - k : k) / 2, 0, 1 / 2, 1)),
          );
        }
      },
      measure: ({ crossEyed }, signal) =>
        Promise.all(
          stage.panes.map(async ({ scene, camera }, k) => {
            const uvs = leftHalf(await probes[k].read(prisms[k], signal));
            const eye = camera.rigCameras[Number(crossEyed)];
            scene.setTransformMatrix(eye.getViewMatrix(), eye.getProjectionMatrix());
            return describeErrors(texelErrors(uvs, prisms[k], SHAPES.prism));
          }),
        ),
    };
  },
});

function leftHalf({ width, height, u, v }: DrawnUvs): DrawnUvs {
  const half = Math.floor(width / 2);
  const crop = (values: Float64Array): Float64Array => values.filter((_, pixel) => pixel % width < half);
  return { width: half, height, u: crop(u), v: crop(v) };
}
