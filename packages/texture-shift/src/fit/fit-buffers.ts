// Keeps a geometry's fit beside its vertices, as three more attributes, for as long as a shift draws one of its meshes.

import { Buffer, VertexBuffer } from "@babylonjs/core/Buffers/buffer.pure.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import type { Geometry } from "@babylonjs/core/Meshes/geometry.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import { missingVertexData, texturedTrianglesOf } from "../triangles.js";
import { FIT_STRIDE, fitSurface } from "./fit-surface.js";

const ATTRIBUTES = [
  { kind: "burinAlongU", offset: 0, size: 3 },
  { kind: "burinAlongV", offset: 3, size: 3 },
  { kind: "burinBend", offset: 6, size: 4 },
];
export const FIT_KINDS = ATTRIBUTES.map(({ kind }) => kind);

/** The kinds of update that outdate a fit. One of the indices has no kind. */
const SOURCES = new Set(["position", "normal", "uv", undefined]);

const fits = new WeakMap<Geometry, GeometryFit>();

class GeometryFit {
  readonly #geometry: Geometry;
  readonly #holders = new Set<Mesh>();
  #isStale = true;
  /** Should a program replace the listener, a new buffer still shows. */
  #positions: VertexBuffer | null = null;

  constructor(geometry: Geometry) {
    this.#geometry = geometry;
    const former = geometry.onGeometryUpdated;
    geometry.onGeometryUpdated = (updated, kind) => {
      this.#isStale ||= SOURCES.has(kind);
      former?.(updated, kind);
    };
  }

  /** Brings the attributes up to date. */
  hold(mesh: Mesh): void {
    this.#holders.add(mesh);
    const positions = mesh.getVertexBuffer("position");
    if (!this.#isStale && positions === this.#positions) return;
    this.#isStale = false;
    this.#positions = positions;
    this.#upload(missingVertexData(mesh) ? undefined : fitSurface(texturedTrianglesOf(mesh)));
  }

  release(mesh: Mesh): void {
    if (!this.#holders.delete(mesh) || this.#holders.size > 0) return;
    this.#isStale = true;
    this.#upload(undefined);
  }

  #upload(fit: Float32Array | undefined): void {
    const geometry = this.#geometry;
    const engine = geometry.getEngine();
    if (!fit && !geometry.isVerticesDataPresent(FIT_KINDS[0])) return;
    // One buffer, since WebGPU binds only eight.
    const buffer = fit && new Buffer(engine, fit, false, FIT_STRIDE);
    for (const { kind, offset, size } of ATTRIBUTES) {
      const format = { stride: FIT_STRIDE, offset, size, takeBufferOwnership: true };
      if (buffer) geometry.setVerticesBuffer(new VertexBuffer(engine, buffer, kind, format));
      else geometry.removeVerticesData(kind);
    }
    // Outside its compatibility mode, WebGPU replays draws with the buffers that they were recorded with.
    if (!engine.compatibilityMode) for (const mesh of geometry.meshes) mesh.resetDrawCache();
  }
}

/** Stands for a plugin, a block or a mesh's shift, and tells whether that still draws a mesh with its fit. */
export type FitUser = (mesh: Mesh) => boolean;

export function isDrawnBy(mesh: Mesh, material: Material): boolean {
  return mesh.subMeshes.some((subMesh) => subMesh.getMaterial() === material);
}

const kept = new WeakMap<Mesh, { users: Set<FitUser>; fit?: GeometryFit }>();

/** Fits the mesh now, and before any draw that follows a change, while `user` uses it. Tells if it has a fit. */
export function keepFitted(mesh: Mesh, user: FitUser): boolean {
  const state = kept.get(mesh) ?? watch(mesh);
  state.users.add(user);
  const { geometry } = mesh;
  if (geometry && !fits.has(geometry)) fits.set(geometry, new GeometryFit(geometry));
  const fit = geometry ? fits.get(geometry) : undefined;
  if (fit !== state.fit) state.fit?.release(mesh);
  state.fit = fit;
  fit?.hold(mesh);
  return mesh.isVerticesDataPresent(FIT_KINDS[0]);
}

/** Brings the mesh's fit up to date, or lets go of it if nothing uses it any more. */
export function reviewFit(mesh: Mesh): void {
  const state = kept.get(mesh);
  if (!state) return;
  for (const user of state.users) {
    if (user(mesh)) keepFitted(mesh, user);
    else state.users.delete(user);
  }
  if (state.users.size === 0) state.fit?.release(mesh);
}

function watch(mesh: Mesh): { users: Set<FitUser>; fit?: GeometryFit } {
  const state = { users: new Set<FitUser>() };
  kept.set(mesh, state);
  // A frozen material no longer asks.
  mesh.onBeforeRenderObservable.add(() => reviewFit(mesh));
  mesh.onDisposeObservable.add(() => kept.get(mesh)?.fit?.release(mesh));
  return state;
}
