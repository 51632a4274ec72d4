import { Vector3 } from "@babylonjs/core/Maths/math.vector.js";
import { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.js";
import type { Node } from "@babylonjs/core/node.js";
import { ModelRoot, PatchMesh, type PickedFace, type Surface } from "@burin/patches";
import { counted } from "../page/element.js";
import { type Assembly, nameOf } from "./assembly.js";

export type Detail = readonly [term: string, value: string];

const short = (value: number): string => String(Number(value.toPrecision(5)));

/** What is known of a part, and of the face and the point that were clicked on it. */
export function detailsOf(assembly: Assembly, node: Node, point?: Vector3, face?: PickedFace): Detail[] {
  // glTF is in metres.
  const unit = assembly.root instanceof ModelRoot ? assembly.root.model.unit : "m";
  const length = (value: number): string => `${short(value)} ${unit ?? ""}`.trim();
  const details: Detail[] = [["Part", nameOf(node)]];
  const source = node instanceof InstancedMesh ? node.sourceMesh : node;
  if (face) {
    const { surface } = face.body.faces[face.face];
    details.push(
      ["Face", `${face.name} (${face.face + 1} of ${face.body.faces.length})`],
      ["Surface", surface.type],
      ...shapeOf(surface, length),
    );
    if (source instanceof PatchMesh)
      details.push([
        "Area",
        `≈ ${Number(areaOf(source, face.face).toPrecision(3))} ${unit ? `${unit}²` : ""}`,
      ]);
  } else if (source instanceof PatchMesh) {
    const { kind, faces, edges = [] } = source.body;
    details.push([
      "Body",
      `${kind}, ${kind === "wire" ? counted(edges.length, "curve") : counted(faces.length, "face")}`,
    ]);
  }
  if (point) {
    const inFile = Vector3.TransformCoordinates(point, assembly.space.getWorldMatrix().clone().invert());
    // Single precision leaves noise where a coordinate is 0.
    const grain = 10 ** Math.floor(Math.log10(inFile.length() || 1) - 3);
    details.push([
      "Point",
      inFile
        .asArray()
        .map((value) => short(Math.round(value / grain) * grain))
        .join(", "),
    ]);
  }
  return details;
}

function shapeOf(surface: Surface, length: (value: number) => string): Detail[] {
  switch (surface.type) {
    case "cylinder":
    case "sphere":
      return [["Diameter", length(2 * surface.radius)]];
    case "cone":
      return [["Half angle", `${short((180 * surface.halfAngle) / Math.PI)}°`]];
    case "torus":
      return [["Radii", `${length(surface.majorRadius)}, ${length(surface.minorRadius)}`]];
    case "bezier":
    case "nurbs":
      return [["Degrees", `${surface.degreeU} × ${surface.degreeV}${surface.weights ? ", rational" : ""}`]];
    default:
      return [];
  }
}

/** Of the face's triangles as they are drawn. */
function areaOf(mesh: PatchMesh, face: number): number {
  const [positions, indices] = [mesh.getVerticesData("position") ?? [], mesh.getIndices() ?? []];
  const { indexStart = 0, indexCount = 0 } = mesh.faces.find((drawn) => drawn.face === face) ?? {};
  let area = 0;
  for (let first = indexStart; first < indexStart + indexCount; first += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => Vector3.FromArray(positions, 3 * indices[first + corner]));
    area += b.subtract(a).cross(c.subtract(a)).length() / 2;
  }
  return area;
}
