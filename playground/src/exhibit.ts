import type { LinkEntries } from "./link.js";
import type { Settings, Values } from "./settings.js";
import type { Stage } from "./stage/stage.js";

export interface Watch {
  readonly signal: AbortSignal;
  readonly onProgress: (fraction: number) => void;
}

export interface Visit extends Watch {
  readonly query: URLSearchParams;
  /** Opens the exhibit again, with these changes to its link. */
  readonly reopen: (changes: LinkEntries) => void;
}

/** One page of the playground: the viewer, or a scene of the gallery. */
export interface Exhibit<Of extends Settings = Settings> {
  readonly title: string;
  readonly summary: string;
  /** For the two sides of the split. Without them there is one picture. */
  readonly captions?: readonly [string, string];
  readonly settings: Of;
  /** The settings that have no effect, given the others. */
  idle?(values: Values<Of>): string[];
  /** A program that does what Burin's side shows. */
  code?(values: Values<Of>): string;
  /** Fills the stage while the last exhibit is still shown, which stays if this fails. */
  build(stage: Stage, values: Values<Of>, visit: Visit): Showing<Of> | Promise<Showing<Of>>;
}

/** An exhibit that has been built. */
export interface Showing<Of extends Settings = Settings> {
  /** Brings the scenes up to date with the settings. */
  update(values: Values<Of>): void;
  /** Runs when the picture has come to rest, and gives a line for each side. `signal` fires if it moves again. */
  measure(values: Values<Of>, signal: AbortSignal): string[] | Promise<string[]>;
  /** In place of the exhibit's, where that depends on what was built. */
  code?(values: Values<Of>): string;
  /** Runs once it is on the page, where the picture has its size. */
  onShown?(): void;
  /** What its link holds beside the settings and the camera. */
  link?(): LinkEntries;
  /** Controls of its own, for the places that the page has for them. */
  readonly panels?: Readonly<Record<"toolbar" | "parts" | "report", readonly Node[]>>;
}

/** Checks an exhibit against its own settings. */
export function exhibit<Of extends Settings>(definition: Exhibit<Of>): Exhibit {
  return definition;
}
