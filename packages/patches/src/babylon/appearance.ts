import { Color3 } from "@babylonjs/core/Maths/math.color.pure.js";
import { Node } from "@babylonjs/core/node.js";
import { checkChoice, checkNumber, checkOptions, invalidArgument } from "@burin/foundation";
import { type Appearance, stylingOf } from "./look.js";
import type { PlacedFace } from "./picking.js";
import { skinOf } from "./skin.js";

/**
 * Changes how a node of a model is drawn, with all below it, or one face of one placement. Other placements of the
 * same body stay as they are. A property given as undefined is unset, and null unsets all four. It shows from the
 * next frame or the next `await`, so many calls in a row cost little more than one.
 */
export function setAppearance(target: Node | PlacedFace, changes: Appearance | null): void {
  const { node, face } = checkTarget(target);
  const next = changes === null ? {} : checkedCopy({ ...getAppearance(target), ...checkKeys(changes) });
  const styling = stylingOf(node);
  if (face === undefined) styling.appearance = next;
  else if (Object.keys(next).length > 0) styling.faces.set(face, next);
  else styling.faces.delete(face);

  for (const changed of face === undefined ? [node, ...node.getDescendants()] : [node]) {
    skinOf(changed)?.placed.invalidate();
  }
}

/** A copy of what `setAppearance` has set on this very node or face. */
export function getAppearance(target: Node | PlacedFace): Appearance {
  const { node, face } = checkTarget(target);
  const { appearance, faces } = stylingOf(node);
  return checkedCopy((face === undefined ? appearance : faces.get(face)) ?? {});
}

function checkTarget(target: Node | PlacedFace): { node: Node; face?: number } {
  if (target instanceof Node) return { node: target };
  const faces = skinOf(target?.mesh)?.placed.body.faces;
  if (!faces) throw invalidArgument("target", "a node, or { mesh, face } with a mesh of a model", target);
  return {
    node: target.mesh,
    face: checkNumber("target.face", target.face, { integer: true, min: 0, max: faces.length - 1 }),
  };
}

function checkKeys(changes: Appearance): Appearance {
  checkOptions("setAppearance", changes, ["color", "opacity", "isVisible", "highlight"]);
  return changes;
}

/** Without the properties that are undefined. */
function checkedCopy({ color, opacity, isVisible, highlight }: Appearance): Appearance {
  const copy: Appearance = {};
  if (color !== undefined) copy.color = copyOfColor("color", "a Color3", color);
  if (opacity !== undefined) copy.opacity = checkNumber("opacity", opacity, { min: 0, max: 1 });
  if (isVisible !== undefined) copy.isVisible = checkChoice("isVisible", isVisible, [true, false]);
  if (typeof highlight === "boolean") copy.highlight = highlight;
  else if (highlight !== undefined)
    copy.highlight = copyOfColor("highlight", "true, false or a Color3", highlight);
  return copy;
}

function copyOfColor(name: string, allowed: string, color: Color3): Color3 {
  if (![color?.r, color?.g, color?.b].every(Number.isFinite)) throw invalidArgument(name, allowed, color);
  return new Color3(color.r, color.g, color.b);
}
