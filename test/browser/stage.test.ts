import { ShaderMaterial } from "@babylonjs/core/Materials/shaderMaterial.js";
import { CreatePlane } from "@babylonjs/core/Meshes/Builders/planeBuilder.js";
import { expect, test } from "vitest";
import { frame, onBothBackEnds, orbit } from "../support/stage.js";

const BROKEN = [
  { vertexSource: "void main() { gl_Position = nothing; }", fragmentSource: "void main() {}" },
  {
    vertexSource:
      "attribute position: vec3f;\n@vertex\nfn main(input: VertexInputs) -> FragmentInputs { vertexOutputs.position = nothing; }",
    fragmentSource: "@fragment\nfn main(input: FragmentInputs) -> FragmentOutputs {}",
  },
];

onBothBackEnds("the stage", (stage) => {
  test.fails("fails a test whose shader does not compile", async () => {
    const shaderLanguage = Number(stage.isWebGpu);
    orbit(stage.scene);
    const options = { attributes: ["position"], shaderLanguage };
    CreatePlane("plane", {}, stage.scene).material = new ShaderMaterial(
      "broken",
      stage.scene,
      BROKEN[shaderLanguage],
      options,
    );
    for (let round = 0; round < 10; round++) {
      expect(frame(stage.scene).width).toBe(stage.size);
      await new Promise((resume) => setTimeout(resume, 30));
    }
  });
});
