import { AssetContainer } from "@babylonjs/core/assetContainer.js";
import { Ray } from "@babylonjs/core/Culling/ray.js";
import { LoadAssetContainerFromSerializedScene } from "@babylonjs/core/Loading/Plugins/babylonFileLoader.js";
import "@babylonjs/core/Materials/colorCurves.js";
import "@babylonjs/core/Materials/imageProcessingConfiguration.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { CreateBox } from "@babylonjs/core/Meshes/Builders/boxBuilder.js";
import "@babylonjs/core/Meshes/mesh.js";
import "@babylonjs/core/Meshes/transformNode.js";
import { SceneSerializer } from "@babylonjs/core/Misc/sceneSerializer.js";
import { beforeEach, describe, expect, test } from "vitest";
import { patch } from "../core/surfaces.fixtures.js";
import { getAppearance, pickedFace, setAppearance } from "../index.js";
import { at, camera, census, near, scene, settled, useScene } from "./scene.fixtures.js";

useScene();
beforeEach(() => void (scene.useRightHandedSystem = true));

const [RED, GREEN, BLUE, WHITE] = [
  [1, 0, 0, 1],
  [0, 1, 0, 1],
  [0, 0, 1, 1],
  [1, 1, 1, 1],
];

/** Three arched tiles, from x = 0 to 3, that face +z. */
const strip = (faceColors = []) => ({
  name: "strip",
  kind: "solid",
  color: RED,
  faces: [0, 1, 2].map((k) => ({
    name: `#${10 + k}`,
    surface: patch(1, 2, (u, v) => [k + u, v, v * (1 - v)]),
    color: faceColors[k],
  })),
});

/** Strips from x = 0, 10 and 20, of which the last two are a sub-assembly. */
function strips({ faceColors, groupColor } = {}) {
  const part = (name, x, color) => ({ name, body: 0, transform: at(x), color });
  const group = {
    name: "group",
    color: groupColor,
    children: [part("b", 10), part("c", 20, groupColor && GREEN)],
  };
  const model = {
    bodies: [strip(faceColors)],
    root: { name: "top", children: [part("a", 0), group] },
    problems: [],
  };
  return settled(model, { up: "y", angle: 3 });
}

const node = (name) => scene.getNodeByName(name);
const pickAt = (x) => scene.pickWithRay(new Ray(new Vector3(x + 0.5, 0.4, 5), new Vector3(0, 0, -1)));

/** The colour and opacity of the triangle that a ray meets in each tile of the strip that begins at `start`. */
function seen(start) {
  return [0, 1, 2].map((k) => {
    const { hit, pickedMesh, subMeshId, faceId } = pickAt(start + k);
    if (!hit) return "nothing";
    const { diffuseColor, emissiveColor, alpha } = pickedMesh.subMeshes[subMeshId].getMaterial();
    const vertex = pickedMesh.getIndices()[3 * faceId];
    const tint = pickedMesh.getVerticesData("color")?.slice(4 * vertex) ?? WHITE;
    return [
      ...diffuseColor
        .add(emissiveColor)
        .asArray()
        .map((value, c) => value * tint[c]),
      alpha,
    ];
  });
}

const all = (color) => [color, color, color];

/** Each submesh of a mesh that is visible, or has instances, is one draw call. */
const drawCalls = () =>
  scene.meshes
    .filter((mesh) => !mesh.isAnInstance && (mesh.isVisible || mesh.hasInstances))
    .reduce((sum, mesh) => sum + (mesh.subMeshes?.length ?? 0), 0);

describe("the model's own colours", () => {
  test("faces of any colours share a draw call, and each opacity has its own", async () => {
    const opaque = await strips({ faceColors: [GREEN, undefined, BLUE] });
    expect([seen(0), seen(20), drawCalls()]).toEqual([[GREEN, RED, BLUE], [GREEN, RED, BLUE], 1]);
    expect(node("a").material.backFaceCulling).toBe(true);
    opaque.dispose();

    const glass = [0, 0, 1, 0.5];
    await strips({ faceColors: [GREEN, glass] });
    expect([seen(10), drawCalls()]).toEqual([[GREEN, glass, RED], 2]);
    expect(node("a").material.subMaterials.map(({ backFaceCulling }) => backFaceCulling)).toEqual([
      false,
      false,
    ]);
  });

  test("they stay when a mesh is given a clone of its material", async () => {
    const glass = [0, 0, 1, 0.5];
    await strips({ faceColors: [GREEN, glass] });
    node("a").material = node("a").material.clone("mine", true);
    scene.render();
    expect(seen(10)).toEqual([GREEN, glass, RED]);
  });

  test.each([true, false])(
    "a container's copies have them (doNotInstantiate: %s)",
    async (doNotInstantiate) => {
      const root = await strips({ groupColor: BLUE });
      const container = new AssetContainer(scene);
      container.addAllAssetsToContainer(root);
      container.removeAllFromScene();
      const [copy] = container.instantiateModelsToScene(undefined, false, { doNotInstantiate }).rootNodes;
      copy.position.x = 100;
      scene.render();
      expect([seen(0), seen(100), seen(120)]).toEqual([all("nothing"), all(RED), all(BLUE)]);
      expect([copy.getChildMeshes().length, root.patchMeshes.length]).toEqual([3, 1]);
    },
  );

  test("the topmost node's colour replaces those below it, and placements alike stay instances of one mesh", async () => {
    await strips({ faceColors: [GREEN], groupColor: BLUE });
    expect([seen(0), seen(10), seen(20), drawCalls()]).toEqual([[GREEN, RED, RED], all(BLUE), all(BLUE), 2]);
  });
});

describe("setAppearance", () => {
  test.each([
    ["the mesh that the others are instances of", "a", 0, 10],
    ["an instance", "b", 10, 0],
  ])("one face of %s changes alone, through refinement, until it is unset", async (_, name, own, other) => {
    const root = await strips();
    const [before, material] = [await census(), node(name).material];
    const face = { mesh: node(name), face: 1 };
    setAppearance(face, { color: Color3.Blue() });
    setAppearance(face, { opacity: 0.25 });
    setAppearance({ ...face, face: 0 }, { isVisible: false });
    const expectChanged = async () => {
      await root.whenSettledAsync();
      expect([seen(own), seen(other), seen(20)]).toEqual([
        ["nothing", [0, 0, 1, 0.25], RED],
        all(RED),
        all(RED),
      ]);
      expect(pickedFace(pickAt(own + 1))).toMatchObject({ face: 1, name: "#11" });
      expect(pickedFace(pickAt(own + 2)).mesh).toBe(face.mesh);
      return face.mesh.getTotalIndices();
    };
    const coarse = await expectChanged();
    root.pixelError = 0.01;
    expect(await expectChanged()).toBeGreaterThan(3 * coarse);
    expect(getAppearance(face)).toEqual({ color: Color3.Blue(), opacity: 0.25 });

    setAppearance(face, { color: undefined, opacity: undefined });
    setAppearance({ ...face, face: 0 }, null);
    scene.render();
    expect([seen(own), drawCalls(), await census()]).toEqual([all(RED), 1, before]);
    expect(face.mesh.material).toBe(material);
  });

  test("each property comes from the nearest node that sets it, so one part can be isolated", async () => {
    const root = await strips();
    setAppearance(node("group"), { color: Color3.Green(), opacity: 0.5 });
    setAppearance(node("c"), { opacity: 1 });
    await Promise.resolve();
    expect([seen(0), seen(10), seen(20)]).toEqual([all(RED), all([0, 1, 0, 0.5]), all(GREEN)]);
    setAppearance(root, { isVisible: false });
    setAppearance(node("c"), { isVisible: true });
    await Promise.resolve();
    expect([seen(0), seen(10), seen(20), drawCalls()]).toEqual([
      all("nothing"),
      all("nothing"),
      all(GREEN),
      1,
    ]);
    expect([node("a").faces, node("a").edges]).toEqual([[], []]);
  });

  test("a highlight tints and glows, and leaves the colour for when it ends", async () => {
    await strips();
    setAppearance(node("b"), { color: Color3.Green(), highlight: Color3.Blue() });
    scene.render();
    expect([seen(10)[0], node("b").material.emissiveColor.b > 0]).toEqual([near([0, 0.25, 0.75, 1]), true]);
    setAppearance(node("b"), { highlight: false });
    scene.render();
    expect([seen(10)[0], node("b").material.emissiveColor.b]).toEqual([GREEN, 0]);
  });

  test("a slider leaves nothing behind, and disposing takes every look along", async () => {
    const empty = await census();
    const root = await strips({ faceColors: [[0, 0, 1, 0.5]] });
    const slide = (opacity) => {
      setAppearance({ mesh: node("b"), face: 1 }, { opacity });
      scene.render();
      return census();
    };
    expect(await slide(0.1)).toEqual(await slide(0.2));
    root.dispose();
    expect(await census()).toEqual(empty);
  });

  test("a material and properties set on the first mesh hold for instances of other looks", async () => {
    await strips({ faceColors: [GREEN] });
    setAppearance({ mesh: node("b"), face: 2 }, { color: Color3.Blue() });
    scene.render();
    Object.assign(node("a"), { material: new StandardMaterial("white", scene), visibility: 0.5 });
    scene.render();
    expect([seen(0), seen(10), node("b").visibility]).toEqual([all(WHITE), [WHITE, WHITE, BLUE], 0.5]);
    node("a").material = null;
    scene.render();
    expect([seen(0), seen(10)]).toEqual([
      [GREEN, RED, RED],
      [GREEN, RED, BLUE],
    ]);
  });

  test("a material of the user's is the mesh's own even where the model has two", async () => {
    await strips({ faceColors: [[0, 0, 1, 0.5]] });
    const material = new StandardMaterial("white", scene);
    node("a").material = material;
    scene.render();
    expect([node("a").material === material, seen(10)]).toEqual([true, all(WHITE)]);
  });

  test("a mesh can be given the material of another of the model's bodies", async () => {
    const children = [0, 1].map((body) => ({ name: `part ${body}`, body, transform: at(10 * body) }));
    const bodies = [strip(), { ...strip(), color: GREEN }];
    await settled({ bodies, root: { name: "top", children }, problems: [] }, { up: "y" });
    node("part 0").material = node("part 1").material;
    scene.render();
    expect(seen(0)).toEqual(all(GREEN));
  });

  test("an instance that joins another's look is culled by its own place", async () => {
    await strips();
    for (const name of ["b", "c"]) {
      setAppearance({ mesh: node(name), face: 1 }, { highlight: true });
      scene.render();
    }
    const centres = node("c").subMeshes.map((subMesh) => subMesh.getBoundingInfo().boundingBox.centerWorld.x);
    expect(centres).toEqual([21.5, 21.5]);
  });

  test("a clone has its original's looks, and then its own", async () => {
    const root = await strips({ groupColor: BLUE });
    setAppearance({ mesh: node("c"), face: 0 }, { color: Color3.Green() });
    setAppearance(node("group"), { opacity: 0.5 });
    scene.render();
    const copy = root.clone("copy");
    copy.position.x = 100;
    setAppearance(node("group"), null);
    scene.render();
    const [green, blue] = [GREEN, BLUE].map((color) => color.with(3, 0.5));
    expect([seen(20), seen(100), seen(120)]).toEqual([[GREEN, BLUE, BLUE], all(RED), [green, blue, blue]]);
  });

  test("a saved scene has the looks, on plain meshes", async () => {
    const root = await strips({ faceColors: [GREEN], groupColor: BLUE });
    setAppearance({ mesh: node("c"), face: 1 }, { opacity: 0.5 });
    await root.whenSettledAsync();
    const expected = [0, 10, 20].map(seen);
    const saved = JSON.stringify(SceneSerializer.Serialize(scene));
    root.dispose(false, true);
    LoadAssetContainerFromSerializedScene(scene, saved, "").addAllToScene();
    scene.render();
    expect([0, 10, 20].map(seen)).toEqual(expected);
    expect(expected[2]).toEqual([BLUE, BLUE.with(3, 0.5), BLUE]);
  });

  test("what is hidden is not refined for", async () => {
    const root = await strips();
    Object.assign(camera, { target: new Vector3(21, 0.5, 0), radius: 0.5 });
    const vertices = () => root.whenSettledAsync().then(() => node("a").getTotalVertices());
    const close = await vertices();
    setAppearance(node("c"), { isVisible: false });
    expect(await vertices()).toBeLessThan(close / 2);
  });

  test("a wrong argument is named, and changes nothing", async () => {
    await strips();
    const mesh = node("b");
    expect(() => setAppearance({ mesh, face: 3 }, {})).toThrow(
      "target.face must be a whole number of at least 0 and up to 2",
    );
    expect(() => setAppearance({ mesh: CreateBox("box", {}, scene), face: 0 }, {})).toThrow("target must be");
    expect(() => setAppearance(undefined, {})).toThrow("target must be");
    expect(() => setAppearance(mesh, { colour: Color3.Red() })).toThrow('has no option "colour"');
    expect(() => setAppearance(mesh, { opacity: 0.5, color: "red" })).toThrow("color must be a Color3");
    expect(() => setAppearance(mesh, { opacity: 2 })).toThrow("opacity must be");
    expect(getAppearance(mesh)).toEqual({});
  });
});

test("a pick that hits nothing, or no model, names no face", async () => {
  const { model } = await strips();
  CreateBox("box", {}, scene).position.set(5.5, 0.5, 0);
  scene.render();
  expect([pickAt(5).hit, pickedFace(pickAt(5)), pickedFace(pickAt(7))]).toEqual([true, undefined, undefined]);
  expect(pickedFace(pickAt(22)).body).toBe(model.bodies[0]);
});
