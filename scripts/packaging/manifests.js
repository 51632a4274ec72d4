// The manifests in the workspace lead to the sources, and are private. These are the ones that ship.

import { assets, entries, rootManifest } from "./workspace.js";

const { version, license, engines } = rootManifest;

/** A package has the files that the root package has in its folder, at the same paths. */
export function shippedManifest({ folder, manifest }) {
  const { private: _private, devDependencies: _development, dependencies = {}, ...kept } = manifest;
  const isOwn = (path) => path.includes(`dist/${folder}/`);
  const exported = [...entries, ...assets].filter((entry) => entry.manifest === manifest);
  const commands = Object.entries(rootManifest.bin).filter(([, path]) => isOwn(path));
  const effects = rootManifest.sideEffects.filter(isOwn);
  return {
    ...kept,
    version,
    license,
    engines,
    keywords: rootManifest.keywords,
    repository: rootManifest.repository,
    files: ["dist"],
    bin: commands.length > 0 ? Object.fromEntries(commands) : undefined,
    exports: {
      ...Object.fromEntries(exported.map(({ key, built }) => [key, `./dist/${built}`])),
      "./package.json": "./package.json",
    },
    sideEffects: effects.length > 0 && effects,
    // The packages meet in foundation's state, of which a page must have one copy.
    dependencies: Object.fromEntries(
      Object.entries(dependencies).map(([name, range]) => [
        name,
        range.startsWith("workspace:") ? version : range,
      ]),
    ),
    publishConfig: { access: "public" },
  };
}

export function shippedRootManifest() {
  const { scripts: _scripts, devDependencies: _development, ...kept } = rootManifest;
  return kept;
}
