import { BurinError, type Matrix4 } from "@burin/foundation/core";
import { IDENTITY, minus, normalMatrix, saturated, scaled } from "../algebra.js";
import { type RasterMaterial, type RasterTexture, VERTICES_PER_PRIMITIVE } from "../description.js";
import { type Draw, isSolid, type Plan } from "../plan.js";
import { shiftedTowardEye } from "../rules/marking-shift.js";
import type { ArrayType, Fields, Store } from "./store.js";
import { writeMaterial, writeTexture } from "./write-material.js";

/** Primitives are numbered in 31 bits, and so are their vertices within a draw. */
const MOST_PRIMITIVES = 2 ** 31 - 2;

/** Each slice has a bin for every tile, so there are no more of them than it takes to share the work evenly. */
const MOST_SLICES = 64;
const LEAST_SLICE_LENGTH = 2048;

const PLAIN: RasterMaterial = {};

export interface WrittenJob {
  readonly address: number;
  readonly sliceCount: number;
  readonly primitiveCount: number;
  /** Copies in the arrays that only shading reads, which can be done while other threads bin. */
  readonly finishWriting: () => void;
}

export function writeJob(store: Store, plan: Plan): WrittenJob {
  const { projector, background } = plan;
  const writer = new DrawWriter(store, plan);
  const draws = passesOf(plan).map((pass) => writer.fieldsOf(pass));
  const { primitiveCount } = writer;
  if (primitiveCount > MOST_PRIMITIVES)
    throw new BurinError(
      "limit-exceeded",
      `The picture has ${primitiveCount} primitives, and may have ${MOST_PRIMITIVES}.`,
    );

  const sliceLength = Math.max(LEAST_SLICE_LENGTH, Math.ceil(primitiveCount / MOST_SLICES));
  const sliceCount = Math.ceil(primitiveCount / sliceLength);
  const alpha = saturated(background[3]);
  const address = store.records("Job", [
    {
      background: [
        ...scaled([saturated(background[0]), saturated(background[1]), saturated(background[2])], alpha),
        alpha,
      ],
      backward: projector.towardEye([0, 0, 0]),
      isParallel: projector.isParallel,
      sortsLayers: plan.translucency === "sorted",
      compensatesDensity: plan.compensatesDensity,
      width: projector.width,
      samplesAcross: plan.samplesAcross,
      draws: store.records("Draw", draws),
      drawCount: draws.length,
      primitiveCount,
      sliceCount,
      sliceLength,
    },
  ]);
  return { address, sliceCount, primitiveCount, finishWriting: () => writer.finish() };
}

type Pass = Draw & { readonly isRepeat?: boolean };

/** Three-pass translucency is ordered translucency with each group's translucent draws twice. */
function passesOf({ draws, translucency }: Plan): readonly Pass[] {
  if (translucency !== "three-pass") return draws;
  const repeats = draws
    .filter(({ isTranslucent }) => isTranslucent)
    .map((draw) => ({ ...draw, writesDepth: true, isRepeat: true }));
  return [
    ...draws.map((draw) => (draw.isTranslucent ? { ...draw, writesDepth: false } : draw)),
    ...repeats,
  ].toSorted((a, b) => a.group - b.group);
}

/** Writes what draws point to. An array, a material or a texture that several share is written once. */
class DrawWriter {
  primitiveCount = 0;
  readonly #store: Store;
  readonly #plan: Plan;
  readonly #screenFromEye: Matrix4;
  readonly #litFromWorld: Matrix4;
  /** By what they are written as, and then by the object. */
  readonly #addresses = new Map<unknown, Map<object, number>>();
  readonly #postponed: (() => void)[] = [];

  constructor(store: Store, plan: Plan) {
    const { width, height, clipFromEye, eye } = plan.projector;
    const [x, y] = [width, height].map((side) => (side * plan.samplesAcross) / 2);
    this.#store = store;
    this.#plan = plan;
    this.#litFromWorld = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, ...scaled(eye, -1), 1];
    this.#screenFromEye = product([x, 0, 0, 0, 0, -y, 0, 0, 0, 0, 0.5, 0, x, y, 0.5, 1], clipFromEye);
  }

  fieldsOf(draw: Pass): Fields {
    const { drawable, depthTest, vertexLight } = draw;
    const {
      type,
      positions,
      material = PLAIN,
      tint = [1, 1, 1, 1],
      clipPlanes = [],
      worldFromObject = IDENTITY,
    } = drawable;
    const { projector, samplesAcross } = this.#plan;
    const store = this.#store;
    const isLit = Boolean(material.lighting ?? vertexLight);
    const hasDoublePositions = !(positions instanceof Float32Array);
    const firstPrimitive = this.primitiveCount;
    this.primitiveCount += draw.primitiveCount;
    return {
      tint: [tint[0], tint[1], tint[2], tint[3] * (material.color?.[3] ?? 1)],
      radius: (draw.width * samplesAcross) / 2,
      group: draw.group,
      id: draw.id,
      firstPrimitive,
      endPrimitive: this.primitiveCount,
      vertexCount: VERTICES_PER_PRIMITIVE[type],
      indices: this.#array(Int32Array, drawable.indices),
      positions: this.#array(hasDoublePositions ? Float64Array : Float32Array, positions),
      normals: isLit && this.#laterArray(Float32Array, drawable.normals),
      colors: this.#laterArray(Float32Array, drawable.colors),
      uvs: material.texture && this.#laterArray(Float32Array, drawable.uvs),
      material: this.#once("material", material, () =>
        writeMaterial(store, material, this.#texture(material.texture), this.#plan),
      ),
      screenFromObject: store.numbers(8, this.#screenFromObject(draw)),
      litFromObject: isLit && store.numbers(8, product(this.#litFromWorld, worldFromObject)),
      normalMatrix: isLit && store.numbers(4, normalMatrix(worldFromObject)),
      clipPlanes: store.numbers(
        8,
        clipPlanes.flatMap((plane) => rowTimes(plane, worldFromObject)),
      ),
      clipPlaneCount: clipPlanes.length,
      vertexLight: vertexLight && store.numbers(4, minus(vertexLight, projector.eye)),
      hasDoublePositions,
      isThinLine: draw.isThinLine,
      isTranslucent: draw.isTranslucent,
      isSolid: isSolid(draw) && !draw.mayDiscard,
      writesColor: draw.writesColor,
      writesDepth: draw.writesDepth,
      drawsVisible: depthTest !== "hidden",
      drawsHidden: depthTest !== "visible",
      isRepeat: draw.isRepeat,
    };
  }

  finish(): void {
    for (const copy of this.#postponed.splice(0)) copy();
  }

  #screenFromObject({ drawable: { worldFromObject = IDENTITY, markingShift }, width }: Draw): Matrix4 {
    const { projector } = this.#plan;
    const eyeFromObject = product(projector.eyeFromWorld, worldFromObject);
    if (!markingShift) return product(this.#screenFromEye, eyeFromObject);
    // The slope rule scales eye space or moves it along z, so one point tells all of it.
    const [scale, , move] = shiftedTowardEye([1, 0, 0], markingShift, width, projector);
    const shift = [scale, 0, 0, 0, 0, scale, 0, 0, 0, 0, scale, 0, 0, 0, move, 1];
    return product(this.#screenFromEye, product(shift, eyeFromObject));
  }

  #texture(texture: RasterTexture | undefined): number {
    return this.#once("texture", texture, (own) =>
      writeTexture(this.#store, own, this.#laterArray(Uint8Array, own.data)),
    );
  }

  #array(Type: ArrayType, values: ArrayLike<number> | undefined): number {
    return this.#once(Type, values, (own) => this.#store.array(Type, own));
  }

  #laterArray(Type: ArrayType, values: ArrayLike<number> | undefined): number {
    return this.#once(Type.name, values, (own) => {
      const address = this.#store.reserve(own.length * Type.BYTES_PER_ELEMENT);
      this.#postponed.push(() => this.#store.fill(address, Type, own));
      return address;
    });
  }

  #once<T extends object>(kind: unknown, object: T | undefined, write: (object: T) => number): number {
    if (!object) return 0;
    const addresses = this.#addresses.get(kind) ?? new Map<object, number>();
    this.#addresses.set(kind, addresses);
    const address = addresses.get(object) ?? write(object);
    addresses.set(object, address);
    return address;
  }
}

function product(a: Matrix4, b: Matrix4): number[] {
  const result = [];
  for (let column = 0; column < 16; column += 4) {
    for (let row = 0; row < 4; row++)
      result.push(
        a[row] * b[column] +
          a[4 + row] * b[column + 1] +
          a[8 + row] * b[column + 2] +
          a[12 + row] * b[column + 3],
      );
  }
  return result;
}

function rowTimes(row: readonly number[], m: Matrix4): number[] {
  return [0, 4, 8, 12].map((column) => row.reduce((sum, value, k) => sum + value * m[column + k], 0));
}
