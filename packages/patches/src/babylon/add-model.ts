import { StandardMaterial } from "@babylonjs/core/Materials/standardMaterial.pure.js";
import { Matrix, Quaternion } from "@babylonjs/core/Maths/math.vector.pure.js";
import { TransformNode } from "@babylonjs/core/Meshes/transformNode.pure.js";
import type { Scene } from "@babylonjs/core/scene.js";
import {
  type AssemblyNode,
  type Body,
  checkChoice,
  checkOptions,
  checkScene,
  type LengthUnit,
  type Matrix4,
  type Model,
  type Rgba,
} from "@burin/foundation";
import { originOf } from "../core/bodies/origin.js";
import { largestStretch, multiply, translation } from "../core/matrices.js";
import { type AssemblyLimits, checkAssembly } from "../core/model/assembly.js";
import { checkUnit, MILLIMETRES } from "../core/model/units.js";
import { TESSELLATION_OPTIONS, type TessellationOptions } from "../core/settings.js";
import { ZERO } from "../core/vectors.js";
import { ModelRoot } from "./model-root.js";
import { PatchMesh } from "./patch-mesh.js";

/** Unless told otherwise, the meshes keep a `pixelError` of 0.5. */
export interface AddModelOptions extends TessellationOptions, AssemblyLimits {
  /** The scene's unit. Default `"m"`. A model without units is not scaled. */
  unit?: LengthUnit;
  /** The model's up axis, which becomes the scene's y. Default `"z"`. */
  up?: "x" | "y" | "z";
}

const DEFAULT_COLOR: Rgba = [0.72, 0.74, 0.78, 1];

/** Where the model's x, y and z go in a right-handed scene. */
const AXES = {
  x: [0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1, 0],
  y: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0],
  z: [1, 0, 0, 0, 0, 0, -1, 0, 0, 1, 0, 0],
};

/** Adds a model to a scene, as a tree with a {@link PatchMesh} for each body and instances for its repeats. */
export function addModel(scene: Scene, model: Model, options: AddModelOptions = {}): ModelRoot {
  checkScene(scene);
  checkOptions("addModel", options, [...TESSELLATION_OPTIONS, "unit", "up", "maxDepth", "maxPlacements"]);
  const { unit = "m", up = "z", maxDepth, maxPlacements, ...tessellation } = options;
  checkAssembly(model, { maxDepth, maxPlacements });
  const sceneFromModel = conversion(
    scene,
    model,
    checkUnit("unit", unit),
    checkChoice("up", up, ["x", "y", "z"]),
  );

  const materials: StandardMaterial[] = [];
  const sources = new Map<Body, PatchMesh>();
  const place = (name: string, body: Body): TransformNode => {
    const source = sources.get(body);
    if (source) return source.createInstance(name);
    const mesh = new PatchMesh(name, scene, body, tessellation);
    mesh.material = materials[materials.push(materialFor(body, scene)) - 1];
    sources.set(body, mesh);
    return mesh;
  };
  const addNode = (
    { name, transform = translation(ZERO), body, children = [] }: AssemblyNode,
    parent: TransformNode,
  ): void => {
    if (body !== undefined && children.length === 0) {
      const origin = originOf(model.bodies[body]);
      attach(place(name, model.bodies[body]), parent, multiply(transform, translation(origin)));
      return;
    }
    const group = attach(new TransformNode(name, scene), parent, transform);
    if (body !== undefined) addNode({ name: model.bodies[body].name, body }, group);
    for (const child of children) addNode(child, group);
  };

  const root = new ModelRoot(model.root.name, scene, model, materials, tessellation);
  try {
    addNode(model.root, attach(new TransformNode("model space", scene), root, sceneFromModel));
  } catch (error) {
    root.dispose();
    throw error;
  }
  return root;
}

/** A left-handed scene gets x reversed, as from Babylon's glTF loader, so that the model is not seen mirrored. */
function conversion(scene: Scene, model: Model, unit: LengthUnit, up: keyof typeof AXES): Matrix4 {
  const scale = model.unit ? MILLIMETRES[checkUnit("model.unit", model.unit)] / MILLIMETRES[unit] : 1;
  const handedness = scene.useRightHandedSystem ? 1 : -1;
  return [...AXES[up].map((value, k) => value * scale * (k % 4 === 0 ? handedness : 1)), 0, 0, 0, 1];
}

function attach(node: TransformNode, parent: TransformNode, transform: Matrix4): TransformNode {
  node.parent = parent;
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
  return node;
}

function materialFor({ name, kind, color = DEFAULT_COLOR }: Body, scene: Scene): StandardMaterial {
  const material = new StandardMaterial(name, scene);
  material.diffuseColor.fromArray(color);
  material.specularColor.setAll(0.2);
  material.alpha = color[3];
  material.backFaceCulling = kind === "solid";
  material.twoSidedLighting = kind === "sheet";
  return material;
}
