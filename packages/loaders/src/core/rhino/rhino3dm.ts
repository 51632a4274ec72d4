// The part of rhino3dm that the reader uses. Its own declarations differ from the module in many places, and would
// have to be installed by everyone.

import { BurinError, invalidArgument, type Vector } from "@burin/foundation/core";
import type { Reading } from "../reading.js";

/** An object in WebAssembly's memory, which nothing frees by itself. */
export interface Handle {
  isDeleted(): boolean;
}

export interface List<Item> extends Handle {
  readonly count: number;
  get(index: number): Item;
}

export interface Enum {
  readonly value: number;
}

/** From 0 to 255. */
export type Color = Readonly<Record<"r" | "g" | "b" | "a", number>>;

export type Homogeneous = readonly [xw: number, yw: number, zw: number, w: number];

export type Interval = readonly [from: number, to: number];

export interface Plane {
  readonly origin: Vector;
  readonly xAxis: Vector;
  readonly zAxis: Vector;
}

export interface Knots extends Handle {
  toList(): number[];
}

export interface Curve extends Handle {
  readonly pointAtStart: Vector;
  readonly pointAtEnd: Vector;
  isLinear(tolerance: number): boolean;
  tryGetArc(tolerance: number): Arc | null;
  toNurbsCurve(): NurbsCurve | null;
}

export interface Arc extends Handle {
  readonly plane: Plane;
  readonly radius: number;
  readonly startAngle: number;
  readonly endAngle: number;
}

export interface NurbsCurve extends Handle {
  readonly order: number;
  knots(): Knots;
  points(): List<Homogeneous>;
}

export interface Surface extends Handle {
  domain(direction: number): Interval;
  isPlanar(tolerance: number): boolean;
  frameAt(u: number, v: number): readonly [succeeded: boolean, frame: Plane];
  /** Of its own class, which the surface of a face is not. */
  duplicate(): Surface | NurbsSurface | null;
  toNurbsSurface(): NurbsSurface | null;
}

export interface NurbsSurface extends Handle {
  readonly orderU: number;
  readonly orderV: number;
  knotsU(): Knots;
  knotsV(): Knots;
  points(): Handle & { countU: number; countV: number; get(u: number, v: number): Homogeneous };
}

export interface Trim extends Handle {
  /** Negative along a pole. */
  readonly edgeIndex: number;
  readonly isReversed: boolean;
  readonly startVertexIndex: number;
  readonly endVertexIndex: number;
}

export interface BrepLoop extends Handle {
  readonly loopType: Enum;
  readonly trims: List<Trim>;
}

export interface BrepFace extends Handle {
  readonly orientationIsReversed: boolean;
  readonly loops: List<BrepLoop>;
  underlyingSurface(): Surface | null;
}

export interface Brep extends Handle {
  readonly isSolid: boolean;
  faces(): List<BrepFace>;
  edges(): List<Curve | null>;
  vertices(): List<Handle & { location: Vector }>;
}

export interface Extrusion extends Handle {
  toBrep(splitAtKinks: boolean): Brep | null;
}

export interface Mesh extends Handle {
  readonly isClosed: boolean;
  vertices(): Handle & { useDoublePrecisionVertices: boolean; toPoint3dArray(): Vector[] };
  normals(): List<Vector>;
  toThreejsBuffers(turnToYUp: boolean): { position: Float32Array; normal: Float32Array; index: Uint32Array };
}

export interface InstanceReference extends Handle {
  readonly parentIdefId: string;
  readonly xform: Handle & { toFloatArray(byRows: boolean): number[] };
}

export interface Attributes extends Handle {
  readonly id: string;
  readonly name: string;
  readonly visible: boolean;
  readonly isInstanceDefinitionObject: boolean;
  readonly activeSpace: Enum;
  readonly layerIndex: number;
  readonly colorSource: Enum;
  readonly objectColor: Color;
  readonly materialSource: Enum;
  readonly materialIndex: number;
}

export interface Geometry extends Handle {
  readonly objectType: Enum;
}

export interface FileObject extends Handle {
  attributes(): Attributes;
  geometry(): Geometry;
}

export interface Layer extends Handle {
  readonly id: string;
  readonly parentLayerId: string;
  readonly index: number;
  readonly name: string;
  readonly visible: boolean;
  readonly color: Color;
  readonly renderMaterialIndex: number;
}

export interface File3dm extends Handle {
  settings(): Handle & { modelUnitSystem: Enum; modelAbsoluteTolerance: number };
  objects(): List<FileObject | null>;
  layers(): List<Layer>;
  materials(): List<Handle & { diffuseColor: Color; transparency: number }>;
  instanceDefinitions(): List<
    Handle & { id: string; name: string; sourceArchive: string; getObjectIds(): string[] }
  >;
}

type Class<Instance> = abstract new () => Instance;

export interface Rhino3dm {
  readonly File3dm: {
    readonly prototype: { delete(this: Handle): void };
    fromByteArray(bytes: Uint8Array): File3dm | null;
  };
  readonly Brep: Class<Brep>;
  readonly Curve: Class<Curve>;
  readonly Extrusion: Class<Extrusion>;
  readonly InstanceReference: Class<InstanceReference>;
  readonly Mesh: Class<Mesh>;
  readonly Surface: Class<Surface>;
}

/** The module that the caller supplies. */
export async function startRhino3dm(reading: Reading): Promise<Rhino3dm> {
  const where = reading.fileName;
  const { rhino3dm } = reading;
  if (!rhino3dm) {
    const message = `it is a Rhino file, which takes the package rhino3dm. Install that, and pass the option rhino3dm: async () => (await import("rhino3dm")).default().`;
    throw new BurinError("missing-dependency", message, { where });
  }
  const start = async (): Promise<unknown> => {
    try {
      return await rhino3dm();
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new BurinError("missing-dependency", `rhino3dm did not start: ${reason}`, { where, cause });
    }
  };
  const module = await reading.wait(start());
  if (isRhino3dm(module)) return module;
  throw invalidArgument("What rhino3dm gives", "the started module of rhino3dm 8.35 or later", module);
}

/** Earlier versions tell nothing of a face's loops. */
function isRhino3dm(module: unknown): module is Rhino3dm {
  return typeof module === "object" && module !== null && "File3dm" in module && "BrepTrim" in module;
}
