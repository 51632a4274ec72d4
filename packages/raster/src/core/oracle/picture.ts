import { checkNumber, type Rgba } from "@burin/foundation/core";
import type { Plan } from "../plan.js";
import { type ColorRange, type OracleResult, PixelClass, type PixelFragment } from "../result.js";
import { allowedColors, hasChoice, rangeOf } from "./choices.js";
import { composite } from "./composite.js";
import { type Fragment, FragmentLists } from "./fragments.js";

/** The fragments of each of a pixel's samples. The first sample is the one that the buffers hold. */
type Samples = readonly (readonly Fragment[])[];

export function drawExactly(plan: Plan): OracleResult {
  const { width, height } = plan.projector;
  const lists = new FragmentLists(plan);
  const checkedSamplesAt = (x: number, y: number): Samples => {
    checkNumber("x", x, { integer: true, min: 0, max: width - 1 });
    checkNumber("y", y, { integer: true, min: 0, max: height - 1 });
    return samplesAt(lists, x, y, plan);
  };

  const pixels = width * height;
  const result: OracleResult = {
    width,
    height,
    color: new Uint8ClampedArray(4 * pixels),
    depth: new Float64Array(pixels).fill(1),
    ids: new Int32Array(pixels).fill(-1),
    triangleIds: new Int32Array(pixels).fill(-1),
    uvs: new Float64Array(2 * pixels),
    layers: new Uint32Array(pixels),
    classes: new Uint8Array(pixels),
    skippedPrimitives: lists.skippedPrimitives,
    path: "oracle",
    threads: 1,
    fragmentsAt: (x, y) =>
      covering(checkedSamplesAt(x, y)[0])
        .map(described)
        .toSorted((a, b) => a.depth - b.depth),
    allowedColorsAt: (x, y) => allowedBytes(checkedSamplesAt(x, y), plan),
  };
  for (let pixel = 0; pixel < pixels; pixel++)
    drawPixel(result, pixel, samplesAt(lists, pixel % width, Math.floor(pixel / width), plan), plan);
  return result;
}

function samplesAt(lists: FragmentLists, x: number, y: number, { samplesAcross: across }: Plan): Samples {
  const samples = [];
  for (let row = 0; row < across; row++) {
    for (let column = 0; column < across; column++)
      samples.push(
        lists.at(
          across * x + ((column + (across >> 1)) % across),
          across * y + ((row + (across >> 1)) % across),
        ),
      );
  }
  return samples;
}

function drawPixel(result: OracleResult, pixel: number, samples: Samples, plan: Plan): void {
  const drawn = samples.map(covering);
  const shown = drawn.map((fragments) => composite(fragments, plan));
  const color = mean(shown.map((sample) => sample.color));
  const bytes = bytesOf(color, color[3], Math.round);
  for (let channel = 0; channel < 4; channel++) result.color[4 * pixel + channel] = bytes[channel];
  result.layers[pixel] = drawn[0].length;
  if (samples.some(hasChoice)) result.classes[pixel] = PixelClass.either;
  else result.classes[pixel] = shown.some(({ front }) => front) ? PixelClass.must : PixelClass.mustNot;

  const { front } = shown[0];
  if (!front) return;
  result.depth[pixel] = front.depth;
  result.ids[pixel] = front.draw.id;
  result.triangleIds[pixel] = triangleIdOf(front);
  if (front.draw.drawable.uvs) result.uvs.set(front.primitive.shader.uvAt(front.sample), 2 * pixel);
}

function allowedBytes(samples: Samples, plan: Plan): ColorRange[] {
  const bySample = samples.map((fragments) => allowedColors(fragments, plan));
  const meanRange = (): ColorRange => {
    const hulls = bySample.map((ranges) => rangeOf(ranges.flatMap(({ low, high }) => [low, high])));
    return { low: mean(hulls.map(({ low }) => low)), high: mean(hulls.map(({ high }) => high)) };
  };
  return (samples.length === 1 ? bySample[0] : [meanRange()]).map(({ low, high }) => ({
    low: bytesOf(low, high[3], Math.floor),
    high: bytesOf(high, low[3], Math.ceil),
  }));
}

function covering(fragments: readonly Fragment[]): Fragment[] {
  return fragments.filter(({ isCovered }) => isCovered);
}

function described(fragment: Fragment): PixelFragment {
  const { draw, depth, weights, primitive, isDoubtful, nearSides } = fragment;
  return {
    id: draw.id,
    triangleId: triangleIdOf(fragment),
    depth,
    color: fragment.color(),
    uv: primitive.shader.uvAt(fragment.sample),
    ...primitive.shader.shiftAt(fragment.sample),
    weights,
    isFront: primitive.isFront,
    isCertain: !isDoubtful && nearSides.length === 0,
  };
}

function triangleIdOf({ draw, primitive }: Fragment): number {
  return (draw.drawable.firstTriangleId ?? 0) + primitive.index;
}

function mean(colors: readonly Rgba[]): Rgba {
  const of = (channel: number): number =>
    colors.reduce((sum, color) => sum + color[channel], 0) / colors.length;
  return colors.length === 1 ? colors[0] : [of(0), of(1), of(2), of(3)];
}

/** Of a colour that was multiplied by `alpha`. */
function bytesOf(color: Rgba, alpha: number, round: (value: number) => number): Rgba {
  const byte = (channel: number): number => Math.min(255, round((255 * color[channel]) / alpha) || 0);
  return [byte(0), byte(1), byte(2), round(255 * color[3])];
}
