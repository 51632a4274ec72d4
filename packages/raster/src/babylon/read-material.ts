import { Constants } from "@babylonjs/core/Engines/constants.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { PBRMaterial } from "@babylonjs/core/Materials/PBR/pbrMaterial.js";
import type { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { LinesMesh } from "@babylonjs/core/Meshes/linesMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { offered, type OfferedTextureShift, quote } from "@burin/foundation";
import type { RasterMaterial } from "../core/description.js";
import { pluginsOf } from "./internals.js";
import { readLights } from "./read-lights.js";
import type { Reader } from "./reader.js";

/** A material as the rasterizer draws it, and the vertex data that it reads. */
export interface Look {
  readonly material: RasterMaterial;
  readonly uvSet?: number;
  readonly liftUvSet?: number;
  readonly scaleAttribute?: string;
  readonly hasVertexColors?: boolean;
  readonly fit?: OfferedTextureShift["fit"];
  readonly ignoresMorphs?: boolean;
}

/** Those that every Standard material has, and whose textures are listed if it uses them, and Burin's own. */
const KNOWN_PLUGINS = new Set([
  "DetailMapConfiguration",
  "DecalMapConfiguration",
  "MarkingPlugin",
  "TextureShiftPlugin",
]);

/** What a node material takes, and a Standard one by default. */
const MOST_LIGHTS = 4;

export async function readMaterial(material: Material, mesh: Mesh, reader: Reader): Promise<Look> {
  const isTranslucent = material.needAlphaBlendingForMesh(mesh);
  reader.omissions.note(material, {
    "a blend mode other than alpha": isTranslucent && material.alphaMode !== Constants.ALPHA_COMBINE,
    "polygon offset": material.zOffset !== 0 || material.zOffsetUnits !== 0,
    "a depth function or depth pre-pass":
      material.depthFunction !== 0 || (isTranslucent && material.needDepthPrePass),
    "a separate culling pass": isTranslucent && material.separateCullingPass,
    "the stencil": material.stencil.enabled,
  });

  const shift = offered(material, "textureShift")?.(mesh);
  const plain = await lookOf(material, mesh, reader, shift);
  const look = shift ? await withShift(plain, shift, reader) : plain;
  const state: RasterMaterial = {
    isTranslucent,
    cull: material.backFaceCulling ? (material.cullBackFaces ? "back" : "front") : "none",
    writesColor: !material.disableColorWrite,
    writesDepth: !material.disableDepthWrite && (material.forceDepthWrite || !isTranslucent),
  };
  return { ...look, material: { ...look.material, ...state } };
}

async function lookOf(
  material: Material,
  mesh: Mesh,
  reader: Reader,
  shift?: OfferedTextureShift,
): Promise<Look> {
  if (shift?.graph) return graphLook(shift.graph, material, mesh, reader);
  if (isStandard(material)) return standardLook(material, mesh, reader, shift?.liftMap?.texture);
  if (isLines(mesh) && material.name === "colorShader") {
    const color = mesh.useVertexColor ? undefined : ([...mesh.color.asArray(), mesh.alpha] as const);
    return { material: { color }, hasVertexColors: mesh.useVertexColor };
  }

  reader.omissions.note(material, { [`the shading of a ${material.getClassName()}, drawn as matte`]: true });
  const pbr = isPbr(material) ? material : undefined;
  const [red, green, blue] = pbr?.albedoColor.toGammaSpace().asArray() ?? [0.8, 0.8, 0.8];
  return {
    material: {
      color: [red, green, blue, material.alpha * mesh.visibility],
      texture: await reader.texture(pbr?.albedoTexture),
      lighting: pbr?.unlit
        ? undefined
        : { lights: readLights(mesh, MOST_LIGHTS, reader.omissions), isTwoSided: true },
    },
    uvSet: pbr?.albedoTexture?.coordinatesIndex,
  };
}

async function standardLook(
  material: StandardMaterial,
  mesh: Mesh,
  reader: Reader,
  lift?: BaseTexture,
): Promise<Look> {
  const { diffuseTexture, emissiveTexture, emissiveColor, disableLighting } = material;
  const emissive = emissiveColor.add(material.ambientColor.multiply(mesh.getScene().ambientColor));
  // An emissive texture is added to the light. With nothing to add it to, that is the same as multiplying white.
  const glows = disableLighting && emissiveTexture && !diffuseTexture && emissive.equalsFloats(0, 0, 0);
  const texture = glows ? emissiveTexture : diffuseTexture;
  const alpha = material.alpha * mesh.visibility;
  const hasTextureAlpha = material.useAlphaFromDiffuseTexture && diffuseTexture?.hasAlpha;
  const alphaCutoff = material.needAlphaTestingForMesh(mesh) ? textureCutoffOf(material, hasTextureAlpha) : 0;
  for (const plugin of pluginsOf(material))
    reader.omissions.note(material, {
      [`the plugin ${quote(plugin.name)}`]: !KNOWN_PLUGINS.has(plugin.getClassName()),
    });
  const isLit = !disableLighting && mesh.lightSources.length > 0;
  reader.omissions.note(material, {
    "a custom shader": material.customShaderNameResolve,
    "an alpha test of vertex colours":
      alphaCutoff && material.transparencyMode !== null && mesh.hasVertexAlpha,
    "textures other than the diffuse one": material
      .getActiveTextures()
      .some((other) => other !== texture && other !== lift),
    "that textures are switched off": texture && !mesh.getScene().texturesEnabled,
    "lighting without normals, drawn as flat": isLit && !mesh.isVerticesDataPresent("normal"),
    "a texture level": texture && texture.level !== 1,
    "a detail map": material.detailMap.isEnabled,
    "Fresnel terms": [
      material.diffuseFresnelParameters,
      material.emissiveFresnelParameters,
      material.opacityFresnelParameters,
    ].some((term) => term?.isEnabled),
    "other ways to combine its colours":
      material.useEmissiveAsIllumination || material.linkEmissiveWithDiffuse,
    "highlights over alpha":
      material.useSpecularOverAlpha && !disableLighting && material.needAlphaBlendingForMesh(mesh),
  });

  return {
    material: {
      color: [...material.diffuseColor.asArray(), alpha],
      texture: await reader.texture(texture),
      hasTextureAlpha,
      alphaCutoff,
      lighting: {
        lights: disableLighting ? [] : readLights(mesh, material.maxSimultaneousLights, reader.omissions),
        emissive: glows ? [1, 1, 1] : emissive.asArray(),
        specular: material.specularColor.asArray(),
        specularPower: material.specularPower,
        isTwoSided: material.twoSidedLighting && !material.backFaceCulling,
      },
    },
    uvSet: texture?.coordinatesIndex,
    hasVertexColors: mesh.useVertexColors,
  };
}

/** With a `transparencyMode`, the alpha that is tested is the material's, times the texture's only if it has that. */
function textureCutoffOf(
  { transparencyMode, alphaCutOff, alpha }: StandardMaterial,
  hasTextureAlpha = false,
): number {
  if (transparencyMode === null) return alphaCutOff;
  if (hasTextureAlpha) return alphaCutOff / alpha;
  return alpha < alphaCutOff ? Infinity : 0;
}

async function graphLook(
  { texture, hasOpacity, unlit, scaleAttribute }: NonNullable<OfferedTextureShift["graph"]>,
  material: Material,
  mesh: Mesh,
  reader: Reader,
): Promise<Look> {
  return {
    material: {
      color: [1, 1, 1, material.alpha],
      texture: await reader.texture(texture),
      hasTextureAlpha: hasOpacity,
      lighting: unlit ? undefined : { lights: readLights(mesh, MOST_LIGHTS, reader.omissions) },
    },
    uvSet: texture?.coordinatesIndex,
    scaleAttribute,
    ignoresMorphs: true,
  };
}

async function withShift(look: Look, shift: OfferedTextureShift, reader: Reader): Promise<Look> {
  const { solver, scale, zeroLevel, maxAngle, liftMap, fit } = shift;
  const liftTexture = await reader.texture(liftMap?.texture);
  if (liftMap && !liftTexture) return look;
  const textureShift = { solver, scale, zeroLevel, maxAngle, liftTexture, liftChannel: liftMap?.channel };
  const opacity = liftMap?.channel === "alpha" ? { hasTextureAlpha: false, alphaCutoff: 0 } : {};
  return {
    ...look,
    material: { ...look.material, ...opacity, textureShift },
    liftUvSet: liftMap?.texture.coordinatesIndex,
    fit,
  };
}

// Classes are told by name, so that reading a scene does not pull every material into a bundle.

function isStandard(material: Material): material is StandardMaterial {
  return material.getClassName() === "StandardMaterial";
}

function isPbr(material: Material): material is PBRMaterial {
  return material.getClassName() === "PBRMaterial";
}

function isLines(mesh: Mesh): mesh is LinesMesh {
  return mesh.getClassName() === "LinesMesh";
}
