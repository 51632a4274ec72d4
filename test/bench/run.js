// npm run bench -- [NAME…] [--only TEXT] [--rounds N]
//
// A Node benchmark is node/NAME.bench.ts. It is bundled and run in a process of its own, as a user's code would be.
// A browser benchmark is NAME.bench.ts, and runs under Vitest.

import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { compileAssembly } from "../../scripts/compile-assembly.js";

const here = import.meta.dirname;
const root = join(here, "../..");
const namesIn = (folder) => readdirSync(folder).flatMap((file) => /^(.*)\.bench\.ts$/.exec(file)?.[1] ?? []);
const inNode = namesIn(join(here, "node"));
const known = [...inNode, ...namesIn(here)];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: "string", default: "" }, rounds: { type: "string", default: "5" } },
});
if (!positionals.every((name) => known.includes(name)) || !/^[1-9]\d*$/.test(values.rounds)) {
  console.error(`Usage: npm run bench -- [${known.join(" | ")}]… [--only TEXT] [--rounds N]`);
  process.exit(2);
}

function node(...args) {
  const env = { ...process.env, BENCH_ONLY: values.only, BENCH_ROUNDS: values.rounds };
  if (spawnSync(process.execPath, args, { cwd: root, env, stdio: "inherit" }).status !== 0)
    process.exitCode = 1;
}

await build({
  entryPoints: [join(here, "node/*.bench.ts"), join(here, "node/measure-file.ts")],
  outdir: join(here, "dist"),
  bundle: true,
  format: "esm",
  platform: "node",
  target: "node20",
  plugins: [
    {
      name: "compile-assembly",
      setup: (bundler) =>
        bundler.onLoad({ filter: /compiled\.ts$/ }, async ({ path }) => ({
          contents: await compileAssembly().load(path),
        })),
    },
  ],
  external: ["occt-import-js", "three"],
});
for (const name of positionals.length > 0 ? positionals : known) {
  console.log(`\n# ${name}\n`);
  if (inNode.includes(name)) {
    node(join(here, "dist", `${name}.bench.js`));
    continue;
  }
  node("scripts/install-browser.js");
  const options = ["--config", join(here, "vitest.config.js"), "--testNamePattern", values.only];
  node("node_modules/vitest/vitest.mjs", "run", ...options, `${name}.bench`);
}
