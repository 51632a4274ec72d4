import { quote } from "@burin/foundation/core";
import { type Document, Logger, type Mesh, type Node, WebIO } from "@gltf-transform/core";
import { type Affine, affineOf, compose, Z_UP_FROM_Y_UP } from "../../affine.js";
import { cached } from "../../cached.js";
import { Failure } from "../../failure.js";
import type { Part, Shape, Subject } from "../shape.js";
import { MaterialReader } from "./materials.js";
import { shapeOf } from "./shapes.js";

/** Without these extensions a file's vertices cannot be had. */
const COMPRESSION = /draco|meshopt/i;

/** These take no reading, or change nothing in a picture that has its own lights and finish. */
const HARMLESS = /^KHR_(mesh_quantization|lights_|xmp|materials_(?!pbrSpecularGlossiness))/;

export function isGlb(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === "glTF";
}

/** The default scene of a binary glTF file. */
export async function readGlb(bytes: Uint8Array, file: string): Promise<Subject> {
  const warnings = new Set<string>();
  try {
    return { parts: partsOf(await documentOf(bytes, warnings), warnings), warnings: [...warnings] };
  } catch (cause) {
    // The library does not validate, so a broken file comes out as an error of any kind.
    const reason = cause instanceof Failure ? cause.message : `it is not valid glTF (${String(cause)}).`;
    throw new Failure(`Cannot read ${file}: ${reason}`, { cause });
  }
}

async function documentOf(bytes: Uint8Array, warnings: Set<string>): Promise<Document> {
  // The library reads words in place, so they must be aligned, and nothing but the file may be within its reach.
  const own = new Uint8Array(bytes);
  if (own.length < 12 || new DataView(own.buffer).getUint32(8, true) > own.length)
    throw new Failure("it is cut short.");
  const io = new WebIO().setLogger(new Logger(Logger.Verbosity.SILENT));
  const { json, resources } = await io.binaryToJSON(own);

  const { extensionsRequired = [], extensionsUsed = [], accessors = [], ...rest } = json;
  const compression = extensionsRequired.find((name) => COMPRESSION.test(name));
  if (compression)
    throw new Failure(
      `its meshes are compressed with ${quote(compression)}, which is not read. Save it without compression.`,
    );
  if (accessors.some(({ count }) => !(count <= own.length)))
    throw new Failure("it counts more vertices than it has bytes.");
  for (const name of extensionsUsed.filter((used) => !HARMLESS.test(used) && !COMPRESSION.test(used)))
    warnings.add(`The extension ${quote(name)} is ignored.`);
  return io.readJSON({ json: { ...rest, accessors }, resources });
}

function partsOf(document: Document, warnings: Set<string>): Part[] {
  const root = document.getRoot();
  const materials = new MaterialReader(warnings);
  const shapes = new Map<Mesh, Shape>();
  const parts: Part[] = [];
  const visit = (node: Node, modelFromParent: Affine): void => {
    const modelFromShape = compose(modelFromParent, affineOf(node.getMatrix()));
    const mesh = node.getMesh();
    if (mesh) {
      parts.push({ shape: cached(shapes, mesh, () => shapeOf(mesh, materials)), modelFromShape });
      if (node.getSkin() || [...node.getWeights(), ...mesh.getWeights()].some(Boolean))
        warnings.add("Skinned and morphed meshes are drawn at rest.");
    }
    for (const child of node.listChildren()) visit(child, modelFromShape);
  };
  const scene = root.getDefaultScene() ?? root.listScenes().at(0);
  for (const node of scene?.listChildren() ?? []) visit(node, Z_UP_FROM_Y_UP);
  return parts;
}
