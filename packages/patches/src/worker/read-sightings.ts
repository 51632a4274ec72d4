// Sightings are a list of numbers, so that the main thread can compare them frame by frame without allocating.
//
//   for each view:         layer mask, width, height, near, projection matrix, view matrix;  END
//   for each body:         its channel,
//     for each placement:  layer mask, world matrix, thin instance count, their matrices;    END
//   END

import type { Matrix4, Work } from "@burin/foundation/core";
import type { View } from "../core/division/screen.js";
import { multiply } from "../core/matrices.js";

/** No layer mask or channel is negative. */
export const END = -1;

/** One placement in one view. Here the view's model space is the scene's. */
export interface Sighting {
  readonly view: View;
  readonly worldFromMesh: Matrix4;
}

/** By each body's channel. */
export function* readSightings(numbers: Float64Array): Work<Map<number, Sighting[]>> {
  let at = 0;
  const take = (count: number): Float64Array => numbers.subarray(at, (at += count));
  const untilEnd = function* (): Generator<number> {
    for (let head = numbers[at++]; head !== END; head = numbers[at++]) yield head;
  };

  const views = Array.from(untilEnd(), (layerMask) => {
    const [width, height, near] = take(3);
    const clipFromModel = multiply(take(16), take(16));
    return { layerMask, view: { clipFromModel, width, height, near: near > 0 ? near : undefined } };
  });

  const bodies = new Map<number, Sighting[]>();
  for (const channel of untilEnd()) {
    const sightings: Sighting[] = [];
    for (const layerMask of untilEnd()) {
      const world = take(16);
      const thinInstances = Array.from({ length: numbers[at++] }, () => multiply(world, take(16)));
      for (const { view } of views.filter((seer) => seer.layerMask & layerMask)) {
        for (const worldFromMesh of thinInstances.length > 0 ? thinInstances : [world]) {
          sightings.push({ view, worldFromMesh });
        }
      }
      yield;
    }
    bodies.set(channel, sightings);
  }
  return bodies;
}
