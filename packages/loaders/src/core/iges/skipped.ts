import type { Problem } from "@burin/foundation/core";
import type { Entity } from "./syntax/entity.js";

/** Null entities, directions, transforms and lists, and from 300 on definitions, properties, views and drawings. */
function holdsNothingToDraw({ type }: Entity): boolean {
  return [0, 123, 124, 402, 404, 406, 410, 422, 502, 504].includes(type) || (type >= 300 && type < 400);
}

const KINDS: readonly {
  readonly types: (type: number) => boolean;
  readonly are: string;
  readonly isSurface?: true;
}[] = [
  {
    types: (type) => (type >= 150 && type <= 184) || type === 430,
    are: "constructive solids",
    isSurface: true,
  },
  { types: (type) => [108, 190, 192, 194].includes(type), are: "surfaces without bounds" },
  { types: (type) => [116, 132].includes(type), are: "points" },
  { types: (type) => type === 106 || (type >= 200 && type < 300), are: "annotations and point sets" },
  { types: (type) => type === 416, are: "references to other files" },
];

/** One problem for each type of the entities that are not drawn. A drawing may have thousands. */
export function problemsOfSkipped(entities: readonly Entity[]): Problem[] {
  const byType = new Map<number, Entity[]>();
  for (const entity of entities) {
    if (!holdsNothingToDraw(entity) && !byType.get(entity.type)?.push(entity))
      byType.set(entity.type, [entity]);
  }
  return [...byType].map(([type, [first, ...others]]) => {
    const kind = KINDS.find(({ types }) => types(type));
    const what =
      kind?.are ?? (first.entry.isModel ? "entities of this type" : "annotations and construction aids");
    return {
      kind: kind?.isSurface ? "unsupported-face" : "invalid-entity",
      message: `Burin does not draw ${what}. It was left out${others.length > 0 ? `, with ${others.length} more` : ""}.`,
      where: first.where,
    };
  });
}
