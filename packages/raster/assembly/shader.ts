import { Corner, Corners } from "./corners";
import { Lighter } from "./lighting";
import { Heap, Span, Table } from "./memory";
import { Draw, Job } from "./records";
import { all, plus, saturated, sumOfProducts, times, withW } from "./singles";
import { sampleTexture } from "./texture";
import { BACK, Fragment, NO_FACE } from "./tile";

/** Neighbouring samples mostly show the same few faces, so the corners of this many are kept. */
const CACHED_FACES = 128;

/** So many fragments go through each stage of shading together. */
const RUN_LENGTH = 64;

@unmanaged
export class Shader {
  job: Job;
  lighter: Lighter;
  cachedFaces: Span<i32>;
  cachedCorners: Table<Corner>;
  /** For each of a run of fragments: what lighting reads, and then what it gives. */
  normals: Span<v128>;
  positions: Span<v128>;

  static create(heap: Heap, job: Job): Shader {
    const shader = heap.record<Shader>();
    shader.job = job;
    shader.lighter = Lighter.create(heap);
    shader.cachedFaces = heap.span<i32>(CACHED_FACES);
    shader.cachedFaces.fill(CACHED_FACES, i32x4.splat(NO_FACE));
    shader.cachedCorners = heap.table<Corner>(3 * CACHED_FACES);
    shader.normals = heap.span<v128>(RUN_LENGTH);
    shader.positions = heap.span<v128>(RUN_LENGTH);
    shader.normals.fill(RUN_LENGTH, all(0));
    shader.positions.fill(RUN_LENGTH, all(0));
    return shader;
  }

  /** Colours or discards each of these fragments of one draw. */
  shade(draw: Draw, fragments: Table<Fragment>, count: i32): void {
    for (let first = 0; first < count; first += RUN_LENGTH) {
      const run = changetype<Table<Fragment>>(fragments[first]);
      const length = min(RUN_LENGTH, count - first);
      this.interpolate(draw, run, length);
      this.light(draw, run, length);
    }
  }

  /** Leaves in each fragment's colour all that multiplies its lighting. */
  private interpolate(draw: Draw, fragments: Table<Fragment>, count: i32): void {
    const material = draw.material;
    const texture = material.texture;
    const tint = draw.tint;
    const normals = material.isLit || draw.vertexLight ? this.normals : null;
    const positions = material.needsPosition ? this.positions : null;
    const hasColors = draw.colors !== null;
    const mayDiscard = material.alphaCutoff > 0 || draw.clipPlaneCount > 0;
    let face = NO_FACE;
    let corners = changetype<Corners>(0);
    for (let k = 0; k < count; k++) {
      const fragment = fragments[k];
      if (fragment.face !== face) {
        face = fragment.face;
        corners = this.cornersOf(draw, face);
      }
      const a = corners.at(0);
      const b = corners.at(1);
      const c = corners.at(2);
      const atB = all(fragment.weightB);
      const atC = all(fragment.weightC);
      const atA = f32x4.sub(all(1), plus(atB, atC));
      let color = tint;
      let opacity: f32 = 1;
      if (hasColors) color = times(color, sumOfProducts(a.color, atA, b.color, atB, c.color, atC));
      if (texture) {
        const texel = sampleTexture(texture, sumOfProducts(a.uv, atA, b.uv, atB, c.uv, atC));
        opacity = f32x4.extract_lane(texel, 3);
        color = times(color, material.hasTextureAlpha ? texel : withW(texel, 1));
      }
      fragment.color = color;
      if (normals) normals[k] = sumOfProducts(a.normal, atA, b.normal, atB, c.normal, atC);
      if (positions) positions[k] = sumOfProducts(a.position, atA, b.position, atB, c.position, atC);
      if (mayDiscard && (opacity < material.alphaCutoff || isClipped(draw, fragment))) fragment.sample = -1;
    }
  }

  private light(draw: Draw, fragments: Table<Fragment>, count: i32): void {
    const material = draw.material;
    const lit = this.normals;
    const highlights = this.positions;
    const isByVertex = draw.vertexLight !== null;
    const isLit = material.isLit && !isByVertex;
    const hasHighlights = isLit && material.hasHighlights;
    if (isLit)
      for (let k = 0; k < count; k += 4) this.lighter.light(material, lit.from(k), highlights.from(k));

    for (let k = 0; k < count; k++) {
      const fragment = fragments[k];
      let color = times(fragment.color, isLit ? saturated(lit[k]) : material.color);
      if (hasHighlights) color = plus(color, highlights[k]);
      if (isByVertex) {
        color = times(color, withW(lit[k], 1));
        if (f32x4.extract_lane(lit[k], 3) < 0) fragment.sample = -1;
      }
      fragment.color = saturated(color);
    }
  }

  @inline
  private cornersOf(draw: Draw, face: i32): Corners {
    // The rows of a regular mesh are often a power of two apart, so the low bits alone would collide.
    const slot = ((face * 0x9e3779b1) >>> 24) & (CACHED_FACES - 1);
    const corners = changetype<Corners>(this.cachedCorners[3 * slot]);
    if (this.cachedFaces[slot] !== face) {
      this.cachedFaces[slot] = face;
      corners.read(this.job, draw, face);
    }
    return corners;
  }
}

/** From each vertex's own distance, so that a face which lies in a plane is not cut by it. */
function isClipped(draw: Draw, fragment: Fragment): bool {
  for (let k = 0; k < draw.clipPlaneCount; k++) {
    const plane = draw.clipPlanes.from(4 * k);
    const primitive = fragment.face & ~BACK;
    const a = distanceOf(draw, primitive, 0, plane);
    const towardB = distanceOf(draw, primitive, 1, plane) - a;
    const towardC = distanceOf(draw, primitive, 2, plane) - a;
    if (a + towardB * fragment.weightB + towardC * fragment.weightC > 0) return true;
  }
  return false;
}

function distanceOf(draw: Draw, primitive: i32, corner: i32, plane: Span<f64>): f64 {
  const vertex = draw.vertex(primitive, min(corner, draw.vertexCount - 1));
  return (
    plane[0] * draw.coordinate(vertex, 0) +
    plane[1] * draw.coordinate(vertex, 1) +
    plane[2] * draw.coordinate(vertex, 2) +
    plane[3]
  );
}
