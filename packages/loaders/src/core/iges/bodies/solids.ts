// Boundary representations: solids (186), and the shells (514), faces (510), loops (508), edge lists (504) and
// vertex lists (502) that they are made of.

import type { Body, Edge, Face, Loop, Vector, Work } from "@burin/foundation/core";
import { type Affine, mapPoint } from "../../geometry/affine.js";
import { colorOf, placementOf } from "../attributes.js";
import { readCurve } from "../geometry/curves.js";
import { readSurface } from "../geometry/surfaces.js";
import type { Entity } from "../syntax/entity.js";

const [SOLID, VERTEX_LIST, EDGE_LIST, LOOP, FACE, SHELL] = [186, 502, 504, 508, 510, 514];

/** A shell or a face as its parent uses it. */
interface Use {
  readonly parent: Entity;
  readonly place: number;
  readonly isReversed: boolean;
}

export function isBrep({ type }: Entity): boolean {
  return type === SOLID || type === SHELL || type === FACE;
}

/** In the entity's own space, which `map` only scales. A face that cannot be read becomes a problem. */
export function* readBrep(entity: Entity, name: string, map: Affine): Work<Body> {
  const { file } = entity;
  const topology = new Topology(map);
  const faces: Face[] = [];
  const addFace = (read: () => Face): void => {
    const face = file.attempt(entity, "invalid-face", read);
    if (face) faces.push(face);
  };

  if (entity.type === FACE) addFace(() => topology.face(entity, false));
  for (const { parent, place, isReversed } of file.attempt(entity, "invalid-entity", () =>
    faceUsesOf(entity),
  ) ?? []) {
    addFace(() => topology.face(parent.entity(place, FACE), isReversed));
    yield;
  }
  const isSolid = entity.type === SOLID || (entity.type === SHELL && isClosed(faces));
  return {
    name,
    kind: isSolid ? "solid" : "sheet",
    faces,
    edges: topology.edges,
    vertices: topology.vertices,
  };
}

/** A shell has a form that says so, but exporters do not go by it. */
function isClosed(faces: readonly Face[]): boolean {
  const unpaired = new Set<number>();
  for (const loop of faces.flatMap(({ loops = [] }) => loops)) {
    for (const { edge } of "edges" in loop ? loop.edges : []) if (!unpaired.delete(edge)) unpaired.add(edge);
  }
  return unpaired.size === 0;
}

/** Each pointer is followed by a flag that is 0 if its target is turned. */
function faceUsesOf(entity: Entity, isReversed = false): Use[] {
  const isTurned = (place: number): boolean => isReversed !== (entity.number(place + 1) === 0);
  entity.file.spend(entity, entity.parameters.length);
  if (entity.type === FACE) return [];
  if (entity.type === SHELL)
    return entity.places(1, 2, 2).map((place) => ({ parent: entity, place, isReversed: isTurned(place) }));
  return [1, ...entity.places(3, 4, 2)].flatMap((place) =>
    faceUsesOf(entity.entity(place, SHELL), isTurned(place)),
  );
}

/** The places of a loop's members. Each has a kind, a list, an index into it, a sense, and curves of parameters. */
export function membersOf(loop: Entity): { member: number; parameterCurves: number[] }[] {
  let next = 2;
  return loop.places(1).map(() => {
    const member = next;
    const parameterCurves = loop.places(member + 4, member + 6, 2);
    next += 5 + 2 * parameterCurves.length;
    return { member, parameterCurves };
  });
}

/** Numbers one body's edges and vertices as its faces ask for them. */
class Topology {
  readonly edges: Edge[] = [];
  readonly vertices: Vector[] = [];
  readonly #map: Affine;
  readonly #numbers = new Map<string, number>();

  constructor(map: Affine) {
    this.#map = map;
  }

  face(face: Entity, isReversed: boolean): Face {
    const base = face.entity(1);
    const { surface, reversed, domain } = readSurface(base, this.#map);
    const loops = face.places(2, 4).map((place) => this.#loop(face.entity(place, LOOP), isReversed));
    const color = colorOf(face) ?? colorOf(base);
    return {
      name: face.tag,
      surface,
      reversed: reversed !== isReversed,
      loops,
      ...(domain && { domain }),
      ...(color && { color }),
    };
  }

  #loop(loop: Entity, isReversed: boolean): Loop {
    loop.file.spend(loop, loop.parameters.length);
    const members = membersOf(loop).map(({ member }) => member);
    const edges = members
      .filter((member) => loop.number(member) === 0)
      .map((member) => ({
        edge: this.#edge(loop, member + 1),
        reversed: isReversed !== (loop.number(member + 3) === 0),
      }));
    if (edges.length === 0) return { vertex: this.#vertex(loop, members[0] + 1) };
    return { edges: isReversed ? edges.toReversed() : edges };
  }

  #edge(user: Entity, place: number): number {
    return this.#itemOf(user, place, EDGE_LIST, (list, index) => {
      const first = 2 + 5 * index;
      const curve = readCurve(list.entity(first), this.#map);
      const [start, end] = [this.#vertex(list, first + 1), this.#vertex(list, first + 3)];
      return this.edges.push({ name: `${list.tag}.${index + 1}`, curve, start, end }) - 1;
    });
  }

  #vertex(user: Entity, place: number): number {
    return this.#itemOf(user, place, VERTEX_LIST, (list, index) => {
      return this.vertices.push(mapPoint(placementOf(list, this.#map), list.vector(2 + 3 * index))) - 1;
    });
  }

  /** The number of what a pointer to a list, and the index after it, refer to. `add` is called once for each. */
  #itemOf(user: Entity, place: number, type: number, add: (list: Entity, index: number) => number): number {
    const [list, rank] = [user.entity(place, type), user.number(place + 1)];
    if (!Number.isInteger(rank) || rank < 1 || rank > list.count(1))
      throw user.error(`it refers to item ${rank} of ${list.tag}, which has ${list.count(1)}.`);
    const key = `${list.tag} ${rank}`;
    const number = this.#numbers.get(key) ?? add(list, rank - 1);
    this.#numbers.set(key, number);
    return number;
  }
}
