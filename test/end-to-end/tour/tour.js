// Uses every technique, from whichever Babylon.js and Burin it is given, and reports how the picture came out.

export async function tour(BABYLON, BURIN, isWebGpu, bytes) {
  const canvas = Object.assign(document.createElement("canvas"), { width: 160, height: 160 });
  const engine = isWebGpu
    ? new BABYLON.WebGPUEngine(canvas, { antialias: false })
    : new BABYLON.Engine(canvas);
  if (isWebGpu) await engine.initAsync();
  const scene = new BABYLON.Scene(engine);
  const camera = new BABYLON.ArcRotateCamera(
    "camera",
    -1,
    1.1,
    0.3,
    new BABYLON.Vector3(-0.09, 0.04, -0.075),
    scene,
  );
  Object.assign(camera, { minZ: 0.02, maxZ: 2 });
  new BABYLON.HemisphericLight("sky", BABYLON.Vector3.Up(), scene).intensity = 0.9;

  BURIN.registerCadLoaders();
  const [root] = (await BABYLON.ImportMeshAsync(Uint8Array.from(bytes), scene, { pluginExtension: ".stp" }))
    .meshes;
  BURIN.setAppearance(root, { opacity: 0.4 });
  const rod = root.patchMeshes.find(({ name }) => name === "rod");
  const stripes = BABYLON.RawTexture.CreateRGBATexture(
    Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 255),
    2,
    1,
    scene,
    false,
    false,
    2,
  );
  rod.material = Object.assign(new BABYLON.StandardMaterial("stripes", scene), { diffuseTexture: stripes });
  BURIN.applyTextureShift(rod);
  BURIN.createSection(root, { plane: new BABYLON.Plane(0, 0, -1, -0.13), hatch: false });
  const pipeline = new BURIN.TranslucencyPipeline("glass", scene);

  const context = new OffscreenCanvas(160, 160).getContext("2d", { willReadFrequently: true });
  const draw = async () => {
    await Promise.all([root.whenSettledAsync(), scene.whenReadyAsync()]);
    engine.beginFrame();
    scene.render();
    engine.endFrame();
    context.drawImage(canvas, 0, 0);
    return pipeline.isSettled ? context.getImageData(0, 0, 160, 160) : draw();
  };
  const surfaces = await draw();
  const reference = await BURIN.renderSceneAsync(scene, { path: "oracle" });
  const { unserved, mode } = pipeline.statistics;
  BURIN.createEdges(root, { color: BABYLON.Color3.White() });
  const report = {
    version: BABYLON.Engine.Version,
    usesWorker: root.usesWorker,
    mode,
    unserved: unserved.length,
    coveredPixels: reference.ids.filter((id) => id >= 0).length,
    rmse: BURIN.compareImages(reference, surfaces).rmse,
    edgePixels: BURIN.compareImages(surfaces, await draw(), { tolerance: 20 }).differingPixels,
  };
  engine.dispose();
  return report;
}
