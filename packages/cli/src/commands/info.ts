import { basename } from "node:path";
import { tessellateAsync } from "@burin/patches/core";
import { openModel } from "../files/open-model.js";
import { diagonalOf, type Facts, factsOf } from "../measure/facts.js";
import { counted, describeProblem, print, printJson } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";
import type { Command } from "./command.js";

/** At this angle, the chords of a circle miss 0.17% of its area at most. */
const ANGLE = 0.1;
const TOLERANCE_BY_DIAGONAL = 1e-4;

export const info: Command = {
  name: "info",
  usage: "burin info FILE [--json]",
  about: "Prints a model's bodies, faces, bounds, area and volume, whether it is closed, and its problems.",
  flags: [{ name: "json", about: "Print one JSON object, which also lists every body" }],

  async run({ file, flags }) {
    const { model } = await openModel(file);
    const rough = await withProgress("Sizing", (onProgress) =>
      tessellateAsync(model, { angle: 1, onProgress }),
    );
    const tolerance = TOLERANCE_BY_DIAGONAL * diagonalOf(rough.meshes) || undefined;
    const tessellation = await withProgress("Meshing", (onProgress) =>
      tessellateAsync(model, { tolerance, angle: ANGLE, onProgress }),
    );
    const facts = await withProgress("Measuring", async () => factsOf(model, tessellation));
    await (flags.has("json") ? printJson({ file, ...facts }) : print([basename(file), ...describe(facts)]));
  },
};

function describe({ unit, bodies, faces, bounds, area, volume, closed, parts, problems }: Facts): string[] {
  const inUnit = (text: string, power = ""): string => (unit ? `${text} ${unit}${power}` : text);
  const size = bounds ? bounds.max.map((value, axis) => value - bounds.min[axis]) : [];
  // Digits far below the model's size are noise, and those above it matter however many they are.
  const decimals = Math.min(20, Math.max(0, 4 - Math.floor(Math.log10(Math.max(...size, 0) || 1))));
  const lengths = (values: readonly number[]): number[] =>
    values.map((value) => Number(value.toFixed(decimals)));
  const corner = (point: readonly number[]): string => `(${lengths(point).join(", ")})`;
  const placed = (kind: string): number =>
    parts.reduce((sum, part) => sum + (part.kind === kind ? part.placements : 0), 0);
  const open = parts.filter((part) => !part.closed && part.kind !== "wire");
  const distinct = parts.filter(({ kind }) => kind !== "wire").length;

  const rows = {
    Bodies: `${bodies} (${counted(placed("solid"), "solid")}, ${counted(placed("sheet"), "sheet")}; ${distinct} distinct)`,
    ...(placed("wire") > 0 && { Wires: placed("wire") }),
    Faces: faces,
    Bounds: bounds ? inUnit(`${corner(bounds.min)} to ${corner(bounds.max)}`) : "none",
    Size: bounds ? inUnit(lengths(size).join(" × ")) : "none",
    Area: inUnit(significant(area), "²"),
    Volume: volume === null ? "none" : inUnit(significant(volume), "³"),
    Closed: closed ? "yes" : "no",
  };
  return [
    ...Object.entries(rows).map(([label, value]) => `  ${label.padEnd(10)}${value}`),
    ...open.map(({ name, kind }) => `    open ${kind}: ${name}`),
    `  ${"Problems".padEnd(10)}${problems.length || "none"}`,
    ...problems.map((problem) => `    ${describeProblem(problem)}`),
  ];
}

function significant(value: number): string {
  return String(Number(value.toPrecision(4)));
}
