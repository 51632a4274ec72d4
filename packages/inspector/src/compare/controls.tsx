import type { Scene } from "@babylonjs/core/scene.js";
import { ButtonLine, MessageBar } from "@babylonjs/inspector";
import type { RasterImage } from "@burin/raster";
import { type ReactNode, useMemo, useState } from "react";
import { Notes, Reading } from "../controls/readings.js";
import type { DebugViews } from "../debug/debug-views.js";
import { Picture, type Pixel } from "./picture.js";
import { compareWithReference, describeFragments, type Reference } from "./reference.js";

/** Long enough for the button to show that it is busy, before the main thread is. */
const PAINT_MILLISECONDS = 50;

export function CompareControls({ scene, views }: { scene: Scene; views: DebugViews }): ReactNode {
  const [outcome, setOutcome] = useState<Reference | Error | "drawing">();
  const compare = (): void => {
    setOutcome("drawing");
    setTimeout(() => {
      compareWithReference(scene, (draw) => views.without(draw)).then(setOutcome, (error: unknown) =>
        setOutcome(error instanceof Error ? error : new Error(String(error))),
      );
    }, PAINT_MILLISECONDS);
  };
  const isDrawing = outcome === "drawing";
  return (
    <>
      <ButtonLine
        label={isDrawing ? "Drawing on the CPU…" : "Compare with reference"}
        onClick={compare}
        disabled={isDrawing}
      />
      {outcome instanceof Error ? (
        <MessageBar intent="error" message={outcome.message} />
      ) : (
        typeof outcome === "object" && <Compared scene={scene} reference={outcome} />
      )}
    </>
  );
}

function Compared({ scene, reference }: { scene: Scene; reference: Reference }): ReactNode {
  const { screen, oracle, comparison, notes } = reference;
  const [picked, onPick] = useState<Pixel>();
  const fragments = useMemo(
    () => (picked ? describeFragments(scene, oracle, ...picked) : []),
    [scene, oracle, picked],
  );
  const colorIn = ({ color, width }: RasterImage, [x, y]: Pixel): string =>
    color.subarray(4 * (y * width + x), 4 * (y * width + x + 1)).join(" ");
  return (
    <>
      <Reading
        label="Wrong pixels"
        read={() => comparison.wrongPixels}
        description="No GPU could have drawn these from the reference's triangles."
      />
      <Reading label="Differing pixels" read={() => comparison.differingPixels} />
      <Reading label="RMS error" read={() => `${comparison.rmse.toFixed(2)} of 255`} />
      <Notes label="Notes" read={() => notes} />
      <Picture title="Screen" image={screen} {...{ picked, onPick }} />
      <Picture title="Reference" image={oracle} {...{ picked, onPick }} />
      <Picture
        title="Difference: wrong in red, allowed in blue"
        image={comparison.difference}
        {...{ picked, onPick }}
      />
      {picked ? (
        <div key={picked.join()}>
          <Reading label="Pixel" read={() => picked.join(", ")} />
          <Reading label="On the screen" read={() => colorIn(screen, picked)} />
          <Reading label="In the reference" read={() => colorIn(oracle, picked)} />
          <Notes label="Fragments" read={() => fragments} />
        </div>
      ) : (
        <MessageBar intent="info" message="Click a pixel for its fragments." />
      )}
    </>
  );
}
