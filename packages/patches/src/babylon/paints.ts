// Decides which faces of a placement are drawn together. Faces that differ only in colour share a draw call, and
// carry their colours in their vertices.

import type { Body, Rgba, Vector } from "@burin/foundation";
import type { Appearance, Look } from "./look.js";

const DEFAULT_COLOR: Rgba = [0.72, 0.74, 0.78, 1];
const ORANGE = { r: 1, g: 0.4, b: 0 };

/** How much of a highlighted face's colour is the highlight's. */
const HIGHLIGHT_SHARE = 0.75;

/** What one draw call's material is like. */
export interface Paint {
  /** Undefined where the vertices have the colours. */
  readonly color: Vector | undefined;
  readonly alpha: number;
  readonly glows: boolean;
  readonly isTwoSided: boolean;
  /** Whether it is the model's own, with no appearance set. */
  readonly isPlain: boolean;
  /** Whether it is for a wire's lines. */
  readonly isLine: boolean;
}

type FacePaint = Omit<Paint, "isTwoSided" | "isLine">;

export interface Painting {
  readonly paints: readonly Paint[];
  /** For each face of the body, an index into the paints and its colour. Undefined for a hidden face. */
  readonly faces: readonly ({ readonly paint: number; readonly color: Vector } | undefined)[];
}

export function paintingOf(body: Body, look: Look): Painting {
  if (body.kind === "wire") {
    const paint = paintOfFace(look.modelColor ?? body.color ?? DEFAULT_COLOR, look.appearance);
    // It is never plain, as a user's material would take its lines for triangles.
    return { paints: paint ? [{ ...paint, isPlain: false, isTwoSided: true, isLine: true }] : [], faces: [] };
  }

  const indexOf = new Map<string, number>();
  const groups: FacePaint[] = [];
  const faces = body.faces.map((face, k) => {
    const modelColor = look.modelColor ?? face?.color ?? body.color ?? DEFAULT_COLOR;
    const own = look.faces.get(k);
    const group = paintOfFace(modelColor, own ? { ...look.appearance, ...own } : look.appearance);
    if (!group) return undefined;

    const { color, alpha, glows, isPlain } = group;
    const key = `${alpha} ${glows} ${isPlain}`;
    const paint = indexOf.get(key) ?? groups.push(group) - 1;
    indexOf.set(key, paint);
    if (groups[paint].color?.some((value, c) => value !== color[c]))
      groups[paint] = { ...group, color: undefined };
    return { paint, color };
  });

  // The inside of a solid shows through a face that is hidden, or more translucent than another.
  const isOpen = faces.includes(undefined) || groups.some(({ alpha }) => alpha !== groups[0].alpha);
  const isTwoSided = isOpen || body.kind === "sheet";
  return { paints: groups.map((group) => ({ ...group, isTwoSided, isLine: false })), faces };
}

function paintOfFace(
  [red, green, blue, modelAlpha]: Rgba,
  { color, opacity, isVisible = true, highlight = false }: Appearance,
): (FacePaint & { color: Vector }) | undefined {
  if (!isVisible) return undefined;
  const { r = red, g = green, b = blue } = color ?? {};
  const tint = highlight === true ? ORANGE : highlight;
  const mix = (own: number, other: number): number => own + HIGHLIGHT_SHARE * (other - own);
  return {
    color: tint ? [mix(r, tint.r), mix(g, tint.g), mix(b, tint.b)] : [r, g, b],
    alpha: opacity ?? modelAlpha,
    glows: tint !== false,
    isPlain: !color && opacity === undefined && !tint,
  };
}
