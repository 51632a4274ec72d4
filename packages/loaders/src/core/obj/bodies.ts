// The elements of each object as bodies: one of its surfaces, one of its polygons, and wires of its curves.

import { type Body, BurinError, type Edge, type Face, type Rgba, type Work } from "@burin/foundation/core";
import { sew } from "@burin/patches/internal";
import { problemOf } from "../problems.js";
import type { Element, ObjFile } from "./elements.js";
import { fault, gather, withoutWeights } from "./faults.js";
import { Polygons } from "./polygons.js";
import { curveOf, rangeOn } from "./splines.js";
import { Trimmer } from "./trims.js";

type GrowingBody = Body & { faces: Face[]; edges: Edge[] };

export class Bodies {
  readonly #file: ObjFile;
  readonly #colors: ReadonlyMap<string, Rgba>;
  readonly #defaultName: string;
  readonly #trimmer: Trimmer;
  /** Both are by all that their elements have in common. */
  readonly #bodies = new Map<string, GrowingBody>();
  readonly #polygons = new Map<string, Polygons>();

  constructor(file: ObjFile, colors: ReadonlyMap<string, Rgba>, defaultName: string) {
    this.#file = file;
    this.#colors = colors;
    this.#defaultName = defaultName;
    this.#trimmer = new Trimmer(file);
  }

  *read(onProgress: (share: number) => void): Work<Body[]> {
    const { elements, problems } = this.#file;
    for (const [k, element] of elements.entries()) {
      const isFace = element.keyword === "surf" || element.keyword === "f";
      try {
        if (element.keyword === "surf") this.#addSurface(element);
        else if (isFace) this.#addPolygon(element);
        else this.#addCurve(element);
      } catch (error) {
        if (!(error instanceof BurinError)) throw error;
        const kind = error.code === "limit-exceeded" ? "unsupported-face" : "invalid-face";
        problems.push(problemOf(error, isFace ? kind : "invalid-entity", this.#file.where(element.line)));
      }
      onProgress(k / elements.length);
      yield;
    }
    const bodies: Body[] = [];
    for (const body of this.#bodies.values()) {
      // The tessellator stitches whole patches by itself.
      const hasTrims = body.faces.some(({ loops, domain }) => loops ?? domain);
      if (hasTrims) for (const sewn of yield* sew(body)) bodies.push(sewn.body);
      else if ((body.kind === "wire" ? body.edges : body.faces).length > 0) bodies.push(body);
    }
    return bodies;
  }

  #addSurface(element: Element): void {
    const { faces, edges } = this.#bodyFor(element, "surfaces", { kind: "sheet" });
    for (const face of this.#trimmer.facesOf(element, edges))
      faces.push({ ...this.#labelOf(element), ...face });
  }

  #addPolygon(element: Element): void {
    const { object, group, material } = element.attributes;
    const key = [object, group, material].join("\n");
    const known = this.#polygons.get(key);
    const polygons = known ?? new Polygons(this.#file);
    polygons.add(element);
    if (known) return;
    this.#polygons.set(key, polygons);
    const { faces } = this.#bodyFor(element, "polygons", { kind: "sheet" });
    faces.push({ ...this.#labelOf(element), surface: polygons.surface });
  }

  #addCurve(element: Element): void {
    const { name, color } = this.#labelOf(element);
    const { edges } = this.#bodyFor(element, `curves in ${String(color)}`, {
      kind: "wire",
      ...(color && { color }),
    });
    if (element.keyword === "curv") {
      const curve = curveOf(element, this.#file.points);
      edges.push({
        name,
        curve,
        range: rangeOn(curve.knots, curve.degree, element.range[0], element.range[1]),
      });
    } else {
      if (element.vertices.length < 2) throw fault("It has fewer than two vertices.");
      const points = withoutWeights(gather(this.#file.points, element.vertices));
      edges.push({ name, curve: { type: "polyline", points } });
    }
  }

  #bodyFor(
    { attributes: { object } }: Element,
    contents: string,
    fields: Pick<Body, "kind" | "color">,
  ): GrowingBody {
    const key = `${contents}\n${object}`;
    const body = this.#bodies.get(key) ?? {
      name: object || this.#defaultName,
      ...fields,
      faces: [],
      edges: [],
    };
    this.#bodies.set(key, body);
    return body;
  }

  /** The name counts elements, and not lines, so that it does not depend on how the file was saved. */
  #labelOf({ keyword, number, attributes: { group, material } }: Element): { name: string; color?: Rgba } {
    const color = this.#colors.get(material);
    return { name: group || `${keyword} ${number}`, ...(color && { color }) };
  }
}
