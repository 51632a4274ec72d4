// Blinn–Phong for four fragments at a time, one in each lane.

import { Heap, Span } from "./memory";
import { Material } from "./records";
import {
  all,
  allX,
  allY,
  allZ,
  exp2,
  inverseRoot,
  log2,
  minus,
  sumOfProducts,
  times,
  timesPlus,
} from "./singles";

/** Four vectors or colours. */
@unmanaged
class Quad {
  x: v128;
  y: v128;
  z: v128;

  @inline
  set(x: v128, y: v128, z: v128): void {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  @inline
  setAll(vector: v128): void {
    this.set(allX(vector), allY(vector), allZ(vector));
  }

  @inline
  gather(vectors: Span<v128>): void {
    const lowAB = f32x4.shuffle(vectors[0], vectors[1], 0, 4, 1, 5);
    const lowCD = f32x4.shuffle(vectors[2], vectors[3], 0, 4, 1, 5);
    const highAB = f32x4.shuffle(vectors[0], vectors[1], 2, 6, 3, 7);
    const highCD = f32x4.shuffle(vectors[2], vectors[3], 2, 6, 3, 7);
    this.set(
      f64x2.shuffle(lowAB, lowCD, 0, 2),
      f64x2.shuffle(lowAB, lowCD, 1, 3),
      f64x2.shuffle(highAB, highCD, 0, 2),
    );
  }

  @inline
  scatter(vectors: Span<v128>, w: f32): void {
    const lowXY = f32x4.shuffle(this.x, this.y, 0, 4, 1, 5);
    const highXY = f32x4.shuffle(this.x, this.y, 2, 6, 3, 7);
    const lowZW = f32x4.shuffle(this.z, all(w), 0, 4, 1, 5);
    const highZW = f32x4.shuffle(this.z, all(w), 2, 6, 3, 7);
    vectors[0] = f64x2.shuffle(lowXY, lowZW, 0, 2);
    vectors[1] = f64x2.shuffle(lowXY, lowZW, 1, 3);
    vectors[2] = f64x2.shuffle(highXY, highZW, 0, 2);
    vectors[3] = f64x2.shuffle(highXY, highZW, 1, 3);
  }

  @inline
  dot(other: Quad): v128 {
    return sumOfProducts(this.x, other.x, this.y, other.y, this.z, other.z);
  }

  /** Gives one over the length that each had. */
  @inline
  normalize(): v128 {
    const scale = inverseRoot(this.dot(this));
    this.set(times(this.x, scale), times(this.y, scale), times(this.z, scale));
    return scale;
  }

  @inline
  addScaled(color: v128, scale: v128): void {
    this.set(
      timesPlus(allX(color), scale, this.x),
      timesPlus(allY(color), scale, this.y),
      timesPlus(allZ(color), scale, this.z),
    );
  }
}

@unmanaged
export class Lighter {
  normal: Quad;
  position: Quad;
  fromEye: Quad;
  towardLight: Quad;
  halfway: Quad;
  diffuse: Quad;
  specular: Quad;

  static create(heap: Heap): Lighter {
    const lighter = heap.record<Lighter>();
    const quads = heap.table<Quad>(7);
    lighter.normal = quads[0];
    lighter.position = quads[1];
    lighter.fromEye = quads[2];
    lighter.towardLight = quads[3];
    lighter.halfway = quads[4];
    lighter.diffuse = quads[5];
    lighter.specular = quads[6];
    return lighter;
  }

  /** Replaces four normals by the lit colours, and, if the material has highlights, four positions by those. */
  @inline
  light(material: Material, normals: Span<v128>, positions: Span<v128>): void {
    const normal = this.normal;
    const position = this.position;
    const fromEye = this.fromEye;
    const towardLight = this.towardLight;
    const halfway = this.halfway;
    normal.gather(normals);
    normal.normalize();
    if (material.needsPosition) {
      position.gather(positions);
      fromEye.set(position.x, position.y, position.z);
      fromEye.normalize();
    }
    this.diffuse.setAll(material.ambient);
    this.specular.setAll(all(0));

    for (let k = 0; k < material.lightCount; k++) {
      const light = material.lights[k];
      let strength = all(1);
      towardLight.setAll(light.vector);
      if (light.isPoint) {
        towardLight.set(
          minus(towardLight.x, position.x),
          minus(towardLight.y, position.y),
          minus(towardLight.z, position.z),
        );
        strength = f32x4.pmax(
          all(0),
          minus(all(1), f32x4.div(all(light.inverseRange), towardLight.normalize())),
        );
      }
      this.diffuse.addScaled(
        light.diffuse,
        times(strength, f32x4.pmax(all(light.leastCosine), normal.dot(towardLight))),
      );
      if (!material.hasHighlights) continue;

      halfway.set(
        minus(towardLight.x, fromEye.x),
        minus(towardLight.y, fromEye.y),
        minus(towardLight.z, fromEye.z),
      );
      const cosine = times(normal.dot(halfway), inverseRoot(halfway.dot(halfway)));
      const shine = exp2(
        times(log2(f32x4.pmax(all(f32.MIN_NORMAL_VALUE), cosine)), all(material.specularPower)),
      );
      this.specular.addScaled(light.specular, times(strength, shine));
    }
    this.diffuse.scatter(normals, 1);
    if (material.hasHighlights) this.specular.scatter(positions, 0);
  }
}
