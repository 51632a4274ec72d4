// The Inspector's own controls, each bound to one live property. They poll it, because one setting of Burin's may
// change another, which intercepting its setter would miss.

import type { Color3 } from "@babylonjs/core/Maths/math.color.js";
import {
  Color3PropertyLine,
  DerivedProperty,
  NumberInputPropertyLine,
  StringDropdownPropertyLine,
  SwitchPropertyLine,
  useAngleConverters,
  useToast,
} from "@babylonjs/inspector";
import { BurinError } from "@burin/foundation";
import type { ComponentProps, ReactNode } from "react";

interface Bound<Name extends string, Value> {
  of: Record<NoInfer<Name>, Value | undefined>;
  name: Name;
  label: string;
  description?: string;
  /** Makes it optional: a checkbox switches between undefined and, at first, this. */
  whenSet?: Value;
}

interface NumberProps {
  min?: number;
  max?: number;
  step?: number;
  unit?: string;
  forceInt?: boolean;
  /** What is shown is the property times this. */
  factor?: number;
}

type Line = ComponentProps<typeof DerivedProperty>["component"];

function Editor<Name extends string, Value>(
  props: Bound<Name, Value> & { line: Line; factor?: number },
): ReactNode {
  const { of, name, line, whenSet, factor = 1, ...rest } = props;
  const { showToast } = useToast();
  const times = (value: unknown, by: number): unknown => (typeof value === "number" ? value * by : value);
  const write = (_: object, value: unknown): void => {
    try {
      Object.assign(of, { [name]: times(value ?? undefined, 1 / factor) });
    } catch (error) {
      if (!(error instanceof BurinError)) throw error;
      showToast(error.message);
    }
  };
  return (
    <DerivedProperty
      {...rest}
      {...(whenSet !== undefined && { nullable: true, defaultValue: whenSet })}
      component={line}
      target={of}
      getValue={() => times(of[name], factor)}
      setValue={write}
      propertyPath={name}
      propertyKey={name}
      getPropertyOwner={() => of}
    />
  );
}

export function Flag<Name extends string>(props: Bound<Name, boolean>): ReactNode {
  return <Editor {...props} line={SwitchPropertyLine} />;
}

export function Tint<Name extends string>(props: Bound<Name, Color3>): ReactNode {
  return <Editor {...props} line={Color3PropertyLine} />;
}

export function Amount<Name extends string>(props: Bound<Name, number> & NumberProps): ReactNode {
  return <Editor {...props} line={NumberInputPropertyLine} />;
}

/** In degrees or radians, as the Inspector is set. `max` is in radians. */
export function Angle<Name extends string>({
  max,
  ...props
}: Bound<Name, number> & { max: number }): ReactNode {
  const [shown, , inDegrees] = useAngleConverters();
  const units = inDegrees ? { unit: "°", step: 1 } : { unit: "rad", step: 0.01 };
  return <Amount {...props} {...units} min={0} max={shown(max)} factor={shown(1)} />;
}

/** `among` gives each value its label. */
export function Choice<Name extends string, Value extends string>({
  among,
  ...props
}: Bound<Name, NoInfer<Value>> & { among: Record<Value, string> }): ReactNode {
  const options = Object.entries<string>(among).map(([value, label]) => ({ value, label }));
  return <Editor {...props} {...{ options }} line={StringDropdownPropertyLine} />;
}
