import {
  checkFlag,
  checkNumber,
  checkOptions,
  checkPositive,
  defineLiveOptions,
  type MarkingShiftSettings,
  offer,
  optional,
  type OptionTable,
} from "@burin/foundation";

export interface MarkingShiftOptions {
  /**
   * The steepest surface to serve, as depth over distance across the view. Default 8, about 83°. A negative
   * slope, given to the surface instead of the marking, pushes the surface away.
   */
  slope?: number;
  /** The marking's width in pixels of the render target. By default, the width that the mesh is drawn at. */
  width?: number | undefined;
}

/** The live properties of the slope rule, on a material or on a mesh. */
export interface SlopeRule {
  /** See {@link MarkingShiftOptions.slope}. */
  slope: number;
  /** See {@link MarkingShiftOptions.width}. */
  width: number | undefined;
  /** Switches the shift, from the next draw on and without compiling a shader. */
  isEnabled: boolean;
}

const DEFAULT_SLOPE = 8;

const checkWidth = optional(checkPositive);

const OPTIONS: OptionTable<SlopeRule> = {
  slope: [DEFAULT_SLOPE, checkNumber],
  width: [undefined, checkWidth],
  isEnabled: [true, checkFlag],
};

/** Checks the options that `caller` was given, and fills in the defaults. */
export function readShiftOptions(caller: string, options: MarkingShiftOptions): SlopeRule {
  checkOptions(caller, options, ["slope", "width"]);
  const { slope = DEFAULT_SLOPE, width } = options;
  return { slope: checkNumber("slope", slope), width: checkWidth("width", width), isEnabled: true };
}

/** Gives `rule` its live properties, and tells the other packages of them as those of `target`. */
export function startRule(rule: SlopeRule, target: object, initial: SlopeRule): void {
  defineLiveOptions(rule, initial, OPTIONS);
  offer(target, "markingShift", () => (rule.isEnabled ? settingsOf(rule) : undefined));
}

export const settingsOf = ({ slope, width }: SlopeRule): MarkingShiftSettings => ({ slope, width });
