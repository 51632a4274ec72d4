import type { Scene } from "@babylonjs/core/scene.js";
import { ButtonLine, MessageBar } from "@babylonjs/inspector";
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
  const [picked, setPicked] = useState<{ pixel: Pixel; title: string }>();
  const pictures = {
    Screen: screen,
    Reference: oracle,
    "Difference: wrong in red, allowed in blue": comparison.difference,
  };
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
      <MessageBar intent="info" message="Click a pixel for its fragments." />
      {Object.entries(pictures).map(([title, image]) => (
        <div key={title}>
          <Picture
            {...{ title, image }}
            picked={picked?.pixel}
            onPick={(pixel) => setPicked({ pixel, title })}
          />
          {picked?.title === title && (
            <PixelDetails key={picked.pixel.join()} {...{ scene, reference }} pixel={picked.pixel} />
          )}
        </div>
      ))}
    </>
  );
}

function PixelDetails({
  scene,
  reference,
  pixel,
}: {
  scene: Scene;
  reference: Reference;
  pixel: Pixel;
}): ReactNode {
  const { screen, oracle } = reference;
  const fragments = useMemo(() => describeFragments(scene, oracle, ...pixel), [scene, oracle, pixel]);
  const start = 4 * (pixel[1] * screen.width + pixel[0]);
  return (
    <>
      <Reading label="Pixel" read={() => pixel.join(", ")} />
      <Reading label="On the screen" read={() => screen.color.subarray(start, start + 4).join(" ")} />
      <Reading label="In the reference" read={() => oracle.color.subarray(start, start + 4).join(" ")} />
      <Notes label="Fragments" read={() => fragments} />
    </>
  );
}
