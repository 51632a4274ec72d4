import { tessellate } from "@burin/patches/core";
import { describe, expect, test } from "vitest";
import { readModel } from "./index.js";

/** A dome over the unit square, as rows of growing y. */
const POINTS = Array.from({ length: 16 }, (_, k) => [
  k % 4,
  Math.floor(k / 4),
  [5, 6, 9, 10].includes(k) ? 1.5 : 0,
]);
const NUMBERS = POINTS.map((_, k) => k + 1);
const BPT = `1\n3 3\n${POINTS.map((point) => point.join(" ")).join("\n")}\n`;
const NEWELL = `1\n${NUMBERS.join()}\n16\n${POINTS.join("\n")}\n`;

const read = (content, options) =>
  readModel(typeof content === "string" ? Buffer.from(content) : content, options);
const surfacesOf = (model) =>
  model.bodies[0].faces.map(({ surface }) => ({ ...surface, points: [...surface.points] }));

describe.each([
  [".bpt", BPT],
  ["Newell's format", NEWELL],
])("%s", (_, text) => {
  test.each([
    ["as it is", text],
    ["with a byte-order mark", `\ufeff${text}`],
    ["in UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["in big-endian UTF-16 without a mark", Buffer.from(text, "utf16le").swap16()],
    ["with CRLF", text.replaceAll("\n", "\r\n")],
    ["with CR", text.replaceAll("\n", "\r")],
    ["on one line", text.replaceAll("\n", " ")],
    ["with a number on each line", text.replace(/[ ,]/g, "\n")],
    [
      "with blank lines, tabs and trailing spaces",
      `\n\n${text.replace(/[ ,]/g, "\t").replaceAll("\n", "  \n\n")}`,
    ],
    ["with comments in Latin-1", Buffer.from(`# Bézier\n${text.replaceAll("\n", " # 1, 2\n")}`, "latin1")],
    ["with Fortran's exponents", text.replaceAll("1.5", "+.15D1")],
    ["with padding", `${text}\u001a\0\0\0`],
    ["as a view into a larger buffer", new DataView(new TextEncoder().encode(`xx${text}`).buffer, 2)],
    ["as an ArrayBuffer", new TextEncoder().encode(text).buffer],
  ])("is read %s, whatever its name", async (__, content) => {
    const model = await read(content, { fileName: "parts/dome.dat" });
    expect(surfacesOf(model)).toEqual([{ type: "bezier", degreeU: 3, degreeV: 3, points: POINTS.flat() }]);
    expect([model.root.name, model.unit, model.problems]).toEqual(["dome", undefined, []]);
  });

  test("cut short anywhere before its last number is refused", async () => {
    const lengths = Array.from({ length: text.length - 3 }, (__, k) => k + 1);
    const codes = await Promise.all(
      lengths.map((length) => read(text.slice(0, length)).catch(({ code }) => code)),
    );
    expect(new Set(codes)).toEqual(new Set(["truncated-file"]));
  });
});

test("a .bpt patch of degrees m and n has m + 1 rows of n + 1 points", async () => {
  const [surface] = surfacesOf(await read("1\n1 2\n0 0 0\n1 0 1\n2 0 0\n0 1 0\n1 1 1\n2 1 0"));
  expect(surface).toMatchObject({ degreeU: 2, degreeV: 1 });
});

test("patches face outward whichever way the file runs", async () => {
  const mirrored = NEWELL.replace(
    NUMBERS.join(),
    NUMBERS.map((_, k) => 4 * Math.floor(k / 4) + 4 - (k % 4)).join(),
  );
  for (const model of await Promise.all([read(NEWELL), read(mirrored)])) {
    expect(tessellate(model).meshes[0].normals.filter((z, k) => k % 3 === 2 && z <= 0)).toHaveLength(0);
  }
});

test("a patch that names a missing vertex is a problem, and the others load", async () => {
  const model = await read(NEWELL.replace("1\n", `2\n${NUMBERS.with(3, 17).join()}\n`), {
    fileName: "a.newell",
  });
  expect(model.bodies[0].faces.map(({ name }) => name)).toEqual(["patch 2"]);
  expect(model.problems).toEqual([
    {
      kind: "invalid-face",
      where: "patch 1",
      message: "a.newell, line 2: vertex 17 is not one of the file's 1 to 16.",
    },
  ]);
});

test.each([
  ["", "empty-file", "a.bpt: it is empty."],
  [" \r\n", "empty-file", "a.bpt: it is empty."],
  ["\nDear all,\n", "unknown-format", 'a.bpt: it starts with "Dear all,"'],
  ["\u001b[2J", "unknown-format", 'it starts with "\\u{1b}[2J"'],
  ["0", "malformed-file", "a.bpt, line 1: the count of patches must be a whole number of at least 1"],
  ["999999999999\n3 3\n0 0 0", "truncated-file", "too short for the 999999999999 patches"],
  [
    BPT.replace("3 3", "99999 99999"),
    "truncated-file",
    "line 2: the rest of the file is too short for the 10000000000 points of patch 1",
  ],
  [
    BPT.replace("1.5", "1.5x"),
    "malformed-file",
    'a.bpt, line 8: a coordinate of patch 1 must be a finite number, but is "1.5x".',
  ],
  [BPT.replace("1.5", "1e999"), "malformed-file", "line 8"],
  [BPT.replace("1.5", "0x1"), "malformed-file", "line 8"],
  [`${BPT}3 3`, "malformed-file", 'line 19: "3" follows the last of the 1 patches'],
])("an unreadable file gets its code, cause and place: %#", async (text, code, message) => {
  await expect(read(text, { fileName: "a.bpt" })).rejects.toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
});

test("wrong arguments and files past maxBytes are refused", async () => {
  await expect(readModel(BPT)).rejects.toThrow("bytes must be an ArrayBuffer or a view of one");
  await expect(read(BPT, { onProgress: 1 })).rejects.toThrow("onProgress must be a function, but is 1.");
  await expect(read(BPT, { maxBytes: 10 })).rejects.toMatchObject({ code: "limit-exceeded" });
});

describe("a long file", () => {
  const text = `40000\n${BPT.slice(2).repeat(40_000)}`;

  test("reports progress that rises from 0 to 1", async () => {
    const shares = [];
    await read(text, { onProgress: (share) => shares.push(share) });
    expect([shares[0], shares.at(-1), shares.length > 2]).toEqual([0, 1, true]);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
  });

  test("can be cancelled while it is read", async () => {
    const controller = new AbortController();
    const reading = read(text, { signal: controller.signal });
    setTimeout(() => controller.abort("enough"));
    await expect(reading).rejects.toMatchObject({ code: "cancelled", cause: "enough" });
  });
});
