import type { Body, Work } from "@burin/foundation/core";
import type { BodyTriangles, Demand, Plan } from "../bodies/demand.js";
import { divide, type Division } from "../division/divide.js";
import { isSameGrid } from "../division/grid.js";
import { meshBody } from "../meshing/mesh-body.js";
import type { Settings } from "../settings.js";
import type { Bounds } from "../vectors.js";
import { type Patchwork, patchworkOf } from "./patchwork.js";

/** Meshes the faces of a body that are whole patches. */
export class PatchworkMesher {
  readonly #body: Body;
  #built: { patchwork: Patchwork; division: Division; triangles: BodyTriangles } | undefined;

  constructor(body: Body) {
    this.#body = body;
  }

  *bounds(settings: Settings): Work<Bounds> {
    return (yield* patchworkOf(this.#body, settings)).bounds;
  }

  *plan(demand: Demand): Work<Plan> {
    const patchwork = yield* patchworkOf(this.#body, demand.settings);
    const last = this.#built?.patchwork === patchwork ? this.#built.division : undefined;
    const division = yield* divide(patchwork, demand, last);
    return {
      triangleCount: division.triangleCount,
      problems: patchwork.problems,
      build: () => this.#build(patchwork, division),
    };
  }

  *#build(patchwork: Patchwork, division: Division): Work<BodyTriangles> {
    const { seams } = division.demand.settings;
    const before = this.#built;
    const isUnchanged =
      before?.patchwork === patchwork &&
      before.division.demand.settings.seams === seams &&
      (seams !== "enlarge" || division.pieces.length === 0) &&
      division.pieces.every(({ grid }, piece) => isSameGrid(grid, before.division.pieces[piece].grid));
    const triangles = isUnchanged ? before.triangles : yield* meshBody(patchwork, division);
    this.#built = { patchwork, division, triangles };
    return triangles;
  }
}
