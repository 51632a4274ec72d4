export {
  type AssemblyNode,
  type BezierPatch,
  type BezierTriangle,
  type Body,
  type BodyMesh,
  BurinError,
  type Curve,
  type Edge,
  type EdgeKind,
  type Face,
  type LengthUnit,
  type Loop,
  type MeshEdge,
  type MeshFace,
  type Model,
  type NurbsSurface,
  type PatchSurface,
  type Problem,
  type Rgba,
  type Surface,
} from "@burin/foundation/core";
export type { View } from "./division/screen.js";
export { createModel, type CreateModelOptions } from "./model/create-model.js";
export type { Seams, TessellationOptions } from "./settings.js";
export {
  tessellate,
  tessellateAsync,
  type TessellateAsyncOptions,
  type TessellateOptions,
  type Tessellation,
} from "./tessellate.js";
