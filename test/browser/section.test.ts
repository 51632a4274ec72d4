import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import { CreateTorus } from "@babylonjs/core/Meshes/Builders/torusBuilder.js";
import { createEdges } from "@burin/markings";
import { unlitMaterial } from "@burin/playground/shapes";
import { createSection } from "@burin/section";
import { expect, test } from "vitest";
import { blue, expectWithin, GREEN, inkArea, RED, shoot } from "../support/ink.js";
import { expectOraclesView } from "../support/pictures.js";
import { expectSamePicture, onBothBackEnds, orbit, pixelsWhere } from "../support/stage.js";

const size = 256;
/** Pixels to a unit. */
const SCALE = 64;

/** A ring that faces a parallel camera, lit so that what faces it shows its own colour. */
function ring(scene) {
  orbit(scene, { halfHeight: 2 });
  new HemisphericLight("front", new Vector3(0, 0, -1), scene).specular = Color3.Black();
  const torus = CreateTorus("torus", { diameter: 2.4, thickness: 1, tessellation: 96 }, scene);
  torus.rotation.x = Math.PI / 2;
  return Object.assign(torus, { material: blue(scene) });
}

const greenArea = (image) => pixelsWhere(image, (_, green) => green > 60).length / SCALE ** 2;
const nearHalfOff = (offset = 0) => new Plane(0, 0, -1, offset);

onBothBackEnds(
  "a section",
  (stage) => {
    test("caps the cut, follows its plane, and is outlined by createEdges", async () => {
      const { scene } = stage;
      const torus = ring(scene);
      const whole = await shoot(scene);
      const section = createSection(torus, { plane: nearHalfOff(-0.3), color: GREEN, hatch: false });
      const image = await shoot(scene);
      expectWithin(greenArea(image), 2 * Math.PI * 1.2 * 0.8, 0.01);
      await expectOraclesView(scene, image);

      createEdges(section.caps, { color: RED, width: 2 });
      section.plane.d = 0;
      await shoot(scene);
      expectWithin(inkArea(await shoot(scene)), 2 * SCALE * 2 * Math.PI * (0.7 + 1.7), 0.05);
      section.dispose();
      expectSamePicture(whole, await shoot(scene));
    });

    test("hatches at the spacing that it is given", async () => {
      const { scene } = stage;
      createSection(ring(scene), { plane: nearHalfOff(), color: GREEN, hatchSpacing: 0.25 });
      const { color } = await shoot(scene);
      // Along a row that stays on the cap, lines at 45° come √2 spacings apart.
      const row = Array.from({ length: 150 }, (_, k) => color[4 * ((size / 2 - SCALE) * size + 53 + k) + 1]);
      const starts = [...row.keys()].filter((k) => row[k] < 200 && row[k - 1] >= 200);
      expect(starts.length).toBeGreaterThan(4);
      expectWithin((starts.at(-1) - starts[0]) / (starts.length - 1), Math.SQRT2 * 0.25 * SCALE, 0.02);
    });

    test("cuts the cap of another, reaches a frozen material, and spares other meshes", async () => {
      const { scene } = stage;
      const torus = ring(scene);
      const bystander = Object.assign(CreateBox("box", { size: 0.5 }, scene), {
        material: unlitMaterial(scene, RED),
      });
      bystander.position.set(0.25, 0, -1);
      await shoot(scene);
      torus.material.freeze();
      createSection(torus, { plane: nearHalfOff(), color: GREEN, hatch: false });
      createSection(torus, { plane: new Plane(1, 0, 0, 0) });
      await shoot(scene);
      const image = await shoot(scene);
      expectWithin(greenArea(image), Math.PI * 1.2, 0.01);
      expect(pixelsWhere(image, (_, __, blueness) => blueness > 60).length).toBeLessThan(20);
      expectWithin(inkArea(image), (0.5 * SCALE) ** 2, 0.01);
    });
  },
  { size },
);
