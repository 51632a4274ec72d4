import type { AssemblyNode, Body, Curve, Edge, Face, Rgba, Work } from "@burin/foundation/core";
import { sew } from "@burin/patches/internal";
import type { LooseFace } from "./bodies/loose-faces.js";
import type { Entity } from "./syntax/entity.js";

/** A node that is still being filled: the model's root, a subfigure or a group. */
export interface Group {
  readonly name: string;
  readonly hidden: boolean;
  readonly nodes: AssemblyNode[];
  readonly groups: Group[];
}

/** Where a loose face or curve is to go. */
export interface Home {
  readonly group: Group;
  readonly hidden: boolean;
}

interface Wire extends Home {
  readonly color: Rgba | undefined;
  readonly edges: Edge[];
}

/**
 * What the model's root or one subfigure holds. Exporters group loose faces by part, by colour or one by one, so
 * they are sewn across groups, and a body goes to the group of its first face.
 */
export class Space {
  readonly root: Group;
  /** However many groups list an entity, it is here once. */
  readonly seen = new Set<Entity>();
  /** Whether anything in it has a colour. */
  hasColors = false;
  readonly #bodies: Body[];
  readonly #faces: (Home & { readonly face: LooseFace })[] = [];
  readonly #wires = new Map<Group, Map<string, Wire>>();

  /** Its bodies are added to `bodies`. */
  constructor(name: string, bodies: Body[]) {
    this.root = { name, hidden: false, nodes: [], groups: [] };
    this.#bodies = bodies;
  }

  addBody(body: Body, { group, hidden }: Home, transform?: AssemblyNode["transform"]): void {
    const { name, color, faces } = body;
    this.hasColors ||= color !== undefined || faces.some((face) => face.color);
    group.nodes.push({
      name,
      body: this.#bodies.push(body) - 1,
      ...(transform && { transform }),
      ...(hidden && { hidden }),
    });
  }

  addFace(face: LooseFace, home: Home): void {
    this.#faces.push({ ...home, face });
  }

  /** The curves of one group and colour make one body. */
  addCurves(name: string, curves: readonly Curve[], color: Rgba | undefined, home: Home): void {
    const wires = this.#wires.get(home.group) ?? new Map<string, Wire>();
    const key = `${color?.join()} ${home.hidden}`;
    const wire = wires.get(key) ?? { ...home, color, edges: [] };
    this.#wires.set(home.group, wires.set(key, wire));
    for (const curve of curves) wire.edges.push({ name, curve });
  }

  /** Makes bodies of the loose faces and curves, and gives the root's children. */
  *finish(tolerance: number): Work<AssemblyNode[]> {
    const add = (body: Body, home: Home): void => {
      const { name, nodes } = home.group;
      this.addBody({ ...body, name: nodes.length > 0 ? `${name} ${nodes.length + 1}` : name }, home);
    };
    for (const hidden of [false, true]) {
      const loose = this.#faces.filter((home) => home.hidden === hidden);
      const source = bodyOf(loose.map(({ face }) => face));
      const sewn = yield* sew(source, { tolerance, sheetOf: (face) => loose[face].group });
      for (const { body, firstFace } of sewn) add(withColor(body), loose[firstFace]);
    }
    for (const { color, edges, ...home } of [...this.#wires.values()].flatMap((wires) => [
      ...wires.values(),
    ])) {
      add({ name: "", kind: "wire", faces: [], edges, ...(color && { color }) }, home);
    }
    return childrenOf(this.root);
  }
}

/** An empty group is left out, and one that only wraps the body that is named after it becomes that body. */
function childrenOf({ nodes, groups }: Group): AssemblyNode[] {
  const inner = groups.flatMap((group): AssemblyNode[] => {
    const { name, hidden } = group;
    const children = childrenOf(group);
    if (children.length === 0) return [];
    const isWrapper = children.length === 1 && children[0].name === name;
    return [{ ...(isWrapper ? children[0] : { name, children }), ...(hidden && { hidden }) }];
  });
  return [...inner, ...nodes];
}

function bodyOf(loose: readonly LooseFace[]): Body {
  const edges: Edge[] = [];
  const use = (curve: Curve): { edge: number; reversed: boolean } => ({
    edge: edges.push({ curve }) - 1,
    reversed: false,
  });
  const faces = loose.map(({ rings, ...face }): Face => {
    return rings.length > 0 ? { ...face, loops: rings.map((ring) => ({ edges: ring.map(use) })) } : face;
  });
  return { name: "", kind: "sheet", faces, edges };
}

/** A colour that all its faces have is the body's too. */
function withColor(body: Body): Body {
  const [{ color }] = body.faces;
  return color && body.faces.every((face) => String(face.color) === String(color))
    ? { ...body, color }
    : body;
}
