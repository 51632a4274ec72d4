/** The side from corner `k` of a triangle leads to this corner. */
export const nextCorner = (k: number): number => (k % 3 === 2 ? k - 2 : k + 1);

/**
 * The sides that only one triangle has, each as the place in `indices` where it starts. Vertices at the very same
 * point count as one, since the GPU leaves no crack between those.
 */
export function openSides(
  positions: ArrayLike<number>,
  indices: ArrayLike<number>,
  start = 0,
  end = indices.length,
): number[] {
  const firstAt = new Map<string, number>();
  const welded = new Map<number, number>();
  const weld = (vertex: number): number => {
    if (!welded.has(vertex)) {
      const place = `${positions[3 * vertex]} ${positions[3 * vertex + 1]} ${positions[3 * vertex + 2]}`;
      if (!firstAt.has(place)) firstAt.set(place, vertex);
      welded.set(vertex, firstAt.get(place) ?? vertex);
    }
    return welded.get(vertex) ?? vertex;
  };

  const SHARED = -1;
  const sides = new Map<number, number>();
  for (let side = start; side < end; side++) {
    const [from, to] = [weld(indices[side]), weld(indices[nextCorner(side)])];
    const key = Math.min(from, to) * positions.length + Math.max(from, to);
    if (from !== to) sides.set(key, sides.has(key) ? SHARED : side);
  }
  return [...sides.values()].filter((side) => side !== SHARED);
}
