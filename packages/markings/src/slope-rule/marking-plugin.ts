import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Material } from "@babylonjs/core/Materials/material.pure.js";
import { MaterialPluginBase } from "@babylonjs/core/Materials/materialPluginBase.pure.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import type { UniformBuffer } from "@babylonjs/core/Materials/uniformBuffer.js";
import { Vector4 } from "@babylonjs/core/Maths/math.vector.pure.js";
import type { SubMesh } from "@babylonjs/core/Meshes/subMesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { BurinError, invalidArgument, quote } from "@burin/foundation";
import {
  type MarkingShiftOptions,
  readShiftOptions,
  settingsOf,
  type SlopeRule,
  startRule,
} from "./settings.js";
import { shiftDeclaration, shiftStatements } from "./shift-code.js";
import { shiftUniformToRef } from "./shift-uniform.js";

const NAME = "Marking";
const UNIFORM = "markingShift";

/** After GreasedLine's plugin, at 200, which computes the position anew. */
const PRIORITY = 900;

const shift = new Vector4();

/** The stored form of a {@link MarkingPlugin}, inside its material's. */
export interface SerializedMarkingPlugin extends MarkingShiftOptions {
  name: string;
  isEnabled: boolean;
}

/** Keeps everything that a Standard, PBR or OpenPBR material draws in front of the surface that it lies on. */
export class MarkingPlugin extends MaterialPluginBase implements SlopeRule {
  declare slope: number;
  declare width: number | undefined;
  declare isEnabled: boolean;

  constructor(material: Material, options: MarkingShiftOptions = {}) {
    const rule = readShiftOptions("MarkingPlugin", options);
    const former = checkMaterial(material);
    super(material, NAME, PRIORITY);

    // Babylon.js cannot take a plugin off a material, so a disposed one is put back to work.
    if (former) {
      former.parse(rule);
      return former;
    }
    startRule(this, material, rule);
    this.registerForExtraEvents = true;
    this._enable(true);
    material.resetDrawCache();
  }

  override getClassName(): string {
    return "MarkingPlugin";
  }

  override isCompatible(): boolean {
    return true;
  }

  override getUniforms(language = ShaderLanguage.GLSL): ReturnType<MaterialPluginBase["getUniforms"]> {
    return {
      ubo: [{ name: UNIFORM, size: 4, type: "vec4" }],
      vertex: language === ShaderLanguage.GLSL ? shiftDeclaration(false, UNIFORM) : "",
    };
  }

  override getCustomCode(stage: string, language = ShaderLanguage.GLSL): Record<string, string> | null {
    return stage === "vertex"
      ? { CUSTOM_VERTEX_MAIN_END: shiftStatements(language === ShaderLanguage.WGSL, UNIFORM, "by-define") }
      : null;
  }

  override hardBindForSubMesh(buffer: UniformBuffer, _: Scene, __: AbstractEngine, subMesh: SubMesh): void {
    if (this.isEnabled) shiftUniformToRef(this, subMesh.getRenderingMesh(), this._material, shift);
    else shift.setAll(0);
    buffer.updateVector4(UNIFORM, shift);
  }

  override serialize(): SerializedMarkingPlugin {
    return { name: NAME, ...settingsOf(this), isEnabled: this.isEnabled };
  }

  override parse({ slope = this.slope, width, isEnabled }: Omit<SerializedMarkingPlugin, "name">): void {
    Object.assign(this, { slope, width, isEnabled, doNotSerialize: false });
  }

  override copyTo(plugin: MarkingPlugin): void {
    plugin.parse(this);
  }

  /** Makes the material draw as it did without the plugin, and leaves the plugin out of clones and saves. */
  override dispose(): void {
    this.isEnabled = false;
    this.doNotSerialize = true;
  }
}

/** Throws unless the material can take the plugin. Returns the disposed plugin that it still holds, if any. */
function checkMaterial(material: Material): MarkingPlugin | undefined {
  if (!(material instanceof Material)) throw invalidArgument("material", "a Babylon.js material", material);
  // The materials that run plugins are the ones that take part in the pre-pass.
  if (!("prePassConfiguration" in material)) {
    throw new BurinError(
      "invalid-argument",
      `material must be a Standard, PBR or OpenPBR material, but is a ${material.getClassName()}, which runs no plugins. Use applyMarkingShift(mesh) instead.`,
    );
  }
  const former = material.pluginManager?.getPlugin<MarkingPlugin>(NAME);
  if (former && !former.doNotSerialize) {
    throw new BurinError("invalid-argument", `material ${quote(material.name)} already has a MarkingPlugin.`);
  }
  return former ?? undefined;
}
