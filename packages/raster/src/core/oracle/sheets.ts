// A sample beside an edge may go to either of its triangles, but not to neither: a device moves their shared
// vertices alike. That is what tells a crack from rounding, and what keeps a fine mesh from being all in doubt.

import type { Fragment } from "./fragments.js";
import { isSamePoint } from "./primitive.js";
import type { Side } from "./shape.js";

/** The fragments at one sample of triangles that are joined there. A device draws no more than one of them. */
export interface Sheet {
  readonly fragments: readonly Fragment[];
  /** Whether it may draw none. */
  readonly isOptional: boolean;
}

export function sheetsOf(fragments: readonly Fragment[]): Sheet[] {
  const sheets: Sheet[] = [];
  const left = fragments.toReversed();
  for (let seed = left.pop(); seed; seed = left.pop()) {
    const { joined, isClosed } = grow(seed, left);
    const layers = joined.filter(({ isCovered }) => isCovered).length;
    // A triangle that is turned over folds its sheet, and each fold of a translucent one shows.
    const mayFold = joined.some(({ draw, primitive }) => draw.isTranslucent && primitive.mayFlip);
    if (layers > 1 || mayFold) {
      sheets.push(...joined.map((fragment) => ({ fragments: [fragment], isOptional: true })));
    } else {
      const isOptional = !isClosed || layers === 0 || joined.some(({ isDoubtful }) => isDoubtful);
      sheets.push({ fragments: joined, isOptional });
    }
  }
  return sheets;
}

/** Takes out of `left` all that is joined to the seed. It is closed if each near side has a neighbour. */
function grow(seed: Fragment, left: Fragment[]): { joined: Fragment[]; isClosed: boolean } {
  const joined = [seed];
  const open = [...seed.nearSides];
  let isClosed = true;
  for (let side = open.pop(); side; side = open.pop()) {
    const { from, to } = side;
    const isReverse = (other: Side): boolean => isSamePoint(from, other.to) && isSamePoint(to, other.from);
    if (take(open, isReverse)) continue;
    const neighbour = take(left, ({ nearSides }) => nearSides.some(isReverse));
    if (neighbour) {
      joined.push(neighbour);
      open.push(...neighbour.nearSides.filter((other) => !isReverse(other)));
    } else {
      isClosed = false;
    }
  }
  return { joined, isClosed };
}

function take<T>(list: T[], matches: (item: T) => boolean): T | undefined {
  const index = list.findLastIndex(matches);
  return index < 0 ? undefined : list.splice(index, 1)[0];
}
