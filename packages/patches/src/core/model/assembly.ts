import {
  type AssemblyNode,
  BurinError,
  checkNumber,
  checkNumbers,
  invalidArgument,
  type Model,
  quote,
} from "@burin/foundation/core";
import { multiply, translation } from "../matrices.js";
import { ZERO } from "../vectors.js";

export interface AssemblyLimits {
  /** The deepest nesting of sub-assemblies. Default 256. */
  maxDepth?: number;
  /** The most nodes after expanding every repeated sub-assembly. Default 2,000,000. */
  maxPlacements?: number;
}

/** Throws unless the model's tree is well formed and within the limits. Each node is visited once. */
export function checkAssembly(model: Model, limits: AssemblyLimits): void {
  if (!Array.isArray(model?.bodies) || !model.root) {
    throw invalidArgument("model", "a Model, from createModel or readModel", model);
  }
  const maxDepth = checkNumber("maxDepth", limits.maxDepth ?? 256, { integer: true, min: 1 });
  const maxPlacements = checkNumber("maxPlacements", limits.maxPlacements ?? 2_000_000, {
    integer: true,
    min: 1,
  });
  const measured = new Map<AssemblyNode, { count: number; depth: number }>();
  const path = new Set<AssemblyNode>();

  const measure = (node: AssemblyNode): { count: number; depth: number } => {
    const where = `node ${quote(node.name)}`;
    if (path.has(node)) throw new BurinError("invalid-argument", "the assembly contains itself.", { where });
    let size = measured.get(node);
    if (path.size + (size?.depth ?? 1) > maxDepth) {
      throw new BurinError("limit-exceeded", `the assembly nests deeper than maxDepth, ${maxDepth}.`, {
        where,
      });
    }
    if (size) return size;

    if (node.transform) checkNumbers(`The transform of ${where}`, node.transform, 16);
    if (node.body !== undefined) {
      checkNumber(`The body of ${where}`, node.body, { integer: true, min: 0, max: model.bodies.length - 1 });
    }
    path.add(node);
    size = { count: 1, depth: 1 };
    for (const { count, depth } of (node.children ?? []).map(measure)) {
      size = { count: size.count + count, depth: Math.max(size.depth, depth + 1) };
    }
    path.delete(node);
    measured.set(node, size);
    return size;
  };

  const { count } = measure(model.root);
  if (count > maxPlacements) {
    throw new BurinError(
      "limit-exceeded",
      `The assembly has ${count} placements; maxPlacements is ${maxPlacements}.`,
    );
  }
}

/** For each body of a checked model, its transforms into model space. */
export function placementsOf(model: Model): Float64Array[][] {
  const placements = model.bodies.map((): Float64Array[] => []);
  const visit = (node: AssemblyNode, modelFromParent: Float64Array): void => {
    const modelFromNode = node.transform ? multiply(modelFromParent, node.transform) : modelFromParent;
    if (node.transform && !modelFromNode.every(Number.isFinite)) {
      const where = `node ${quote(node.name)}`;
      throw new BurinError("limit-exceeded", "its transform overflows with those above it.", { where });
    }
    if (node.body !== undefined) placements[node.body].push(modelFromNode);
    for (const child of node.children ?? []) visit(child, modelFromNode);
  };
  visit(model.root, translation(ZERO));
  return placements;
}
