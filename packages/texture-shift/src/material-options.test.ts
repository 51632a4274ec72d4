import { NullEngine } from "@babylonjs/core/Engines/nullEngine.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.js";
import { Scene } from "@babylonjs/core/scene.js";
import { afterAll, expect, test } from "vitest";
import { createTextureShiftMaterial } from "./index.js";

const scene = new Scene(new NullEngine());
const texture = new Texture(null, scene);
afterAll(() => scene.getEngine().dispose());

test.each([
  [undefined, "The options of createTextureShiftMaterial must be an object"],
  [{}, "texture must be a Texture, but is undefined."],
  [{ texture, lift: "red" }, 'lift must be "alpha" or a Texture, but is "red".'],
  [{ texture, scale: Infinity }, "scale must be a finite number"],
  [{ texture, maxAngle: 60 }, "maxAngle must be a finite number above 0 and up to 1.57"],
  [{ texture, scaleAttribute: "a; b" }, "scaleAttribute must be a letter followed by"],
  [{ texture, alpha: 2 }, "alpha must be a finite number of at least 0 and up to 1"],
])("wrong options are named, and no material is made: %#", (options, message) => {
  expect(() => createTextureShiftMaterial("shift", scene, options)).toThrow(message);
  expect(scene.materials).toEqual([]);
});
