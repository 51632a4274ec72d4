// The tour, from the @burin/* packages.

import { ArcRotateCamera } from "@babylonjs/core/Cameras/arcRotateCamera.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { WebGPUEngine } from "@babylonjs/core/Engines/webgpuEngine.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.js";
import { ImportMeshAsync } from "@babylonjs/core/Loading/sceneLoader.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { Scene } from "@babylonjs/core/scene.js";
import * as loaders from "@burin/loaders";
import * as markings from "@burin/markings";
import * as patches from "@burin/patches";
import * as raster from "@burin/raster";
import * as section from "@burin/section";
import * as textureShift from "@burin/texture-shift";
import * as translucency from "@burin/translucency";
import { tour } from "./tour.js";

const BABYLON = {
  ArcRotateCamera,
  Color3,
  Engine,
  HemisphericLight,
  ImportMeshAsync,
  Plane,
  RawTexture,
  Scene,
  StandardMaterial,
  Vector3,
  WebGPUEngine,
};
const BURIN = {
  ...loaders,
  ...markings,
  ...patches,
  ...raster,
  ...section,
  ...textureShift,
  ...translucency,
};

window.tour = (...args) => tour(BABYLON, BURIN, ...args);

window.inspect = async () => {
  const [{ ShowInspector }, { burinServices }] = await Promise.all([
    import("@babylonjs/inspector"),
    import("@burin/inspector"),
  ]);
  const scene = new Scene(new Engine(document.body.appendChild(document.createElement("canvas"))));
  document.body.style.height = "600px";
  ShowInspector(scene, { serviceDefinitions: burinServices, disableTeachingMoments: true });
};
