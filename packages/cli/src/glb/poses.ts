// A glTF node can scale along its axes, turn and move, but not shear. By the singular value decomposition any linear
// map is a turn, a scaling and another turn, so two nodes can do what one cannot, and the mesh can still be shared.

import type { Vector } from "@burin/foundation/core";
import { MathUtils, type vec3, type vec4 } from "@gltf-transform/core";
import { type Affine, AXES, type Columns, columnsOf, cross, determinant, dot, vectorOf } from "../affine.js";

/** A cosine or a sine below this is rounding. */
const ROUNDING = 1e-12;

/** Each sweep about doubles the digits to which the columns are at right angles. */
const MAX_SWEEPS = 16;

export interface Pose {
  readonly translation: vec3;
  readonly rotation: vec4;
  readonly scale: vec3;
}

/** The pose of one node that makes the transform. For a shear, also the rotation of a second node inside it. */
export function posesOf({ linear, translation }: Affine): { outer: Pose; inner: vec4 | undefined } {
  const { columns, turn } = orthogonalized(linear);
  const frame = frameAlong(columns);
  const scale = vectorOf((axis) => dot(columns[axis], frame[axis]));
  const inner = turn && quaternionOf(columnsOf((axis) => vectorOf((other) => turn[other][axis])));
  return {
    outer: { translation: [...translation], rotation: quaternionOf(frame), scale: [...scale] },
    inner,
  };
}

/** One-sided Jacobi: turns pairs of columns until all are at right angles. Then `columns` is `linear` × `turn`. */
function orthogonalized(linear: Columns): { columns: Columns; turn: Columns | undefined } {
  let columns = linear;
  let turn: Columns | undefined;
  for (let step = 0; step < 3 * MAX_SWEEPS; step++) {
    const [i, j] = [step % 3, (step + 1) % 3];
    const [a, b] = [columns[i], columns[j]];
    const [ab, aa, bb] = [dot(a, b), dot(a, a), dot(b, b)];
    if (ab * ab <= ROUNDING ** 2 * aa * bb) continue;
    const angle = Math.atan((2 * ab) / (aa - bb)) / 2;
    columns = turned(columns, i, j, angle);
    turn = turned(turn ?? AXES, i, j, angle);
  }
  return { columns, turn };
}

function turned(columns: Columns, i: number, j: number, angle: number): Columns {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const mixed = (a: number, b: number): Vector =>
    vectorOf((axis) => a * columns[i][axis] + b * columns[j][axis]);
  return columnsOf((k) => (k === i ? mixed(cos, sin) : k === j ? mixed(-sin, cos) : columns[k]));
}

/** Right-handed unit axes along columns that are at right angles. One runs backward if they mirror. */
function frameAlong(columns: Columns): Columns {
  const [first, second, third] = [0, 1, 2].toSorted(
    (a, b) => dot(columns[b], columns[b]) - dot(columns[a], columns[a]),
  );
  const frame = [...AXES];
  frame[first] = unit(columns[first]) ?? AXES[first];
  // A column without length takes any direction that is left.
  const across = [columns[second], ...AXES].map((hint) => unit(cross(frame[first], hint)));
  frame[third] = across.find(Boolean) ?? AXES[third];
  frame[second] = cross(frame[third], frame[first]);
  const sign = Math.sign(determinant(columnsOf((axis) => frame[axis])));
  return columnsOf((k) => vectorOf((axis) => frame[k][axis] * (k === third ? sign : 1)));
}

function unit(vector: Vector): Vector | undefined {
  const length = Math.hypot(...vector);
  return length > 0 ? vectorOf((axis) => vector[axis] / length) : undefined;
}

function quaternionOf([x, y, z]: Columns): vec4 {
  const quaternion: vec4 = [0, 0, 0, 1];
  MathUtils.decompose([...x, 0, ...y, 0, ...z, 0, 0, 0, 0, 1], [0, 0, 0], quaternion, [1, 1, 1]);
  const [i, j, k, w] = quaternion;
  // The writer drops what is near (0, 0, 0, 1), though a slight turn moves a far point a long way. −q turns as q does.
  const isDropped = MathUtils.eq(quaternion, [0, 0, 0, 1]) && Math.hypot(i, j, k) > ROUNDING;
  const length = Math.hypot(i, j, k, w) * (isDropped ? -1 : 1);
  return [i / length, j / length, k / length, w / length];
}
