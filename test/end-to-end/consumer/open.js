// A page that knows nothing of the graph. It imports the package only for what that registers.

import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import "burin/texture-shift";
import { stagePrism } from "./prism.js";

window.reopen = async (isWebGpu, json) => {
  const { draw } = await stagePrism(isWebGpu, (scene) =>
    NodeMaterial.Parse(JSON.parse(json), scene, "", Number(isWebGpu)),
  );
  return draw();
};
