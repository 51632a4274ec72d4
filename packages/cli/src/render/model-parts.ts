import type { AssemblyNode, Body, BodyMesh, EdgeKind, MeshFace, Model, Rgba } from "@burin/foundation/core";
import { tessellateAsync, type TessellateOptions } from "@burin/patches/core";
import { affineOf, matrixOf, Z_UP_FROM_Y_UP } from "../affine.js";
import { facesByColor, segmentEnds } from "../body-groups.js";
import { describeProblem } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";
import { Camera } from "./camera.js";
import { smoothSilhouettes } from "./lines/silhouettes.js";
import { gathered, type Part, type Segments, type Shape, type Subject } from "./shape.js";
import { PIXEL_ERROR, type Style } from "./style.js";

/** Meshes a model roughly, to learn how large it will be in the picture, and then as finely as that takes. */
export async function meshedFor(source: Model, style: Style): Promise<Subject> {
  const transform = matrixOf(Z_UP_FROM_Y_UP);
  const model =
    style.up === "y" ? { ...source, root: { name: "", transform, children: [source.root] } } : source;
  const meshed = async (label: string, options: TessellateOptions): Promise<Subject> => {
    const { meshes, problems } = await withProgress(label, (onProgress) =>
      tessellateAsync(model, { ...options, onProgress }),
    );
    return { parts: partsOf(model, meshes), warnings: problems.map(describeProblem) };
  };

  const { clipFromModel } = new Camera((await meshed("Sizing", { angle: 1 })).parts, style);
  const view = { clipFromModel, width: style.width, height: style.height };
  return meshed("Meshing", { view, pixelError: PIXEL_ERROR });
}

/** A mesh has a transform for each placement of its body, the hidden ones too, in the order of this walk. */
function partsOf(model: Model, meshes: readonly BodyMesh[]): Part[] {
  const shapes = meshes.map((mesh, index) => shapeOf(model.bodies[index], mesh));
  const placementsSoFar = meshes.map(() => 0);
  const parts: Part[] = [];
  const visit = (node: AssemblyNode, isAboveHidden: boolean, colorAbove?: Rgba): void => {
    const { body, children = [] } = node;
    const isHidden = isAboveHidden || node.hidden === true;
    const color = colorAbove ?? node.color;
    if (body !== undefined) {
      const transform = meshes[body].transforms[placementsSoFar[body]++];
      if (!isHidden && meshes[body].positions.length > 0)
        parts.push({ shape: shapes[body], modelFromShape: affineOf(transform), color });
    }
    for (const child of children) visit(child, isHidden, color);
  };
  visit(model.root, false);
  return parts;
}

function shapeOf(body: Body, mesh: BodyMesh): Shape {
  const { positions, normals, edges } = mesh;
  const segmentsOf = (...kinds: EdgeKind[]): Segments =>
    gathered(positions, segmentEnds(edges.filter(({ kind }) => kinds.includes(kind))));
  return {
    surfaces: facesByColor(body, mesh).map(({ color, faces }) => ({
      positions,
      normals,
      indices: indicesOf(mesh, faces),
      color,
      isSheet: body.kind === "sheet",
    })),
    wires: body.kind === "wire" ? [{ segments: segmentsOf("wire"), color: body.color }] : [],
    edges: () => ({ sharp: segmentsOf("sharp", "boundary"), tangent: segmentsOf("tangent") }),
    silhouettes: (eye) => smoothSilhouettes(mesh, eye),
  };
}

function indicesOf({ indices }: BodyMesh, faces: readonly MeshFace[]): Uint32Array {
  const own = new Uint32Array(faces.reduce((sum, face) => sum + face.indexCount, 0));
  let end = 0;
  for (const { indexStart, indexCount } of faces) {
    own.set(indices.subarray(indexStart, indexStart + indexCount), end);
    end += indexCount;
  }
  return own;
}
