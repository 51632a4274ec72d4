import type { Body, Problem, Work } from "@burin/foundation/core";
import { faceFailure } from "../model/faces.js";
import type { Bounds } from "../vectors.js";
import { Requests } from "./edges/requests.js";
import { boundsOf, cornersOf } from "./face-mesh.js";
import { type Gauge, judge, type Standard } from "./gauge.js";
import { type MeshedFace, meshFace } from "./mesh-face.js";
import type { Topology } from "./topology.js";
import type { TrimmedFace } from "./trimmed-face.js";

/** How often a face may ask for more samples in one meshing. */
const MAX_REQUESTS = 10;

/** However little room is left, so many triangles are made before their number is guessed. */
const LEAST_ROOM = 1e4;

/** Faces that ask most of their edges come first, so that their neighbours need not be meshed twice. */
const ORDER = { free: 0, elementary: 1, plane: 2 };

/** The meshes of a body's trimmed faces. Each is kept for as long as it and its edges suit what is asked. */
export class FaceMeshes {
  readonly meshes = new Map<TrimmedFace, MeshedFace>();
  /** Of the faces that cannot be meshed. */
  readonly failures = new Map<TrimmedFace, Problem>();
  /** Grows with every change. */
  version = 0;
  readonly #body: Body;
  readonly #topology: Topology;
  #triangleCount = 0;

  constructor(body: Body, topology: Topology) {
    this.#body = body;
    this.#topology = topology;
  }

  clear(): void {
    for (const edge of this.#topology.facesAt.keys()) edge.forget();
    for (const face of [...this.meshes.keys(), ...this.failures.keys()]) this.discard(face);
  }

  discard(face: TrimmedFace): void {
    this.#triangleCount -= (this.meshes.get(face)?.indices.length ?? 0) / 3;
    this.meshes.delete(face);
    this.failures.delete(face);
    this.version++;
  }

  *suit(standard: Standard): Work<boolean> {
    let done = 0;
    for (const edge of this.#topology.facesAt.keys()) {
      if (!edge.suits(standard)) return false;
      if (++done % 16 === 0) yield;
    }
    for (const mesh of this.meshes.values()) {
      if (verdictOn(mesh, standard) !== "suits") return false;
      yield;
    }
    return true;
  }

  /**
   * Makes anew whatever does not suit the standard. If that would take more than `room` triangles,
   * it stops, and returns a guess at their number.
   */
  *update(standard: Standard, room: number): Work<number | undefined> {
    for (const [face, mesh] of this.meshes) {
      const verdict = verdictOn(mesh, standard);
      if (verdict === "too fine") for (const edge of face.edges) edge.forget();
      if (verdict !== "suits") this.discard(face);
      yield;
    }
    const most = Math.max(room, LEAST_ROOM);
    return (yield* this.#sampleEdges(standard, most)) ?? (yield* this.#meshFaces(standard.aim, most));
  }

  /** Meshes one face on its own, and keeps nothing. */
  *sketch(face: TrimmedFace, gauge: Gauge): Work<MeshedFace | undefined> {
    for (const edge of face.edges) edge.sample(gauge);
    const result = yield* this.#try(face, gauge, new Requests(false), Infinity, Infinity);
    return typeof result === "object" ? result : undefined;
  }

  *#sampleEdges(standard: Standard, room: number): Work<number | undefined> {
    const { facesAt } = this.#topology;
    let [chords, done] = [0, 0];
    for (const [edge, faces] of facesAt) {
      if (!edge.suits(standard)) {
        edge.sample(standard.aim);
        if (this.meshes.size + this.failures.size > 0) for (const face of faces) this.discard(face);
      }
      chords += faces.length * (edge.samples.length - 1);
      if (++done % 16 === 0) yield;
      // A face has about as many triangles as chords, or more.
      if (chords > 2 * room) return (chords * facesAt.size) / done;
    }
    return undefined;
  }

  *#meshFaces(gauge: Gauge, room: number): Work<number | undefined> {
    const { faces, facesAt } = this.#topology;
    const isWaiting = (face: TrimmedFace): boolean => !this.meshes.has(face) && !this.failures.has(face);
    const queue = faces.filter(isWaiting).toSorted((a, b) => ORDER[a.carrier.kind] - ORDER[b.carrier.kind]);
    const asked = new Map<TrimmedFace, number>();
    for (const face of queue) {
      if (!asked.has(face) && face.cutStops.length > 0) face.cutStops = [];
      while (isWaiting(face)) {
        const requests = new Requests((asked.get(face) ?? 0) < MAX_REQUESTS);
        const result = yield* this.#try(
          face,
          gauge,
          requests,
          Math.max(room - this.#triangleCount, LEAST_ROOM),
        );
        if (typeof result === "number") return this.#triangleCount + result;
        if (result) {
          this.meshes.set(face, result);
          this.#triangleCount += result.indices.length / 3;
          this.version++;
        } else {
          asked.set(face, (asked.get(face) ?? 0) + 1);
          for (const neighbour of requests.grant().flatMap((edge) => facesAt.get(edge) ?? [])) {
            if (isWaiting(neighbour) || neighbour === face) continue;
            this.discard(neighbour);
            queue.push(neighbour);
          }
        }
        yield;
      }
      // Those that are left are the flatter ones.
      if (this.#triangleCount > room) return this.#triangleCount * Math.sqrt(faces.length / this.meshes.size);
    }
    return undefined;
  }

  *#try(
    face: TrimmedFace,
    gauge: Gauge,
    requests: Requests,
    room: number,
    size = this.#topology.bounds.diagonal,
  ): Work<MeshedFace | number | undefined> {
    try {
      return yield* meshFace(face, gauge, requests, room, size);
    } catch (error) {
      this.failures.set(face, faceFailure(this.#body, face.index, error));
      return undefined;
    }
  }
}

/** Under `segmentPixels` a face is kept for as long as its edges are. */
function verdictOn(mesh: MeshedFace, standard: Standard): ReturnType<typeof judge> {
  const { errors, gauge } = mesh;
  if (errors.length === 0) return "suits";
  const region = (): Bounds => boundsOf(mesh).grow(2 * errors.reduce((most, error) => Math.max(most, error)));
  return judge(
    { madeFor: gauge, errors, cornersOf: (triangle) => cornersOf(mesh, triangle), region },
    standard,
  );
}
