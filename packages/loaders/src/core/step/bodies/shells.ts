import type { Rgba } from "@burin/foundation/core";
import { Unsupported } from "../geometry/unsupported.js";
import type { Entity } from "../part21/entity.js";
import type { Styles } from "../styles.js";
import { isFace } from "./forms.js";

/** Faces that have a side and a colour in common. */
export interface Shell {
  readonly members: readonly number[];
  /** Sets also hold points and curves. */
  readonly isFace: (member: Entity) => boolean;
  readonly flipped: boolean;
  readonly color?: Rgba;
}

export function shellsOf(item: Entity, styles: Styles): Shell[] {
  const { file } = item;
  if (item.is("MANIFOLD_SOLID_BREP") || item.type.endsWith("SURFACE_MODEL")) {
    const ids = [...item.refs(1), ...(item.is("BREP_WITH_VOIDS") ? item.refs(2) : [])];
    return ids.flatMap((id) => file.attempt(() => readShell(file.entity(id), styles)) ?? []);
  }
  if (item.is("CONNECTED_FACE_SET")) return [readShell(item, styles)];
  if (item.type === "GEOMETRIC_SET") return [{ members: item.refs(1), isFace, flipped: false }];
  if (item.type === "TESSELLATED_SOLID" || item.type === "TESSELLATED_SHELL") {
    const isSurface = (member: Entity): boolean =>
      !member.is("TESSELLATED_EDGE") && !member.is("TESSELLATED_VERTEX");
    return [{ members: item.refs(1), isFace: isSurface, flipped: false }];
  }
  return [{ members: [item.id], isFace: () => true, flipped: false }];
}

function readShell(shell: Entity, styles: Styles): Shell {
  if (!shell.is("CONNECTED_FACE_SET")) throw new Unsupported(shell, "a shell");
  const color = styles.colorOf(shell.id);
  if (!shell.type.startsWith("ORIENTED"))
    return { members: shell.refs(1), isFace: () => true, flipped: false, color };
  const inner = shell.file.descend(shell.entity(2), (entity) => readShell(entity, styles));
  return { ...inner, flipped: inner.flipped === shell.flag(3), color: color ?? inner.color };
}
