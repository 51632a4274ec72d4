import type { Body, Vector } from "@burin/foundation/core";
import { Bounds, norm, ZERO } from "../vectors.js";

/** A body farther from its origin than this many diagonals is moved there, to keep its digits in a float. */
const FAR_FROM_ORIGIN = 2;

/** A shape that is made of itself is reported when it is meshed. */
const MAX_DEPTH = 8;

/** Whatever curve or surface it is, it has its points, its frame or its parts in one of these places. */
interface Shape {
  readonly type: string;
  readonly points?: ArrayLike<number>;
  readonly frame?: { readonly origin: Vector };
  readonly origin?: Vector;
  readonly surface?: Shape;
  readonly curve?: Shape;
  readonly segments?: readonly Shape[];
}

const origins = new WeakMap<Body, Vector>();

/** The point of a body's space that its mesh is measured from. It needs no meshing, and suffers any fault. */
export function originOf(body: Body): Vector {
  let origin = origins.get(body);
  if (!origin) {
    const hull = roughBounds(body);
    origin = norm(hull.centre) > FAR_FROM_ORIGIN * hull.diagonal ? hull.centre : ZERO;
    origins.set(body, origin);
  }
  return origin;
}

function roughBounds({ vertices = [], edges = [], faces }: Body): Bounds {
  const hull = new Bounds();
  const take = (coordinates: ArrayLike<number>): void => {
    for (let k = 0; k < coordinates.length; k += 3) {
      if (Number.isFinite(coordinates[k] + coordinates[k + 1] + coordinates[k + 2])) {
        hull.add([coordinates[k], coordinates[k + 1], coordinates[k + 2]]);
      }
    }
  };
  const takeShape = (shape: Shape | undefined, depth = 0): void => {
    const part = shape?.surface ?? shape?.curve ?? shape?.segments?.[0];
    if (part && depth < MAX_DEPTH) takeShape(part, depth + 1);
    else take(shape?.points ?? shape?.frame?.origin ?? shape?.origin ?? []);
  };

  for (const vertex of vertices) take(vertex ?? []);
  // A trimmed surface may reach far past its face.
  for (const face of faces) if (!face?.loops?.length) takeShape(face?.surface);
  if (hull.isEmpty) for (const edge of edges) takeShape(edge?.curve);
  return hull;
}
