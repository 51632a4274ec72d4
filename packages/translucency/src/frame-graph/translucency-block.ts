import { NodeRenderGraphBaseObjectRendererBlock } from "@babylonjs/core/FrameGraph/Node/Blocks/Rendering/baseObjectRendererBlock.js";
import { invalidArgument } from "@burin/foundation";
import type { TranslucencyModeOptions } from "../settings.js";
import { TranslucencyTask } from "./translucency-task.js";

/** Takes the place of the object renderer block in a node render graph. The settings are those of its `task`. */
export class TranslucencyBlock extends NodeRenderGraphBaseObjectRendererBlock {
  override get task(): TranslucencyTask {
    const task = this._frameGraphTask;
    if (task instanceof TranslucencyTask) return task;
    throw invalidArgument("The task of a TranslucencyBlock", "a TranslucencyTask", task);
  }

  override getClassName(): string {
    return "TranslucencyBlock";
  }

  override serialize(): object {
    return { ...super.serialize(), translucency: settingsOf(this.task) };
  }

  /** @internal */
  override _deserialize(source: { translucency?: TranslucencyModeOptions }): void {
    super._deserialize(source);
    Object.assign(this.task, settingsOf(source.translucency ?? {}));
  }

  /** The base class calls this as it is constructed, and again when one of the two parameters changes. */
  protected override _createFrameGraphObject(): void {
    const previous = this._frameGraphTask;
    const [doNotChangeAspectRatio, enableClusteredLights] = (
      this._additionalConstructionParameters ?? []
    ).map(Boolean);
    const settings = previous instanceof TranslucencyTask ? settingsOf(previous) : {};
    previous?.dispose();
    this._frameGraphTask = new TranslucencyTask(this.name, this._frameGraph, this._scene, {
      ...settings,
      doNotChangeAspectRatio,
      enableClusteredLights,
    });
  }
}

function settingsOf({
  mode,
  densityCompensation,
  memoryCapBytes,
}: TranslucencyModeOptions): TranslucencyModeOptions {
  return { mode, densityCompensation, memoryCapBytes };
}
