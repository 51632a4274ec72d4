import { type Body, BurinError, type Problem, type Vector, type Work } from "@burin/foundation/core";
import type { BodyTriangles, Demand, Plan } from "../bodies/demand.js";
import { faceProblem } from "../model/faces.js";
import type { Settings } from "../settings.js";
import { Bounds } from "../vectors.js";
import { assembled, type Sided, sixfoldVolume } from "./assemble.js";
import { Requests } from "./edges/requests.js";
import type { SampledEdge } from "./edges/sampled-edge.js";
import { type FaceMesh, vectorOf, VERTEX_SIZE } from "./face-mesh.js";
import { evenGauge, type Gauge, gaugeOf, isOutgrown } from "./gauge.js";
import { type MeshedFace, meshFace } from "./mesh-face.js";
import { facesAtOdds } from "./orient.js";
import { type Topology, topologyOf } from "./topology.js";
import type { TrimmedFace } from "./trimmed-face.js";

/** How often a face may ask for more samples in one meshing. */
const MAX_REQUESTS = 10;

/** When the camera has moved, what is made anew is made this much finer than it need be, to last a while. */
const HEADROOM = 0.6;

/** A face that may reach past the edges' bounds by more than this share of their diagonal is measured. */
const BULGE = 0.02;

/** Faces that ask most of their edges come first, so that their neighbours need not be meshed twice. */
const ORDER = { free: 0, elementary: 1, plane: 2 };

/** Meshes the faces of a body that are not whole patches. Each is kept for as long as it suits the demand. */
export class BrepMesher {
  readonly #body: Body;
  #ready: { topology: Topology; maxDegree: number; bounds: Bounds } | undefined;
  /** What, if it changes, leaves nothing worth keeping. */
  #terms: string | undefined;
  readonly #meshes = new Map<TrimmedFace, MeshedFace | Problem>();
  readonly #turned = new Set<TrimmedFace>();
  #plan: Plan | undefined;

  constructor(body: Body) {
    this.#body = body;
  }

  *bounds(settings: Settings): Work<Bounds> {
    return (yield* this.#prepared(settings)).bounds;
  }

  *plan(demand: Demand): Work<Plan> {
    const { topology, bounds } = yield* this.#prepared(demand.settings);
    const { settings, amount, angle } = demand;
    const terms = `${settings.rule} ${amount} ${angle}`;
    const isAgain = terms === this.#terms;
    const due = gaugeOf(demand, bounds, 1);
    const gauge = isAgain && settings.rule !== "tolerance" ? gaugeOf(demand, bounds, HEADROOM) : due;
    if (!isAgain) this.#forget(topology);
    this.#terms = terms;

    for (const [face, mesh] of this.#meshes) {
      if ("kind" in mesh) continue;
      const verdict = judge(mesh, due);
      if (verdict === "too fine") for (const edge of face.edges) edge.forget();
      if (verdict !== "suits") this.#discard(face);
      yield;
    }
    const guess =
      (yield* this.#sample(topology, due, gauge, demand.room)) ??
      (yield* this.#mesh(topology.faces, gauge, demand.room));
    if (guess !== undefined)
      return { triangleCount: guess, problems: [], build: () => assembled(this.#body, []) };
    return (this.#plan ??= yield* this.#oriented(topology, gauge));
  }

  *#prepared({ maxDegree, angle }: Settings): Work<{ topology: Topology; bounds: Bounds }> {
    if (this.#ready?.maxDegree === maxDegree) return this.#ready;
    const topology = yield* topologyOf(this.#body, maxDegree);
    const bounds = new Bounds();
    for (const { bounds: own } of topology.facesAt.keys()) bounds.addBounds(own);
    for (const mesh of topology.readyMade) bounds.addBounds(boundsOf(mesh));
    this.#ready = { topology, maxDegree, bounds };

    const rough = evenGauge(2 * angle, Infinity);
    for (const face of topology.faces) {
      if (!mayBulge(face, bounds)) continue;
      for (const edge of face.edges) if (!edge.suits(rough)) edge.sample(rough);
      const mesh = yield* this.#meshOne(face, rough, new Requests(false), Infinity);
      if (typeof mesh === "object" && !("kind" in mesh)) bounds.addBounds(boundsOf(mesh));
    }
    this.#terms = undefined;
    return this.#ready;
  }

  #forget({ facesAt }: Topology): void {
    for (const edge of facesAt.keys()) edge.forget();
    this.#meshes.clear();
    this.#plan = undefined;
  }

  #discard(face: TrimmedFace): void {
    this.#meshes.delete(face);
    this.#plan = undefined;
  }

  /** Samples the edges that do not suit what is `due`. If they alone pass `room`, guesses the triangles. */
  *#sample({ facesAt }: Topology, due: Gauge, gauge: Gauge, room: number): Work<number | undefined> {
    let [samples, done] = [0, 0];
    for (const [edge, faces] of facesAt) {
      if (!edge.suits(due)) {
        edge.sample(gauge);
        for (const face of faces) this.#discard(face);
      }
      samples += faces.length * (edge.samples.length - 1);
      if (++done % 16 === 0) yield;
      if (samples > 2 * Math.max(room, 1e4)) return (samples * facesAt.size) / done;
    }
    return undefined;
  }

  /** Meshes the faces that have no mesh. If they pass `room`, guesses the triangles. */
  *#mesh(faces: readonly TrimmedFace[], gauge: Gauge, room: number): Work<number | undefined> {
    const waiting = new Set(
      faces
        .filter((face) => !this.#meshes.has(face))
        .toSorted((a, b) => ORDER[a.carrier.kind] - ORDER[b.carrier.kind]),
    );
    const asked = new Map<TrimmedFace, number>();
    let count = 0;
    for (const mesh of this.#meshes.values()) count += triangleCountOf(mesh);
    for (const face of waiting) face.cutStops = [[], []];

    for (const face of waiting) {
      while (!this.#meshes.has(face)) {
        const requests = new Requests((asked.get(face) ?? 0) < MAX_REQUESTS);
        const mesh = yield* this.#meshOne(face, gauge, requests, Math.max(room - count, 1e4));
        if (typeof mesh === "number") return count + mesh;
        if (mesh) this.#meshes.set(face, mesh);
        else asked.set(face, (asked.get(face) ?? 0) + 1);
        count += triangleCountOf(mesh);
        if (!mesh) requests.grant();
        for (const neighbour of this.#facesAlong(requests.changed)) {
          count -= triangleCountOf(this.#meshes.get(neighbour));
          this.#discard(neighbour);
          waiting.add(neighbour);
        }
        yield;
      }
      waiting.delete(face);
      if (count > Math.max(room, 1e4)) return Math.max(count, (count * faces.length) / this.#meshes.size / 2);
    }
    return undefined;
  }

  #facesAlong(edges: ReadonlySet<SampledEdge>): TrimmedFace[] {
    return edges.size === 0
      ? []
      : [...edges].flatMap((edge) => this.#ready?.topology.facesAt.get(edge) ?? []);
  }

  *#meshOne(
    face: TrimmedFace,
    gauge: Gauge,
    requests: Requests,
    room: number,
  ): Work<MeshedFace | Problem | number | undefined> {
    try {
      return yield* meshFace(face, gauge, requests, room);
    } catch (error) {
      if (!(error instanceof BurinError)) throw error;
      return faceProblem(this.#body, face.index, "invalid-face", error.message);
    }
  }

  /** Decides which side of each face is its front. */
  *#oriented(topology: Topology, gauge: Gauge): Work<Plan> {
    const body = this.#body;
    const problems = [...topology.problems];
    const report = (face: number, kind: Problem["kind"], message: string): number =>
      problems.push(faceProblem(body, face, kind, message));
    const meshes: MeshedFace[] = [];
    for (const face of topology.faces) {
      const mesh = this.#meshes.get(face);
      if (mesh && "kind" in mesh) problems.push(mesh);
      else if (mesh) meshes.push(mesh);
    }
    const atOdds = facesAtOdds(meshes);

    // On a closed surface, loops that run the wrong way give the rest of the surface in place of the face.
    const mistaken = topology.faces.filter((face) => {
      const mesh = this.#meshes.get(face);
      return mesh && !("kind" in mesh) && mesh.isMostOfSurface && atOdds.has(mesh) && !this.#turned.has(face);
    });
    if (mistaken.length > 0) {
      for (const face of mistaken) {
        face.turnLoops();
        this.#turned.add(face);
        this.#discard(face);
      }
      yield* this.#mesh(topology.faces, gauge, Infinity);
      return yield* this.#oriented(topology, gauge);
    }

    let parts: Sided[] = [...meshes, ...topology.readyMade]
      .map((mesh) => ({ mesh, side: mesh.isReversed === (atOdds as Set<FaceMesh>).has(mesh) ? 1 : -1 }))
      .toSorted((a, b) => a.mesh.face - b.mesh.face);
    const isWholeSolid = body.kind === "solid" && parts.length === body.faces.length;
    if (isWholeSolid && parts.reduce((sum, { mesh, side }) => sum + side * sixfoldVolume(mesh), 0) < 0) {
      parts = parts.map(({ mesh, side }) => ({ mesh, side: -side }));
    }
    for (const { mesh, side } of parts) {
      if (mesh.indices.length === 0)
        report(mesh.face, "degenerate-face", "The face has no area, and was left out.");
      else if (side < 0 !== mesh.isReversed)
        report(mesh.face, "repaired", "The face looked inward, and was turned.");
    }
    for (const { face, isPatchedUp } of meshes) {
      if (isPatchedUp)
        report(face, "repaired", "Its edges cross each other. The mesh is closed, but folds there.");
    }

    const drawn = parts.filter(({ mesh }) => mesh.indices.length > 0);
    let built: BodyTriangles | undefined;
    return {
      triangleCount: drawn.reduce((sum, { mesh }) => sum + mesh.indices.length / 3, 0),
      problems,
      *build() {
        return (built ??= yield* assembled(body, drawn));
      },
    };
  }
}

function triangleCountOf(mesh: MeshedFace | Problem | undefined): number {
  return mesh && "indices" in mesh ? mesh.indices.length / 3 : 0;
}

function boundsOf(mesh: FaceMesh): Bounds {
  const bounds = new Bounds();
  for (let vertex = 0; vertex < mesh.vertices.length / VERTEX_SIZE; vertex++)
    bounds.add(vectorOf(mesh, vertex));
  return bounds;
}

function judge(mesh: MeshedFace, whole: Gauge): "suits" | "too coarse" | "too fine" {
  const { errors, indices } = mesh;
  if (errors.length === 0) return "suits";
  const worst = errors.reduce((most, error) => Math.max(most, error));
  const gauge = whole.within(() => boundsOf(mesh).grow(2 * worst));
  if (isOutgrown(mesh.gauge, gauge)) return "too fine";
  const cornersOf = (k: number): Vector[] =>
    [0, 1, 2].map((corner) => vectorOf(mesh, indices[3 * k + corner]));
  const isNear = (error: number, k: number): boolean =>
    error <= gauge.finest || error <= gauge.near(cornersOf(k), 2 * error);
  return errors.every(isNear) ? "suits" : "too coarse";
}

/** Whether the surface reaches out of the bounds by enough to matter, so that the face may too. */
function mayBulge({ carrier, isRuled }: TrimmedFace, bounds: Bounds): boolean {
  if (isRuled && carrier.poles.length === 0) return false;
  const grown = Bounds.of(carrier.poles.map(({ point }) => point));
  grown.addBounds(bounds);
  const [u, v] = carrier.ranges;
  for (let k = 0; k < (isRuled ? 0 : 25); k++) {
    grown.add(
      carrier.at(u.min + ((k % 5) / 4) * (u.max - u.min), v.min + (Math.floor(k / 5) / 4) * (v.max - v.min))
        .point,
    );
  }
  return grown.diagonal > (1 + BULGE) * bounds.diagonal;
}
