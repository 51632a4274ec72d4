/** Why an operation was refused. Programs may branch on these; messages may change. */
export type ErrorCode =
  /** An argument or option is not one of its allowed values. */
  | "invalid-argument"
  /** The file holds nothing. */
  | "empty-file"
  /** The file is in no format that Burin reads. */
  | "unknown-format"
  /** The file ends before the data that it declares. */
  | "truncated-file"
  /** The file breaks the rules of its format. */
  | "malformed-file"
  /** The file needs an optional package, which was not supplied or did not start. */
  | "missing-dependency"
  /** The input is past one of the documented limits. */
  | "limit-exceeded"
  /** The caller's `AbortSignal` fired. */
  | "cancelled"
  /** The installed Babylon.js lacks an internal that Burin relies on. */
  | "unsupported-babylon";

/** The one kind of error that Burin throws. */
export class BurinError extends Error {
  override readonly name = "BurinError";
  readonly code: ErrorCode;
  /** The place in the input, such as `teapot.bpt, line 12`. */
  readonly where: string | undefined;

  constructor(code: ErrorCode, message: string, details: { where?: string; cause?: unknown } = {}) {
    super(details.where ? `${details.where}: ${message}` : message, "cause" in details ? details : undefined);
    this.code = code;
    this.where = details.where;
  }
}

/** Something that was skipped or repaired, while the rest of the work went on. */
export interface Problem {
  readonly kind:
    | "invalid-face"
    | "unsupported-face"
    | "degenerate-face"
    | "gap-closed"
    | "repaired"
    | "coarsened"
    | "invalid-entity"
    | "missing-file";
  readonly message: string;
  /** The face and its body, or the file and the entity. */
  readonly where: string;
}

/** Text from outside with its control characters spelled out, so that it cannot drive a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}]/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
}

/** A short rendering of any value, for an error message. */
export function quote(value: unknown): string {
  if (typeof value === "string")
    return `"${printable(value.length > 40 ? `${value.slice(0, 40)}…` : value)}"`;
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return `an array of ${value.length}`;
  if (typeof value === "object" && value !== null) return "an object";
  return String(value);
}
