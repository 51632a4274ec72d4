// Builds the model's tree from groups (402), subfigures (308) and their instances (408).

import type { AssemblyNode, Body, Matrix4, Model, Rgba, Work } from "@burin/foundation/core";
import {
  type Affine,
  checkPlacement,
  compose,
  IDENTITY,
  invert,
  scaling,
  toMatrix,
} from "../geometry/affine.js";
import { colorOf, nameOf, placementOf } from "./attributes.js";
import { isLooseCurve, readLooseCurves } from "./bodies/loose-curves.js";
import { isLooseFace, readLooseFace } from "./bodies/loose-faces.js";
import { isBrep, readBrep } from "./bodies/solids.js";
import { isGroup, type Roles } from "./roots.js";
import { problemsOfSkipped } from "./skipped.js";
import { type Group, type Home, Space } from "./space.js";
import type { Entity } from "./syntax/entity.js";
import type { IgesFile } from "./syntax/iges-file.js";
import { unitsOf } from "./units.js";

const [DEFINITION, INSTANCE] = [308, 408];

/** What an entity is read into, and what it takes over from the groups above it. */
interface Site {
  readonly space: Space;
  readonly group: Group;
  /** From the file's lengths into the space's millimetres. */
  readonly map: Affine;
  readonly color: Rgba | undefined;
}

interface Subfigure {
  readonly name: string;
  readonly children: readonly AssemblyNode[];
  readonly hasColors: boolean;
}

export class Assembly {
  readonly #file: IgesFile;
  readonly #roles: Roles;
  readonly #toMillimetres: Affine;
  readonly #tolerance: number;
  readonly #bodies: Body[] = [];
  readonly #subfigures = new Map<Entity, Subfigure>();
  readonly #skipped: Entity[] = [];
  readonly #advance: (share: number) => void;

  constructor(file: IgesFile, roles: Roles, advance: (share: number) => void) {
    const { length, tolerance } = unitsOf(file);
    this.#file = file;
    this.#roles = roles;
    this.#toMillimetres = length === 1 ? IDENTITY : scaling(length, length, length);
    this.#tolerance = tolerance;
    this.#advance = advance;
  }

  *build(name: string): Work<Model> {
    const { children } = yield* this.#readSpace(name, this.#roles.roots, undefined);
    const problems = [...this.#file.problems, ...problemsOfSkipped(this.#skipped)];
    if (this.#bodies.length === 0 && problems.length === 0)
      problems.push({
        kind: "invalid-entity",
        message: "The file has no surfaces or curves.",
        where: this.#file.name,
      });
    return { bodies: this.#bodies, root: { name, children }, unit: "mm", problems };
  }

  *#readSpace(name: string, members: readonly Entity[], color: Rgba | undefined): Work<Subfigure> {
    const space = new Space(name, this.#bodies);
    for (const member of members)
      yield* this.#add(member, { space, group: space.root, map: this.#toMillimetres, color });
    return { name, children: yield* space.finish(this.#tolerance), hasColors: space.hasColors };
  }

  *#add(entity: Entity, site: Site): Work<void> {
    const { space, group } = site;
    if (space.seen.has(entity) || this.#roles.parts.has(entity)) return;
    space.seen.add(entity);
    // What is part of a subfigure shows when its instance does.
    const { isBlanked, isDependent, isModel, id } = entity.entry;
    const home = { group, hidden: isBlanked && !isDependent };

    if (isGroup(entity)) yield* this.#addGroup(entity, site, home);
    else if (entity.type === INSTANCE) yield* this.#addInstance(entity, site, home);
    else if (isBrep(entity)) yield* this.#addBrep(entity, site, home);
    else if (isModel && isLooseFace(entity)) this.#addFace(entity, site, home);
    else if (isModel && isLooseCurve(entity)) this.#addCurves(entity, site, home);
    else this.#skipped.push(entity);
    if (!isGroup(entity) && entity.type !== INSTANCE) this.#advance(id / (2 * this.#file.entities.length));
    yield;
  }

  *#addGroup(entity: Entity, site: Site, { hidden }: Home): Work<void> {
    const map = this.#placed(entity, site);
    if (!map) return;
    const group: Group = { name: nameOf(entity) || `Group ${entity.tag}`, hidden, nodes: [], groups: [] };
    const inside = { ...site, group, map, color: colorOf(entity) ?? site.color };
    site.group.groups.push(group);
    const leave = this.#file.enter(entity);
    for (const member of this.#membersOf(entity, 1)) yield* this.#add(member, inside);
    leave();
  }

  *#addInstance(entity: Entity, site: Site, { group, hidden }: Home): Work<void> {
    const placement = this.#file.attempt(entity, "invalid-entity", () => {
      const size = entity.number(5, 1) || 1;
      const [x, y, z] = scaling(size, size, size);
      const own: Affine = [x, y, z, [entity.number(2, 0), entity.number(3, 0), entity.number(4, 0)]];
      const definition = entity.entity(1, DEFINITION);
      const map = placementOf(definition, compose(placementOf(entity, site.map), own));
      checkPlacement(map, entity);
      return {
        definition,
        transform: this.#transformOf(map),
        name: nameOf(entity),
        title: definition.text(2),
      };
    });
    if (!placement) return;

    const { definition, transform, name, title } = placement;
    const subfigure = this.#subfigures.get(definition) ?? (yield* this.#readSubfigure(definition, title));
    // Exporters give instances a default colour, which must not paint over the parts' own.
    const color = subfigure.hasColors ? undefined : (colorOf(entity) ?? site.color);
    site.space.hasColors ||= subfigure.hasColors || color !== undefined;
    const { children } = subfigure;
    group.nodes.push({
      name: name || subfigure.name,
      transform,
      children,
      ...(color && { color }),
      ...(hidden && { hidden }),
    });
  }

  *#readSubfigure(definition: Entity, title: string): Work<Subfigure> {
    const leave = this.#file.enter(definition);
    const name = title || nameOf(definition) || `Subfigure ${definition.tag}`;
    const subfigure = yield* this.#readSpace(name, this.#membersOf(definition, 3), colorOf(definition));
    leave();
    this.#subfigures.set(definition, subfigure);
    return subfigure;
  }

  *#addBrep(entity: Entity, site: Site, home: Home): Work<void> {
    const map = this.#placed(entity, site);
    if (!map) return;
    const body = yield* readBrep(entity, nameOf(entity) || site.group.name, this.#toMillimetres);
    const color = colorOf(entity) ?? site.color;
    const transform = map === this.#toMillimetres ? undefined : this.#transformOf(map);
    if (body.faces.length > 0) site.space.addBody({ ...body, ...(color && { color }) }, home, transform);
  }

  #addFace(entity: Entity, { space, map, color }: Site, home: Home): void {
    const face = this.#file.attempt(entity, "invalid-face", () => readLooseFace(entity, map));
    if (face) space.addFace({ ...(color && { color }), ...face }, home);
  }

  #addCurves(entity: Entity, { space, map, color }: Site, home: Home): void {
    this.#file.attempt(entity, "invalid-entity", () => {
      space.addCurves(
        nameOf(entity) || entity.tag,
        readLooseCurves(entity, map),
        colorOf(entity) ?? color,
        home,
      );
    });
  }

  /** The entity's map, if its parameters and its transform can be read at all. */
  #placed(entity: Entity, site: Site): Affine | undefined {
    return this.#file.attempt(entity, "invalid-entity", () => {
      const map = entity.parameters && placementOf(entity, site.map);
      checkPlacement(map, entity);
      return map;
    });
  }

  #membersOf(entity: Entity, countAt: number): Entity[] {
    const attempt = <Result>(read: () => Result[]): Result[] =>
      this.#file.attempt(entity, "invalid-entity", read) ?? [];
    return attempt(() => entity.places(countAt)).flatMap((place) => attempt(() => [entity.entity(place)]));
  }

  /** For a node, whose contents are in millimetres already. */
  #transformOf(map: Affine): Matrix4 {
    return toMatrix(compose(map, invert(this.#toMillimetres)));
  }
}
