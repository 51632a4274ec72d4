import type { Rgba, Work } from "@burin/foundation/core";
import { Multimap } from "./multimap.js";
import type { Entity } from "./part21/entity.js";
import type { ExchangeFile } from "./part21/exchange-file.js";

type Rgb = readonly [red: number, green: number, blue: number];

const PREDEFINED = new Map<string, Rgb>([
  ["black", [0, 0, 0]],
  ["red", [1, 0, 0]],
  ["green", [0, 1, 0]],
  ["blue", [0, 0, 1]],
  ["yellow", [1, 1, 0]],
  ["magenta", [1, 0, 1]],
  ["cyan", [0, 1, 1]],
  ["white", [1, 1, 1]],
]);

/** For a style that gives a transparency and no colour. */
const NEUTRAL: Rgb = [0.75, 0.75, 0.75];

/** A colour that an item has only where it is placed in a certain way. */
export interface ContextualColor {
  readonly item: number;
  /** The entities that single out the placement. */
  readonly context: readonly number[];
  readonly color: Rgba;
}

/** The colours of surfaces. A style is read when it is first needed, as many are for curves and annotations. */
export class Styles {
  readonly contextual: ContextualColor[] = [];
  readonly #file: ExchangeFile;
  /** The ids of the style assignments of each item. Of those that give a colour, the last counts. */
  readonly #plain = new Multimap<number>();
  readonly #overriding = new Multimap<number>();
  readonly #assignments = new Map<number, Rgba | undefined>();
  /** Equal colours are one array, however often the file spells them. */
  readonly #palette = new Map<string, Rgba>();

  static *read(file: ExchangeFile): Work<Styles> {
    const styles = new Styles(file);
    yield* file.forEach("STYLED_ITEM", (styled) => styles.#add(styled));
    return styles;
  }

  private constructor(file: ExchangeFile) {
    this.#file = file;
  }

  colorOf(item: number): Rgba | undefined {
    return this.#lastColor(this.#overriding.get(item)) ?? this.#lastColor(this.#plain.get(item));
  }

  /** The colour of an item's boundary lines, which is the only one that some exporters give a body. */
  boundaryColorOf(item: number): Rgba | undefined {
    return this.#file.attempt(() => {
      const styles = this.#plain
        .get(item)

        .flatMap((id) => frontStyles(this.#file.entity(id)));
      const pen = styles.find(({ type }) => type === "SURFACE_STYLE_BOUNDARY")?.entity(0);
      const rgb = pen?.type === "CURVE_STYLE" && pen.has(3) ? readColor(pen.entity(3)) : undefined;
      return rgb && this.#intern([...rgb, 1]);
    });
  }

  /** Lets a colour whose context singles out no placement count everywhere. */
  generalize({ item, color }: ContextualColor): void {
    const id = -1 - this.#assignments.size;
    this.#assignments.set(id, color);
    this.#overriding.add(item, id);
  }

  #add(styled: Entity): void {
    const assignments = styled.refs(1);
    if (!styled.has(2)) return;
    const item = styled.ref(2);
    const shared = styled.is("CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM") ? styled.refs(4) : [];
    for (const id of assignments) {
      const assignment = this.#file.entity(id);
      const context =
        assignment.type === "PRESENTATION_STYLE_BY_CONTEXT" ? [...shared, assignment.ref(1)] : shared;
      if (context.length === 0)
        (styled.is("OVER_RIDING_STYLED_ITEM") ? this.#overriding : this.#plain).add(item, id);
      else {
        const color = this.#lastColor([id]);
        if (color) this.contextual.push({ item, context, color });
      }
    }
  }

  #lastColor(assignments: readonly number[]): Rgba | undefined {
    for (let k = assignments.length - 1; k >= 0; k--) {
      const id = assignments[k];
      if (!this.#assignments.has(id)) {
        const read = (): Rgba | undefined => this.#readAssignment(this.#file.entity(id));
        this.#assignments.set(id, this.#file.attempt(read));
      }
      const color = this.#assignments.get(id);
      if (color) return color;
    }
    return undefined;
  }

  #readAssignment(assignment: Entity): Rgba | undefined {
    let fill: Rgb | undefined;
    let rendered: Rgb | undefined;
    let alpha = 1;
    for (const style of frontStyles(assignment)) {
      if (style.type === "SURFACE_STYLE_FILL_AREA") {
        const paint = style
          .entity(0)
          .entities(1)
          .find(({ type }) => type === "FILL_AREA_STYLE_COLOUR");
        if (paint?.has(1)) fill = readColor(paint.entity(1));
      } else if (style.is("SURFACE_STYLE_RENDERING")) {
        if (style.has(1)) rendered = readColor(style.entity(1));
        const properties = style.type === "SURFACE_STYLE_RENDERING" ? [] : style.entities(2);
        const transparent = properties.find(({ type }) => type === "SURFACE_STYLE_TRANSPARENT");
        if (transparent) alpha = 1 - clamp(transparent.number(0));
      }
    }
    const rgb = fill ?? rendered ?? (alpha < 1 ? NEUTRAL : undefined);
    return rgb && this.#intern([...rgb, alpha]);
  }

  #intern(color: Rgba): Rgba {
    const key = color.join();
    if (!this.#palette.has(key)) this.#palette.set(key, color);
    return this.#palette.get(key) ?? color;
  }
}

/** What an assignment says of the front of a surface, or else of its back. */
function frontStyles(assignment: Entity): Entity[] {
  const usages = assignment.entities(0).filter(({ type }) => type === "SURFACE_STYLE_USAGE");
  const side = (usages.find((usage) => usage.choice(0) !== "NEGATIVE") ?? usages.at(0))?.entity(1);
  return side?.type === "SURFACE_SIDE_STYLE" ? side.entities(1) : [];
}

function readColor(color: Entity): Rgb | undefined {
  if (color.type === "COLOUR_RGB")
    return [clamp(color.number(1)), clamp(color.number(2)), clamp(color.number(3))];
  return color.is("PRE_DEFINED_ITEM") ? PREDEFINED.get(color.text(0).toLowerCase()) : undefined;
}

function clamp(share: number): number {
  return Math.min(Math.max(share, 0), 1);
}
