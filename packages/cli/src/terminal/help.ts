import type { Command, Flag } from "../commands/command.js";

const FORMATS =
  "FILE is STEP, IGES, Rhino, free-form OBJ or Bézier patches. It may be compressed with gzip or ZIP.";

export function overview(commands: readonly Command[]): string[] {
  return [
    "Usage:",
    ...commands.flatMap(({ usage, about }) => [`  ${usage}`, `      ${about}`]),
    "  burin COMMAND --help",
    "  burin --version",
    "",
    FORMATS,
  ];
}

export function helpFor({ usage, about, flags }: Command): string[] {
  const labels = flags.map(labelOf);
  const width = Math.max(...labels.map(({ length }) => length));
  const rows = flags.map((flag, k) => `  ${labels[k].padEnd(width)}   ${flag.about}`);
  return [`Usage: ${usage}`, "", about, FORMATS, "", ...rows];
}

function labelOf({ name, short, value }: Flag): string {
  return [short && `-${short},`, `--${name}`, value].filter(Boolean).join(" ");
}
