import type { Color3 } from "@babylonjs/core/Maths/math.color.js";
import { checkChoice, checkNumber, invalidArgument, type NumberRange } from "../core/index.js";

/** Returns the value to keep, or throws an error that names it. */
export type Check<Value> = (name: string, value: Value) => Value;

/** For each option, its default and its check. */
export type OptionTable<Values> = {
  readonly [Key in keyof Values]: readonly [Values[Key], Check<Values[Key]>];
};

/**
 * Makes each option in `table` a property of `owner` that is checked whenever it is set, and that starts at its
 * value in `given`, or else at its default.
 */
export function defineLiveOptions<Values>(
  owner: NoInfer<Values>,
  given: Partial<NoInfer<Values>>,
  table: OptionTable<Values>,
  onChange?: () => void,
): void {
  for (const key in table) {
    const [byDefault, check] = table[key];
    let value = check(key, given[key] ?? byDefault);
    Object.defineProperty(owner, key, {
      configurable: true,
      enumerable: true,
      get: () => value,
      set(next: typeof value) {
        if (next === value) return;
        value = check(key, next);
        onChange?.();
      },
    });
  }
}

export const numberIn =
  (range?: NumberRange): Check<number> =>
  (name, value) =>
    checkNumber(name, value, range);

export const optional =
  <Value>(check: Check<Value>): Check<Value | undefined> =>
  (name, value) =>
    value === undefined ? undefined : check(name, value);

export const checkPositive = numberIn({ above: 0 });

export const checkFlag: Check<boolean> = (name, value) => checkChoice(name, value, [true, false]);

export const checkColor: Check<Color3> = (name, color) => {
  if ([color?.r, color?.g, color?.b].every(Number.isFinite)) return color;
  throw invalidArgument(name, "a Color3", color);
};
