// Prints what importing every package changes on the prototypes of Babylon's main classes.

import { Camera } from "@babylonjs/core/Cameras/camera.pure.js";
import { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.pure.js";
import { ThinEngine } from "@babylonjs/core/Engines/thinEngine.pure.js";
import { Material } from "@babylonjs/core/Materials/material.pure.js";
import { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.pure.js";
import { Mesh } from "@babylonjs/core/Meshes/mesh.pure.js";
import { RenderingGroup } from "@babylonjs/core/Rendering/renderingGroup.js";
import { Scene } from "@babylonjs/core/scene.pure.js";

const members = () =>
  [AbstractEngine, AbstractMesh, Camera, Material, Mesh, RenderingGroup, Scene, ThinEngine].flatMap((type) =>
    Object.entries(Object.getOwnPropertyDescriptors(type.prototype)).map(([name, { value, get }]) => [
      `${type.name}.${name}`,
      value ?? get,
    ]),
  );
const before = new Map(members());
await Promise.all(
  ["loaders", "markings", "patches", "raster", "section", "texture-shift", "translucency"].map(
    (name) => import(`burin/${name}`),
  ),
);
console.log(
  JSON.stringify(
    members()
      .filter(([name, member]) => before.get(name) !== member)
      .map(([name]) => name),
  ),
);
