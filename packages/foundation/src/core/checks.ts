import { BurinError, quote } from "./errors.js";

/** The error for a wrong argument: it names the argument, what is allowed, and what was given. */
export function invalidArgument(name: string, allowed: string, value: unknown): BurinError {
  return new BurinError("invalid-argument", `${name} must be ${allowed}, but is ${quote(value)}.`);
}

export interface NumberRange {
  /** Exclusive lower bound. */
  readonly above?: number;
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
}

/** Returns `value` if it is a finite number in `range`, and throws otherwise. */
export function checkNumber(name: string, value: unknown, range: NumberRange = {}): number {
  const { above = -Infinity, min = -Infinity, max = Infinity, integer = false } = range;
  const isNumber = typeof value === "number" && (integer ? Number.isInteger(value) : Number.isFinite(value));
  if (isNumber && value > above && value >= min && value <= max) return value;

  const bounds = [
    above > -Infinity && ` above ${above}`,
    min > -Infinity && ` of at least ${min}`,
    max < Infinity && ` up to ${max}`,
  ];
  const allowed = (integer ? "a whole number" : "a finite number") + bounds.filter(Boolean).join(" and");
  throw invalidArgument(name, allowed, value);
}

/** Returns `value` if it is one of `choices`, and throws otherwise. */
export function checkChoice<const T extends string | boolean>(
  name: string,
  value: unknown,
  choices: readonly T[],
): T {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  throw invalidArgument(name, (choices.length > 1 ? "one of " : "") + choices.map(quote).join(", "), value);
}

/** Throws unless `value` is an array or typed array of `length` finite numbers. */
export function checkNumbers(name: string, value: ArrayLike<number> | undefined, length: number): void {
  if (value?.length !== length || !Array.from(value).every(Number.isFinite)) {
    throw invalidArgument(name, `${length} finite numbers`, value);
  }
}

/** Throws unless `options` is an object whose keys are all `known`, so that a misspelt option is never ignored. */
export function checkOptions<T extends object>(owner: string, options: T, known: readonly (keyof T)[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw invalidArgument(`The options of ${owner}`, "an object", options);
  }
  const stranger = Object.keys(options).find((key) => !known.some((name) => name === key));
  if (stranger !== undefined) {
    throw new BurinError(
      "invalid-argument",
      `${owner} has no option ${quote(stranger)}. Its options are ${known.join(", ")}.`,
    );
  }
}

/** Throws unless a long task's `onProgress` and `signal` are absent or what they should be. */
export function checkTask({ onProgress, signal }: { onProgress?: unknown; signal?: AbortSignal }): void {
  if (onProgress !== undefined && typeof onProgress !== "function")
    throw invalidArgument("onProgress", "a function", onProgress);
  if (signal !== undefined && typeof signal?.aborted !== "boolean")
    throw invalidArgument("signal", "an AbortSignal", signal);
}
