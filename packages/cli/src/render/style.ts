import type { Rgba } from "@burin/foundation/core";

/** How a picture is to look. Lengths are in pixels. */
export interface Style {
  readonly width: number;
  readonly height: number;
  /** Where the camera is, in radians: to the right of the front, which faces −y, and above the horizon. */
  readonly azimuth: number;
  readonly elevation: number;
  readonly up: "y" | "z";
  readonly isPerspective: boolean;
  readonly hasEdges: boolean;
  readonly hidden: "hide" | "dashed";
  readonly tangent: "light" | "full" | "hide";
  readonly lineWidth: number;
  readonly opacity: number;
  readonly shading: "pixel" | "vertex";
  readonly background: Rgba;
}

/** How far a mesh may be from its true surface, in pixels. */
export const PIXEL_ERROR = 0.1;
