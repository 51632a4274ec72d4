// All text leaves through here, so that no name from a file can drive the terminal.

import { printable, type Problem } from "@burin/foundation/core";
import { explained } from "../failure.js";

// A failed write is told to its callback. Without a listener it would also be thrown.
for (const stream of [process.stdout, process.stderr]) stream.on("error", () => {});

export function print(lines: readonly string[]): Promise<void> {
  return write(joined(lines));
}

export function warn(lines: readonly string[]): void {
  process.stderr.write(joined(lines));
}

export function printJson(value: unknown): Promise<void> {
  // JSON leaves the control characters from U+007F on as they are.
  const text = JSON.stringify(value, undefined, 2).replace(/(?!\n)[\p{Cc}\p{Cf}]/gu, (character) =>
    character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
  return write(`${text}\n`);
}

export function describeProblem({ kind, message, where }: Problem): string {
  return `${where}: ${message} (${kind})`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function joined(lines: readonly string[]): string {
  return lines.map((line) => `${printable(line)}\n`).join("");
}

function write(text: string): Promise<void> {
  return new Promise((resolve, reject) => {
    process.stdout.write(text, (error) => {
      // A reader such as `head` closes the pipe once it has seen enough.
      if (!error || ("code" in error && error.code === "EPIPE")) resolve();
      else reject(explained("Cannot print", error));
    });
  });
}
