// Real IGES files, against what an independent kernel measured of them, and their seams against the pixels.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readModel } from "@burin/loaders/core";
import { tessellate } from "@burin/patches/core";
import { describe, expect, test } from "vitest";
import { at, openEdgeCount, viewFrom } from "../../packages/patches/src/core/meshes.fixtures.js";
import { modelsFolder } from "../../playground/serve-models.js";
import { countCracks } from "../support/cracks.js";
import { drawFaces, orbitCamera } from "../support/face-pictures.js";
import { expectAgreement, referenceOf } from "../support/reference.js";
import { survey } from "../support/survey.js";

const read = (name) => readModel(readFileSync(join(modelsFolder(), name)), { fileName: name });

/** Those that are not open by design. */
const SOLIDS = {
  "as1_pe_203.igs": 18,
  "cube-10x10.igs": 1,
  "impeller.igs": 1,
  "model1.igs": 1,
  "sphere_Rhino3D_default.igs": 1,
};

/** The same faces, each with edges of its own. */
function unpicked(model, sewn) {
  const [body] = model.bodies;
  const edges = [];
  const copy = ({ edge, reversed }) => ({ edge: edges.push(body.edges[edge]) - 1, reversed });
  const faces = body.faces.map((face) => ({
    ...face,
    loops: face.loops.map((loop) => ({ edges: loop.edges.map(copy) })),
  }));
  return { ...model, bodies: [{ ...body, faces, edges, sewn }] };
}

describe.runIf(modelsFolder())("the reference models", () => {
  test.each(referenceOf("iges").filter(([, { faces }]) => faces))("%s agrees", async (name, reference) => {
    const model = await read(name);
    expect(expectAgreement(model, reference).solids).toBe(SOLIDS[name.replace("iges/", "")] ?? 0);
    expect(model.bodies.flatMap(({ faces }) => faces)).toHaveLength(reference.faces);
  });

  test("the arcs, of which Open CASCADE makes nothing, are lines", async () => {
    const { meshes, problems } = tessellate(await read("iges/example-arcs.iges"));
    expect(problems).toEqual([]);
    expect(meshes.flatMap(({ edges }) => edges.map(({ kind }) => kind))).toEqual(["wire", "wire", "wire"]);
  });

  test("every part of the bracket stays closed as the camera closes in", async () => {
    const model = await read("iges/as1_pe_203.igs");
    for (const distance of [8000, 80, 0.8]) {
      const corner = [1270, 0, 1905];
      const { meshes } = tessellate(model, {
        view: viewFrom(
          corner.map((value) => value + distance),
          corner,
        ),
      });
      expect(survey(model, meshes)).toMatchObject({ solids: 18, openEdges: 0, lostFaces: 0 });
    }
  });

  test("the bearing is open only round its foot, which has no face", async () => {
    const [mesh] = tessellate(await read("iges/bearing.iges")).meshes;
    const rim = mesh.edges.filter(({ kind }) => kind === "boundary");
    const heights = rim.flatMap(({ vertices }) =>
      Array.from(vertices, (vertex) => at(mesh.positions, vertex)[2]),
    );
    expect(Math.max(...heights)).toBeLessThan(0.0004);
    expect(openEdgeCount(mesh)).toBe(rim.reduce((sum, { vertices }) => sum + vertices.length - 1, 0));
  });

  test("the bearing has crack pixels with loose faces, and none sewn or enlarged, at any zoom", async ({
    annotate,
  }) => {
    const sewn = await read("iges/bearing.iges");
    const models = { loose: unpicked(sewn, false), enlarged: unpicked(sewn, true), sewn };
    const [mesh] = tessellate(sewn).meshes;
    const seams = mesh.edges.filter(({ faces }) => faces.length === 2);
    const cracks = { loose: 0, enlarged: 0, sewn: 0 };
    for (const [index, zoom] of [1, 1, 10, 100, 1000].entries()) {
      const spot = at(mesh.positions, seams[(97 * index) % seams.length].vertices[1]);
      const window = {
        positions: Float32Array.from(
          [-1, 1].flatMap((side) => spot.map((value) => value + (side * 0.05) / zoom)),
        ),
      };
      const camera = orbitCamera(zoom === 1 ? mesh : window, index, 8, 384, index > 0);
      const draw = (model, pixelError) =>
        drawFaces(tessellate(model, { view: camera.view, pixelError }).meshes[0], camera);
      const whole = draw(sewn, 0.2);
      for (const [name, model] of Object.entries(models))
        cracks[name] += countCracks(draw(model, 0.5), whole, mesh.edges);
    }
    await annotate(JSON.stringify(cracks));
    expect(cracks.loose).toBeGreaterThan(0);
    expect(cracks).toMatchObject({ enlarged: 0, sewn: 0 });
  });
});
