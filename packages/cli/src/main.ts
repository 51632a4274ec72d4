#!/usr/bin/env node
import { createRequire } from "node:module";
import { BurinError, quote } from "@burin/foundation/core";
import { type Command, parseArguments } from "./commands/command.js";
import { convert } from "./commands/convert.js";
import { info } from "./commands/info.js";
import { render } from "./commands/render.js";
import { Failure, UsageError } from "./failure.js";
import { helpFor, overview } from "./terminal/help.js";
import { print, warn } from "./terminal/output.js";

const COMMANDS: readonly Command[] = [info, convert, render];

function commandNamed(name: string): Command {
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (command) return command;
  const names = COMMANDS.map((known) => known.name).join(", ");
  throw new UsageError(`${quote(name)} is not a command. The commands are ${names}.`);
}

async function run([first, ...rest]: readonly string[]): Promise<void> {
  if (first === undefined) throw new UsageError("Name a command, as in: burin info FILE");
  if (first === "--version" || first === "-v") {
    const manifest: { version: string } = createRequire(import.meta.url)("../../../package.json");
    return print([manifest.version]);
  }
  if (first === "--help" || first === "-h" || first === "help")
    return print(rest.length > 0 ? helpFor(commandNamed(rest[0])) : overview(COMMANDS));

  const command = commandNamed(first);
  const parsed = parseArguments(command, rest);
  return parsed === "help" ? print(helpFor(command)) : command.run(parsed);
}

try {
  await run(process.argv.slice(2));
} catch (error) {
  // Anything else is a fault of the program's own, and deserves its stack.
  if (!(error instanceof Failure || error instanceof BurinError)) throw error;
  const isUsage = error instanceof UsageError;
  warn([`burin: ${error.message}`, ...(isUsage ? ["See burin --help."] : [])]);
  process.exitCode = isUsage ? 2 : 1;
}
