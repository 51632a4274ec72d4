import { checkChoice, checkNumber, checkNumbers, invalidArgument } from "@burin/foundation/core";
import {
  type Drawable,
  type Lighting,
  type Primitives,
  type RasterMaterial,
  type RasterPatch,
  type RasterTexture,
  type SceneDescription,
  VERTICES_PER_PRIMITIVE,
} from "./description.js";

const ATTRIBUTE_SIZES = [
  ["normals", 3],
  ["colors", 4],
  ["uvs", 2],
  ["liftUvs", 2],
  ["liftScales", 1],
  ["fits", 10],
  ["fitUvs", 2],
] as const;

/** The field that says where each type of light shines from. */
const LIGHT_VECTORS = { hemispheric: "up", directional: "direction", point: "position" } as const;

/** What instances share is checked once: each material, and each list of indices with its number of vertices. */
type Checked = Map<object, number | undefined>;

/** Throws, naming the field, unless the description can be drawn. */
export function checkDescription(description: SceneDescription): void {
  if (!description?.camera || !Array.isArray(description.drawables)) {
    throw invalidArgument("description", "an object with a camera and an array of drawables", description);
  }
  const { camera, background, drawables } = description;
  checkNumbers("camera.clipFromEye", camera.clipFromEye, 16);
  if (camera.eyeFromWorld) checkNumbers("camera.eyeFromWorld", camera.eyeFromWorld, 16);
  if (background) checkNumbers("background", background, 4);
  const checked: Checked = new Map();
  drawables.forEach((drawable: Drawable, index) => checkDrawable(`drawables[${index}]`, drawable, checked));
}

function checkDrawable(name: string, drawable: Drawable, checked: Checked): void {
  checkChoice(`${name}.type`, drawable?.type, ["triangles", "lines", "points", "patch"]);
  const { worldFromObject, material, tint, clipPlanes = [], id = 0, group = 0 } = drawable;
  // A matrix that is not finite makes vertices that are not, and those are skipped and counted.
  if (worldFromObject && worldFromObject.length !== 16)
    throw invalidArgument(`${name}.worldFromObject`, "16 numbers", worldFromObject);
  checkNumber(`${name}.id`, id, { integer: true, min: -(2 ** 31), max: 2 ** 31 - 1 });
  checkNumber(`${name}.group`, group);
  if (tint) checkNumbers(`${name}.tint`, tint, 4);
  clipPlanes.forEach((plane, k) => checkNumbers(`${name}.clipPlanes[${k}]`, plane, 4));
  if (material && !checked.has(material)) {
    checkMaterial(`${name}.material`, material);
    checked.set(material, undefined);
  }
  if (drawable.type === "patch") checkPatch(name, drawable);
  else checkVertices(name, drawable, checked);
}

function checkMaterial(name: string, material: RasterMaterial): void {
  if (material.color) checkNumbers(`${name}.color`, material.color, 4);
  checkChoice(`${name}.cull`, material.cull ?? "none", ["none", "back", "front"]);
  checkChoice(`${name}.frontFace`, material.frontFace ?? "ccw", ["ccw", "cw"]);
  checkChoice(`${name}.depthTest`, material.depthTest ?? "visible", ["visible", "hidden", "always"]);
  checkNumber(`${name}.depthOffset`, material.depthOffset ?? 0);
  if (material.lighting) checkLights(`${name}.lighting.lights`, material.lighting.lights);
  checkTexture(`${name}.texture`, material.texture);
  checkTexture(`${name}.textureShift.liftTexture`, material.textureShift?.liftTexture);
}

function checkLights(name: string, lights: Lighting["lights"]): void {
  if (!Array.isArray(lights)) throw invalidArgument(name, "an array", lights);
  lights.forEach((light, k) => {
    const type = checkChoice(`${name}[${k}].type`, light?.type, ["hemispheric", "directional", "point"]);
    for (const field of ["diffuse", LIGHT_VECTORS[type]])
      checkNumbers(`${name}[${k}].${field}`, light[field], 3);
  });
}

function checkVertices(name: string, drawable: Primitives, checked: Checked): void {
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
  if (drawable.type === "lines") checkNumber(`${name}.width`, drawable.width ?? 1, { above: 0 });
  if (drawable.type === "points") checkNumber(`${name}.size`, drawable.size ?? 1, { min: 0 });
  if (!indices || checked.get(indices) === count) return;
  for (let k = 0; k < indices.length; k++) {
    const index = indices[k];
    if (index >>> 0 === index && index < count) continue;
    throw invalidArgument(`${name}.indices[${k}]`, `a whole number from 0 to ${count - 1}`, index);
  }
  checked.set(indices, count);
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
