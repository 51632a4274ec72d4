// A Rhino file has checksums, so a changed byte tries only rhino3dm. The numbers are changed before it is written.

import { polyline, rhino, RhinoWriter, use } from "../../packages/loaders/src/core/rhino/rhino.fixtures.js";
import { EXTREMES } from "./mutate.js";

/** A file of one of everything, in which about three numbers are changed. */
export function mutatedRhinoFile(random) {
  const n = (value) => (random(40) ? value : Number(EXTREMES[random(EXTREMES.length)]));
  const at = (...coordinates) => coordinates.map(n);
  const writer = new RhinoWriter(["Millimeters", "Inches", "Angstroms", "Parsecs", "None"][random(5)]);
  writer.settings.modelAbsoluteTolerance = n(0.001);

  const ball = new rhino.Sphere(at(0, 0, 0), n(1)).toNurbsSurface();
  ball?.points().set(random(9), random(5), [...at(0.5, 0.5, 0.5), n(1)]);
  ball?.knotsU().set(2 + random(2), n(1.5));
  const outline = polyline([[0, 0, 0], at(4, 0, 0), at(4, 4, 0), at(0, 4, 0), [0, 0, 0]]);
  const hole = new rhino.Circle(at(2, 2, 0), n(1)).toNurbsCurve();
  const extrusion = outline && rhino.Extrusion.create(outline, n(2), true);
  if (hole) extrusion?.addInnerProfile(hole);
  const profile = rhino.NurbsCurve.create(false, 2, [at(0, 0, 0), at(2, 0, 1), at(1, 0, 3)]);
  const turned = rhino.RevSurface.create(
    profile,
    new rhino.Line(at(0, 0, 0), at(0, 0, 1)),
    n(0),
    n(2 * Math.PI),
  );
  const mesh = new rhino.Mesh();
  for (const point of [at(0, 0, 0), at(1, 0, 0), at(1, 1, 0), at(0, 1, 1)]) mesh.vertices().add(...point);
  mesh.faces().addQuadFace(0, 1, 2, random(8) ? 3 : random(9));

  const placement = Object.assign(rhino.Transform.translationXYZ(...at(5, 0, 0)), {
    m00: n(1),
    m12: n(0),
    m30: n(0),
    m33: n(1),
  });
  const shapes = [
    ball,
    ball && rhino.Brep.createFromSurface(ball),
    turned && rhino.Brep.createFromRevSurface(turned, true, true),
  ];
  const members = [shapes[random(3)], extrusion, mesh, profile, hole].filter(Boolean);
  const block = writer.block("all", ...members.map((geometry) => [geometry, { layerIndex: random(3) - 1 }]));
  const bytes = writer.add(use(block, placement)).add(use(block)).bytes();
  writer.dispose();
  return bytes;
}
