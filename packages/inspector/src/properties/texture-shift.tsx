import { InputBlock } from "@babylonjs/core/Materials/Node/Blocks/Input/inputBlock.js";
import { printable } from "@burin/foundation";
import type { TextureShift, TextureShiftBlock, TextureShiftPlugin } from "@burin/texture-shift";
import type { ReactNode } from "react";
import { Amount, Angle, Choice, Flag } from "../controls/editors.js";
import { Reading } from "../controls/readings.js";

const SOLVERS = { exact: "Exact", single: "Single" };
const STEEPEST = 1.55;

export function ShiftProperties({ of }: { of: TextureShift | TextureShiftPlugin }): ReactNode {
  const texture = typeof of.lift === "string" ? undefined : of.lift;
  // The texture stays on offer for as long as the pane is open.
  const source = {
    get lift(): string {
      return typeof of.lift === "string" ? of.lift : "texture";
    },
    set lift(name) {
      of.lift = name === "normals" || name === "alpha" ? name : (texture ?? "normals");
    },
  };
  const sources = {
    normals: "Normals",
    alpha: "Alpha",
    ...(texture && { texture: printable(texture.name) || "Texture" }),
  };
  return (
    <>
      <Flag of={of} name="isEnabled" label="Enabled" />
      <Choice<"lift", string> of={source} name="lift" label="Lift" among={sources} />
      <Choice of={of} name="solver" label="Solver" among={SOLVERS} />
      <Amount of={of} name="scale" label="Scale" step={0.01} />
      <Amount of={of} name="zeroLevel" label="Zero level" step={0.01} />
      <Angle
        of={of}
        name="maxAngle"
        label="Largest angle"
        max={STEEPEST}
        description="For the single solver."
      />
    </>
  );
}

export function ShiftBlockProperties({ of }: { of: TextureShiftBlock }): ReactNode {
  const [scale, zeroLevel, maxAngle] = [of.scale, of.zeroLevel, of.maxAngle].map(({ sourceBlock }) =>
    sourceBlock instanceof InputBlock && sourceBlock.isUniform && !sourceBlock.isConstant
      ? sourceBlock
      : undefined,
  );
  return (
    <>
      <Reading label="Block" read={() => printable(of.name)} />
      <Choice of={of} name="solver" label="Solver" among={SOLVERS} />
      {of.liftMap.isConnected && (
        <Choice of={of} name="liftChannel" label="Lift channel" among={{ red: "Red", alpha: "Alpha" }} />
      )}
      {scale && <Amount of={scale} name="value" label="Scale" step={0.01} />}
      {zeroLevel && <Amount of={zeroLevel} name="value" label="Zero level" step={0.01} />}
      {maxAngle && <Angle of={maxAngle} name="value" label="Largest angle" max={STEEPEST} />}
    </>
  );
}
