import { type Body, type MeshEdge, printable, type Problem, quote, type Work } from "@burin/foundation/core";
import { SampledEdge } from "../brep/edges/sampled-edge.js";
import { gaugeOf } from "../brep/gauge.js";
import { courseOf } from "../geometry/course.js";
import { Shapes } from "../geometry/shapes.js";
import type { Settings } from "../settings.js";
import { Bounds } from "../vectors.js";
import { type BodyTriangles, type Demand, type Plan, planOf } from "./demand.js";
import { originOf } from "./origin.js";

/** Lines are made for this share of the error allowed, so that they last through a move of the camera. */
const HEADROOM = 0.6;

interface Wires {
  readonly maxDegree: number;
  readonly edges: readonly SampledEdge[];
  readonly bounds: Bounds;
  readonly problems: readonly Problem[];
}

/** Divides the loose curves of a wire body into polylines, again and again. */
export class WireMesher {
  readonly #body: Body;
  #wires: Wires | undefined;
  #last: { terms: string; plan: Plan } | undefined;

  constructor(body: Body) {
    this.#body = body;
  }

  *bounds(settings: Settings): Work<Bounds> {
    return (yield* this.#prepare(settings)).bounds;
  }

  /** A segment counts as a triangle against the budget. */
  *plan(demand: Demand): Work<Plan> {
    const { edges, bounds, problems } = yield* this.#prepare(demand.settings);
    const { rule } = demand.settings;
    const terms = `${rule} ${demand.amount} ${demand.angle}`;
    const last = this.#last?.terms === terms ? this.#last.plan : undefined;
    const due = gaugeOf(demand, bounds, 1);
    const aim = rule === "tolerance" ? due : gaugeOf(demand, bounds, HEADROOM);
    this.#last = undefined;

    let [segments, isChanged] = [0, false];
    for (const [done, edge] of edges.entries()) {
      if (!last || !edge.suits({ due, aim })) {
        edge.sample(aim);
        isChanged = true;
      }
      segments += edge.samples.length - 1;
      if (segments > demand.room) return planOf(this.#lines([]), (segments * edges.length) / (done + 1), []);
      yield;
    }
    this.#last = { terms, plan: last && !isChanged ? last : planOf(this.#lines(edges), segments, problems) };
    return this.#last.plan;
  }

  *#prepare({ maxDegree }: Settings): Work<Wires> {
    if (this.#wires?.maxDegree === maxDegree) return this.#wires;
    const body = this.#body;
    const shapes = new Shapes(originOf(body), maxDegree);
    const bounds = new Bounds();
    const edges: SampledEdge[] = [];
    const problems: Problem[] = [];
    for (const [index, edge] of (body.edges ?? []).entries()) {
      try {
        const { stretch, start, end } = courseOf(edge, shapes, (k) => shapes.vertex(body, k));
        edges.push(new SampledEdge(stretch, start, end, bounds, index));
      } catch (error) {
        problems.push({
          kind: "invalid-entity",
          message: printable(error instanceof Error ? error.message : String(error)),
          where: `${printable(edge?.name ?? `edge ${index}`)} of ${quote(body.name)}`,
        });
      }
      yield;
    }
    this.#last = undefined;
    return (this.#wires = { maxDegree, edges, bounds, problems });
  }

  *#lines(sampled: readonly SampledEdge[]): Work<BodyTriangles> {
    const count = sampled.reduce((sum, { samples }) => sum + samples.length, 0);
    const positions = new Float32Array(3 * count);
    const edges: MeshEdge[] = [];
    let vertex = 0;
    for (const { index, samples } of sampled) {
      const vertices = Uint32Array.from(samples, ({ point }) => {
        positions.set(point, 3 * vertex);
        return vertex++;
      });
      edges.push({ edge: index, kind: "wire", faces: [], vertices });
      yield;
    }
    const [normals, uvs] = [new Float32Array(3 * count), new Float32Array(2 * count)];
    return { name: this.#body.name, positions, normals, uvs, indices: new Uint32Array(), faces: [], edges };
  }
}
