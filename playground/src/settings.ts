// An exhibit's settings are described once, as data. Its controls and its part of a link are both made from that.

interface Described<Value> {
  readonly label: string;
  readonly initial: Value;
}

export interface Flag extends Described<boolean> {
  readonly kind: "flag";
}

export interface Range extends Described<number> {
  readonly kind: "range";
  readonly min: number;
  readonly max: number;
  readonly step: number;
}

export interface Choice<Value extends string = string> extends Described<Value> {
  readonly kind: "choice";
  readonly options: readonly Value[];
}

export type Setting = Flag | Range | Choice;

/** By the key that each has in a link. */
export type Settings = Readonly<Record<string, Setting>>;

export type Values<Of extends Settings = Settings> = { readonly [Key in keyof Of]: Of[Key]["initial"] };

export function flag(label: string, initial: boolean): Flag {
  return { kind: "flag", label, initial };
}

export function range(
  label: string,
  initial: number,
  [min, max, step]: readonly [number, number, number],
): Range {
  return { kind: "range", label, initial, min, max, step };
}

export function choice<const Value extends string>(
  label: string,
  options: readonly Value[],
  initial: NoInfer<Value> = options[0],
): Choice<Value> {
  return { kind: "choice", label, initial, options };
}
