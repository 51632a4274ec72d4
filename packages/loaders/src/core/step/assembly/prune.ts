import type { AssemblyNode, Body, Model, Work } from "@burin/foundation/core";

/** A step of the work visits this many nodes. */
const STEP_NODES = 1024;

type Assembly = Pick<Model, "root" | "bodies">;

/**
 * The same tree, with only the bodies that it places, numbered as it meets them. A body is left over where its
 * placements could not be read, or where all of them have faces in colours of their own.
 */
export function* prune({ root, bodies }: Assembly): Work<Assembly> {
  const kept: Body[] = [];
  const numbers: (number | undefined)[] = bodies.map(() => undefined);
  const copies = new Map<readonly AssemblyNode[], AssemblyNode[]>();

  function* renumber(nodes: readonly AssemblyNode[]): Work<AssemblyNode[]> {
    const copy: AssemblyNode[] = [];
    for (const node of nodes) {
      const { body, children } = node;
      if (body !== undefined) copy.push({ ...node, body: (numbers[body] ??= kept.push(bodies[body]) - 1) });
      else
        copy.push({ ...node, children: children && (copies.get(children) ?? (yield* renumber(children))) });
      if (copy.length % STEP_NODES === 1) yield;
    }
    copies.set(nodes, copy);
    return copy;
  }
  return { root: (yield* renumber([root]))[0], bodies: kept };
}
