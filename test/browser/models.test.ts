import { FreeCamera } from "@babylonjs/core/Cameras/freeCamera.js";
import "@babylonjs/core/Culling/ray.js";
import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Logger } from "@babylonjs/core/Misc/logger.js";
import { addModel, addModelAsync, pickedFace, setAppearance } from "@burin/patches";
import { PLATE, plate } from "@burin/playground/shapes";
import { expect, onTestFinished, test, vi } from "vitest";
import { expectOraclesView, savePictures } from "../support/pictures.js";
import { capture, expectSamePicture, frame, onBothBackEnds, pixelAt, pixelsWhere } from "../support/stage.js";

const SIZE = 256;
const FOV = 0.6;

/** The colour channel of each, where the plate is painted. */
const [WALL, TOP, BACKGROUND] = [0, 1, 2];

/** SwiftShader snaps vertices to a sixteenth of a pixel, and clips triangles that are far larger than the view. */
const GPU_PIXELS = 0.15;

const { hole, thickness, halfLength, halfWidth } = PLATE;

/** Gives a light that shows each colour as it is. */
function flatLight(scene) {
  const light = new HemisphericLight("sky", Vector3.Up(), scene);
  return Object.assign(light, { groundColor: Color3.White(), specular: Color3.Black() });
}

/** Its top is green, and all else red. */
function paintedPlate() {
  const model = plate();
  const [body] = model.bodies;
  const faces = body.faces.map((face) => ({
    ...face,
    color: face.name === "top" ? [0, 1, 0, 1] : [1, 0, 0, 1],
  }));
  return { ...model, bodies: [{ ...body, faces }] };
}

/** What a ray from above meets first, in closed form. */
function meets(origin, direction) {
  const at = (z) => origin.add(direction.scale((z - origin.z) / direction.z));
  const isInHole = ({ x, y }) => Math.hypot(x - hole.x, y - hole.y) < hole.radius;
  const [high, low] = [at(thickness), at(0)];
  if (isInHole(high)) return isInHole(low) ? BACKGROUND : WALL;
  // The share of the way from the upper plane to the lower in which the ray is within the outline.
  const spans = [
    [high.x, low.x, halfLength],
    [high.y, low.y, halfWidth],
  ].map(([from, to, half]) =>
    [-half, half].map((side) => (side - from) / (to - from)).toSorted((a, b) => a - b),
  );
  const [enter, leave] = [Math.max(spans[0][0], spans[1][0]), Math.min(spans[0][1], spans[1][1])];
  return enter > Math.min(1, leave) || leave < 0 ? BACKGROUND : enter > 0 ? WALL : TOP;
}

/** Aims at the far rim of the hole, in a scene whose space is the model's. Gives what is truly at each point on screen. */
function zoomOnRim(camera, zoom, angle) {
  const target = new Vector3(Math.cos(angle), Math.sin(angle), 0).scale(hole.radius);
  target.addInPlaceFromFloats(hole.x, hole.y, thickness);
  const forward = new Vector3(0.2, 0.5, -1).normalize();
  const right = forward.cross(new Vector3(0, 1, 0)).normalize();
  const up = right.cross(forward);
  const half = 80 / zoom;
  const isParallel = camera.mode === 1;
  const distance = isParallel ? 200 : half / Math.tan(FOV / 2);
  const eye = target.subtract(forward.scale(distance));
  Object.assign(camera, { position: eye, fov: FOV, minZ: distance / 10, maxZ: distance + 200 });
  Object.assign(camera, { orthoLeft: -half, orthoRight: half, orthoBottom: -half, orthoTop: half });
  camera.setTarget(target);
  return (x, y) => {
    const offset = right.scale(((2 * x) / SIZE - 1) * half).add(up.scale((1 - (2 * y) / SIZE) * half));
    return isParallel ? meets(eye.add(offset), forward) : meets(eye, forward.scale(distance).add(offset));
  };
}

/** The pixels that show what is truly nowhere within `reach` of their centres. A crack is among them. */
function wrongPixels(picture, truthAt, reach) {
  const around = Array.from({ length: 32 }, (_, k) => [Math.cos(k * 0.196), Math.sin(k * 0.196)]);
  let wrong = 0;
  for (let y = 0.5; y < SIZE; y++) {
    for (let x = 0.5; x < SIZE; x++) {
      const shown = pixelAt(picture, x - 0.5, y - 0.5).findIndex((value) => value > 128);
      if (truthAt(x, y) === shown) continue;
      if (!around.some(([cos, sin]) => truthAt(x + reach * cos, y + reach * sin) === shown)) wrong++;
    }
  }
  return wrong;
}

/** Looks down on the scene's x and z, with 1 mm to a pixel. */
function lookDown(scene) {
  const camera = new FreeCamera("camera", new Vector3(0, 0.2, 0), scene);
  const half = SIZE / 2000;
  Object.assign(camera, {
    mode: 1,
    minZ: 0.01,
    orthoLeft: -half,
    orthoRight: half,
    orthoBottom: -half,
    orthoTop: half,
  });
  // The model's y points up the screen.
  camera.upVector = new Vector3(0, 0, -1);
  camera.rotation.set(
    scene.useRightHandedSystem ? -Math.PI / 2 : Math.PI / 2,
    scene.useRightHandedSystem ? 0 : Math.PI,
    0,
  );
  return camera;
}

/** Where `lookDown` shows a point of the model. */
const onScreen = (x, y) => [SIZE / 2 + x, SIZE / 2 - y];

/** Three plates in a column, of which the lowest is mirrored in x. */
function threePlates(model) {
  const placed = (name, y, mirror) => ({
    name,
    body: 0,
    transform: [mirror, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, y, 0, 1],
  });
  return {
    ...model,
    root: { name: "column", children: [placed("a", 80, 1), placed("b", 0, 1), placed("c", -80, -1)] },
  };
}

onBothBackEnds(
  "a model",
  (stage) => {
    test.for([
      ["perspective", 0],
      ["parallel", 1],
    ])(
      "stays within pixelError up to a 1000× %s zoom on a hole, and coarsens again",
      async ([, mode], { annotate }) => {
        const { scene } = stage;
        Object.assign(scene, { useRightHandedSystem: true }).clearColor.b = 1;
        const camera = Object.assign(new FreeCamera("camera", Vector3.Zero(), scene), { mode });
        flatLight(scene);
        const root = await addModelAsync(scene, paintedPlate(), { unit: "mm", up: "y" });
        await capture(scene);
        // The first mesh is too coarse for this, so the measure can fail.
        const close = zoomOnRim(camera, 100, 1.1);
        expect(wrongPixels(frame(scene), close, 0.5 + GPU_PIXELS)).toBeGreaterThan(100);

        const counts = [];
        for (const [zoom, angle] of [1, 4, 30, 200, 1000, 1000, 1].map((value, k) => [value, 1 + 0.13 * k])) {
          const truthAt = zoomOnRim(camera, zoom, angle);
          await root.whenSettledAsync();
          const picture = frame(scene);
          const wrong = wrongPixels(picture, truthAt, 0.5 + GPU_PIXELS);
          if (wrong > 0) await savePictures([picture]);
          expect(wrong, `wrong pixels at ${zoom}×`).toBe(0);
          counts.push(root.patchMeshes[0].getTotalIndices() / 3);
        }
        await annotate(`triangles at 1, 4, 30, 200, 1000, 1000 and 1×: ${counts.join(", ")}`);
        expect([root.usesWorker, root.problems]).toEqual([true, []]);
        expect(counts.at(-1)).toBeLessThanOrEqual(1.5 * counts[0]);
      },
    );

    test.each([false, true])(
      "is not mirrored, and is lit from outside (right-handed: %s)",
      async (isRightHanded) => {
        const { scene } = stage;
        scene.useRightHandedSystem = isRightHanded;
        lookDown(scene);
        const sun = Object.assign(new DirectionalLight("sun", Vector3.Down(), scene), {
          specular: Color3.Black(),
        });
        const model = paintedPlate();
        // Without its top, a sheet shows the back of its bottom.
        const sheet = { ...model.bodies[0], kind: "sheet", faces: model.bodies[0].faces.slice(1) };
        for (const [body, lit] of [
          [model.bodies[0], [0, 255, 0]],
          [sheet, [255, 0, 0]],
        ]) {
          const root = addModel(scene, threePlates({ ...model, bodies: [body] }));
          await root.whenSettledAsync();
          const colorsAt = (picture) =>
            [80, 0, -80].flatMap((y) =>
              [-hole.x, hole.x].map((x) => pixelAt(picture, ...onScreen(x, y + hole.y + 6))),
            );
          const dark = [0, 0, 0];
          sun.direction = Vector3.Down();
          expect(colorsAt(await capture(scene))).toEqual([lit, dark, lit, dark, dark, lit]);
          sun.direction = Vector3.Up();
          expect(colorsAt(frame(scene)).flat()).toEqual(Array(18).fill(0));
          root.dispose();
        }
      },
    );

    test("draws and picks each placement in its own look, from the next frame on and after refinement", async () => {
      const { scene, engine } = stage;
      lookDown(scene);
      flatLight(scene);
      const root = addModel(scene, threePlates(paintedPlate()));
      await root.whenSettledAsync();
      const plain = await capture(scene);
      const [a, b, c] = root.getChildMeshes();
      const tops = (picture) => [80, 0, -80].map((y) => pixelAt(picture, ...onScreen(0, y)));
      const pick = (y) => pickedFace(scene.pick(...onScreen(0, y)));
      const drawCalls = () => {
        engine._drawCalls.fetchNewFrame();
        frame(scene);
        return engine._drawCalls.current;
      };
      // Babylon.js draws the mirrored one by itself.
      expect(drawCalls()).toBe(2);

      setAppearance(pick(0), { color: Color3.Blue() });
      setAppearance(pick(-80), { isVisible: false });
      setAppearance(a, { opacity: 0.4 });
      const expected = [
        [0, 102, 0],
        [0, 0, 255],
        [255, 0, 0],
      ];
      const styled = await capture(scene);
      expect(tops(styled)).toEqual(expected);
      await expectOraclesView(scene, styled);

      root.pixelError = 0.02;
      const before = a.getTotalIndices();
      await root.whenSettledAsync();
      expect(a.getTotalIndices()).toBeGreaterThan(before);
      expect(tops(frame(scene))).toEqual(expected);
      const picks = [80, 0, -80].map(pick).map(({ mesh, name }) => `${name} of ${mesh.name}`);
      expect(picks).toEqual(["top of a", "top of b", "bottom of c"]);

      setAppearance({ mesh: b, face: 0 }, { highlight: Color3.Red() });
      await new Promise((resume) => setTimeout(resume, 50));
      expect(tops(frame(scene))[1]).toEqual([191, 0, 64]);

      root.pixelError = 0.5;
      for (const target of [a, { mesh: b, face: 0 }, { mesh: c, face: 0 }]) setAppearance(target, null);
      await root.whenSettledAsync();
      expect([tops(await capture(scene)), drawCalls()]).toEqual([tops(plain), 2]);
    });

    test("keeps drawing instances as looks and triangles come and go, and gives back every buffer", async () => {
      const { scene, engine } = stage;
      // WebGPU then replays draws that it has recorded.
      if (stage.isWebGpu) engine.compatibilityMode = false;
      onTestFinished(() => void (engine.compatibilityMode = true));
      const makers = ["createVertexBuffer", "createDynamicVertexBuffer", "createIndexBuffer"];
      const spies = makers.map((name) => vi.spyOn(engine, name));
      const liveBuffers = () =>
        spies.flatMap(({ mock }) => mock.results).filter(({ value }) => value.references > 0);
      lookDown(scene);
      flatLight(scene);
      const root = addModel(scene, threePlates(paintedPlate()));
      const [a, b] = root.getChildMeshes();
      const pictureAt = async (pixelError) => {
        root.pixelError = pixelError;
        await root.whenSettledAsync();
        return capture(scene);
      };

      await pictureAt(0.5);
      setAppearance(root, { isVisible: false });
      expect(pixelsWhere(await pictureAt(0.01), (red, green) => red + green > 0)).toEqual([]);
      setAppearance(root, null);
      setAppearance({ mesh: a, face: 0 }, { opacity: 0.5 });
      setAppearance(b, { color: Color3.Blue() });
      await pictureAt(2);
      await pictureAt(0.01);
      await expectOraclesView(scene, frame(scene));

      expect(liveBuffers().length).toBeGreaterThan(5);
      root.dispose();
      expect(liveBuffers()).toHaveLength(0);
    });

    test("looks the same from the user's worker, and from the main thread when a worker fails", async () => {
      const { scene } = stage;
      lookDown(scene);
      flatLight(scene);
      const pictureWith = async (createWorker, usesWorker) => {
        const root = addModel(scene, paintedPlate(), { createWorker });
        await root.whenSettledAsync();
        expect(root.usesWorker).toBe(usesWorker);
        const picture = await capture(scene);
        root.dispose();
        return picture;
      };
      const inlined = await pictureWith(undefined, true);
      expect(pixelAt(inlined, ...onScreen(0, 0))).toEqual([0, 255, 0]);
      const named = () => new Worker(new URL("../support/worker.ts", import.meta.url), { type: "module" });
      expectSamePicture(inlined, await pictureWith(named, true));

      const warned = vi.mocked(Logger.Warn).mockReturnValue();
      const broken = () => new Worker(URL.createObjectURL(new Blob(["throw new Error('no luck')"])));
      expectSamePicture(inlined, await pictureWith(broken, false));
      expect(warned.mock.calls.splice(0)).toEqual([[expect.stringContaining("no luck")]]);
    });
  },
  { size: SIZE },
);
