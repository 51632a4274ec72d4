import type { FolderApi } from "tweakpane";
import type { Stage } from "./stage.js";

export interface Surroundings {
  readonly stage: Stage;
  readonly controls: FolderApi;
  /** Lists remarks under the controls, in place of the last ones. */
  readonly showNotes: (notes: readonly string[]) => void;
}

/** One page of the playground. Its settings outlive its scenes, so they carry over to the other back end. */
export interface Exhibit {
  readonly title: string;
  readonly summary: string;
  /** Of the left and the right pane. */
  readonly captions: readonly [string, string];
  /** Builds both scenes and the controls. Returns what brings the scenes up to date with the controls. */
  build(surroundings: Surroundings): (() => void) | Promise<() => void>;
}

/** For a list control: each value under its own name. */
export function choices(...values: readonly string[]): { options: Record<string, string> } {
  return { options: Object.fromEntries(values.map((value) => [value, value])) };
}
