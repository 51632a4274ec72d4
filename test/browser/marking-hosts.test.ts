import { Bone } from "@babylonjs/core/Bones/bone.js";
import { Skeleton } from "@babylonjs/core/Bones/skeleton.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Matrix, Vector2, Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateGround } from "@babylonjs/core/Meshes/Builders/groundBuilder.js";
import { CreateSphere } from "@babylonjs/core/Meshes/Builders/sphereBuilder.js";
import "@babylonjs/core/Meshes/instancedMesh.js";
import "@babylonjs/core/Meshes/thinInstanceMesh.js";
import { MorphTarget } from "@babylonjs/core/Morph/morphTarget.js";
import { MorphTargetManager } from "@babylonjs/core/Morph/morphTargetManager.js";
import { createEdges, createMarkings } from "@burin/markings";
import { addModelAsync, setAppearance } from "@burin/patches";
import { plate, PLATE, unlitMaterial } from "@burin/playground/shapes";
import { compareImages } from "@burin/raster";
import { expect, test, vi } from "vitest";
import { blue, GREEN, inked, RED, shoot } from "../support/ink.js";
import { ACROSS_A_FACE, at, box, decorate, sheet, SIZE, STROKE } from "../support/marked-hosts.js";
import { capture, expectSamePicture, frame, onBothBackEnds, orbit } from "../support/stage.js";

const PLACES = [
  Matrix.Translation(-0.9, 0, -0.5),
  Matrix.Scaling(0.5, 1.5, 0.8).multiply(Matrix.Translation(0.9, 0, 0.5)),
];

/** The scene must look the same with its meshes replaced by plain boxes that have these matrices. */
async function expectLikeBoxes(scene, matrices) {
  const actual = await shoot(scene);
  for (const mesh of scene.meshes) mesh.setEnabled(false);
  for (const matrix of matrices) {
    const plain = box(scene);
    decorate(plain);
    plain.freezeWorldMatrix(matrix);
  }
  expect(inked(actual).length).toBeGreaterThan(100);
  expect(compareImages(await shoot(scene), actual, { tolerance: 40 }).differingPixels).toBeLessThan(4);
}

onBothBackEnds(
  "lines that follow their host",
  (stage) => {
    test("a mirrored, stretched host looks like the same shape baked, and dispose leaves nothing", async () => {
      const { scene, engine } = stage;
      const host = box(scene);
      host.scaling.set(-2, 0.4, 1.2);
      const bare = await shoot(scene);
      const textures = engine.getLoadedTexturesCache().length;
      const edges = createEdges(host, { color: RED, width: 4 });
      const scaled = await shoot(scene);
      host.bakeCurrentTransformIntoVertices();
      edges.refresh();
      expect(inked(scaled).length).toBeGreaterThan(500);
      expect(compareImages(await shoot(scene), scaled, { tolerance: 40 }).differingPixels).toBeLessThan(4);
      edges.dispose();
      expectSamePicture(bare, await shoot(scene));
      expect(engine.getLoadedTexturesCache().length).toBe(textures);
    });

    test("instances, mirrored or made later, share one draw", async () => {
      const { scene, engine } = stage;
      const host = box(scene);
      const [edges] = decorate(host);
      const places = [...PLACES, Matrix.Scaling(-0.4, 0.4, 0.4).multiply(Matrix.Translation(0, 1.1, 0))];
      for (const place of places) host.createInstance("instance").freezeWorldMatrix(place);
      host.createInstance("disabled").setEnabled(false);
      host.isVisible = false;
      await shoot(scene);
      const draws = [false, true].map((isEnabled) => {
        edges.isEnabled = isEnabled;
        engine._drawCalls.fetchNewFrame();
        frame(scene);
        return engine._drawCalls.current;
      });
      expect(draws[1] - draws[0]).toBe(1);
      await expectLikeBoxes(scene, places);
    });

    test("thin instances", async () => {
      const host = box(stage.scene);
      decorate(host);
      host.position.y = 0.3;
      host.thinInstanceAdd(PLACES);
      await expectLikeBoxes(
        stage.scene,
        PLACES.map((place) => place.multiply(Matrix.Translation(0, 0.3, 0))),
      );
    });

    test("morphs and skinning together", async () => {
      const { scene } = stage;
      const host = box(scene);
      const target = new MorphTarget("tall", 0, scene);
      target.setPositions(
        host.getVerticesData("position").map((value, k) => (k % 3 === 1 ? 2 * value : value)),
      );
      host.morphTargetManager = new MorphTargetManager(scene);
      host.morphTargetManager.addTarget(target);
      host.skeleton = new Skeleton("skeleton", "skeleton", scene);
      const [, lid] = ["base", "lid"].map((name) => new Bone(name, host.skeleton, null, Matrix.Identity()));
      const isTop = Array.from({ length: 24 }, (_, k) => host.getVerticesData("position")[3 * k + 1] > 0);
      host.setVerticesData(
        "matricesIndices",
        isTop.flatMap(() => [0, 1, 0, 0]),
      );
      host.setVerticesData(
        "matricesWeights",
        isTop.flatMap((top) => (top ? [0, 1, 0, 0] : [1, 0, 0, 0])),
      );
      decorate(host);
      await shoot(scene);
      target.influence = 0.5;
      lid.position = new Vector3(0.6, 0, 0);
      await capture(scene);
      // Half as tall again, with its top slid along x.
      const sheared = Matrix.FromValues(1, 0, 0, 0, 0.6, 1.5, 0, 0, 0, 0, 1, 0, 0.3, 0, 0, 1);
      await expectLikeBoxes(scene, [sheared]);
    });

    test("clip planes of the scene and of the material", async () => {
      const { scene } = stage;
      const host = sheet(scene);
      createMarkings(host, {
        lines: [STROKE],
        decals: [[at(-40, -5), at(40, -5), at(0, -30)]],
        width: 2,
        color: RED,
      });
      scene.clipPlane = new Plane(1, 0, 0, -20);
      host.material.clipPlane3 = new Plane(-1, 0, 0, -10);
      const columns = inked(await shoot(scene), 200).map((pixel) => pixel % SIZE);
      expect([Math.min(...columns), Math.max(...columns)]).toEqual([54, 83]);
    });

    test("layer masks, enabling, and disposal of the host", async () => {
      const { scene } = stage;
      const host = box(scene);
      const overlays = decorate(host);
      const hasInk = async () => inked(await shoot(scene)).length > 0;
      host.layerMask = 0x10_00_00_00;
      expect(await hasInk()).toBe(false);
      scene.activeCamera.layerMask = host.layerMask;
      expect(await hasInk()).toBe(true);
      host.setEnabled(false);
      expect(await hasInk()).toBe(false);
      host.dispose();
      expect(overlays.map(({ segmentCount }) => segmentCount)).toEqual([0, 0]);
    });

    test("lines stay on a CAD body as it refines, and on an instance whose look changes", async () => {
      const { scene } = stage;
      const { hole, thickness } = PLATE;
      orbit(scene, { beta: 0.7, radius: 40 }).target.set(-hole.x, 4, -hole.y);
      const root = await addModelAsync(scene, plate(), { unit: "mm", tolerance: 1 });
      const [body] = root.patchMeshes;
      body.material = unlitMaterial(scene, Color3.Blue());
      const onWall = (turn) =>
        new Vector3(
          hole.x + hole.radius * Math.cos(turn),
          hole.y + hole.radius * Math.sin(turn),
          thickness / 2,
        );
      const markings = createMarkings(body, {
        uvLines: [{ points: [new Vector2(0, 0.5), new Vector2(1, 0.5)], face: 2 }],
        color: RED,
      });
      const coarse = markings.segmentCount;
      root.configure({ tolerance: 0.001, angle: 0.05 });
      await root.whenSettledAsync();
      const byUv = await shoot(scene);
      expect(markings.segmentCount).toBeGreaterThan(3 * coarse);
      markings.update({
        uvLines: [],
        lines: [Array.from({ length: 97 }, (_, k) => onWall((k * Math.PI) / 48))],
      });
      const byProjection = await shoot(scene);
      expect(inked(byUv).length).toBeGreaterThan(80);
      expect(compareImages(byUv, byProjection, { tolerance: 110 }).differingPixels).toBeLessThan(6);

      const instance = body.createInstance("instance");
      instance.parent = body.parent;
      body.isVisible = false;
      markings.dispose();
      createEdges(root, { color: RED });
      const plain = inked(await shoot(scene), 200);
      setAppearance(instance, { color: GREEN });
      await root.whenSettledAsync();
      expect(plain.length).toBeGreaterThan(100);
      expect(inked(await shoot(scene), 200)).toEqual(plain);
    });

    test("a lower level of detail gets its own edges, also on instances", async () => {
      const { scene } = stage;
      const host = Object.assign(CreateSphere("fine", { segments: 4 }, scene), { material: blue(scene) });
      host.addLODLevel(1, box(scene));
      host.freezeWorldMatrix(PLACES[0]);
      host.createInstance("instance").freezeWorldMatrix(PLACES[1]);
      createEdges(host, { color: RED, creaseAngle: 1 });
      createMarkings(host, { lines: ACROSS_A_FACE, color: RED });
      await capture(scene);
      await expectLikeBoxes(scene, PLACES);
    });

    test("a frame makes the same calls, and reads no vertices, however many edges there are", async () => {
      const { scene, engine } = stage;
      orbit(scene, { beta: 1 });
      const device = engine._gl ?? engine._device.queue;
      const uploads = stage.isWebGpu
        ? ["writeBuffer", "writeTexture"]
        : ["bufferData", "bufferSubData", "texImage2D"];
      const counts = [];
      for (const subdivisions of [1, 40]) {
        const host = Object.assign(CreateGround("ground", { subdivisions }, scene), {
          material: blue(scene),
        });
        createEdges(host, { creaseAngle: 0, hidden: "dashed" });
        await capture(scene);
        const reads = ["getVerticesData", "getIndices"].map((name) => vi.spyOn(host.geometry, name));
        const writes = uploads.map((name) => vi.spyOn(device, name).mockClear());
        engine._drawCalls.fetchNewFrame();
        frame(scene);
        const sizes = writes.flatMap(({ mock }) => mock.calls.flat().map((data) => data?.byteLength ?? 0));
        for (const read of reads) expect(read).not.toHaveBeenCalled();
        counts.push({ draws: engine._drawCalls.current, sizes });
        host.dispose();
      }
      expect(counts[1]).toEqual(counts[0]);
    });
  },
  { size: SIZE },
);
