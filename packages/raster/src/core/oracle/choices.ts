// What a device may do at one sample: which fragment of each sheet it draws, if any, and how it orders those whose
// depths are too near to tell apart.

import type { Rgba } from "@burin/foundation/core";
import { isSolid, type Plan } from "../plan.js";
import type { ColorRange } from "../result.js";
import { composite, type Drawn } from "./composite.js";
import type { Fragment } from "./fragments.js";
import { type Sheet, sheetsOf } from "./sheets.js";

/** With more outcomes than this, any blend of a sample's colours is allowed. */
const MOST_OUTCOMES = 512;

/** Whether a device has a say in which drawables a sample shows, or in their order. */
export function hasChoice(fragments: readonly Fragment[]): boolean {
  if (fragments.length === 0) return false;
  const sheets = sheetsThatMatter(fragments);
  return sheets.some(
    (sheet) =>
      sheet.isOptional ||
      sheet.fragments.some(
        (fragment) =>
          fragment.draw !== sheet.fragments[0].draw || rivalsOf(fragment, sheet, sheets).length > 0,
      ),
  );
}

/** The colours of each outcome, multiplied by alpha, from 0 to 1. */
export function allowedColors(fragments: readonly Fragment[], plan: Plan): ColorRange[] {
  const sheets = sheetsThatMatter(fragments);
  const candidates = sheets.flatMap((sheet) => sheet.fragments);
  const mostProbes = candidates.reduce((most, { probes }) => Math.max(most, probes.length), 1);
  const colorsOf = (drawn: readonly Drawn[]): Rgba[] =>
    Array.from({ length: mostProbes }, (_, probe) => composite(drawn, plan, probe).color);

  const options = sheets.map((sheet) => {
    const ways = sheet.fragments.flatMap((fragment) => {
      const { draw } = fragment;
      const order = fragments.indexOf(fragment);
      const color = (probe: number): Rgba => fragment.color(probe);
      return depthsOf(fragment, rivalsOf(fragment, sheet, sheets)).map((depth) => [
        { draw, depth, color, order },
      ]);
    });
    return sheet.isOptional ? [...ways, []] : ways;
  });
  if (options.reduce((count, ways) => count * ways.length, 1) > MOST_OUTCOMES) {
    const own = candidates.flatMap((fragment) =>
      fragment.probes.map((_, probe): Rgba => {
        const [red, green, blue] = fragment.color(probe);
        return [red, green, blue, 1];
      }),
    );
    const isBacked = sheets.some(hidesAllBehind) && fragments.every(isOrdinary);
    return [rangeOf(isBacked ? own : [...own, ...colorsOf([])])];
  }
  const outcomes = options.reduce(
    (sofar, ways) => sofar.flatMap((drawn) => ways.map((way) => [...drawn, ...way])),
    [[]],
  );
  return outcomes.map((drawn) => rangeOf(colorsOf(drawn.toSorted((a, b) => a.order - b.order))));
}

export function rangeOf(colors: readonly Rgba[]): ColorRange {
  const extreme = (pick: (a: number, b: number) => number): Rgba =>
    colors.reduce((a, b) => [pick(a[0], b[0]), pick(a[1], b[1]), pick(a[2], b[2]), pick(a[3], b[3])]);
  return { low: extreme(Math.min), high: extreme(Math.max) };
}

/** Leaves out what is hidden on every device. */
function sheetsThatMatter(fragments: readonly Fragment[]): Sheet[] {
  const sheets = sheetsOf(fragments);
  if (sheets.length < 2 || !fragments.every(isOrdinary)) return sheets;
  const walls = sheets.filter(hidesAllBehind);
  const isBehind = ({ draw, nearest }: Fragment, wall: Fragment): boolean =>
    draw.group < wall.draw.group || (draw.group === wall.draw.group && nearest > wall.farthest);
  const isHidden = (fragment: Fragment): boolean =>
    walls.some((wall) => wall.fragments.every((part) => isBehind(fragment, part)));
  return sheets.filter((sheet) => !sheet.fragments.every(isHidden));
}

/** Whether it shows only if nothing solid is before it, and hides only what is behind it. */
function isOrdinary({ draw }: Fragment): boolean {
  return draw.isTranslucent ? draw.depthTest === "visible" : isSolid(draw);
}

function hidesAllBehind({ fragments, isOptional }: Sheet): boolean {
  return !isOptional && fragments.every(({ draw }) => isSolid(draw));
}

/** The fragments of other sheets that a device may put before this one, or behind it. */
function rivalsOf({ draw, nearest, farthest }: Fragment, own: Sheet, sheets: readonly Sheet[]): Fragment[] {
  const overlaps = (other: Fragment): boolean =>
    other.nearest <= farthest && nearest <= other.farthest && other.draw.group === draw.group;
  return sheets.flatMap((sheet) => (sheet === own ? [] : sheet.fragments.filter(overlaps)));
}

/** Enough depths for each order among its rivals, and for a translucent one to coincide with each of them. */
function depthsOf({ draw, depth, nearest, farthest }: Fragment, rivals: readonly Fragment[]): number[] {
  if (rivals.length === 0) return [depth];
  const shared = draw.isTranslucent ? rivals.map((rival) => Math.max(nearest, rival.nearest)) : [];
  return [...new Set([depth, nearest, Math.min(farthest, 1), ...shared])];
}
