import type { Body, Work } from "@burin/foundation/core";
import type { BodyTriangles, Demand, Plan } from "../bodies/demand.js";
import { divide } from "../division/divide.js";
import { type Grid, isSameGrid } from "../division/grid.js";
import { meshBody } from "../meshing/mesh-body.js";
import type { Settings } from "../settings.js";
import type { Bounds } from "../vectors.js";
import { type Patchwork, patchworkOf } from "./patchwork.js";

/** Meshes the faces of a body that are whole patches. */
export class PatchworkMesher {
  readonly #body: Body;
  #built:
    { patchwork: Patchwork; seams: string; grids: readonly Grid[]; triangles: BodyTriangles } | undefined;

  constructor(body: Body) {
    this.#body = body;
  }

  *bounds(settings: Settings): Work<Bounds> {
    yield;
    return patchworkOf(this.#body, settings).bounds;
  }

  *plan(demand: Demand): Work<Plan> {
    const patchwork = patchworkOf(this.#body, demand.settings);
    const { grids, triangleCount } = yield* divide(patchwork, demand);
    return {
      triangleCount,
      problems: patchwork.problems,
      build: () => this.#build(patchwork, grids, demand),
    };
  }

  *#build(patchwork: Patchwork, grids: readonly Grid[], demand: Demand): Work<BodyTriangles> {
    const { seams } = demand.settings;
    const before = this.#built;
    const isUnchanged =
      before?.patchwork === patchwork &&
      before.seams === seams &&
      (seams !== "enlarge" || grids.length === 0) &&
      grids.every((grid, piece) => isSameGrid(grid, before.grids[piece]));
    if (isUnchanged) return before.triangles;
    yield;
    this.#built = { patchwork, seams, grids, triangles: meshBody(patchwork, grids, demand) };
    return this.#built.triangles;
  }
}
