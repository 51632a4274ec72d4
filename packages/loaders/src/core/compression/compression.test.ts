import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { cubeFile, read } from "../step/step.fixtures.js";

const CUBE = Buffer.from(cubeFile().text);
const GZIP = gzipSync(CUBE);
const STORED = Buffer.from(zipSync({ "cube.step": CUBE }, { level: 0 }));

/** One square, as Python's zipfile writes it to a pipe with 64-bit sizes. */
const STREAMED = Buffer.from(
  "UEsDBC0ACAAIAAAAIQAAAAAA//////////8FABQAYS5icHQBABAAAAAAAAAAAAAAAAAAAAAAADNUMARCAzBEpsGiAFBLBwiK+p+O" +
    "DAAAAAAAAAAdAAAAAAAAAFBLAQItAy0ACAAIAAAAIQCK+p+O//////////8FABQAAAAAAAAAAACAAQAAAABhLmJwdAEAEAAdAAAA" +
    "AAAAAAwAAAAAAAAAUEsGBiwAAAAAAAAALQAtAAAAAAAAAAAAAQAAAAAAAAABAAAAAAAAAEcAAAAAAAAAWwAAAAAAAABQSwYHAAAA" +
    "AKIAAAAAAAAAAQAAAFBLBQYAAAAAAQABAEcAAABbAAAAAAA=",
  "base64",
);

test.each([
  ["gzip", GZIP],
  ["gzip of two members", Buffer.concat([gzipSync(CUBE.subarray(0, 999)), gzipSync(CUBE.subarray(999))])],
  [
    "gzip that holds more than its last member declares",
    Buffer.concat([GZIP, gzipSync(Buffer.alloc(2e7, " ")), gzipSync(" ")]),
  ],
  ["ZIP", zipSync({ "read me.txt": Buffer.from("hello"), "folder/Cube.STP": CUBE })],
  ["ZIP, under any name", zipSync({ cube: CUBE, "__MACOSX/._cube.stp": GZIP })],
  ["ZIP without compression", STORED],
  ["ZIP with padding", Buffer.concat([STORED, Buffer.alloc(512)])],
])("a file in %s gives the same model", async (_, bytes) =>
  expect(await read(bytes)).toEqual(await read(CUBE)),
);

test("a ZIP archive may have its sizes after its data, and in 64 bits", async () => {
  expect((await read(STREAMED)).bodies[0].faces).toHaveLength(1);
});

test.each([
  [GZIP.subarray(0, 5), "truncated-file"],
  [GZIP.subarray(0, 500), "truncated-file"],
  [GZIP.with(GZIP.length - 8, ~GZIP.at(-8)), "malformed-file"],
  [gzipSync(""), "empty-file"],
  [zipSync({ "a.txt": CUBE, "b.txt": CUBE }), "unknown-format"],
  [zipSync({ "a.stp": CUBE, "b.stp": CUBE }), "unknown-format"],
  [STORED.with(STORED.lastIndexOf("PK\x01\x02") + 8, 1), "unknown-format"],
  [STORED.subarray(0, 500), "truncated-file"],
  [STORED.with(STORED.indexOf("1.,"), 50), "malformed-file"],
])("a damaged file gets its code: %#", async (bytes, code) => {
  await expect(read(bytes)).rejects.toMatchObject({ code });
});

test("a large gzip file that is cut short is not refused for the size that its last bytes spell", async () => {
  const cut = gzipSync(Buffer.alloc(5e6), { level: 0 }).subarray(0, 4.5e6);
  cut.writeUInt32LE(4e9, cut.length - 4);
  await expect(read(cut)).rejects.toMatchObject({ code: "truncated-file" });
});

test("maxBytes counts what a file inflates to, whatever it declares", async () => {
  const large = gzipSync(Buffer.alloc(2e6, " "));
  large.writeUInt32LE(1, large.length - 4);
  await expect(read(large, { maxBytes: 1e6 })).rejects.toMatchObject({ code: "limit-exceeded" });
  await expect(read(STORED, { maxBytes: CUBE.length - 1 })).rejects.toMatchObject({ code: "limit-exceeded" });
  expect((await read(GZIP, { maxBytes: CUBE.length })).bodies).toHaveLength(1);
});
