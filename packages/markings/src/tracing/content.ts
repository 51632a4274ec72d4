import type { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { type Vector2, Vector3 } from "@babylonjs/core/Maths/math.vector.pure.js";
import { checkColor, checkNumber, checkOptions, invalidArgument } from "@burin/foundation";
import { OWN_COLOR } from "./stroke-list.js";

/** Points in a row: bare, or with a colour of their own. */
export type MarkingPath =
  readonly Vector3[] | { readonly points: readonly Vector3[]; readonly color?: Color3 };

/** The same in texture coordinates. `face` keeps it to one face of a CAD body, as an index into its faces. */
export type MarkingUvPath =
  | readonly Vector2[]
  | { readonly points: readonly Vector2[]; readonly color?: Color3; readonly face?: number };

/** What to draw on a host. Positions are in its own space, and are moved to the nearest point of its surface. */
export interface MarkingContent {
  lines?: readonly MarkingPath[];
  /** Polylines in the host's first set of texture coordinates. */
  uvLines?: readonly MarkingUvPath[];
  points?: readonly Vector3[];
  /** Filled convex polygons, each in the plane of the facet under its middle. */
  decals?: readonly MarkingPath[];
}

export interface Path {
  readonly points: readonly Vector3[];
  /** Eight bits each of red, green and blue, or {@link OWN_COLOR}. */
  readonly color: number;
  readonly face: number | undefined;
}

/** A checked copy of {@link MarkingContent}. */
export interface Content {
  readonly lines: readonly Path[];
  readonly uvLines: readonly Path[];
  readonly points: readonly Vector3[];
  readonly decals: readonly Path[];
}

export const CONTENT_KEYS = ["lines", "uvLines", "points", "decals"] as const;
export const NO_CONTENT: Content = { lines: [], uvLines: [], points: [], decals: [] };

/** `former`, with the kinds that are given replaced. */
export function readContent({ lines, uvLines, points, decals }: MarkingContent, former: Content): Content {
  return {
    lines: lines === undefined ? former.lines : readPaths("lines", lines, false),
    uvLines: uvLines === undefined ? former.uvLines : readPaths("uvLines", uvLines, true),
    points: points === undefined ? former.points : readPoints("points", points, false),
    decals: decals === undefined ? former.decals : readPaths("decals", decals, false),
  };
}

function checkArray<T>(name: string, items: readonly T[]): readonly T[] {
  if (Array.isArray(items)) return items;
  throw invalidArgument(name, "an array", items);
}

function readPaths(kind: string, paths: readonly (MarkingPath | MarkingUvPath)[], isUv: boolean): Path[] {
  return checkArray(kind, paths).map((path, k) => {
    const name = `${kind}[${k}]`;
    const full: { points: readonly (Vector2 | Vector3)[]; color?: Color3; face?: number } =
      typeof path === "object" && path !== null && "points" in path ? path : { points: path };
    checkOptions(name, full, isUv ? ["points", "color", "face"] : ["points", "color"]);
    const { points, color, face } = full;
    return {
      points: readPoints(name, points, isUv),
      color: color === undefined ? OWN_COLOR : packed(checkColor(`${name}.color`, color)),
      face: face === undefined ? undefined : checkNumber(`${name}.face`, face, { min: 0, integer: true }),
    };
  });
}

function readPoints(
  name: string,
  points: readonly { x: number; y: number; z?: number }[],
  isUv: boolean,
): Vector3[] {
  return checkArray(name, points).map((point, k) => {
    const read = (axis: "x" | "y" | "z"): number => checkNumber(`${name}[${k}].${axis}`, point?.[axis]);
    return new Vector3(read("x"), read("y"), isUv ? 0 : read("z"));
  });
}

function packed({ r, g, b }: Color3): number {
  return Uint8ClampedArray.of(255 * r, 255 * g, 255 * b).reduce((sum, byte) => 256 * sum + byte, 0);
}
