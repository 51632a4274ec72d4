import type { Work } from "@burin/foundation/core";
import { formOf } from "../bodies/forms.js";
import { Unsupported } from "../geometry/unsupported.js";
import type { Entity } from "../part21/entity.js";
import type { ExchangeFile } from "../part21/exchange-file.js";

/** A step of the work sorts this many items. */
const STEP_ITEMS = 256;

/** An item, and the representation that gives it its units. */
export interface Held {
  readonly item: Entity;
  readonly holder: Entity;
}

/** What a part's representations hold that is drawn. Their points, curves and axes are construction geometry. */
export interface Contents {
  readonly exact: Held[];
  readonly tessellated: Held[];
  readonly mapped: Held[];
}

export function* contentsOf(file: ExchangeFile, representations: Iterable<Entity>): Work<Contents> {
  const contents: Contents = { exact: [], tessellated: [], mapped: [] };
  const seen = new Set<number>();
  for (const holder of representations) {
    for (const id of file.attempt(() => holder.refs(1)) ?? []) {
      if (seen.has(id)) continue;
      seen.add(id);
      file.attempt(() => {
        const item = file.entity(id);
        const form =
          item.type === "MAPPED_ITEM" ? "mapped" : item.type === "SOLID_REPLICA" ? "exact" : formOf(item);
        if (form === "procedural") throw new Unsupported(item, "a body");
        if (form) contents[form].push({ item, holder });
      });
      if (seen.size % STEP_ITEMS === 0) yield;
    }
  }
  return contents;
}

/** Whether ready-made triangles say that they are another form of an exact solid, shell or face. */
export function isLinkedToExact(item: Entity): boolean {
  if (item.is("TESSELLATED_FACE")) return item.has(4);
  if (item.is("TESSELLATED_SURFACE_SET")) return false;
  const [first] = item.refs(1);
  const face = first === undefined ? undefined : item.file.entity(first);
  return item.has(2) || (face !== undefined && face.is("TESSELLATED_FACE") && face.has(4));
}
