import { expect, test } from "vitest";
import editorBlock from "../shaders/editor-block.glsl?raw";
import ray from "../shaders/ray.glsl?raw";
import shift from "../shaders/shift.glsl?raw";
import varyings from "../shaders/varyings.glsl?raw";
import vertex from "../shaders/vertex.glsl?raw";

// After a change to the shaders, `npx vitest run --project node editor-block --update` writes the file again.
test("the block for the Node Material Editor is made of the package's own shaders", async () => {
  const inputs = {
    uv: "Vector2",
    position: "Vector3",
    normal: "Vector3",
    worldViewProjection: "Matrix",
    scale: "Float",
  };
  const block = {
    name: "TextureShift",
    comments: "Shifts UVs onto the surface that the normals describe. Give it the mesh's own attributes.",
    target: "Fragment",
    inParameters: Object.entries(inputs).map(([name, type]) => ({ name, type })),
    outParameters: [{ name: "shiftedUv", type: "Vector2" }],
    functionName: "burinEditorTextureShift",
    code: [varyings.replaceAll("varying ", ""), vertex, ray, shift, editorBlock]
      .join("")
      // Its names must not clash with those of a TextureShiftBlock in the same graph.
      .replace(/burin/gi, (name) => (name === "BURIN" ? "BURIN_EDITOR" : `${name}Editor`))
      .split("\n")
      .filter((line) => !/^\s*(\/\/|$)/.test(line)),
  };
  await expect(`${JSON.stringify(block, undefined, 2)}\n`).toMatchFileSnapshot("../../editor-block.json");
});
