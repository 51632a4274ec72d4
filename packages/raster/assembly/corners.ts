import { add, both, combine, narrowed } from "./doubles";
import { Span } from "./memory";
import { Draw, Job } from "./records";
import { all, allX, allY, allZ, cross, dot, minus, sumOfProducts, timesPlus, unit } from "./singles";
import { BACK } from "./tile";

/** The share of full brightness that vertex shading gives to what faces away from the light. */
const AMBIENT: f32 = 0.22;

/** What shading interpolates, at one vertex. */
@unmanaged
export class Corner {
  position: v128;
  /** Under vertex shading, the intensity and the sign instead. */
  normal: v128;
  color: v128;
  uv: v128;
}

/** The three corners of one face. Those that a line or a point lacks repeat its last. */
@unmanaged
export class Corners {
  @inline
  at(corner: i32): Corner {
    return changetype<Corner>(changetype<usize>(this) + corner * offsetof<Corner>());
  }

  read(job: Job, draw: Draw, face: i32): void {
    const primitive = face & ~BACK;
    const material = draw.material;
    const normals = draw.normals;
    const colors = draw.colors;
    const uvs = draw.uvs;
    const vertexLight = draw.vertexLight;
    const isLit = material.isLit || vertexLight !== null;
    const isReversed = face < 0 && material.isTwoSided && !vertexLight;

    for (let k = 0; k < 3; k++) {
      const corner = this.at(k);
      const vertex = draw.vertex(primitive, min(k, draw.vertexCount - 1));
      if (isLit && (material.needsPosition || vertexLight || !normals))
        corner.position = positionOf(draw, vertex);
      if (colors) corner.color = colors.lanes(4 * vertex);
      if (material.texture) corner.uv = uvs ? uvs.lanes(2 * vertex) : all(0);
      if (!isLit) continue;

      if (normals) {
        const normal = unit(turned(draw.normalMatrix, normals.lanes(3 * vertex)));
        corner.normal = isReversed ? f32x4.neg(normal) : normal;
      } else if (draw.vertexCount < 3) {
        corner.normal = towardEye(job, corner.position);
      } else {
        corner.normal =
          k > 0 ? this.at(0).normal : flatNormalOf(draw, primitive, towardEye(job, corner.position));
      }
    }
    if (vertexLight) for (let k = 0; k < 3; k++) lightVertex(job, this.at(k), vertexLight.lanes(0));
  }
}

function positionOf(draw: Draw, vertex: i32): v128 {
  const x = both(draw.coordinate(vertex, 0));
  const y = both(draw.coordinate(vertex, 1));
  const z = both(draw.coordinate(vertex, 2));
  const m = draw.litFromObject;
  return narrowed(add(rowsTimes(m, x, y, z), m.lanes(12)), add(rowsTimes(m.from(2), x, y, z), m.lanes(14)));
}

/** The unit vector along a side. It is found from the object's own coordinates, whose difference is exact. */
function directionOf(draw: Draw, from: i32, to: i32): v128 {
  const x = both(draw.coordinate(to, 0) - draw.coordinate(from, 0));
  const y = both(draw.coordinate(to, 1) - draw.coordinate(from, 1));
  const z = both(draw.coordinate(to, 2) - draw.coordinate(from, 2));
  return unit(
    narrowed(rowsTimes(draw.litFromObject, x, y, z), rowsTimes(draw.litFromObject.from(2), x, y, z)),
  );
}

function rowsTimes(rows: Span<f64>, x: v128, y: v128, z: v128): v128 {
  return combine(rows.lanes(0), x, rows.lanes(4), y, rows.lanes(8), z);
}

function turned(m: Span<f32>, vector: v128): v128 {
  return sumOfProducts(m.lanes(0), allX(vector), m.lanes(4), allY(vector), m.lanes(8), allZ(vector));
}

function flatNormalOf(draw: Draw, primitive: i32, toward: v128): v128 {
  const first = draw.vertex(primitive, 0);
  const normal = unit(
    cross(
      directionOf(draw, first, draw.vertex(primitive, 1)),
      directionOf(draw, first, draw.vertex(primitive, 2)),
    ),
  );
  return v128.xor(normal, v128.and(dot(normal, toward), all(-0.0)));
}

function towardEye(job: Job, position: v128): v128 {
  return job.isParallel ? job.backward : f32x4.neg(position);
}

function lightVertex(job: Job, corner: Corner, light: v128): void {
  const cosine = f32x4.pmax(all(0), dot(corner.normal, unit(minus(light, corner.position))));
  const intensity = timesPlus(cosine, all(1 - AMBIENT), all(AMBIENT));
  const isFacing = f32x4.extract_lane(dot(corner.normal, towardEye(job, corner.position)), 0) > 0;
  corner.normal = f32x4.replace_lane(intensity, 3, isFacing ? 1 : -1);
}
