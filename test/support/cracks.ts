/** A crack shows something at least this many pixels' worth of depth behind the surface. */
const CRACK_DEPTH_PIXELS = 3;

/**
 * How many pixels show what lies behind the surface, between two faces that share a boundary.
 *
 * `seen` is the picture under test and `whole` one of the true surface. Both have a face in each of their `ids`,
 * and `distances` in pixels that are infinite for the background.
 */
export function countCracks(seen, whole, edges) {
  const { width, height } = whole;
  const neighbours = new Set(
    edges.flatMap(({ faces }) => faces.flatMap((a) => faces.map((b) => a !== b && `${a} ${b}`))),
  );
  const steps = [1, width - 1, width, width + 1];
  const isBehind = (pixel, step) =>
    seen.distances[pixel] > whole.distances[pixel + step] + CRACK_DEPTH_PIXELS;
  const isCrack = (pixel) =>
    // At an outline, a coarser mesh rightly shows what the true surface shows one pixel on.
    steps.every((step) => isBehind(pixel, step) && isBehind(pixel, -step)) &&
    steps.some((step) => neighbours.has(`${seen.ids[pixel - step]} ${seen.ids[pixel + step]}`));

  let cracks = 0;
  for (let pixel = width + 1; pixel < (height - 1) * width - 1; pixel++) {
    if (isBehind(pixel, 0) && isCrack(pixel)) cracks++;
  }
  return cracks;
}
