import { parseArgs } from "node:util";
import { quote } from "@burin/foundation/core";
import { UsageError } from "../failure.js";

export interface Flag {
  readonly name: string;
  readonly short?: string;
  /** What the help calls its value. Without one it is a switch. */
  readonly value?: string;
  readonly about: string;
}

export interface Arguments {
  readonly file: string;
  /** The flags given, by name. A switch has the value "". */
  readonly flags: ReadonlyMap<string, string>;
}

/** A subcommand, which acts on one file. */
export interface Command {
  readonly name: string;
  readonly usage: string;
  readonly about: string;
  readonly flags: readonly Flag[];
  run(args: Arguments): Promise<void>;
}

export function parseArguments(command: Command, args: string[]): Arguments | "help" {
  const options = Object.fromEntries(
    command.flags.map(({ name, short, value }) => [
      name,
      { type: value ? "string" : "boolean", ...(short && { short }) } as const,
    ]),
  );
  const { tokens, positionals } = parseArgs({ args, options, strict: false, tokens: true });
  const given = tokens.filter((token) => token.kind === "option");
  if (given.some(({ rawName }) => rawName === "--help" || rawName === "-h")) return "help";

  const flags = new Map<string, string>();
  for (const { name, rawName, value } of given) {
    const flag = command.flags.find((candidate) => candidate.name === name);
    if (!flag)
      throw new UsageError(`${command.name} has no option ${quote(rawName)}. Usage: ${command.usage}`);
    if (flags.has(name)) throw new UsageError(`--${name} is given twice.`);
    if (flag.value && (!value || value.startsWith("--")))
      throw new UsageError(`${rawName} needs a value: ${rawName} ${flag.value}`);
    if (!flag.value && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    flags.set(name, value ?? "");
  }
  if (positionals.length !== 1) {
    const count = positionals.length || "none";
    throw new UsageError(`${command.name} takes one file, but got ${count}. Usage: ${command.usage}`);
  }
  return { file: positionals[0], flags };
}

/** The value of a flag as a number above 0, if it was given. */
export function positiveNumber({ flags }: Arguments, name: string): number | undefined {
  const text = flags.get(name);
  if (text === undefined) return undefined;
  const value = Number(text);
  if (Number.isFinite(value) && value > 0) return value;
  throw new UsageError(`--${name} must be a number above 0, but is ${quote(text)}.`);
}

/** The value of a flag that has one of a few, the first of which is its default. */
export function choice<const Choice extends string>(
  { flags }: Arguments,
  name: string,
  choices: readonly Choice[],
): Choice {
  const text = flags.get(name) ?? choices[0];
  const chosen = choices.find((candidate) => candidate === text);
  if (chosen) return chosen;
  throw new UsageError(`--${name} must be one of ${choices.join(", ")}, but is ${quote(text)}.`);
}

/** The file to write, which must be named, and have this extension. */
export function outputName({ flags }: Arguments, extension: string): string {
  const output = flags.get("output");
  if (output === undefined) throw new UsageError(`Name the file to write: -o OUT${extension}`);
  if (output.toLowerCase().endsWith(extension)) return output;
  throw new UsageError(`The output must end in ${extension}, but is ${quote(output)}.`);
}
