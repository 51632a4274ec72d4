// What the workspace holds, read from its manifests, so that a new package needs no line in any script.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix, resolve } from "node:path";

export const root = resolve(import.meta.dirname, "../..");

function readManifest(folder) {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
}

export const rootManifest = readManifest(root);

/** Each package's `folder` under packages/, and its `manifest`. */
export const packages = readdirSync(join(root, "packages"))
  .filter((folder) => existsSync(join(root, "packages", folder, "package.json")))
  .toSorted()
  .map((folder) => ({ folder, manifest: readManifest(join(root, "packages", folder)) }));

/**
 * Every file that a package exports. One that the root package also offers, under the name `subpath`, is public.
 * `built` is its path within dist/.
 */
const exported = packages.flatMap(({ folder, manifest }) =>
  Object.entries(manifest.exports ?? {}).map(([key, source]) => ({
    manifest,
    key,
    specifier: posix.join(manifest.name, key),
    subpath: key === "./internal" ? undefined : posix.join(rootManifest.name, folder, key),
    built: posix.join(folder, source).replace(/\.tsx?$/, ".js"),
  })),
);

export const entries = exported.filter(({ built }) => built.endsWith(".js"));

/** The exported files that are no modules, and ship as they are. */
export const assets = exported.filter((file) => !entries.includes(file));

export const publicEntries = entries.filter(({ subpath }) => subpath);

/** The source of a file in dist/. */
export function sourceOf(built) {
  const source = join(root, "packages", built.replace(/\.js$/, ".ts"));
  return existsSync(source) ? source : `${source}x`;
}

/** The package that a specifier leads into, if it is a bare one. */
export function packageOf(specifier) {
  return /^(?:@[^/]+\/)?\w[^/:]*(?=\/|$)/.exec(specifier)?.[0];
}
