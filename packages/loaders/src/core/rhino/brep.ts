// Rhino's loops name the edges in space that they run along, so their curves in the parameters are not needed.

import type { Body, Edge, Face, Loop, Work } from "@burin/foundation/core";
import type { Geometry } from "./geometry.js";
import type * as Rhino from "./rhino3dm.js";

/** Outer and inner loops. The others are slits, curves and points on a face, which bound nothing. */
const BOUNDING_LOOPS = [1, 2];

type Use = { edge: number; reversed: boolean };

export type Shape = Omit<Body, "name" | "color">;

/** `lose` hears of each face that has no surface or lacks an edge, and is left out. */
export function* readBrep(brep: Rhino.Brep, geometry: Geometry, lose: (face: string) => void): Work<Shape> {
  const { handles } = geometry;
  const vertices = yield* handles.mapInSteps(brep.vertices(), ({ location }) => geometry.point(location));
  const curves = yield* handles.mapInSteps(brep.edges(), (edge) => edge && geometry.curve(edge));
  const edges: Edge[] = [];
  const numbers = new Map<number, number>();

  /** Only a trim tells which vertices an edge has. */
  const useOf = (trim: Rhino.Trim): Use | undefined => {
    const { edgeIndex, isReversed: reversed, startVertexIndex: from, endVertexIndex: to } = trim;
    const curve = curves[edgeIndex];
    if (!curve) return undefined;
    const [start, end] = reversed ? [to, from] : [from, to];
    const edge = numbers.get(edgeIndex) ?? edges.push({ name: `edge ${edgeIndex}`, curve, start, end }) - 1;
    numbers.set(edgeIndex, edge);
    return { edge, reversed };
  };

  /** Rhino's loops keep to the surface's front, and the model's to the face's. */
  const loopOf = (loop: Rhino.BrepLoop, isTurned: boolean): Loop | undefined => {
    const uses = handles.map(loop.trims, (trim) => (trim.edgeIndex < 0 ? [] : [useOf(trim)])).flat();
    if (!uses.every((use) => use !== undefined)) return undefined;
    const turned = ({ edge, reversed }: Use): Use => ({ edge, reversed: !reversed });
    return { edges: isTurned ? uses.map(turned).toReversed() : uses };
  };

  const faces = yield* handles.mapInSteps(brep.faces(), (face, index): Face[] => {
    const name = `face ${index}`;
    const reversed = face.orientationIsReversed;
    const underlying = handles.hold(face.underlyingSurface());
    const surface = underlying && geometry.carrier(underlying);
    const loops = handles
      .map(face.loops, (loop) =>
        BOUNDING_LOOPS.includes(loop.loopType.value) ? [loopOf(loop, reversed)] : [],
      )
      .flat();
    if (surface && loops.every((loop) => loop !== undefined)) return [{ name, surface, reversed, loops }];
    lose(name);
    return [];
  });
  return { kind: brep.isSolid ? "solid" : "sheet", faces: faces.flat(), edges, vertices };
}
