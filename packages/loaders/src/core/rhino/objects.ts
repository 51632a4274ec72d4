import { type Curve, type Problem, quote, type Work } from "@burin/foundation/core";
import { readBrep, type Shape } from "./brep.js";
import type { Item } from "./catalogue.js";
import type { Geometry } from "./geometry.js";
import type * as Rhino from "./rhino3dm.js";

/** What one of the file's objects comes to. */
export type Content =
  | { readonly shape: Shape }
  | { readonly curve: Curve }
  | { readonly block: string; readonly transform: readonly number[] };

/** By Rhino's object types: what is left out. */
const NOT_READ: Readonly<Record<number, string | undefined>> = {
  0x1: "points",
  0x2: "point clouds",
  0x200: "annotations",
  0x2000: "text dots",
  0x1_0000: "hatches",
  0x4_0000: "SubD objects, which Rhino's ToNURBS command turns into surfaces",
};

/** Lights, details, morph controls and clipping planes are no part of the model. */
const NOT_SHAPES = [0x100, 0x8000, 0x2_0000, 0x2000_0000];

/** Reads the geometry of a file's objects, and lists what it cannot. */
export class Objects {
  readonly #rhino: Rhino.Rhino3dm;
  readonly #table: ReturnType<Rhino.File3dm["objects"]>;
  readonly #geometry: Geometry;
  readonly #fileName: string;
  readonly #problems: Problem[] = [];
  readonly #leftOut = new Map<string, number>();

  constructor(rhino: Rhino.Rhino3dm, file: Rhino.File3dm, geometry: Geometry, fileName: string) {
    this.#rhino = rhino;
    this.#table = geometry.handles.hold(file.objects());
    this.#geometry = geometry;
    this.#fileName = fileName;
  }

  get count(): number {
    return this.#table.count;
  }

  get problems(): Problem[] {
    const kinds = [...this.#leftOut].map(([kind, count]): Problem => {
      return {
        kind: "invalid-entity",
        message: `Burin does not read ${kind}. The file has ${count}.`,
        where: this.#fileName,
      };
    });
    return [...this.#problems, ...kinds];
  }

  where({ name, id }: Item): string {
    return `${this.#fileName}, object ${quote(name || id)}`;
  }

  report(item: Item, kind: Problem["kind"], message: string): undefined {
    this.#problems.push({ kind, message, where: this.where(item) });
  }

  read(item: Item): Work<Content | undefined> {
    return this.#geometry.handles.during(this.#contentOf(item));
  }

  *#contentOf(item: Item): Work<Content | undefined> {
    const [rhino, geometry] = [this.#rhino, this.#geometry];
    const { handles } = geometry;
    const damaged = (): undefined => this.report(item, "invalid-entity", "Its geometry is damaged.");
    const row = handles.hold(this.#table.get(item.index));
    if (!row) return damaged();
    const object = handles.open(row).geometry;

    if (object instanceof rhino.Brep || object instanceof rhino.Extrusion) {
      const brep = object instanceof rhino.Extrusion ? handles.hold(object.toBrep(true)) : object;
      const lose = (face: string): void =>
        this.report(item, "invalid-face", `The surface or an edge of ${face} is damaged.`);
      return brep ? { shape: yield* readBrep(brep, geometry, lose) } : damaged();
    }
    if (object instanceof rhino.Surface) {
      const surface = geometry.patch(object);
      return surface ? { shape: { kind: "sheet", faces: [{ surface }] } } : damaged();
    }
    if (object instanceof rhino.Mesh) {
      const faces = [{ surface: geometry.triangles(object) }];
      return { shape: { kind: object.isClosed ? "solid" : "sheet", faces } };
    }
    if (object instanceof rhino.Curve) {
      const curve = geometry.curve(object);
      return curve ? { curve } : damaged();
    }
    if (object instanceof rhino.InstanceReference) {
      const transform = geometry.transform(object);
      return transform.every(Number.isFinite) ? { block: object.parentIdefId, transform } : damaged();
    }

    const type = object.objectType?.value;
    const kind = NOT_READ[type] ?? "objects of unknown kinds";
    if (!NOT_SHAPES.includes(type)) this.#leftOut.set(kind, (this.#leftOut.get(kind) ?? 0) + 1);
    return undefined;
  }
}
