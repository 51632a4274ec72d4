import { Constants } from "@babylonjs/core/Engines/constants.js";
import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.pure.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import type { Scene } from "@babylonjs/core/scene.js";

/** Across one line and the gap after it. */
const TEXELS = 32;
const LINE_TEXELS = 4;
const LINE_BRIGHTNESS = 110;

/** Angles in degrees, and spacings. As in a drawing, one part after another differs. */
const PATTERNS = [
  [45, 1],
  [135, 1],
  [60, 0.7],
  [150, 0.7],
  [30, 1.3],
  [120, 1.3],
];

/** The lines per unit along x and y, for the part with this number. With no spacing, none: u stays in a gap. */
export function hatchOf(serial: number, spacing: number | undefined): [number, number] {
  if (!spacing) return [0, 0];
  const [degrees, stretch] = PATTERNS[serial % PATTERNS.length];
  const angle = (degrees * Math.PI) / 180;
  return [Math.cos(angle) / (spacing * stretch), Math.sin(angle) / (spacing * stretch)];
}

/** It shows the vertices' colours, darker where u is half way between whole numbers. */
export function createCapMaterial(scene: Scene): StandardMaterial {
  const isInLine = (texel: number): boolean => Math.abs(texel + 0.5 - TEXELS / 2) < LINE_TEXELS / 2;
  const data = Uint8Array.from({ length: 4 * TEXELS }, (_, k) =>
    k % 4 < 3 && isInLine(k >> 2) ? LINE_BRIGHTNESS : 255,
  );
  const material = new StandardMaterial("section caps", scene);
  material.diffuseTexture = Object.assign(RawTexture.CreateRGBATexture(data, TEXELS, 1, scene), {
    name: "hatching",
    wrapU: Constants.TEXTURE_WRAP_ADDRESSMODE,
  });
  material.specularColor.setAll(0);
  return Object.assign(material, { backFaceCulling: false, doNotSerialize: true });
}
