// The one pass over an OBJ file. It notes the vertices, and each element with the attributes that hold for it.

import { BurinError, type Problem, quote, type Work } from "@burin/foundation/core";
import { parseDecimal } from "../text.js";
import { nameIn, type Statement, statementsIn } from "./statements.js";

/** A step of the work reads this many statements. */
const STEP_STATEMENTS = 1024;

/** Texture coordinates, and hints for meshing and display. */
const PASSED_OVER = new Set(
  "vt s mg sp scrv con res bevel c_interp d_interp lod maplib usemap shadow_obj trace_obj ctech stech".split(
    " ",
  ),
);

/** The statements of the format's second version, each of one cubic piece or more. */
const SUPERSEDED = new Map([
  ["bzp", { keyword: "surf", type: "bezier" }],
  ["bsp", { keyword: "surf", type: "bspline" }],
  ["cdp", { keyword: "surf", type: "cardinal" }],
  ["cdc", { keyword: "curv", type: "cardinal" }],
]);

export type Pair<Value> = readonly [u: Value, v: Value];

/** What statements set for all the elements that follow. */
export interface Attributes {
  readonly object: string;
  readonly group: string;
  readonly material: string;
  readonly type: string;
  readonly isRational: boolean;
  readonly degrees: readonly number[];
  readonly steps: readonly number[];
  readonly matrices: Pair<readonly number[]>;
}

/** A `trim` or a `hole`: for each piece, two parameters and the number of a `curv2`. */
export interface Trim {
  readonly isHole: boolean;
  readonly numbers: readonly number[];
  /** How many there were of those curves, which a negative number counts back from. */
  readonly curvesBefore: number;
}

export interface Element {
  /** `f`, `l`, `curv`, `curv2` or `surf`. */
  readonly keyword: string;
  readonly line: number;
  /** Its place among the file's elements, from 1. */
  readonly number: number;
  readonly attributes: Attributes;
  /** The parameters that a `curv` or a `surf` begins with. */
  readonly range: readonly number[];
  /** From 0. They are not checked, as one may name a vertex that comes later. */
  readonly vertices: readonly number[];
  readonly normals: readonly number[];
  parameters: Pair<readonly number[] | undefined>;
  readonly trims: Trim[];
}

export class ObjFile {
  /** x, y, z and a weight for each `v`; and u, v, 0 and a weight for each `vp`. */
  readonly points: number[] = [];
  readonly parameterPoints: number[] = [];
  /** x, y, z and 1 for each `vn`. */
  readonly normals: number[] = [];
  readonly elements: Element[] = [];
  readonly trimCurves: Element[] = [];
  readonly libraries: { name: string; line: number }[] = [];
  readonly problems: Problem[] = [];
  readonly #fileName: string;
  readonly #skipped = new Set<string>();
  /** The free-form element that awaits its `end`. */
  #open: Element | undefined;
  #attributes: Attributes = {
    object: "",
    group: "",
    material: "",
    type: "",
    isRational: false,
    degrees: [],
    steps: [],
    matrices: [[], []],
  };

  constructor(fileName: string) {
    this.#fileName = fileName;
  }

  *read(bytes: Uint8Array, onProgress: (share: number) => void): Work<void> {
    let [count, line] = [0, 1];
    for (const statement of statementsIn(bytes, this.#fileName)) {
      this.#take(statement);
      ({ line } = statement);
      if (++count % STEP_STATEMENTS !== 0) continue;
      onProgress((statement.bytes.byteOffset - bytes.byteOffset) / bytes.length);
      yield;
    }
    if (!this.#open && this.elements.length > 0) return;
    const missing = this.#open
      ? `the end of the ${this.#open.keyword} of line ${this.#open.line}`
      : "any surface, curve or polygon";
    throw new BurinError("truncated-file", `the file stops before ${missing}.`, { where: this.where(line) });
  }

  where(line: number): string {
    return `${this.#fileName}, line ${line}`;
  }

  #take(statement: Statement): void {
    const { keyword, words, line } = statement;
    const numbers = (from = 0): number[] => words.slice(from).map(parseDecimal);
    const set = (changes: Partial<Attributes>): void =>
      void (this.#attributes = { ...this.#attributes, ...changes });
    switch (keyword) {
      case "v": {
        // Six numbers or more are a point and its colour.
        const [x = Number.NaN, y = Number.NaN, z = Number.NaN, weight] = numbers();
        return void this.points.push(x, y, z, words.length === 4 ? weight : 1);
      }
      case "vp": {
        const [u = Number.NaN, v = 0, weight = 1] = numbers();
        return void this.parameterPoints.push(u, v, 0, weight);
      }
      case "vn": {
        const [x = Number.NaN, y = Number.NaN, z = Number.NaN] = numbers();
        return void this.normals.push(x, y, z, 1);
      }
      case "o":
        return set({ object: nameIn(statement), group: "" });
      case "g":
        return set({ group: nameIn(statement) });
      case "usemtl":
        return set({ material: nameIn(statement) });
      case "mtllib":
        return void this.libraries.push({ name: nameIn(statement), line });
      case "cstype":
        return set({
          type: words.at(-1)?.toLowerCase() ?? "",
          isRational: words[0]?.toLowerCase() === "rat",
        });
      case "deg":
        return set({ degrees: numbers() });
      case "step":
        return set({ steps: numbers() });
      case "bmat":
        return set({ matrices: withSide(this.#attributes.matrices, words[0], numbers(1)) });
      case "f":
      case "fo":
      case "l":
        return void this.elements.push(this.#element(keyword[0], words, 0, line));
      case "curv":
      case "surf":
        this.#open = this.#element(keyword, words, keyword === "surf" ? 4 : 2, line);
        return void this.elements.push(this.#open);
      case "curv2":
        this.#open = this.#element(keyword, words, 0, line);
        return void this.trimCurves.push(this.#open);
      case "parm":
        if (!this.#open) return this.#skip(statement, "It is in no curve or surface");
        return void (this.#open.parameters = withSide(this.#open.parameters, words[0], numbers(1)));
      case "trim":
      case "hole": {
        if (!this.#open) return this.#skip(statement, "It is in no surface");
        const trim = { isHole: keyword === "hole", numbers: numbers(), curvesBefore: this.trimCurves.length };
        return void this.#open.trims.push(trim);
      }
      case "end":
        return (this.#open = undefined);
      default:
        return this.#takeOther(statement);
    }
  }

  #takeOther(statement: Statement): void {
    const { keyword, words, line } = statement;
    const { keyword: successor, type = "" } = SUPERSEDED.get(keyword) ?? {};
    if (successor) {
      const attributes = { ...this.#attributes, type, isRational: false, degrees: [3, 3] };
      this.elements.push({ ...this.#element(successor, words, 0, line), attributes });
    } else if (!PASSED_OVER.has(keyword)) this.#skip(statement, "Burin does not read it");
  }

  /** A reference is `v`, `v/vt`, `v//vn` or `v/vt/vn`. */
  #element(keyword: string, words: readonly string[], rangeWords: number, line: number): Element {
    const references = words.slice(rangeWords).map((word) => word.split("/", 3));
    const points = keyword === "curv2" ? this.parameterPoints : this.points;
    return {
      keyword,
      line,
      number: this.elements.length + 1,
      attributes: this.#attributes,
      range: words.slice(0, rangeWords).map(parseDecimal),
      vertices: references.map(([vertex]) => indexOf(parseDecimal(vertex), points.length / 4)),
      normals: references.map(([, , normal = ""]) => indexOf(parseDecimal(normal), this.normals.length / 4)),
      parameters: [undefined, undefined],
      trims: [],
    };
  }

  /** Once for each keyword. Damage makes keywords without number, and those count as one. */
  #skip({ keyword, line }: Statement, reason: string): void {
    const kind = /^(?:p|call|csh|parm|trim|hole)$/.test(keyword) ? keyword : "";
    if (this.#skipped.has(kind)) return;
    this.#skipped.add(kind);
    const message = `${reason}: the statement ${quote(keyword)} is left out, as are any more like it.`;
    this.problems.push({ kind: "invalid-entity", message, where: this.where(line) });
  }
}

/** The file counts from 1, or back from the last so far. */
export function indexOf(number: number, countSoFar: number): number {
  return number < 0 ? countSoFar + number : number - 1;
}

function withSide<Value>([u, v]: Pair<Value>, side: string | undefined, value: Value): Pair<Value> {
  return side?.toLowerCase() === "v" ? [u, value] : [value, v];
}
