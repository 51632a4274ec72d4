// Builds once, and makes the tarballs of `burin` and of each `@burin/*` package, in release/ or the folder given.

import { execSync } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { compile } from "./packaging/compile.js";
import { link } from "./packaging/link.js";
import { shippedManifest, shippedRootManifest } from "./packaging/manifests.js";
import { bundleScript } from "./packaging/script-tag.js";
import { packages, root } from "./packaging/workspace.js";

const destination = resolve(process.argv[2] ?? join(root, "release"));
const dist = join(root, "dist");
const stage = join(root, "node_modules/.cache/burin/stage");

function stagePackage(name, manifest, home, built) {
  const folder = join(stage, name);
  cpSync(join(dist, built), join(folder, "dist", built), { recursive: true });
  cpSync(join(root, home, "README.md"), join(folder, "README.md"));
  cpSync(join(root, "LICENSE"), join(folder, "LICENSE"));
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(manifest, undefined, 2)}\n`);
}

rmSync(stage, { recursive: true, force: true });
await compile(dist);
for (const each of packages)
  stagePackage(each.folder, shippedManifest(each), `packages/${each.folder}`, each.folder);
link(dist);
await bundleScript(dist);
stagePackage("burin", shippedRootManifest(), ".", ".");

// Those of an earlier version must not be published along with these.
mkdirSync(destination, { recursive: true });
for (const name of readdirSync(destination))
  if (/^burin-.*\.tgz$/.test(name)) rmSync(join(destination, name));

const folders = readdirSync(stage).map((name) => `./${name}`);
execSync(`npm pack --loglevel warn ${folders.join(" ")}`, {
  cwd: stage,
  env: { ...process.env, npm_config_pack_destination: destination },
  stdio: "inherit",
});
rmSync(stage, { recursive: true });
