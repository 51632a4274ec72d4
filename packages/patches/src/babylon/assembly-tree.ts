import { Matrix, Quaternion } from "@babylonjs/core/Maths/math.vector.pure.js";
import { InstancedMesh } from "@babylonjs/core/Meshes/instancedMesh.pure.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.pure.js";
import { type AssemblyNode, invalidArgument, type Matrix4, type Rgba, type Work } from "@burin/foundation";
import { originOf } from "../core/bodies/origin.js";
import { largestStretch, multiply, translation } from "../core/matrices.js";
import { ZERO } from "../core/vectors.js";
import { stylingOf } from "./look.js";
import type { ModelRoot } from "./model-root.js";
import { Palette } from "./palette.js";
import { PlacedBody } from "./placed-body.js";
import type { Refiner } from "./refiner.js";

const IDENTITY = translation(ZERO);

/** What a node of the assembly is put under. */
interface Site {
  readonly parent: TransformNode;
  readonly modelFromParent: Matrix4;
  readonly color: Rgba | undefined;
}

/** Builds the model's assembly below its root: a mesh for each body's first placement, and instances for the rest. */
export function* buildTree(root: ModelRoot, refiner: Refiner, sceneFromModel: Matrix4): Work<void> {
  const { bodies } = root.model;
  const { scene } = refiner;
  const palette = new Palette(scene);
  const placedBodies = new Map<number, PlacedBody>();

  function addPlacement(name: string, index: number, transform: Matrix4, site: Site): TransformNode {
    const body = bodies[index];
    if (!Array.isArray(body?.faces))
      throw invalidArgument(`model.bodies[${index}]`, "a body with faces", body);
    const known = placedBodies.get(index);
    const placed = known ?? new PlacedBody(name, refiner, { body, placements: [], palette });
    placedBodies.set(index, placed);

    const mesh = known ? new InstancedMesh(name, known.mesh) : placed.mesh;
    mesh.parent = site.parent;
    const parentFromMesh = multiply(transform, translation(originOf(body)));
    setTransform(mesh, parentFromMesh);
    placed.placements.push(multiply(site.modelFromParent, parentFromMesh));
    if (site.color) stylingOf(mesh).modelColor = site.color;
    // Babylon.js would test a ray against a wire's segments as if they were triangles.
    if (body.kind === "wire") mesh.isPickable = false;
    return mesh;
  }

  function addGroup(name: string, transform: Matrix4, parent: TransformNode): TransformNode {
    const group = Object.assign(new TransformNode(name, scene), { parent });
    setTransform(group, transform);
    return group;
  }

  function* addNode(node: AssemblyNode, site: Site): Work<void> {
    const { name, transform = IDENTITY, body, children = [], hidden = false } = node;
    const color = site.color ?? node.color;
    yield;
    if (body !== undefined && children.length === 0) {
      addPlacement(name, body, transform, { ...site, color }).setEnabled(!hidden);
      return;
    }

    const parent = addGroup(name, transform, site.parent);
    parent.setEnabled(!hidden);
    const inside = { parent, modelFromParent: multiply(site.modelFromParent, transform), color };
    if (body !== undefined) addPlacement(bodies[body]?.name, body, IDENTITY, inside);
    for (const child of children) yield* addNode(child, inside);
  }

  const parent = addGroup("model space", sceneFromModel, root);
  yield* addNode(root.model.root, { parent, modelFromParent: IDENTITY, color: undefined });
  for (const placed of placedBodies.values()) {
    placed.restyle();
    yield;
  }
}

function setTransform(node: TransformNode, transform: Matrix4): void {
  node.rotationQuaternion = new Quaternion();
  // An instance starts out with its source's pre-transform.
  node.setPreTransformMatrix(Matrix.Identity());
  const matrix = Matrix.FromArray(transform);
  matrix.decompose(node.scaling, node.rotationQuaternion, node.position);

  // Scaling and rotation cannot hold a shear.
  const recomposed = Matrix.Compose(node.scaling, node.rotationQuaternion, node.position);
  if (!recomposed.equalsWithEpsilon(matrix, 1e-5 * largestStretch(transform))) {
    node.scaling.setAll(1);
    node.rotationQuaternion.set(0, 0, 0, 1);
    node.setPreTransformMatrix(matrix.setTranslationFromFloats(0, 0, 0));
  }
}
