import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { Edges, MarkingPlugin, MarkingShift, Markings } from "@burin/markings";
import type { ReactNode } from "react";
import { Amount, Angle, Choice, Flag, Tint } from "../controls/editors.js";
import { Reading } from "../controls/readings.js";
import { overlaysIn, sourceOf } from "../finding.js";
import { inBytes } from "../format.js";

const HIDDEN = { hide: "Hide", dashed: "Dashed", faded: "Faded" };

export function EdgesProperties({ of }: { of: Edges }): ReactNode {
  return (
    <OverlayProperties of={of}>
      <Choice of={of} name="hidden" label="Hidden edges" among={HIDDEN} />
      <Flag of={of} name="silhouettes" label="Silhouettes" />
      <Flag of={of} name="tangentEdges" label="Tangent edges" />
      <Angle
        of={of}
        name="creaseAngle"
        label="Crease angle"
        max={Math.PI}
        description="A CAD body has its true edges instead, except at 0."
      />
      <Amount of={of} name="isolines" label="Isolines" min={0} max={1000} step={1} forceInt />
      <Tint of={of} name="fill" label="Fill" whenSet={Color3.White()} />
    </OverlayProperties>
  );
}

export function MarkingsProperties({ of }: { of: Markings }): ReactNode {
  const dashes = {
    get dash(): number | undefined {
      return of.dash?.[0];
    },
    set dash(length) {
      of.dash = length === undefined ? undefined : [length, this.gap ?? length];
    },
    get gap(): number | undefined {
      return of.dash?.[1];
    },
    set gap(length) {
      of.dash = length === undefined ? undefined : [this.dash ?? length, length];
    },
  };
  const size = sourceOf(of.host)?.getBoundingInfo().boundingSphere.radius || 1;
  const likelyDash = Number((size / 20).toPrecision(1));
  return (
    <OverlayProperties of={of}>
      <Amount of={of} name="pointSize" label="Point size" unit="px" min={0.1} step={0.5} />
      <Amount of={dashes} name="dash" label="Dash" whenSet={likelyDash} step={likelyDash / 10} />
      <Amount of={dashes} name="gap" label="Gap" whenSet={likelyDash} step={likelyDash / 10} />
    </OverlayProperties>
  );
}

export function SlopeRuleProperties({ of }: { of: MarkingPlugin | MarkingShift }): ReactNode {
  return (
    <>
      <Flag of={of} name="isEnabled" label="Enabled" />
      <Amount
        of={of}
        name="slope"
        label="Slope"
        min={0}
        step={0.5}
        description="The steepest surface that a line stays in front of."
      />
      <Amount
        of={of}
        name="width"
        label="Width"
        unit="px"
        whenSet={1}
        step={0.5}
        description="By default, the line's own."
      />
    </>
  );
}

function OverlayProperties({ of, children }: { of: Edges | Markings; children: ReactNode }): ReactNode {
  return (
    <>
      <Flag of={of} name="isEnabled" label="Enabled" />
      <Tint of={of} name="color" label="Colour" />
      <Amount of={of} name="width" label="Width" unit="px" min={0.1} step={0.1} />
      <Amount of={of} name="order" label="Order" step={1} />
      {children}
      <Reading label="Segments" read={() => of.segmentCount} />
      <Reading label="Memory" read={() => inBytes(bytesOf(of))} />
    </>
  );
}

function bytesOf(overlay: Edges | Markings): number {
  const layers =
    overlaysIn(overlay.host.getScene())
      .find(({ style }) => style === overlay)
      ?.layers.values() ?? [];
  return [...layers]
    .flatMap(({ strokes, fills }) => [strokes, fills])
    .reduce((sum, batch) => sum + (batch?.table.data.byteLength ?? 0), 0);
}
