import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";

export const checkout = join(import.meta.dirname, "../..");

export const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

/** npm passes the settings of the outer `npm test` down in these, among them the folder of its project. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_ENV)/.test(name),
  ),
);

/** Gives what the command prints. */
export async function run(cwd, command, ...args) {
  const { stdout } = await promisify(execFile)(command, args, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return stdout;
}

/** A user's new project, with the files of a folder in end-to-end. */
export function createProject(folder, template) {
  mkdirSync(folder);
  cpSync(join(checkout, "test/end-to-end", template), folder, { recursive: true });
  writeFileSync(
    join(folder, "package.json"),
    JSON.stringify({ name: "consumer", private: true, type: "module" }),
  );
}

export const install = (project, ...what) =>
  run(project, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...what);
