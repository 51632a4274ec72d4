import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { ButtonLine } from "@babylonjs/inspector";
import { hasTriangles, printable } from "@burin/foundation";
import { ModelRoot, type PatchMesh } from "@burin/patches";
import { type ReactNode, useEffect, useState } from "react";
import { Amount, Angle, Choice } from "../controls/editors.js";
import { Notes, Reading } from "../controls/readings.js";
import { shownIn, sourceOf } from "../finding.js";
import { inBytes, inFigures } from "../format.js";
import { errorReached } from "../measures/surface-error.js";

type Tessellated = ModelRoot | PatchMesh;

const SEAMS = { stitch: "Stitch", enlarge: "Enlarge", none: "None" };

/** With more triangles than this, measuring would stall the pane, and waits to be asked for. */
const MEASURED_AT_ONCE = 20_000;

export function TessellationProperties({ of }: { of: Tessellated }): ReactNode {
  const sources = (): PatchMesh[] => (of instanceof ModelRoot ? of.patchMeshes : [of]);
  const placements = (): AbstractMesh[] =>
    shownIn(of.getScene()).filter((mesh) =>
      of instanceof ModelRoot ? mesh.isDescendantOf(of) : sourceOf(mesh) === of,
    );
  const [reached, setReached] = useState("");
  const measure = (): void => {
    const { distance, pixels } = errorReached(placements());
    setReached(`${inFigures(pixels)} px, or ${inFigures(distance)} of the body's units`);
  };
  useEffect(() => {
    const review = (): void =>
      trianglesOf(sources()) <= MEASURED_AT_ONCE ? measure() : setReached("Not measured");
    review();
    const observer = of.onRefinedObservable.add(review);
    return () => observer.remove();
  }, [of]);

  const likelyTolerance = Number(
    (sources()[0]?.getBoundingInfo().boundingSphere.radius / 500 || 0.1).toPrecision(1),
  );
  return (
    <>
      <Amount
        of={of}
        name="pixelError"
        label="Pixel error"
        unit="px"
        whenSet={0.5}
        step={0.1}
        description="The settings are the whole model's."
      />
      <Amount of={of} name="segmentPixels" label="Segment length" unit="px" whenSet={5} step={1} />
      <Amount
        of={of}
        name="tolerance"
        label="Tolerance"
        whenSet={likelyTolerance}
        step={likelyTolerance / 10}
      />
      <Angle of={of} name="angle" label="Largest turn" max={Math.PI / 2} />
      <Choice of={of} name="seams" label="Seams" among={SEAMS} />
      <Amount of={of} name="overlapPixels" label="Overlap" unit="px" min={0} step={0.1} />
      <Reading label="Faces" read={() => sources().reduce((sum, { body }) => sum + body.faces.length, 0)} />
      <Reading label="Triangles" read={() => trianglesOf(sources())} />
      <Reading label="With instances" read={() => trianglesOf(placements())} />
      <Reading label="Memory" read={() => inBytes(sources().reduce((sum, mesh) => sum + bytesOf(mesh), 0))} />
      <Reading label="Meshed" read={() => (of.usesWorker ? "In a worker" : "On the main thread")} />
      <Reading
        label="Error reached"
        read={() => reached}
        description="The farthest that a triangle in view is from its true surface."
      />
      <ButtonLine label="Measure the error" onClick={measure} />
      <Notes
        label="Problems"
        read={() => of.problems.map(({ where, message }) => printable(`${where}: ${message}`))}
      />
    </>
  );
}

function trianglesOf(meshes: readonly AbstractMesh[]): number {
  return meshes.reduce((sum, mesh) => {
    const source = sourceOf(mesh);
    return sum + (source && hasTriangles(source) ? source.getTotalIndices() / 3 : 0);
  }, 0);
}

function bytesOf({ geometry }: PatchMesh): number {
  const vertexBytes = Object.values(geometry?.getVertexBuffers() ?? {}).reduce(
    (sum, buffer) => sum + buffer.getSize(true),
    0,
  );
  const indexBytes = geometry?.getIndexBuffer()?.is32Bits ? 4 : 2;
  return geometry ? vertexBytes * geometry.getTotalVertices() + indexBytes * geometry.getTotalIndices() : 0;
}
