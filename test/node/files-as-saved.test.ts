// Every text format, as editors, other systems and archives leave it.

import { gzipSync } from "node:zlib";
import { readModel } from "@burin/loaders/core";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { Iges } from "../../packages/loaders/src/core/iges/iges.fixtures.js";
import { SAMPLER } from "../../packages/loaders/src/core/obj/obj.fixtures.js";
import { cubeFile } from "../../packages/loaders/src/core/step/step.fixtures.js";

/** Each writes a file whose first body has this name, if the format has names. */
const FORMATS = {
  STEP: (name) => cubeFile(name).text,
  IGES(name) {
    const iges = new Iges();
    iges.group(iges.box([0, 0, 0], [1.5, 2, 3]), { name });
    return iges.text;
  },
  OBJ: (name) => SAMPLER.replace("o can", `o ${name}`),
  ".bpt": () => "1\n1 1\n0 0 0\n1.5E0 0 0\n0 1 0\n1 1 1\n",
};

const read = (content) => readModel(Buffer.from(content), { fileName: "part.txt" });
const wide = (text) => Buffer.from(text, "utf16le");

/** Letter case shows in names. */
const inLowerCase = (model) => JSON.parse(JSON.stringify(model).toLowerCase());

describe.each(Object.entries(FORMATS))("%s", (__, write) => {
  const text = write("42");

  test.each([
    ["with a byte-order mark", `\ufeff${text}`],
    ["in UTF-16", wide(`\ufeff${text}`)],
    ["in UTF-16 without a mark", wide(text)],
    ["in big-endian UTF-16", wide(`\ufeff${text}`).swap16()],
    ["in UTF-16 with padding", Buffer.concat([wide(`\ufeff${text}`), Buffer.alloc(7, 26)])],
    ["with CRLF", text.replaceAll("\n", "\r\n")],
    ["with CR", text.replaceAll("\n", "\r")],
    ["with CR, CR and LF", text.replaceAll("\n", "\r\r\n")],
    ["without its last line end", text.trimEnd()],
    ["after blank lines", `\r\n \t\n\n${text}`],
    ["with trailing blanks", text.replaceAll("\n", " \t \n")],
    ["with Ctrl-Z", `${text}\u001a`],
    ["with a block of NULs", text + "\0".repeat(512)],
    ["in lower case", text.toLowerCase()],
    ["in upper case", text.toUpperCase()],
    ["in gzip, with a mark", gzipSync(`\ufeff${text}`)],
    ["in a ZIP archive, in UTF-16", zipSync({ "folder/": new Uint8Array(), "folder/part": wide(text) })],
  ])("is the same %s", async (_, content) => {
    const [clean, saved] = [await read(text), await read(content)];
    expect([inLowerCase(saved), clean.problems]).toEqual([inLowerCase(clean), []]);
  });
});

describe.each(["STEP", "IGES", "OBJ"])("%s", (format) => {
  test.each([
    ["Gehäuse Ø8", "476568e4757365 20d838"],
    ["Gehäuse Ø8", "476568c3a4757365 20c39838"],
    ["部品表", "9594 9569 955c"],
    ["ボルト M6", "837b 838b 8367 204d36"],
  ])("has the name %s from its bytes: %#", async (name, hex) => {
    const bytes = Buffer.from(hex.replaceAll(" ", ""), "hex").toString("latin1");
    expect((await read(Buffer.from(FORMATS[format](bytes), "latin1"))).bodies[0].name).toBe(name);
  });
});
