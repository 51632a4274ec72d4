import type { BurinError, Problem } from "@burin/foundation/core";

/** An error that cost only what is at `where`. Its message keeps the error's own place only if that is another. */
export function problemOf(error: BurinError, kind: Problem["kind"], where = error.where ?? ""): Problem {
  const message = where && where === error.where ? error.message.slice(`${where}: `.length) : error.message;
  return { kind, message, where };
}
