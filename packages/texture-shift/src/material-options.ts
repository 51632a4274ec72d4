import { Texture } from "@babylonjs/core/Materials/Textures/texture.pure.js";
import {
  checkChoice,
  checkNumber,
  checkOptions,
  invalidArgument,
  type TextureShiftSettings,
} from "@burin/foundation";
import { DEFAULT_MAX_ANGLE } from "./texture-shift-block.js";

export interface TextureShiftMaterialOptions {
  /** The colour. */
  texture: Texture;
  /**
   * Where the lift is read: the alpha of `texture` (the default), which is then no opacity, or the red channel
   * of a texture. That one has its own `coordinatesIndex` and transform, so many facets can share it.
   */
  lift?: "alpha" | Texture;
  /** The height of a lift of 1, in the mesh's own units. Default 1. */
  scale?: number;
  /** The name of a vertex attribute of one float that multiplies `scale`, to give each face its own. */
  scaleAttribute?: string;
  /** The lift that means no height, so that smaller ones lie below the facet. Default 0. */
  zeroLevel?: number;
  /** The shift stops growing past this angle from the facet's normal, in radians. Default 1.1. */
  maxAngle?: number;
  /** Draws the texture's colour as it is, instead of lighting it diffusely. Default false. */
  unlit?: boolean;
  /** Makes the material blend by its `alpha`, starting at this value. */
  alpha?: number;
}

interface MaterialSettings extends TextureShiftSettings {
  readonly texture: Texture;
  readonly liftTexture: Texture | undefined;
  readonly scaleAttribute: string | undefined;
  readonly unlit: boolean;
  readonly alpha: number | undefined;
}

/** Checks the options and fills in the defaults. */
export function materialSettings(options: TextureShiftMaterialOptions): MaterialSettings {
  checkOptions("createTextureShiftMaterial", options, [
    "texture",
    "lift",
    "scale",
    "scaleAttribute",
    "zeroLevel",
    "maxAngle",
    "unlit",
    "alpha",
  ]);
  const { texture, lift = "alpha", scaleAttribute, alpha } = options;
  if (!(texture instanceof Texture)) throw invalidArgument("texture", "a Texture", texture);
  if (lift !== "alpha" && !(lift instanceof Texture))
    throw invalidArgument("lift", '"alpha" or a Texture', lift);
  // The name goes into shader source.
  if (
    scaleAttribute !== undefined &&
    (typeof scaleAttribute !== "string" || !/^[a-z]\w*$/i.test(scaleAttribute))
  ) {
    throw invalidArgument("scaleAttribute", "a letter followed by letters, digits and _", scaleAttribute);
  }
  return {
    texture,
    liftTexture: lift === "alpha" ? undefined : lift,
    scale: checkNumber("scale", options.scale ?? 1),
    scaleAttribute,
    zeroLevel: checkNumber("zeroLevel", options.zeroLevel ?? 0),
    maxAngle: checkNumber("maxAngle", options.maxAngle ?? DEFAULT_MAX_ANGLE, { above: 0, max: Math.PI / 2 }),
    unlit: checkChoice("unlit", options.unlit ?? false, [true, false]),
    alpha: alpha === undefined ? undefined : checkNumber("alpha", alpha, { min: 0, max: 1 }),
  };
}
