import { BurinError, checkChoice, checkNumber, checkNumbers, invalidArgument } from "@burin/foundation/core";
import type { Drawable, RasterPatch, RasterTexture, SceneDescription } from "./description.js";
import { VERTICES_PER_PRIMITIVE } from "./fragments.js";
import type { Size } from "./projector.js";
import type { Primitives } from "./shading/shader.js";

const ATTRIBUTE_SIZES = [
  ["normals", 3],
  ["colors", 4],
  ["uvs", 2],
  ["liftUvs", 2],
  ["liftScales", 1],
] as const;

export function checkSize(size: Size, maxSide = 16_384): void {
  checkNumber("maxSide", maxSide, { integer: true, min: 1 });
  for (const side of ["width", "height"] as const) {
    if (checkNumber(side, size[side], { integer: true, min: 1 }) > maxSide) {
      throw new BurinError("limit-exceeded", `${side} is ${size[side]} pixels, and maxSide is ${maxSide}.`);
    }
  }
}

/** Throws, naming the field, unless the description can be drawn. */
export function checkDescription(description: SceneDescription): void {
  if (!description?.camera || !Array.isArray(description.drawables)) {
    throw invalidArgument("description", "an object with a camera and an array of drawables", description);
  }
  const { camera, background, drawables } = description;
  checkNumbers("camera.clipFromEye", camera.clipFromEye, 16);
  if (camera.eyeFromWorld) checkNumbers("camera.eyeFromWorld", camera.eyeFromWorld, 16);
  if (background) checkNumbers("background", background, 4);
  drawables.forEach((drawable: Drawable, index) => checkDrawable(`drawables[${index}]`, drawable));
}

function checkDrawable(name: string, drawable: Drawable): void {
  checkChoice(`${name}.type`, drawable?.type, ["triangles", "lines", "points", "patch"]);
  const { worldFromObject, material = {} } = drawable;
  if (worldFromObject) checkNumbers(`${name}.worldFromObject`, worldFromObject, 16);
  if (material.color) checkNumbers(`${name}.material.color`, material.color, 4);
  checkChoice(`${name}.material.cull`, material.cull ?? "none", ["none", "back", "front"]);
  checkChoice(`${name}.material.frontFace`, material.frontFace ?? "ccw", ["ccw", "cw"]);
  checkTexture(`${name}.material.texture`, material.texture);
  checkTexture(`${name}.material.textureShift.liftTexture`, material.textureShift?.liftTexture);
  if (drawable.type === "patch") checkPatch(name, drawable);
  else checkVertices(name, drawable);
}

function checkVertices(name: string, drawable: Primitives): void {
  const { positions, indices } = drawable;
  if (positions?.length % 3 !== 0)
    throw invalidArgument(`${name}.positions`, "x, y and z of each vertex", positions);
  const count = positions.length / 3;
  for (const [attribute, size] of ATTRIBUTE_SIZES) {
    if (drawable[attribute])
      checkNumber(`${name}.${attribute}.length`, drawable[attribute].length, { min: size * count });
  }
  const stride = VERTICES_PER_PRIMITIVE[drawable.type];
  const used = indices?.length ?? count;
  if (used % stride !== 0)
    throw invalidArgument(`The number of vertices that ${name} draws`, `a multiple of ${stride}`, used);
  if (!indices) return;
  for (let k = 0; k < indices.length; k++) {
    if (Number.isInteger(indices[k]) && indices[k] >= 0 && indices[k] < count) continue;
    throw invalidArgument(`${name}.indices[${k}]`, `a whole number from 0 to ${count - 1}`, indices[k]);
  }
}

function checkPatch(name: string, { surface, segmentPixels = 1, overlapPixels = 0 }: RasterPatch): void {
  checkChoice(`${name}.surface.type`, surface?.type, ["bezier", "bezier-triangle"]);
  const degrees = surface.type === "bezier" ? [surface.degreeU, surface.degreeV] : [surface.degree];
  const [m, n] = degrees.map((degree) =>
    checkNumber(`The degree of ${name}.surface`, degree, { integer: true, min: 1, max: 64 }),
  );
  const count = surface.type === "bezier" ? (m + 1) * (n + 1) : ((m + 1) * (m + 2)) / 2;
  checkNumbers(`${name}.surface.points`, surface.points, 3 * count);
  for (let k = 0; surface.weights && k < count; k++)
    checkNumber(`${name}.surface.weights[${k}]`, surface.weights[k], { above: 0 });
  checkNumber(`${name}.segmentPixels`, segmentPixels, { above: 0 });
  checkNumber(`${name}.overlapPixels`, overlapPixels, { min: 0 });
}

function checkTexture(name: string, texture: RasterTexture | undefined): void {
  if (!texture) return;
  const [width, height] = [texture.width, texture.height].map((side) =>
    checkNumber(`The size of ${name}`, side, { integer: true, min: 1 }),
  );
  if (texture.data?.length !== 4 * width * height) {
    throw invalidArgument(`${name}.data.length`, `${4 * width * height}`, texture.data?.length);
  }
}
