import type { AssemblyNode, BodyMesh, Model, Rgba } from "@burin/foundation/core";
import { Document, Logger, type Node, type Scene, WebIO } from "@gltf-transform/core";
import { type Affine, affineOf, AXES, compose, determinant, IDENTITY, unapply, vectorOf } from "../affine.js";
import { MeshLibrary } from "./meshes.js";
import { posesOf } from "./poses.js";

/** An offset below this share of a placement's distance from the origin is rounding. */
const ROUNDING = 1e-12;

/** A model from `readModel` and its meshes as binary glTF, with a node for each placement of each of its nodes. What is hidden goes into a second scene. */
export function toGlb(model: Model, meshes: readonly BodyMesh[]): Promise<Uint8Array> {
  const document = new Document().setLogger(new Logger(Logger.Verbosity.SILENT));
  document.getRoot().getAsset().generator = "Burin";
  const library = new MeshLibrary(document);
  const scene = document.createScene(model.root.name);
  document.getRoot().setDefaultScene(scene);
  const hiddenScene = (): Scene => document.getRoot().listScenes().at(1) ?? document.createScene("hidden");
  const placementsSoFar = meshes.map(() => 0);

  /** Adds a node, and returns the one to put its contents in. */
  const place = (parent: Node | Scene, name: string, transform: Affine): Node => {
    const { outer, inner } = posesOf(transform);
    const node = document.createNode(name);
    parent.addChild(node.setTranslation(outer.translation).setRotation(outer.rotation).setScale(outer.scale));
    if (!inner) return node;
    const sheared = document.createNode(name).setRotation(inner);
    node.addChild(sheared);
    return sheared;
  };

  const visit = (
    source: AssemblyNode,
    parent: Node | undefined,
    modelFromParent: Affine,
    above?: Rgba,
  ): void => {
    const { name, body, children = [] } = source;
    const own = source.transform ? affineOf(source.transform) : IDENTITY;
    const modelFromNode = compose(modelFromParent, own);
    const color = above ?? source.color;
    const offset =
      body === undefined
        ? undefined
        : offsetOf(meshes[body].transforms[placementsSoFar[body]++], modelFromNode);

    // The offset of a far body is added in double precision here, and not left to a viewer's floats.
    const local = offset && children.length === 0 ? compose(own, offset) : own;
    const placed = offset && children.length === 0 ? compose(modelFromNode, offset) : modelFromNode;
    const node =
      parent && !source.hidden
        ? place(parent, name, local)
        : place(source.hidden ? hiddenScene() : scene, name, compose(gltfFromModel(model), placed));
    if (body !== undefined) {
      const holder = offset && children.length > 0 ? place(node, model.bodies[body].name, offset) : node;
      holder.setMesh(library.meshOf(model.bodies[body], meshes[body], color));
    }
    for (const child of children) visit(child, node, modelFromNode, color);
  };
  visit(model.root, undefined, IDENTITY);
  return new WebIO().writeBinary(document);
}

/** From z up to y up, and from millimetres to metres. A model without units is not scaled. */
function gltfFromModel({ unit }: Model): Affine {
  const scale = unit === "mm" ? 1e-3 : 1;
  return affineOf([scale, 0, 0, 0, 0, 0, -scale, 0, 0, scale, 0, 0, 0, 0, 0, 1]);
}

/** The translation from a mesh's positions into its node's space, if the body was moved toward its origin. */
function offsetOf(modelFromMesh: Float64Array, { linear, translation }: Affine): Affine | undefined {
  const shift = vectorOf((axis) => modelFromMesh[12 + axis] - translation[axis]);
  if (determinant(linear) === 0 || Math.hypot(...shift) <= ROUNDING * Math.hypot(...translation))
    return undefined;
  return { linear: AXES, translation: unapply(linear, shift) };
}
