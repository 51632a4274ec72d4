import type {
  BezierPatch,
  BezierTriangle,
  MarkingShiftSettings,
  Matrix4,
  Rgba,
  TextureShiftSettings,
  VertexFits,
  Vector,
} from "@burin/foundation/core";

export type Rgb = Vector;

/** The points where a·x + b·y + c·z + d is zero. */
export type Plane = readonly [a: number, b: number, c: number, d: number];

/** Everything in a picture, as plain data. */
export interface SceneDescription {
  readonly camera: RasterCamera;
  /** Within a group, opaque ones are drawn first, then translucent ones, each in this order. */
  readonly drawables: readonly Drawable[];
  /** Default opaque black. An alpha of 0 leaves the picture transparent. */
  readonly background?: Rgba;
}

export interface RasterCamera {
  /** Default the identity. */
  readonly eyeFromWorld?: Matrix4;
  /** Perspective or parallel, of either handedness, with z from −w at the near plane to w at the far one. */
  readonly clipFromEye: Matrix4;
}

export type Primitives = RasterTriangles | RasterLines | RasterPoints;

export type Drawable = Primitives | RasterPatch;

export const VERTICES_PER_PRIMITIVE = { triangles: 3, lines: 2, points: 1 } as const;

interface Placed {
  /** What the result's `ids` hold where this is nearest. Default its index among the drawables. */
  readonly id?: number;
  /** What `triangleIds` hold for its first triangle, segment or point. Default 0. */
  readonly firstTriangleId?: number;
  /** Groups are drawn in ascending order, each over the last whatever their depths. Default 0. */
  readonly group?: number;
  readonly worldFromObject?: Matrix4;
  readonly material?: RasterMaterial;
  /** Multiplies its colours, as a vertex colour does. */
  readonly tint?: Rgba;
  /** In world space. Nothing is drawn on the positive side of any of them. */
  readonly clipPlanes?: readonly Plane[];
  readonly markingShift?: MarkingShiftSettings;
}

export interface Vertices {
  readonly positions: ArrayLike<number>;
  /** By default the vertices in order. */
  readonly indices?: ArrayLike<number>;
  /** Without them a triangle is lit as flat. */
  readonly normals?: ArrayLike<number>;
  /** RGBA from 0 to 1, which multiplies the material's. */
  readonly colors?: ArrayLike<number>;
  readonly uvs?: ArrayLike<number>;
  /** The coordinates of a lift texture. Default `uvs`. */
  readonly liftUvs?: ArrayLike<number>;
  /** One for each vertex, which multiplies the texture shift's scale. */
  readonly liftScales?: ArrayLike<number>;
  /** With them, the exact texture shift follows the surface across the edges of facets. */
  readonly fits?: VertexFits;
  /** The coordinates that the texture shift is solved in, and that `fits` refer to. Default `uvs`. */
  readonly fitUvs?: ArrayLike<number>;
}

export interface RasterTriangles extends Placed, Vertices {
  readonly type: "triangles";
}

/** Segments, two indices each. */
export interface RasterLines extends Placed, Vertices {
  readonly type: "lines";
  /** In pixels, with round ends. By default a line is a GPU's, with one pixel in each column or row. */
  readonly width?: number;
}

export interface RasterPoints extends Placed, Vertices {
  readonly type: "points";
  /** The side of each square, in pixels. Default 1. */
  readonly size?: number;
}

/** A patch that is divided by its length on screen, and enlarged. */
export interface RasterPatch extends Placed {
  readonly type: "patch";
  readonly surface: BezierPatch | BezierTriangle;
  /** Default 5. */
  readonly segmentPixels?: number;
  /** Default 0.5. */
  readonly overlapPixels?: number;
}

export interface RasterMaterial {
  /** Default opaque white. */
  readonly color?: Rgba;
  /** Without it, the colour is drawn as it is. */
  readonly lighting?: Lighting;
  /** Multiplies the lit colour. */
  readonly texture?: RasterTexture;
  /** Whether the texture's alpha multiplies the opacity. */
  readonly hasTextureAlpha?: boolean;
  /** A pixel whose texture alpha is below this is not drawn. */
  readonly alphaCutoff?: number;
  /** The lift is one channel of `liftTexture`, by default red, or else comes from the normals. */
  readonly textureShift?: TextureShiftSettings & {
    readonly liftTexture?: RasterTexture;
    readonly liftChannel?: "red" | "alpha";
  };
  /** Whether it is blended. By default, if the colour's alpha is below 1. */
  readonly isTranslucent?: boolean;
  /** The winding of a front face on screen. Default `"ccw"`. */
  readonly frontFace?: "ccw" | "cw";
  readonly cull?: "none" | "back" | "front";
  /** Default true. */
  readonly writesColor?: boolean;
  /** By default, unless it is translucent. The three-pass and sorted modes decide this for translucent ones. */
  readonly writesDepth?: boolean;
  /** Where it is drawn, against the depth written so far: at or before it (the default), behind it, or everywhere. */
  readonly depthTest?: "visible" | "hidden" | "always";
  /** Pushes each triangle back by the depth that it gains over this many pixels. Default 0. */
  readonly depthOffset?: number;
}

/** Blinn–Phong for each pixel: clamp(light × colour + emissive) × texture + highlights × specular. */
export interface Lighting {
  readonly lights: readonly RasterLight[];
  readonly emissive?: Rgb;
  readonly specular?: Rgb;
  /** Default 64. */
  readonly specularPower?: number;
  /** Whether back faces are lit with their normals reversed. */
  readonly isTwoSided?: boolean;
}

/** Positions and directions are in world space. */
export type RasterLight = { readonly diffuse: Rgb; readonly specular?: Rgb } & (
  | { readonly type: "hemispheric"; readonly up: Vector; readonly ground?: Rgb }
  | { readonly type: "directional"; readonly direction: Vector }
  | { readonly type: "point"; readonly position: Vector; readonly range?: number }
);

export type Wrap = "repeat" | "clamp" | "mirror";

export interface RasterTexture {
  readonly width: number;
  readonly height: number;
  /** RGBA bytes, the row at v = 0 first. */
  readonly data: ArrayLike<number>;
  /** Default `"linear"`. There are no mipmaps. */
  readonly filter?: "nearest" | "linear";
  /** Default `"repeat"`. */
  readonly wrapU?: Wrap;
  readonly wrapV?: Wrap;
  /** Reads (u, v) at (a·u + c·v + e, b·u + d·v + f). */
  readonly transform?: readonly [a: number, b: number, c: number, d: number, e: number, f: number];
}
