// How time and memory grow from the largest STEP file to one that holds ten copies of it, each in a fresh process.

import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readModel } from "@burin/loaders/core";
import { tessellate } from "@burin/patches/core";
import { diagonalOf, filesOf } from "./models.js";
import { table, verdict } from "./report.js";
import { median, ROUNDS } from "./timing.js";

const COPIES = 10;
const MEGABYTE = 1e6;

const STRING_OR_NAME = /'[^']*'|#(\d+)/g;
const X_OF_POINT = /(?<=CARTESIAN_POINT\s*\(\s*'[^']*'\s*,\s*\()[^,()]+(?=,[^,()]+,)/g;

/** A STEP file with its entities repeated under new numbers. Each copy is moved by `step`, so none equals another. */
function repeated(text, copies, step) {
  const start = /\bDATA\s*;/.exec(text);
  const [from, to] = [start.index + start[0].length, text.lastIndexOf("ENDSEC")];
  const data = text.slice(from, to);
  let highest = 0;
  for (const [, id = 0] of data.matchAll(STRING_OR_NAME)) highest = Math.max(highest, Number(id));

  const copy = (k) =>
    data
      .replace(STRING_OR_NAME, (match, id) => (id ? `#${Number(id) + k * highest}` : match))
      .replace(X_OF_POINT, (x) => (Number(x.replace(/\s/g, "")) + k * step).toPrecision(15).toUpperCase());
  return (
    text.slice(0, to) + Array.from({ length: copies - 1 }, (_, k) => copy(k + 1)).join("") + text.slice(to)
  );
}

function measure(bytes, tolerance) {
  const folder = mkdtempSync(join(tmpdir(), "burin-bench-"));
  try {
    const path = join(folder, "model.step");
    writeFileSync(path, bytes);
    const args = [join(import.meta.dirname, "measure-file.js"), path, String(tolerance)];
    const runs = Array.from({ length: ROUNDS }, () => JSON.parse(execFileSync(process.execPath, args)));
    const [milliseconds, peakBytes] = ["milliseconds", "peakBytes"].map((key) =>
      median(runs.map((run) => run[key])),
    );
    return { size: bytes.length, triangles: runs[0].triangles, milliseconds, peakBytes };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const { name, bytes } = filesOf("step").reduce((most, file) =>
  file.bytes.length > most.bytes.length ? file : most,
);
const diagonal = diagonalOf(tessellate(await readModel(bytes)).meshes);
const copies = Buffer.from(repeated(bytes.toString("latin1"), COPIES, diagonal), "latin1");
const [one, many] = [bytes, copies].map((content) => measure(content, 1e-3 * diagonal));

const print = table(36, ["", "size, MB", "triangles", "time, ms", "peak, MB"]);
for (const [label, { size, triangles, milliseconds, peakBytes }] of [
  [name, one],
  [`${COPIES} copies`, many],
]) {
  print([
    label,
    (size / MEGABYTE).toFixed(1),
    triangles,
    milliseconds.toFixed(0),
    (peakBytes / MEGABYTE).toFixed(0),
  ]);
}
if (Math.abs(many.triangles / one.triangles / COPIES - 1) > 0.05)
  throw new Error("The copies were not all meshed.");

const shareOfAllowance = ({ peakBytes, size }) => peakBytes / (10 * size + 100 * MEGABYTE);
console.log();
verdict("Time over the original's", many.milliseconds / one.milliseconds, { most: 12 });
verdict("Peak memory over the original's", many.peakBytes / one.peakBytes, { most: 12 });
verdict("Peak memory of the original over 10 × its size + 100 MB", shareOfAllowance(one), { most: 1 });
verdict("Peak memory of the copies over 10 × their size + 100 MB", shareOfAllowance(many), { most: 1 });
