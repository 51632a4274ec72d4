import { printable } from "@burin/foundation";
import type { TranslucencyPipeline } from "@burin/translucency";
import type { TranslucencyTask } from "@burin/translucency/frame-graph";
import type { ReactNode } from "react";
import { Amount, Choice, Flag } from "../controls/editors.js";
import { Notes, Reading } from "../controls/readings.js";

export type Translucency = TranslucencyPipeline | TranslucencyTask;

const MODES = { "three-pass": "Three-pass", layered: "Layered", exact: "Exact" };

export function TranslucencyProperties({ of }: { of: Translucency }): ReactNode {
  return (
    <>
      {"isEnabled" in of && <Flag of={of} name="isEnabled" label="Enabled" />}
      <Choice of={of} name="mode" label="Mode" among={MODES} />
      <Flag
        of={of}
        name="densityCompensation"
        label="Density compensation"
        description="Three-pass blends with 1 − √(1 − α), which is right for the nearest layer."
      />
      <Amount of={of} name="memoryCapBytes" label="Memory cap" unit="MiB" factor={2 ** -20} min={1 / 1024} />
      <Reading label="Drawn by" read={() => drawnBy(of)} />
      <Reading label="Settled" read={() => (of.isSettled ? "Yes" : "No")} />
      <Reading label="Translucent passes" read={() => of.statistics.passes} />
      <Reading label="Opaque depth passes" read={() => of.statistics.opaquePasses} />
      <Reading label="Draws" read={() => of.statistics.draws} />
      <Reading label="Memory" read={() => `${Math.round(of.statistics.bytesPerPixel)} B a pixel`} />
      <Notes
        label="Unserved meshes"
        description="These are blended once, as Babylon.js would."
        read={() => of.statistics.unserved.map(({ mesh, reason }) => `${printable(mesh.name)}: ${reason}`)}
      />
    </>
  );
}

function drawnBy({ statistics: { mode, fallback, passes } }: Translucency): string {
  if (passes === 0) return "Nothing";
  return fallback ? `${MODES[mode]} (${fallback})` : MODES[mode];
}
