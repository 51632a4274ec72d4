import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { checkChoice, checkNumber, type TranslucencyMode } from "@burin/foundation";
import { isDeviceServed } from "./support.js";

const MODES: readonly TranslucencyMode[] = ["three-pass", "layered", "exact"];

/** What the pipeline, the frame graph task and its block have in common. Each is also a live property of theirs. */
export interface TranslucencyModeOptions {
  /** Default `"layered"`, or `"three-pass"` on a device that cannot blend floats. */
  mode?: TranslucencyMode;
  /** Has three-pass blend with 1 − √(1 − α), which is right for the nearest layer. Default false. */
  densityCompensation?: boolean;
  /**
   * For each size of target, the most that the fragment lists of `"exact"` may take on WebGPU. On WebGL2, `"layered"`
   * sums in full floats while they fit in this, and otherwise in half floats. Default 128 MiB.
   */
  memoryCapBytes?: number;
}

export type Settings = Readonly<Required<TranslucencyModeOptions>>;

export const SETTING_NAMES = ["mode", "densityCompensation", "memoryCapBytes"] as const;

export function defaultSettings(engine: AbstractEngine): Settings {
  return {
    mode: isDeviceServed(engine) ? "layered" : "three-pass",
    densityCompensation: false,
    memoryCapBytes: 2 ** 27,
  };
}

export function checkSettings(changes: TranslucencyModeOptions, base: Settings): Settings {
  const {
    mode = base.mode,
    densityCompensation = base.densityCompensation,
    memoryCapBytes = base.memoryCapBytes,
  } = changes;
  return {
    mode: checkChoice("mode", mode, MODES),
    densityCompensation: checkChoice("densityCompensation", densityCompensation, [true, false]),
    memoryCapBytes: checkNumber("memoryCapBytes", memoryCapBytes, { min: 1024 }),
  };
}
