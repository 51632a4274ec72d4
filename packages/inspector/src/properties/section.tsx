import { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { Plane } from "@babylonjs/core/Maths/math.plane.js";
import type { Section } from "@burin/section";
import { type ReactNode, useMemo } from "react";
import { Amount, Flag, Tint } from "../controls/editors.js";
import { Reading } from "../controls/readings.js";
import { shownIn } from "../finding.js";

const COEFFICIENTS = ["Normal x", "Normal y", "Normal z", "Offset"];

export function SectionProperties({ of }: { of: Section }): ReactNode {
  const step = useMemo(() => {
    const { min, max } = of.root.getHierarchyBoundingVectors();
    const size = max.subtract(min).length();
    return size > 0 && size < Infinity ? Number((size / 100).toPrecision(1)) : 0.01;
  }, [of]);
  const coefficient = (index: number): { value: number } => ({
    get value() {
      return of.plane.asArray()[index];
    },
    set value(value) {
      of.plane = Plane.FromArray(of.plane.asArray().with(index, value));
    },
  });
  return (
    <>
      <Flag of={of} name="isEnabled" label="Enabled" />
      {COEFFICIENTS.map((label, k) => (
        <Amount key={label} of={coefficient(k)} name="value" label={label} step={k < 3 ? 0.05 : step} />
      ))}
      <Tint
        of={of}
        name="color"
        label="Colour"
        whenSet={Color3.Red()}
        description="By default, each part's own."
      />
      <Flag of={of} name="hatch" label="Hatch" />
      <Amount of={of} name="hatchSpacing" label="Hatch spacing" whenSet={step} step={step / 10} />
      <Reading
        label="Triangles"
        read={() => shownIn(of.caps).reduce((sum, mesh) => sum + mesh.getTotalIndices() / 3, 0)}
      />
    </>
  );
}
