import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { readModel } from "./index.js";

const COMPOUND = "\u00d0\u00cf\u0011\u00e0\u00a1\u00b1\u001a\u00e1\0\0\0\0";

test.each([
  ["an HTML page", "\n<!DOCTYPE html>\n<html><body>404</body></html>"],
  ["an HTML page", '<?xml version="1.0"?>\n<!-- sorry -->\n<HTML lang="en">'],
  ["a Git LFS pointer", "version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n"],
  ["a Parasolid file", "**ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz****\n**PARASOLID !"],
  ["a Parasolid file", "T51 : TRANSMIT FILE created by modeller version 1200123"],
  ["an ACIS file", "700 0 1 0 \n@8 Modeller @11 ACIS 7.0 NT @24 Mon Apr 09 16:44:18 2001\n1 1e-06 1e-10"],
  ["an ACIS file", "106 12 1 0\r\nbody $-1 $1 $-1 $-1 #"],
  ["an ACIS file", "ACIS BinaryFile\u00bc\u0002\0\0"],
  ["a SolidWorks file", COMPOUND + Buffer.from("SolidWorks Information", "utf16le").toString("latin1")],
  ["a SolidWorks, Inventor or Solid Edge file", COMPOUND],
  ["an IFC file", "ISO-10303-21;\nHEADER;\nFILE_NAME('Haus #2');\nFILE_SCHEMA (('IFC2X3'));\nENDSEC;\nDATA;"],
  ["an IFC file", '<?xml version="1.0"?>\n<ifcXML xmlns="urn:ifc">'],
])("%s is called that, whatever its name and compression: %#", async (kind, text) => {
  const bytes = Buffer.from(text, "latin1");
  for (const file of [bytes, gzipSync(bytes)]) {
    await expect(readModel(file, { fileName: "a.stp" })).rejects.toMatchObject({
      code: "unknown-format",
      where: "a.stp",
      message: expect.stringContaining(`it is ${kind}`),
    });
  }
});

test("a format without a signature is named by its extension, but only if nothing reads the file", async () => {
  const options = { fileName: "bracket.SLDPRT" };
  await expect(readModel(Buffer.from("9f3c71aa00000004", "hex"), options)).rejects.toThrow(
    "a SolidWorks file",
  );
  expect((await readModel(Buffer.from("1 1 1 0 0 0 1 0 0 0 1 0 1 1 0"), options)).bodies).toHaveLength(1);
});
