import type { Work } from "@burin/foundation/core";
import { Member } from "./junction.js";
import type { Outline } from "./outlines.js";
import type { Piece } from "./piece.js";

/** Faces that hang together. */
export interface Shell {
  /** Rising indices into the body's faces. */
  readonly faces: number[];
  isClosed: boolean;
}

/**
 * Where two parts touch, four faces end on one edge. Files list a part's faces together, so they are paired in
 * their order, and the parts stay apart.
 */
export function* shellsOf(outlines: readonly (Outline | undefined)[]): Work<Shell[]> {
  const facesAt = new Map<Piece, number[]>();
  for (const [face, outline] of outlines.entries()) {
    for (const { leader } of outline?.loops.flat() ?? []) {
      if (!facesAt.get(leader)?.push(face)) facesAt.set(leader, [face]);
    }
    yield;
  }

  const members = outlines.map(() => new Member());
  const isOpen = outlines.map((outline) => !outline);
  for (const faces of facesAt.values()) {
    const isPaired = faces.length % 2 === 0;
    for (let k = 1; k < faces.length; k += isPaired ? 2 : 1) members[faces[k - 1]].join(members[faces[k]]);
    if (!isPaired) isOpen[faces[0]] = true;
  }

  const shells = new Map<Member, Shell>();
  for (const [face, { leader }] of members.entries()) {
    const shell = shells.get(leader) ?? { faces: [], isClosed: true };
    shells.set(leader, shell);
    shell.faces.push(face);
    shell.isClosed &&= !isOpen[face];
  }
  return [...shells.values()];
}
