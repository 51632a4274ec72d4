// Each body has a channel, on which it goes to the server once, and its triangles come back whenever they change.
// Each pass over a model has one too.

import type { Body, ErrorCode, Problem } from "@burin/foundation/core";
import type { BodyTriangles } from "../core/bodies/demand.js";
import type { Settings } from "../core/settings.js";

/** What a body has many of. These follow it in pieces, as copying a large body at once would stall the page. */
export const BODY_LISTS = ["faces", "edges", "vertices"] as const;

export type Order =
  | {
      readonly type: "body";
      /** Without its lists. */
      readonly body: Body;
      /** From the mesh into model space, for each placement in the model: sixteen numbers after sixteen. */
      readonly placements: Float64Array;
    }
  | { readonly type: "items"; readonly list: (typeof BODY_LISTS)[number]; readonly items: readonly unknown[] }
  | {
      readonly type: "pass";
      readonly settings: Settings;
      /** The bodies to mesh, and how each is seen, as `readSightings` reads them. */
      readonly sightings: Float64Array;
    };

/** Its edges are as `packEdges` writes them. */
export type PackedTriangles = Omit<BodyTriangles, "edges"> & { readonly edges: Int32Array };

export type Report =
  | { readonly type: "triangles"; readonly triangles: PackedTriangles }
  | { readonly type: "problems"; readonly problems: readonly Problem[] }
  | { readonly type: "progress"; readonly fraction: number }
  | { readonly type: "done"; readonly problems: readonly Problem[] }
  | { readonly type: "failed"; readonly code: ErrorCode | undefined; readonly message: string };
