import { Buffer, VertexBuffer } from "@babylonjs/core/Buffers/buffer.pure.js";
import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { MeshEdge, Work } from "@burin/foundation";
import { unpackEdges } from "../worker/packed-edges.js";
import type { PackedTriangles } from "../worker/protocol.js";

const ATTRIBUTES = [
  { kind: "position", array: "positions", size: 3 },
  { kind: "normal", array: "normals", size: 3 },
  { kind: "uv", array: "uvs", size: 2 },
] as const;

/** A body's triangles, with their vertices on the GPU once for all of its looks. */
export class UploadedTriangles {
  readonly packed: PackedTriangles;
  readonly #engine: AbstractEngine;
  readonly #buffers: Buffer[] = [];
  #edges: MeshEdge[] | undefined;

  constructor(engine: AbstractEngine, packed: PackedTriangles) {
    this.#engine = engine;
    this.packed = packed;
  }

  get edges(): readonly MeshEdge[] {
    return (this.#edges ??= unpackEdges(this.packed.edges));
  }

  /** One buffer at each step, for as long as `isWanted`. */
  *upload(isWanted: () => boolean): Work<void> {
    for (const { array, size } of this.packed.positions.length > 0 ? ATTRIBUTES : []) {
      if (isWanted()) this.#buffers.push(new Buffer(this.#engine, this.packed[array], false, size));
      yield;
    }
  }

  /** For one mesh, which will not dispose of the buffers behind them. */
  createVertexBuffers(): VertexBuffer[] {
    return this.#buffers.map((buffer, k) => {
      const { kind, size } = ATTRIBUTES[k];
      return new VertexBuffer(this.#engine, buffer, kind, { size });
    });
  }

  dispose(): void {
    for (const buffer of this.#buffers.splice(0)) buffer.dispose();
  }
}
