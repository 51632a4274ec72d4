import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { Failure } from "../failure.js";

/**
 * The real path of the file that a reference names under a folder, or undefined if there is none. It throws if the
 * path leads out of the folder at any step, as by a symbolic link.
 */
export function findUnder(folder: string, reference: string): string | undefined {
  const root = realpathSync(folder);
  let path = root;
  for (const wanted of reference.split("/")) {
    const name = existsSync(join(path, wanted)) ? wanted : inAnotherCase(path, wanted);
    if (name === undefined) return undefined;
    path = realpathSync(join(path, name));
    const within = relative(root, path);
    if (within.split(sep)[0] === ".." || isAbsolute(within))
      throw new Failure("it leads out of the model's folder.");
  }
  if (!statSync(path).isFile()) throw new Failure("it is not a regular file.");
  return path;
}

/** Assemblies are often written where case does not matter, and read where it does. */
function inAnotherCase(folder: string, wanted: string): string | undefined {
  const folded = (name: string): string => name.normalize().toLowerCase();
  const names = readdirSync(folder).filter((name) => folded(name) === folded(wanted));
  if (names.length > 1) throw new Failure(`it could be any of ${names.join(", ")}.`);
  return names.at(0);
}
