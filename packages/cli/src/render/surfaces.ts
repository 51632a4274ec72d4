import type { Rgba, Vector } from "@burin/foundation/core";
import type { Drawable, Lighting, RasterMaterial } from "@burin/raster/core";
import { determinant, matrixOf } from "../affine.js";
import { cached } from "../cached.js";
import type { Camera } from "./camera.js";
import type { Part, Surface } from "./shape.js";
import type { Style } from "./style.js";

const grey = (level: number): Vector => [level, level, level];

/** Toward the main light in eye space: over the viewer's left shoulder. */
export const KEY_LIGHT: Vector = [-0.35, 0.55, 0.76];

/** It moves with the camera, and gives each of the three sides of a box in the isometric view a shade of its own. */
const STUDIO: Lighting = {
  lights: [
    { type: "hemispheric", up: [0, 1, 0.3], diffuse: grey(0.44), ground: grey(0.22) },
    {
      type: "directional",
      direction: [-KEY_LIGHT[0], -KEY_LIGHT[1], -KEY_LIGHT[2]],
      diffuse: grey(0.5),
      specular: grey(1),
    },
    { type: "directional", direction: [-0.7, 0.2, -0.7], diffuse: grey(0.16), specular: grey(0.35) },
  ],
  specular: grey(0.2),
  specularPower: 36,
  isTwoSided: true,
};

/** No real paint is darker than this. A black part would show neither its shape nor its edges. */
const DARKEST = 0.3;

export function surfaceDrawables(parts: readonly Part[], camera: Camera, style: Style): Drawable[] {
  const materials = new Map<Surface, Map<string, RasterMaterial>>();
  const backNormals = new Map<Float32Array, Float32Array>();
  return parts.flatMap((part) => {
    const eyeFromShape = camera.eyeFromShape(part);
    const worldFromObject = matrixOf(eyeFromShape);
    const frontFace: RasterMaterial["frontFace"] = determinant(eyeFromShape.linear) < 0 ? "cw" : "ccw";
    return part.shape.surfaces.flatMap((surface): Drawable[] => {
      const { positions, indices, normals, colors, uvs, isSheet } = surface;
      const own = cached(materials, surface, () => new Map<string, RasterMaterial>());
      const material = cached(own, `${frontFace} ${part.color?.join()}`, () => ({
        ...materialOf(part, surface, style),
        frontFace,
      }));
      const front = {
        type: "triangles",
        positions,
        indices,
        normals,
        colors,
        uvs,
        worldFromObject,
        material,
      } as const;
      if (style.shading === "pixel" || !isSheet || !normals) return [front];
      // Vertex shading draws nothing whose normals face away, so a sheet's back needs normals of its own.
      return [
        front,
        { ...front, normals: cached(backNormals, normals, () => normals.map((value) => -value)) },
      ];
    });
  });
}

export function isTranslucent(part: Part, surface: Surface, { opacity }: Style): boolean {
  return surface.isBlended === true || opacity * (part.color ?? surface.color)[3] < 1;
}

function materialOf(part: Part, surface: Surface, style: Style): RasterMaterial {
  const [red, green, blue, alpha] = part.color ?? surface.color;
  const lift = DARKEST * Math.max(0, 1 - Math.max(red, green, blue) / (2 * DARKEST)) ** 2;
  const color: Rgba = [red + lift, green + lift, blue + lift, alpha * style.opacity];
  const { texture, isBlended, alphaCutoff } = surface;
  return {
    color,
    lighting: STUDIO,
    texture,
    hasTextureAlpha: isBlended,
    alphaCutoff,
    isTranslucent: isTranslucent(part, surface, style),
  };
}
