import { Buffer, type VertexBuffer } from "@babylonjs/core/Buffers/buffer.pure.js";
import type { DataBuffer } from "@babylonjs/core/Buffers/dataBuffer.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { releaseBuffer } from "./babylon-internals.js";
import type { Layer } from "./layer.js";
import { MATRIX_KINDS } from "./programs.js";

/** The two triangles of a stroke, among the four corners of stroke.vertex.glsl. */
export const STROKE_INDICES = [0, 1, 2, 3, 2, 1];

export type Attributes = Record<string, VertexBuffer>;

interface Matrices {
  readonly data: Float32Array;
  readonly buffer: Buffer;
  readonly attributes: Attributes;
}

/** The buffers that all layers of a scene draw with. */
export class SharedBuffers {
  readonly #scene: Scene;
  #indices: { buffer: DataBuffer; strokes: number } | undefined;
  /** One for each draw of a frame, since WebGPU does all of a frame's uploads before its first draw. */
  readonly #matrices: Matrices[] = [];
  #used = 0;
  #frame = -1;

  constructor(scene: Scene) {
    this.#scene = scene;
  }

  /** Indices for at least so many strokes. */
  indicesFor(strokes: number): DataBuffer {
    if (this.#indices && this.#indices.strokes >= strokes) return this.#indices.buffer;
    const indices = new Uint32Array(6 * strokes);
    for (let stroke = 0; stroke < strokes; stroke++) {
      for (let k = 0; k < 6; k++) indices[6 * stroke + k] = 4 * stroke + STROKE_INDICES[k];
    }
    this.#releaseIndices();
    this.#indices = { buffer: this.#scene.getEngine().createIndexBuffer(indices), strokes };
    return this.#indices.buffer;
  }

  /** The world matrices of a layer's placements, about the floating origin. */
  matricesOf({ placements, placementCount }: Layer): Attributes {
    const scene = this.#scene;
    if (this.#frame !== scene.getFrameId()) this.#used = 0;
    this.#frame = scene.getFrameId();
    const slot = this.#used++;
    if ((this.#matrices.at(slot)?.data.length ?? 0) < 16 * placementCount) {
      this.#matrices.at(slot)?.buffer.dispose();
      this.#matrices[slot] = this.#createMatrices(2 * placementCount);
    }

    const { data, buffer, attributes } = this.#matrices[slot];
    const origin = scene.floatingOriginOffset;
    for (let k = 0; k < placementCount; k++) {
      const matrix = placements[k].getWorldMatrix().m;
      data.set(matrix, 16 * k);
      data[16 * k + 12] = matrix[12] - origin.x;
      data[16 * k + 13] = matrix[13] - origin.y;
      data[16 * k + 14] = matrix[14] - origin.z;
    }
    buffer.updateDirectly(data, 0, placementCount);
    return attributes;
  }

  /** They are made again when next needed. */
  release(): void {
    this.#releaseIndices();
    for (const { buffer } of this.#matrices.splice(0)) buffer.dispose();
    this.#used = 0;
  }

  #createMatrices(capacity: number): Matrices {
    const data = new Float32Array(16 * capacity);
    const buffer = new Buffer(this.#scene.getEngine(), data, true, 16, false, true);
    const columns = MATRIX_KINDS.map((kind, k) => [kind, buffer.createVertexBuffer(kind, 4 * k, 4)] as const);
    return { data, buffer, attributes: Object.fromEntries(columns) };
  }

  #releaseIndices(): void {
    if (this.#indices) releaseBuffer(this.#scene.getEngine(), this.#indices.buffer);
    this.#indices = undefined;
  }
}
