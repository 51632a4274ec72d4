import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { normalizePath } from "vite";
import { entries } from "./workspace.js";

/** What a compiled module or a declaration imports. A comment that shows an import starts otherwise. */
export const SPECIFIER =
  /(?<=^(?:import |(?:import|export|\}).* from |(?!\s*\/?[*/])[^`\n]*\bimport\())"([^"]+)"/gm;

/** The paths of the modules and declarations in a folder. */
export function modulesIn(folder) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.(?:js|d\.ts)$/.test(name))
    .map((name) => join(folder, name));
}

/** Makes one package of those in `dist`, by having them import each other by path. No line moves, so maps stay true. */
export function link(dist) {
  const targets = new Map(entries.map(({ specifier, built }) => [specifier, join(dist, built)]));
  for (const file of modulesIn(dist)) {
    const code = readFileSync(file, "utf8");
    const pathTo = (target) => normalizePath(relative(dirname(file), target)).replace(/^(?!\.\.)/, "./");
    const linked = code.replace(SPECIFIER, (quoted, specifier) =>
      targets.has(specifier) ? `"${pathTo(targets.get(specifier))}"` : quoted,
    );
    if (linked !== code) writeFileSync(file, linked);
  }
}
