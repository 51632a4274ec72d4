import { getSystemErrorMap } from "node:util";

/** What the user can put right. Its message is all that is shown. */
export class Failure extends Error {}

/** The command line is wrong. */
export class UsageError extends Failure {}

/** Puts an error of the operating system in words, after what was tried. Any other error is returned as it is. */
export function explained(attempt: string, error: unknown): unknown {
  if (!(error instanceof Error && "errno" in error && typeof error.errno === "number")) return error;
  const reason = getSystemErrorMap().get(error.errno)?.[1] ?? error.message;
  return new Failure(`${attempt}: ${reason}.`, { cause: error });
}
