import { checkOptions } from "@burin/foundation/core";
import type { SceneDescription } from "./description.js";
import { drawQuickly } from "./fast/draw-quickly.js";
import {
  RASTERIZE_ASYNC_OPTIONS,
  RASTERIZE_OPTIONS,
  type RasterizeAsyncOptions,
  type RasterizeOptions,
} from "./options.js";
import { drawExactly } from "./oracle/picture.js";
import { planOf } from "./plan.js";
import type { OracleResult, RasterResult } from "./result.js";

/** The oracle: draws a description in double precision, and tells what a device may do differently. */
export function rasterize(description: SceneDescription, options: RasterizeOptions): OracleResult {
  checkOptions("rasterize", options, RASTERIZE_OPTIONS);
  return drawExactly(planOf(description, options));
}

/** Draws a description as fast as this machine can. Its arrays must not change until the picture is there. */
export function rasterizeAsync(
  description: SceneDescription,
  options: RasterizeAsyncOptions & { path: "oracle" },
): Promise<OracleResult>;
export function rasterizeAsync(
  description: SceneDescription,
  options: RasterizeAsyncOptions,
): Promise<RasterResult>;
export async function rasterizeAsync(
  description: SceneDescription,
  options: RasterizeAsyncOptions,
): Promise<RasterResult> {
  checkOptions("rasterizeAsync", options, RASTERIZE_ASYNC_OPTIONS);
  const plan = planOf(description, options);
  return options.path === "oracle" ? drawExactly(plan) : drawQuickly(plan, options);
}
