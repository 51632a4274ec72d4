import { BurinError, printable, type Rgba, type Work } from "@burin/foundation/core";
import { pathUnder } from "../paths.js";
import { asBytes, type Reading } from "../reading.js";
import { parseDecimal, trimText } from "../text.js";
import { unpack } from "../unpack.js";
import type { ObjFile } from "./elements.js";
import { nameIn, statementsIn } from "./statements.js";

/** The colours in the libraries that a file names, by their materials. A library that cannot be had is a problem. */
export async function readMaterials(file: ObjFile, reading: Reading): Promise<Map<string, Rgba>> {
  const colors = new Map<string, Rgba>();
  if (!file.elements.some(({ attributes }) => attributes.material)) return colors;
  // One statement may name several, but names have blanks too.
  const lines = new Map(
    file.libraries.flatMap(({ name, line }) =>
      name.split(/(?<=\.mtl)\s+/i).map((one) => [one, line] as const),
    ),
  );
  for (const [name, line] of lines) {
    // oxlint-disable-next-line no-await-in-loop -- a later library overrules an earlier one
    const failure = await readLibrary(name, reading, colors);
    const message = `The materials in "${printable(name)}" are left out: ${failure}`;
    if (failure) file.problems.push({ kind: "missing-file", message, where: file.where(line) });
  }
  return colors;
}

/** Gives the reason if it cannot. */
async function readLibrary(
  name: string,
  reading: Reading,
  colors: Map<string, Rgba>,
): Promise<string | undefined> {
  const { resolve } = reading;
  const path = pathUnder("", name);
  if (path === undefined) return "it is not under the folder of the file that names it.";
  if (!resolve) return "readModel was given no resolve function.";
  try {
    const answer = await reading.wait(Promise.resolve(path).then(resolve));
    if (!answer) return "it was not found.";
    const { bytes } = await unpack(
      asBytes("What resolve gives", answer),
      printable(path),
      reading,
      reading.stretch(0, 0),
    );
    await reading.run(readColors(trimText(bytes), printable(path), colors));
    return undefined;
  } catch (error) {
    if (error instanceof BurinError && (error.code === "cancelled" || error.code === "limit-exceeded"))
      throw error;
    return printable(error instanceof Error ? error.message : String(error));
  }
}

function* readColors(bytes: Uint8Array, fileName: string, colors: Map<string, Rgba>): Work<void> {
  let color: [number, number, number, number] = [0, 0, 0, 1];
  let name = "";
  for (const statement of statementsIn(bytes, fileName)) {
    const { keyword, words } = statement;
    const [first, second = first, third = first] = words.map((word) =>
      Math.min(1, Math.max(0, parseDecimal(word))),
    );
    if (keyword === "newmtl") [name, color] = [nameIn(statement), [0, 0, 0, 1]];
    else if (!Number.isFinite(first + second + third)) continue;
    if (keyword === "d" || keyword === "tr") color[3] = keyword === "d" ? first : 1 - first;
    if (keyword === "kd") colors.set(name, Object.assign(color, [first, second, third]));
    yield;
  }
}
