import type { Body, BodyMesh, Rgba } from "@burin/foundation/core";
import {
  type Accessor,
  type Document,
  type Material,
  type Mesh,
  Primitive,
  type TypedArray,
} from "@gltf-transform/core";
import { type ColorGroup, facesByColor, segmentEnds } from "../body-groups.js";
import { cached } from "../cached.js";
import { DEFAULT_COLOR, toLinear } from "../colors.js";

const ROUGHNESS = 0.5;

/** The largest 16-bit index is reserved. */
const MAX_SHORT_VERTICES = 0xff_ff;

/** The faces of one body that have one colour, or the lines of a wire, which have no normals. */
interface Geometry {
  readonly color: Rgba;
  readonly positions: Accessor;
  readonly normals: Accessor | null;
  readonly indices: Accessor;
}

/** Makes each body's vertices, each mesh and each material once, however often they are placed. */
export class MeshLibrary {
  readonly #document: Document;
  readonly #bodies = new Map<BodyMesh, { geometries: Geometry[]; meshes: Map<string, Mesh> }>();
  readonly #materials = new Map<string, Material>();

  constructor(document: Document) {
    this.#document = document;
  }

  /** With a `color`, in that one in place of the body's own. Null if there is nothing to draw. */
  meshOf(body: Body, triangles: BodyMesh, color: Rgba | undefined): Mesh | null {
    if (triangles.positions.length === 0) return null;
    const { geometries, meshes } = cached(this.#bodies, triangles, () => ({
      geometries:
        body.kind === "wire"
          ? [this.#linesOf(triangles, body.color ?? DEFAULT_COLOR)]
          : facesByColor(body, triangles).map((group) => this.#geometryOf(triangles, group)),
      meshes: new Map<string, Mesh>(),
    }));
    return cached(meshes, String(color), () => {
      const mesh = this.#document.createMesh(body.name);
      for (const geometry of geometries) {
        const primitive = this.#document
          .createPrimitive()
          .setMode(geometry.normals ? Primitive.Mode.TRIANGLES : Primitive.Mode.LINES)
          .setAttribute("POSITION", geometry.positions)
          .setAttribute("NORMAL", geometry.normals)
          .setIndices(geometry.indices)
          .setMaterial(this.#materialOf(color ?? geometry.color, body.kind === "sheet"));
        mesh.addPrimitive(primitive);
      }
      return mesh;
    });
  }

  #geometryOf(mesh: BodyMesh, { color, faces }: ColorGroup): Geometry {
    const vertexCount = faces.reduce((sum, face) => sum + face.vertexCount, 0);
    const indexCount = faces.reduce((sum, face) => sum + face.indexCount, 0);
    const positions = new Float32Array(3 * vertexCount);
    const normals = new Float32Array(3 * vertexCount);
    const indices =
      vertexCount <= MAX_SHORT_VERTICES ? new Uint16Array(indexCount) : new Uint32Array(indexCount);
    let vertex = 0;
    let index = 0;
    for (const face of faces) {
      const [start, end] = [3 * face.vertexStart, 3 * (face.vertexStart + face.vertexCount)];
      positions.set(mesh.positions.subarray(start, end), 3 * vertex);
      normals.set(mesh.normals.subarray(start, end), 3 * vertex);
      for (let k = face.indexStart; k < face.indexStart + face.indexCount; k++)
        indices[index++] = mesh.indices[k] - face.vertexStart + vertex;
      vertex += face.vertexCount;
    }

    return {
      color,
      positions: this.#accessor("VEC3", positions),
      normals: this.#accessor("VEC3", normals),
      indices: this.#accessor("SCALAR", indices),
    };
  }

  #linesOf({ positions, edges }: BodyMesh, color: Rgba): Geometry {
    return {
      color,
      positions: this.#accessor("VEC3", positions.slice()),
      normals: null,
      indices: this.#accessor("SCALAR", Uint32Array.from(segmentEnds(edges))),
    };
  }

  #accessor(type: "SCALAR" | "VEC3", array: TypedArray): Accessor {
    const buffer = this.#document.getRoot().listBuffers().at(0) ?? this.#document.createBuffer();
    return this.#document.createAccessor("", buffer).setType(type).setArray(array);
  }

  #materialOf(color: Rgba, isDoubleSided: boolean): Material {
    return cached(this.#materials, `${color.join()} ${isDoubleSided}`, () => {
      const [red, green, blue, alpha] = color;
      const hex = [red, green, blue].map((value) =>
        Math.round(255 * value)
          .toString(16)
          .padStart(2, "0"),
      );
      return this.#document
        .createMaterial(`#${hex.join("")}`)
        .setBaseColorFactor([toLinear(red), toLinear(green), toLinear(blue), alpha])
        .setAlphaMode(alpha < 1 ? "BLEND" : "OPAQUE")
        .setDoubleSided(isDoubleSided)
        .setMetallicFactor(0)
        .setRoughnessFactor(ROUGHNESS);
    });
  }
}
