import {
  type Body,
  BurinError,
  type Face,
  type PatchSurface,
  printable,
  type Problem,
  quote,
} from "@burin/foundation/core";

/** Whether a face is all of a Bézier or NURBS surface. */
export function isWholePatch(face: Face): face is Face & { surface: PatchSurface } {
  const type = face?.surface?.type;
  return (
    (type === "bezier" || type === "bezier-triangle" || type === "nurbs") &&
    !face.loops?.length &&
    !face.domain
  );
}

export function faceName(body: Body, face: number): string {
  return body.faces[face]?.name ?? `face ${face}`;
}

export function faceProblem(body: Body, face: number, kind: Problem["kind"], message: string): Problem {
  return { kind, message, where: `${printable(faceName(body, face))} of ${quote(body.name)}` };
}

/** Whatever has gone wrong with one face, the others are still to be meshed. */
export function faceFailure(body: Body, face: number, error: unknown): Problem {
  if (!(error instanceof BurinError)) {
    return faceProblem(body, face, "invalid-face", `It could not be meshed: ${printable(String(error))}`);
  }
  return faceProblem(
    body,
    face,
    error.code === "limit-exceeded" ? "unsupported-face" : "invalid-face",
    error.message,
  );
}
