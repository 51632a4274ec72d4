import type { Rgba } from "@burin/foundation/core";
import { clamp } from "../algebra.js";
import type { Draw, Plan } from "../plan.js";
import type { Sample } from "../shading/geometry.js";
import { Shader } from "../shading/shader.js";
import { gridOf, type Primitive, primitivesAt } from "./primitive.js";
import type { Cover, Side, Weights } from "./shape.js";

/** The rows of samples that are scanned together. No pixel lies in two bands. */
const BAND_ROWS = 4;

/** A primitive's {@link Cover} of a sample, once the near and far planes and its material have had their say. */
export class Fragment implements Cover {
  readonly primitive: Primitive;
  readonly draw: Draw;
  /** Whether any device has it. */
  readonly isPossible: boolean;
  readonly isCovered: boolean;
  readonly isDoubtful: boolean;
  readonly nearSides: readonly Side[];
  readonly weights: Weights;
  readonly depth: number;
  readonly nearest: number;
  readonly farthest: number;
  readonly #x: number;
  readonly #y: number;
  #probes: Sample[] | undefined;
  #colors: Rgba[] | undefined;

  constructor(primitive: Primitive, x: number, y: number, cover: Cover, depthError: number) {
    const { shader, depthOffset, isTurnedOver } = primitive;
    this.primitive = primitive;
    this.draw = shader.draw;
    this.#x = x;
    this.#y = y;
    this.weights = cover.weights;
    this.nearSides = isTurnedOver ? [] : cover.nearSides;
    this.depth = clamp(cover.depth + depthOffset, 0, 1);
    this.nearest = clamp(cover.nearest + depthOffset, 0, 1) - depthError;
    this.farthest = clamp(cover.farthest + depthOffset, 0, 1) + depthError;

    const discards = this.draw.mayDiscard ? this.probes.map((probe) => shader.discards(probe)) : [false];
    const isGone =
      !discards.includes(false) || !(cover.farthest >= -depthError && cover.nearest <= 1 + depthError);
    const mayGo = discards.includes(true) || cover.nearest < depthError || cover.farthest > 1 - depthError;
    this.isCovered = cover.isCovered && !isTurnedOver && !discards[0] && cover.depth >= 0 && cover.depth <= 1;
    this.isDoubtful = cover.isDoubtful || isTurnedOver || mayGo;
    this.isPossible = !isGone && (!isTurnedOver || cover.nearSides.length > 0);
  }

  get sample(): Sample {
    return this.#sampleAt(this.weights);
  }

  /** The exact sample, and then the extremes of those that a device may take for it. */
  get probes(): readonly Sample[] {
    this.#probes ??= [this.weights, ...this.primitive.shape.footprintAt(this.#x, this.#y)].map((weights) =>
      this.#sampleAt(weights),
    );
    return this.#probes;
  }

  /** The colour at the probe of that number. The numbers go round. */
  color(probe = 0): Rgba {
    this.#colors ??= [];
    this.#colors[probe] ??= this.primitive.shader.colorAt(
      probe ? this.probes[probe % this.probes.length] : this.sample,
    );
    return this.#colors[probe];
  }

  #sampleAt(weights: Weights): Sample {
    const { index, vertices, isFront } = this.primitive;
    return { primitive: index, vertices, weights, isFront };
  }
}

/** The fragments of every sample. Only those of one band of rows are kept at a time. */
export class FragmentLists {
  readonly skippedPrimitives: number = 0;
  readonly #plan: Plan;
  readonly #width: number;
  /** The primitives that reach each band. */
  readonly #bins: { shader: Shader; index: number }[][] = [];
  #band = -1;
  #lists: Fragment[][] = [];

  constructor(plan: Plan) {
    this.#plan = plan;
    this.#width = gridOf(plan).width;
    for (const draw of plan.draws) {
      const shader = new Shader(draw, plan.projector);
      for (let index = 0; index < draw.primitiveCount; index++) {
        const primitives = primitivesAt(shader, index, plan);
        if (!primitives) this.skippedPrimitives++;
        if (!primitives?.length) continue;
        const { top, bottom } = primitives[0].bounds;
        const entry = { shader, index };
        for (let band = Math.floor(top / BAND_ROWS); band <= bottom / BAND_ROWS; band++)
          (this.#bins[band] ??= []).push(entry);
      }
    }
  }

  /** All that any device may have at a sample, in the order in which they are drawn. */
  at(column: number, row: number): readonly Fragment[] {
    const band = Math.floor(row / BAND_ROWS);
    if (band !== this.#band) {
      this.#band = band;
      this.#lists = Array.from({ length: BAND_ROWS * this.#width }, () => []);
      for (const { shader, index } of this.#bins[band] ?? [])
        primitivesAt(shader, index, this.#plan)?.forEach((primitive) => this.#scan(primitive));
    }
    return this.#lists[(row % BAND_ROWS) * this.#width + column];
  }

  #scan(primitive: Primitive): void {
    const { left, right, top, bottom } = primitive.bounds;
    const first = BAND_ROWS * this.#band;
    for (let row = Math.max(top, first); row <= Math.min(bottom, first + BAND_ROWS - 1); row++) {
      for (let column = left; column <= right; column++) {
        const cover = primitive.shape.coverAt(column + 0.5, row + 0.5);
        const fragment =
          cover && new Fragment(primitive, column + 0.5, row + 0.5, cover, this.#plan.depthError);
        if (fragment?.isPossible) this.#lists[(row - first) * this.#width + column].push(fragment);
      }
    }
  }
}
