import type { Body, Problem, Surface, Work } from "@burin/foundation/core";
import { type Demand, type Plan, planOf, type Use } from "../bodies/demand.js";
import { evenSteps } from "../geometry/range.js";
import { faceProblem } from "../model/faces.js";
import type { Settings } from "../settings.js";
import { Bounds } from "../vectors.js";
import { assembled, type Shell } from "./assemble.js";
import { boundsOf, type FaceMesh } from "./face-mesh.js";
import { FaceMeshes } from "./face-meshes.js";
import { evenGauge, gaugeOf } from "./gauge.js";
import { Hems, overlapOf } from "./hems.js";
import { SPIKE } from "./mesh-face.js";
import { facesAtOdds, isInsideOut, type Passages, passagesOf, smoothnessOf } from "./orient.js";
import { type Topology, topologyOf } from "./topology.js";
import type { TrimmedFace } from "./trimmed-face.js";

/**
 * As shares of the error allowed. When the camera's move calls for any change, what is past the first is made anew
 * and held to the second, so that the whole body lasts a while.
 */
const NEARLY_DUE = 0.85;
const HEADROOM = 0.6;

/** A face that may reach past the edges' bounds by more than this share of their diagonal is measured. */
const BULGE = 0.02;

const ROUGH = evenGauge(0.7, Infinity);

interface Prepared {
  readonly maxDegree: number;
  readonly topology: Topology;
  readonly faces: FaceMeshes;
  readonly bounds: Bounds;
}

interface Meshed extends Shell {
  /** Of the faces' meshes. */
  readonly version: number;
  readonly problems: readonly Problem[];
}

const NO_SHELL: Shell = { meshes: [], passages: new Map(), sideOf: () => 1 };

/** Meshes the faces of a body that are not whole patches, again and again. */
export class BrepMesher {
  readonly #body: Body;
  readonly #use: Use;
  #prepared: Prepared | undefined;
  /** What, if it changes, leaves nothing worth keeping. */
  #terms: string | undefined;
  #last: { meshed: Meshed; hems: Hems | undefined; plan: Plan } | undefined;
  readonly #turned = new Set<TrimmedFace>();

  constructor(body: Body, use: Use) {
    this.#body = body;
    this.#use = use;
  }

  *bounds(settings: Settings): Work<Bounds> {
    return (yield* this.#prepare(settings)).bounds;
  }

  *plan(demand: Demand): Work<Plan> {
    const plan = yield* this.#plan(demand);
    if (this.#use === "again" || plan.triangleCount > demand.room) return plan;
    // The faces and edges take many times the memory of their triangles.
    yield* plan.build();
    this.#prepared = this.#last = undefined;
    this.#turned.clear();
    return plan;
  }

  *#plan(demand: Demand): Work<Plan> {
    const prepared = yield* this.#prepare(demand.settings);
    const terms = `${demand.settings.rule} ${demand.amount} ${demand.angle}`;
    if (terms !== this.#terms) prepared.faces.clear();
    const isFollowing = terms === this.#terms && demand.settings.rule !== "tolerance";
    this.#terms = terms;
    const meshed = yield* this.#mesh(prepared, demand, isFollowing);
    if (typeof meshed === "number") return planOf(assembled(this.#body, NO_SHELL, new Map()), meshed, []);

    const overlap = overlapOf(this.#body, demand, prepared.bounds);
    const last = this.#last;
    if (last?.meshed === meshed && (overlap ? last.hems?.suit(overlap) : !last.hems)) return last.plan;
    const hems = overlap && (yield* Hems.along(meshed.passages, overlap, isFollowing));
    const count = meshed.meshes.reduce(
      (sum, { indices }) => sum + indices.length / 3,
      hems?.triangleCount ?? 0,
    );
    const plan = planOf(assembled(this.#body, meshed, hems?.meshes ?? new Map()), count, meshed.problems);
    this.#last = { meshed, hems, plan };
    return plan;
  }

  /** Gives the very object that it gave last if that still suits, and a guess at the triangles if there is no room. */
  *#mesh({ topology, faces, bounds }: Prepared, demand: Demand, isFollowing: boolean): Work<Meshed | number> {
    const last = this.#last?.meshed;
    const aim = gaugeOf(demand, bounds, isFollowing ? HEADROOM : 1);
    const due = isFollowing ? gaugeOf(demand, bounds, NEARLY_DUE) : aim;
    if (isFollowing && last?.version === faces.version) {
      if (yield* faces.suit({ due: gaugeOf(demand, bounds, 1), aim })) return last;
    }

    for (;;) {
      const guess = yield* faces.update({ due, aim }, demand.room);
      if (guess !== undefined) return guess;
      if (last?.version === faces.version) return last;

      const meshes = [...faces.meshes.values(), ...topology.readyMade].toSorted((a, b) => a.face - b.face);
      const drawn = meshes.filter(({ indices }) => indices.length > 0);
      const passages = passagesOf(drawn);
      yield;
      const atOdds = facesAtOdds(drawn, passages);
      if (atOdds.size > 0 && !this.#body.sewn && this.#turnLoops(faces, atOdds, passages)) continue;

      const agreed = (mesh: FaceMesh): number => (atOdds.has(mesh) ? -mesh.side : mesh.side);
      const isWholeSolid = this.#body.kind === "solid" && meshes.length === this.#body.faces.length;
      const sideOf = isWholeSolid && isInsideOut(drawn, agreed) ? (mesh: FaceMesh) => -agreed(mesh) : agreed;
      const problems = [
        ...topology.problems,
        ...faces.failures.values(),
        ...this.#repairs(faces, meshes, sideOf),
      ];
      return { version: faces.version, meshes: drawn, passages, sideOf, problems };
    }
  }

  *#prepare({ maxDegree }: Settings): Work<Prepared> {
    if (this.#prepared?.maxDegree === maxDegree) return this.#prepared;
    const topology = yield* topologyOf(this.#body, maxDegree);
    const faces = new FaceMeshes(this.#body, topology);
    const { bounds } = topology;
    for (const mesh of topology.readyMade) bounds.addBounds(boundsOf(mesh));
    for (const face of topology.faces) {
      const isInDoubt = mayBulge(face, bounds) || hasSpike(this.#body.faces[face.index].surface, bounds);
      const sketch = isInDoubt ? yield* faces.sketch(face, ROUGH) : undefined;
      if (sketch) bounds.addBounds(boundsOf(sketch));
      yield;
    }
    this.#terms = this.#last = undefined;
    return (this.#prepared = { maxDegree, topology, faces, bounds });
  }

  /**
   * On a closed surface, loops that run the wrong way give the rest of the surface in place of the face. That is
   * the likelier fault if the normals go well with the neighbours', or cannot tell and the face is the larger part.
   */
  #turnLoops(faces: FaceMeshes, atOdds: ReadonlySet<FaceMesh>, passages: Passages): boolean {
    const mistaken = [...faces.meshes].filter(([face, mesh]) => {
      if (!face.carrier.isClosed || !atOdds.has(mesh) || this.#turned.has(face)) return false;
      return smoothnessOf(mesh, passages) > (mesh.isMostOfSurface ? -0.9 : 0.9);
    });
    for (const [face] of mistaken) {
      face.turnLoops();
      this.#turned.add(face);
      faces.discard(face);
    }
    return mistaken.length > 0;
  }

  #repairs(faces: FaceMeshes, meshes: readonly FaceMesh[], sideOf: (mesh: FaceMesh) => number): Problem[] {
    const problems: Problem[] = [];
    const report = (face: number, kind: Problem["kind"], message: string): void => {
      problems.push(faceProblem(this.#body, face, kind, message));
    };
    for (const mesh of meshes) {
      if (mesh.indices.length === 0)
        report(mesh.face, "degenerate-face", "The face has no area, and was left out.");
      else if (sideOf(mesh) !== mesh.side && !this.#body.sewn)
        report(mesh.face, "repaired", "The face looked inward, and was turned.");
    }
    for (const [face, { isPatchedUp, isNearEnough }] of faces.meshes) {
      if (this.#turned.has(face))
        report(face.index, "repaired", "Its loops ran the wrong way, and were turned.");
      if (!isNearEnough)
        report(face.index, "coarsened", "Its surface folds too finely to be followed to the tolerance.");
      if (isPatchedUp)
        report(face.index, "repaired", "Its edges cross. The mesh is closed, but folds there.");
    }
    return problems;
  }
}

/** Whether the surface reaches out of the bounds by enough to matter, so that the face may too. */
function mayBulge({ carrier, isRuled, edges }: TrimmedFace, bounds: Bounds): boolean {
  if (isRuled && (carrier.poles.length === 0 || edges.length > 2)) return false;
  const grown = Bounds.of(carrier.poles.map(({ point }) => point));
  grown.addBounds(bounds);
  const [u, v] = carrier.ranges.map(({ min, max }) => (isRuled ? [] : evenSteps([min], max, 4)));
  for (const across of u) for (const along of v) grown.add(carrier.at(across, along).point);
  return grown.diagonal > (1 + BULGE) * bounds.diagonal;
}

/** Whether a spline has a control point so far out that the face may be many times the size of its edges. */
function hasSpike(surface: Surface, bounds: Bounds): boolean {
  const points = "points" in surface ? surface.points : [];
  let farthest = 0;
  for (let k = 3; k < points.length; k++) farthest = Math.max(farthest, Math.abs(points[k] - points[k % 3]));
  return farthest > SPIKE * bounds.diagonal;
}
