import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Material } from "@babylonjs/core/Materials/material.pure.js";
import type { MaterialDefines } from "@babylonjs/core/Materials/materialDefines.js";
import { MaterialPluginBase } from "@babylonjs/core/Materials/materialPluginBase.pure.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.pure.js";
import { Texture } from "@babylonjs/core/Materials/Textures/texture.pure.js";
import type { UniformBuffer } from "@babylonjs/core/Materials/uniformBuffer.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import {
  BurinError,
  invalidArgument,
  type LiftMap,
  offer,
  quote,
  type TextureShiftSolver,
} from "@burin/foundation";
import { canShift, reportOnce } from "../drawable.js";
import { FIT_KINDS, isDrawnBy, keepFitted } from "../fit/fit-buffers.js";
import { bindLiftMap, LIFT_SAMPLER, LIFT_UNIFORMS, offeredShift } from "../lift-map.js";
import {
  DEFAULTS,
  defineSettings,
  type Lift,
  optionsOf,
  type ShiftSettings,
  shiftSettings,
  type TextureShiftOptions,
} from "../settings.js";
import { shiftDefines } from "../shader-library.js";
import { sourceOf } from "../triangles.js";
import { injections, SETTINGS_UNIFORM } from "./injections.js";

const NAME = "TextureShift";
/** After Babylon's own plugins, so that their texture reads are shifted too. */
const PRIORITY = 800;
const UNSHIFTED = { ...shiftDefines(), BURIN_SHIFT_ALPHA: false, BURIN_SHIFT_LIFT_UV: 0 };

/** The settings of the meshes that have a shift of their own. They outrank their materials'. */
export const meshSettings = new WeakMap<Mesh, ShiftSettings>();

/** The stored form of a {@link TextureShiftPlugin}, inside its material's. */
export interface SerializedTextureShiftPlugin extends Omit<ShiftSettings, "lift"> {
  name: string;
  /** A texture is stored in Babylon's own form. */
  lift: "normals" | "alpha" | object;
}

/** Shifts all the textures of a Standard, PBR or OpenPBR material, on every mesh that it draws. */
export class TextureShiftPlugin extends MaterialPluginBase {
  /** See {@link TextureShiftOptions} for each of these. */
  declare lift: Lift;
  declare scale: number;
  declare zeroLevel: number;
  declare solver: TextureShiftSolver;
  declare maxAngle: number;
  /** Switches the shift, from the next draw on and without compiling a shader. */
  declare isEnabled: boolean;

  readonly #settings: ShiftSettings;
  readonly #usesFit = (mesh: Mesh): boolean =>
    isDrawnBy(mesh, this._material) && this.#shiftOn(mesh)?.settings.solver === "exact";

  constructor(material: Material, options: TextureShiftOptions = {}) {
    const settings = shiftSettings("TextureShiftPlugin", options);
    const former = checkMaterial(material);
    super(material, NAME, PRIORITY, UNSHIFTED);
    this.#settings = settings;

    // Babylon.js cannot take a plugin off a material, so a disposed one is put back to work.
    if (former) {
      former.#restore(settings);
      return former;
    }
    defineSettings(this, settings, () => material.resetDrawCache());
    this.registerForExtraEvents = true;
    this._enable(true);
    material.resetDrawCache();
    offer(material, "textureShift", () => (mesh) => {
      const shift = this.#shiftOn(mesh);
      return shift?.settings.isEnabled ? offeredShift(shift.settings, shift.map) : undefined;
    });
  }

  override getClassName(): string {
    return "TextureShiftPlugin";
  }

  override isCompatible(): boolean {
    return true;
  }

  override getCustomCode(stage: string, language = ShaderLanguage.GLSL): Record<string, string> {
    return injections(stage, language);
  }

  override getUniforms(): ReturnType<MaterialPluginBase["getUniforms"]> {
    return { externalUniforms: [SETTINGS_UNIFORM, ...LIFT_UNIFORMS] };
  }

  override getSamplers(samplers: string[]): void {
    samplers.push(LIFT_SAMPLER);
  }

  override getAttributes(attributes: string[], _: Scene, mesh: AbstractMesh): void {
    if (mesh.isVerticesDataPresent(FIT_KINDS[0])) attributes.push(...FIT_KINDS);
  }

  override getActiveTextures(textures: BaseTexture[]): void {
    if (this.lift instanceof BaseTexture) textures.push(this.lift);
  }

  override hasTexture(texture: BaseTexture): boolean {
    return this.lift === texture;
  }

  override prepareDefinesBeforeAttributes(defines: MaterialDefines, _: Scene, drawn: AbstractMesh): void {
    const mesh = sourceOf(drawn);
    const shift = this.#shiftOn(mesh);
    let values = UNSHIFTED;
    if (shift) {
      const { settings, map } = shift;
      const isFitted = settings.solver === "exact" && keepFitted(mesh, this.#usesFit);
      values = {
        ...shiftDefines(settings.solver, map !== undefined, isFitted),
        BURIN_SHIFT_ALPHA: map?.channel === "alpha",
        BURIN_SHIFT_LIFT_UV: map ? map.texture.coordinatesIndex + 1 : 0,
      };
      defines._needNormals = defines._needUVs = true;
    }
    if (Object.entries(values).some(([name, value]) => defines[name] !== value)) defines.markAsUnprocessed();
    Object.assign(defines, values);
  }

  override isReadyForSubMesh(_: MaterialDefines, __: Scene, ___: AbstractEngine, subMesh: SubMesh): boolean {
    return this.#shiftOn(subMesh.getRenderingMesh())?.map?.texture.isReadyOrNotBlocking() ?? true;
  }

  override hardBindForSubMesh(_: UniformBuffer, __: Scene, ___: AbstractEngine, subMesh: SubMesh): void {
    const shift = this.#shiftOn(subMesh.getRenderingMesh());
    if (!shift || !subMesh.effect) return;
    const { isEnabled, scale, zeroLevel, maxAngle } = shift.settings;
    subMesh.effect.setFloat4(SETTINGS_UNIFORM, isEnabled ? scale : 0, zeroLevel, maxAngle, 0);
    if (shift.map) bindLiftMap(subMesh.effect, shift.map);
  }

  override serialize(): SerializedTextureShiftPlugin {
    const { lift } = this;
    return { ...this.#settings, name: NAME, lift: typeof lift === "string" ? lift : lift.serialize() };
  }

  override parse(source: SerializedTextureShiftPlugin, scene: Scene, rootUrl: string): void {
    const { name: _, isEnabled, lift, ...options } = source;
    // A texture that was made in code has no stored form to come back from. A clone gets it from `copyTo`.
    const parsed = typeof lift === "string" ? lift : Texture.Parse(lift, scene, rootUrl);
    const settings = shiftSettings("TextureShiftPlugin", { ...options, lift: parsed ?? undefined });
    this.#restore({ ...settings, isEnabled: isEnabled && parsed !== null });
  }

  override copyTo(plugin: TextureShiftPlugin): void {
    if (this.doNotSerialize) return;
    const lift =
      plugin.lift instanceof BaseTexture && this.lift instanceof BaseTexture ? plugin.lift : this.lift;
    plugin.#restore({ ...optionsOf(this.#settings), isEnabled: this.isEnabled, lift });
  }

  /** Makes the material draw as it did without the plugin, and leaves the plugin out of clones and saves. */
  override dispose(disposesTextures = false): void {
    if (disposesTextures && this.lift instanceof BaseTexture) this.lift.dispose();
    Object.assign(this.#settings, DEFAULTS, { isEnabled: false });
    this.doNotSerialize = true;
    this._material.resetDrawCache();
  }

  #restore(settings: ShiftSettings): void {
    Object.assign(this.#settings, settings);
    this.doNotSerialize = false;
    this._material.resetDrawCache();
  }

  #shiftOn(mesh: Mesh): { settings: ShiftSettings; map: LiftMap | undefined } | undefined {
    const settings = meshSettings.get(mesh) ?? (this.doNotSerialize ? undefined : this.#settings);
    if (!settings) return undefined;
    const { lift } = settings;
    const texture = lift === "normals" ? undefined : lift === "alpha" ? colorTextureOf(this._material) : lift;
    if (lift === "alpha" && !texture) {
      reportOnce(
        this,
        `Material ${quote(this._material.name)} has no colour texture whose alpha could be the lift.`,
      );
      return undefined;
    }
    if (!canShift(mesh, texture?.coordinatesIndex)) return undefined;
    return { settings, map: texture && { texture, channel: lift === "alpha" ? "alpha" : "red" } };
  }
}

/** An unlit Standard material often has its colour in the emissive slot. */
function colorTextureOf(material: Material): BaseTexture | undefined {
  return ["diffuseTexture", "albedoTexture", "baseColorTexture", "emissiveTexture"]
    .map((slot): unknown => Reflect.get(material, slot))
    .find((texture) => texture instanceof BaseTexture);
}

/** The materials that run plugins are the ones that take part in the pre-pass. */
export function runsPlugins(material: Material): boolean {
  return "prePassConfiguration" in material;
}

/** Makes `material` ready to draw meshes that have a shift of their own, and changes nothing for the others. */
export function serveMeshShifts(material: Material): void {
  if (runsPlugins(material) && !material.pluginManager?.getPlugin(NAME))
    new TextureShiftPlugin(material).dispose();
}

export function runsNoPlugins(material: Material): BurinError {
  return new BurinError(
    "invalid-argument",
    `material must be a Standard, PBR or OpenPBR material, but is a ${material.getClassName()}, which runs no plugins. A node material takes a TextureShiftBlock instead.`,
  );
}

/** Throws unless the material can take the plugin. Returns the disposed plugin that it still holds, if any. */
function checkMaterial(material: Material): TextureShiftPlugin | undefined {
  if (!(material instanceof Material)) throw invalidArgument("material", "a Babylon.js material", material);
  if (!runsPlugins(material)) throw runsNoPlugins(material);
  const former = material.pluginManager?.getPlugin<TextureShiftPlugin>(NAME);
  if (former && !former.doNotSerialize) {
    throw new BurinError(
      "invalid-argument",
      `material ${quote(material.name)} already has a TextureShiftPlugin.`,
    );
  }
  return former ?? undefined;
}
