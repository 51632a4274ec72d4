import { Camera } from "@babylonjs/core/Cameras/camera.js";
import { Viewport } from "@babylonjs/core/Maths/math.viewport.js";
import { Matrix, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import {
  createFacets,
  createPrism,
  drawnUvs,
  meanAndP99,
  RELIEF,
  reliefHeight,
  SHAPES,
} from "@burin/playground/shapes";
import { bakeLift } from "@burin/texture-shift";
import { describe, expect, test } from "vitest";
import { frame, onBothBackEnds, orbit } from "../support/stage.js";
import { errorsOf, figures, gauge, WAYS } from "../support/texture-shift.js";

const RADIUS_PIXELS = 200;

/** How far from the unit cylinder the two eyes' lines of sight cross, for each texel along the middle row. */
function depthErrors({ width, height, u }, eyes) {
  const half = width / 2;
  const [left, right] = [0, half].map((start) => u.subarray((height / 2) * width + start).subarray(0, half));
  const lineOf = (eye, column) => {
    const clip = new Vector3((2 * column + 1) / half - 1, 0, 0.5);
    const point = Vector3.TransformCoordinates(clip, Matrix.Invert(eye.getTransformationMatrix()));
    return [eye.globalPosition, point.subtract(eye.globalPosition)];
  };
  return left.map((texel, column) => {
    const before = right.findIndex((other, k) => other <= texel && texel < right[k + 1]);
    if (before < 0) return NaN;
    const [from, along] = lineOf(eyes[0], column);
    const [to, across] = lineOf(
      eyes[1],
      before + (texel - right[before]) / (right[before + 1] - right[before]),
    );
    const { x, z } = from.add(along.scale(to.subtract(from).cross(across).y / along.cross(across).y));
    return Math.abs(Math.hypot(x, z) - 1) * RADIUS_PIXELS;
  });
}

onBothBackEnds("texture shift", (stage) => {
  describe.each(Object.keys(WAYS))("through the %s", (way) => {
    /** A strip of the prism is enough under a parallel camera. */
    function faceOn() {
      stage.engine.setSize(512, 16);
      Object.assign(orbit(stage.scene, { halfHeight: 256 / RADIUS_PIXELS }), {
        orthoTop: 0.04,
        orthoBottom: -0.04,
      });
    }

    test("an octagonal prism beats a plain one of 32 sides, at any rotation", async ({ annotate }) => {
      faceOn();
      const [prism, texture] = [createPrism(stage.scene), gauge(stage.scene)];
      const setScale = WAYS[way](prism, texture);
      const errors = [];
      for (const rotation of [0, 0.1, 0.2, 0.3, Math.PI / 8, 0.7]) {
        prism.rotation.y = rotation;
        errors.push(await errorsOf(prism, texture, SHAPES.prism));
      }
      const [mean, p99] = ["mean", "p99"].map((name) => Math.max(...errors.map((error) => error[name])));
      setScale(0);
      prism.rotation.y = 0.2;
      const stock = await errorsOf(prism, texture, SHAPES.prism);
      await annotate(`${figures(stock)} to at most ${figures({ mean, p99 })}`);
      expect(stock.mean).toBeCloseTo(5.2, 0);
      expect(mean).toBeLessThan(0.33);
      expect(p99).toBeLessThan(0.92);
    });

    test.for([
      ["sphere", 3],
      ["cone", 3],
      ["torus", 1.5],
    ])("the error on the %s falls %d times, in perspective", async ([name, factor], { annotate }) => {
      orbit(stage.scene, { alpha: -1.1, beta: 1.1, radius: 3.1 });
      const [mesh, texture] = [createFacets(stage.scene, SHAPES[name]), gauge(stage.scene)];
      const setScale = WAYS[way](mesh, texture);
      const shifted = await errorsOf(mesh, texture, SHAPES[name]);
      setScale(0);
      const stock = await errorsOf(mesh, texture, SHAPES[name]);
      await annotate(`${figures(stock)} to ${figures(shifted)}`);
      expect(shifted.mean).toBeLessThan(stock.mean / factor);
      expect(shifted.p99).toBeLessThan(stock.p99 / 2);
    });

    test("a stereo rig's two eyes see the prism's texture on the cylinder", async ({ annotate }) => {
      const { scene } = stage;
      stage.engine.setSize(1024, 16);
      // From behind, away from the seam.
      const camera = Object.assign(orbit(scene, { alpha: 1.4, radius: 5 }), { fov: 0.016 });
      camera.setCameraRigMode(Camera.RIG_MODE_STEREOSCOPIC_SIDEBYSIDE_PARALLEL, {});
      // Eyes 64 mm apart, at a reading distance of 320 mm.
      camera.setCameraRigParameter("stereoHalfAngle", 0.1);
      camera.rigCameras.forEach((eye, k) => (eye.viewport = new Viewport(k / 2, 0, 1 / 2, 1)));
      const texture = gauge(scene);
      const setScale = WAYS[way](createPrism(scene), texture);
      await scene.whenReadyAsync();
      const [shifted, stock] = [1, 0].map((scale) => {
        setScale(scale);
        return meanAndP99(
          depthErrors(
            drawnUvs(texture, () => frame(scene)),
            camera.rigCameras,
          ),
        );
      });
      await annotate(`${figures(stock)} to ${figures(shifted)}`);
      expect(shifted.count).toBeGreaterThan(300);
      expect(shifted.mean).toBeLessThan(stock.mean / 5);
    });

    test("a baked lift rounds the prism, and gives one quad relief", async ({ annotate }) => {
      const { scene } = stage;
      faceOn();
      const [prism, texture] = [createPrism(scene), gauge(scene)];
      const fine = createPrism(scene, 256);
      WAYS[way](prism, texture, { lift: bakeLift(prism, fine, { height: 1 }) });
      fine.dispose();
      prism.rotation.y = 0.2;
      const round = await errorsOf(prism, texture, SHAPES.prism);
      prism.dispose();

      stage.engine.setSize(256, 256);
      scene.activeCamera = orbit(scene, { alpha: -1.1, beta: 1, radius: 3.1 });
      const quad = createFacets(scene, RELIEF.flat);
      const setScale = WAYS[way](quad, texture, { lift: bakeLift(quad, reliefHeight, { size: 256 }) });
      const raised = await errorsOf(quad, texture, RELIEF.displaced);
      setScale(0);
      const flat = await errorsOf(quad, texture, RELIEF.displaced);
      await annotate(`prism ${figures(round)}, relief ${figures(flat)} to ${figures(raised)}`);
      expect(round.mean).toBeLessThan(0.5);
      expect(raised.mean).toBeLessThan(flat.mean / 10);
    });
  });
});
