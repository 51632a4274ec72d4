import type { Curve } from "./curves.js";
import type { Problem } from "./errors.js";
import type { Matrix4, Vector } from "./space.js";
import type { Domain, Surface } from "./surfaces.js";

/** Red, green, blue and opacity, from 0 to 1, in sRGB. */
export type Rgba = readonly [red: number, green: number, blue: number, alpha: number];

export type LengthUnit = "mm" | "cm" | "m" | "km" | "in" | "ft";

/**
 * Exact geometry in a right-handed space. It is plain data that refers to its parts by index, so it survives
 * `structuredClone` and can go to a worker. Treat it as immutable: what is derived from it is cached.
 */
export interface Model {
  readonly bodies: readonly Body[];
  readonly root: AssemblyNode;
  /** Absent where the source has no units. */
  readonly unit?: LengthUnit;
  /** What was skipped or repaired in making the model. */
  readonly problems: readonly Problem[];
}

/** A part or sub-assembly. One node may be the child of many, and is then placed once under each. */
export interface AssemblyNode {
  readonly name: string;
  /** Into the parent's space. The identity if absent. */
  readonly transform?: Matrix4;
  /** Index into the model's bodies. */
  readonly body?: number;
  readonly children?: readonly AssemblyNode[];
  /** For everything at and below this node, in place of the colours of bodies and faces. The topmost counts. */
  readonly color?: Rgba;
  /** Whether the source hides it. It is meshed like any other, and disabled in a scene. */
  readonly hidden?: boolean;
}

/** Faces that are meshed together, in a space of their own. */
export interface Body {
  readonly name: string;
  /**
   * A solid's faces enclose a volume, and only their fronts can be seen. A wire has no faces: its edges are loose
   * curves, and are drawn as lines.
   */
  readonly kind: "solid" | "sheet" | "wire";
  readonly faces: readonly Face[];
  /** What the faces' loops refer to. Two faces meet by naming the same edge. */
  readonly edges?: readonly Edge[];
  /** What the edges end on. Two edges meet by naming the same vertex. */
  readonly vertices?: readonly Vector[];
  readonly color?: Rgba;
  /**
   * Whether its faces came loose, and were sewn. Their fronts then mean nothing, and are made to agree without a
   * problem. Where an edge has only one face, a neighbour may be just out of reach, so in a view it is enlarged.
   */
  readonly sewn?: boolean;
}

export interface Face {
  /** How the source calls this face. */
  readonly name?: string;
  readonly surface: Surface;
  /** Whether the face's front is the surface's back. */
  readonly reversed?: boolean;
  /** Boundaries that trim the surface. Without them the face is the whole surface. */
  readonly loops?: readonly Loop[];
  /** For a face without loops: the part of the surface that it covers. */
  readonly domain?: Domain;
  /** In place of the body's. */
  readonly color?: Rgba;
}

/** A closed chain of edges with the face on its left, seen from the front; or one vertex, such as an apex. */
export type Loop =
  | { readonly edges: readonly { readonly edge: number; readonly reversed: boolean }[] }
  | { readonly vertex: number };

/** The stretch of a curve from one vertex to another, or once round if they are the same. */
export interface Edge {
  readonly name?: string;
  readonly curve: Curve;
  /** Indices into the body's vertices. Without them the edge is the whole curve. */
  readonly start?: number;
  readonly end?: number;
  /** Whether it runs from `start` to `end` against the curve. */
  readonly reversed?: boolean;
  /** The curve's parameters at the edge's start and end, which then need not be searched for. It overrules `reversed`. */
  readonly range?: readonly [from: number, to: number];
}
