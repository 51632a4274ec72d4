import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { cubeFile, read, StepWriter } from "../step.fixtures.js";
import { Scanner } from "./scanner.js";

const step = new StepWriter({ length: "inch" });
const cube = step.cube({ size: 2.5, origin: [-1, 0.125, 1e-3], name: "it''s; (a) /* cube */ #1=" });
step.product("part", [cube.solid]);
step.paint(cube.solid, [0.25, 0.5, 1]);
const TEXT = step.text;

const withLines = (change) => TEXT.replace(step.lines.join("\n"), () => change(step.lines).join("\n"));
const outsideStrings = (change) =>
  TEXT.replace(/'[^']*'|[^']+/g, (piece) => (piece[0] === "'" ? piece : change(piece)));
const withoutIds = (model) => JSON.stringify(model).replace(/"#\d+"/g, '"#"');

test.each([
  ["with a byte-order mark", `\ufeff${TEXT}`],
  ["in UTF-16", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
  ["in big-endian UTF-16 without a mark", Buffer.from(TEXT, "utf16le").swap16()],
  ["with CRLF", TEXT.replaceAll("\n", "\r\n")],
  ["on one line", TEXT.replaceAll("\n", "")],
  ["with a line break after every character", TEXT.replace(/./g, "$&\r\n")],
  ["in lower case", outsideStrings((piece) => piece.toLowerCase())],
  ["with blanks around every mark", outsideStrings((piece) => piece.replace(/[(),;=]/g, " \t$& "))],
  ["with comments around every mark", outsideStrings((piece) => piece.replace(/[(),;=]/g, "/*';)*/$&/**/"))],
  ["with comments that are broken across lines", TEXT.replaceAll(";\n", ";/\n* ' *\n/")],
  ["after a comment", `/* made by\n someone */\n${TEXT}`],
  ["backward", withLines((lines) => lines.toReversed())],
  [
    "with huge, sparse ids",
    outsideStrings((piece) => piece.replace(/#(\d+)/g, (_, id) => `#${id * 2 ** 33}`)),
  ],
  ["with zeros before ids", outsideStrings((piece) => piece.replaceAll("=", "= ").replace(/\n#/g, "\n#000"))],
  ["in two named sections", withLines((lines) => lines.toSpliced(40, 0, "ENDSEC;DATA('two',('SCHEMA'));"))],
  [
    "with the sections of the third edition",
    TEXT.replace("DATA;", "ANCHOR;<a>=#1;ENDSEC;DATA;") + "SIGNATURE YWJj ENDSEC;",
  ],
  [
    "with entities that it does not know",
    withLines((lines) => [...lines, '#9998=!MINE("0F",(.A.),$);#9999=(A()B(1));']),
  ],
  [
    "with thousands of tiny entities",
    withLines((lines) => [...lines, ...Array.from({ length: 9000 }, (_, k) => `#${1000 + k}=A();`)]),
  ],
  ["with a semicolon missing, and one too many", TEXT.replace(/;(?=\n#20=)/, "").replace("#30=", ";#30=")],
  ["without its last line", TEXT.replace("END-ISO-10303-21;", "")],
  ["with padding", `${TEXT}\u001a\0\0`],
  [
    "with faces as complex instances",
    TEXT.replace(
      /ADVANCED_FACE\('NONE',(\(.*\)),(.*)\)/g,
      "(ADVANCED_FACE()FACE($1)FACE_SURFACE($2)GEOMETRIC_REPRESENTATION_ITEM()REPRESENTATION_ITEM(''))",
    ),
  ],
])("a file is read the same %s", async (_, content) => {
  const model = await read(content);
  expect(model.bodies[0].name).toBe("it's; (a) /* cube */ #1=");
  expect(withoutIds(model)).toBe(withoutIds(await read(TEXT)));
});

test.each([
  [String.raw`\X\E9t\X\e9`, "été"],
  [String.raw`\X2\043404350442\X0\ 1`, "дет 1"],
  [String.raw`\X2\D83DDE00\X0\\X4\0001F600\X0\.`, "😀😀."],
  [String.raw`\S\Dpfel \PE\\S\4`, "Äpfel Д"],
  [String.raw`a\S\'`, "a§"],
  [String.raw`''a'',''b'')`, "'a','b')"],
  [String.raw`a\\X\\41`, String.raw`a\X\41`],
  [String.raw`C:\parts\a`, String.raw`C:\parts\a`],
  ["Bob's part", "Bob's part"],
  ["2' pipe, 3'/4", "2' pipe, 3'/4"],
  ["bro\r\nken \\X2\\00\nE9\\X0\\", "broken é"],
  ["齿轮", "齿轮"],
])("the string %s is %s", async (written, name) => {
  expect((await cubeFile(written).read()).root.name).toBe(name);
});

test("a string that is not UTF-8 is taken as Western", async () => {
  expect((await read(Buffer.from(cubeFile("Gehäuse").text, "latin1"))).root.name).toBe("Gehäuse");
});

describe("a real", () => {
  const parse = (text) => new Scanner(Buffer.from(text)).number();

  test.each([
    ["1.", 1],
    ["+.5", 0.5],
    ["-12", -12],
    ["1.E-3", 0.001],
    ["25.4d+000", 25.4],
    ["1E3", 1000],
    ["0.E999", 0],
    ["1.E-999", 0],
    ["1.000000000000000000000000000000", 1],
    ["-", Number.NaN],
    ["0.E", Number.NaN],
  ])("written %s is %d", (text, value) => expect(parse(text)).toBe(value));

  test("of up to fifteen digits is exact, and a longer one is within four bits", () => {
    const sizes = fc.double({ min: 1e-6, max: 1e9, noNaN: true });
    const property = fc.property(sizes, fc.integer({ min: 0, max: 24 }), (value, decimals) => {
      const text = value.toExponential(decimals);
      expect(Math.abs(parse(text) / Number(text) - 1)).toBeLessThanOrEqual(
        decimals < 15 ? 0 : 4 * Number.EPSILON,
      );
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

test("a file that is cut short anywhere in its sections is refused", async () => {
  const codes = new Set();
  for (let length = 14; length < TEXT.lastIndexOf("ENDSEC;") + 7; length += length < 300 ? 1 : 23)
    codes.add(await read(TEXT.slice(0, length)).catch(({ code }) => code));
  expect(codes).toEqual(new Set(["truncated-file"]));
});

test.each([
  [TEXT.replace("#3=", "öps\u001b #3="), "malformed-file", 'a.stp, line 9: "öps\\u{1b} #3='],
  [TEXT.replace("#3=", "#3 ").replaceAll("\n", "\r"), "malformed-file", "a.stp, line 9: "],
  [TEXT.replace("#3=", "#3=&SCOPE "), "malformed-file", "where the attributes of #3 should be"],
  ["ISO-10303-21;HEADER;ENDSEC;END-ISO-10303-21;", "malformed-file", "the file has no DATA section"],
  [
    withLines((lines) => [`#9999=A${"(".repeat(257)}${")".repeat(257)};`, ...lines]),
    "limit-exceeded",
    "line 7: lists nest",
  ],
])("an unreadable file gets its code, cause and line: %#", async (text, code, message) => {
  await expect(read(text)).rejects.toMatchObject({ code, message: expect.stringContaining(message) });
});

test("maxDepth moves the limit on lists", async () => {
  const text = withLines((lines) => [`#9999=A${"(".repeat(9000)}${")".repeat(9000)};`, ...lines]);
  expect((await read(text, { maxDepth: 9000 })).bodies).toHaveLength(1);
  await expect(read(text, { maxDepth: 0 })).rejects.toThrow("maxDepth must be a whole number of at least 1");
});

test("an id that is defined twice is a problem, and keeps its first meaning", async () => {
  const model = await read(
    withLines((lines) => [...lines, `${cube.solid}=MANIFOLD_SOLID_BREP('again',#1);`]),
  );
  expect(model.bodies[0].faces).toHaveLength(6);
  expect(model.problems).toMatchObject([{ kind: "invalid-entity", where: `a.stp, ${cube.solid}` }]);
});

test("whatever is changed in a file, it gives a model or a coded error, and loses no face unannounced", async () => {
  const replacements = [
    "",
    "$",
    "*",
    "#1",
    "#40",
    "#99999",
    "(",
    ")",
    "()",
    "'",
    ",",
    "-1",
    "1.E999",
    ".F.",
    "A(",
    ";",
  ];
  const tokens = TEXT.match(/#\d+|[\w.-]+|[^]/g);
  const edit = fc.tuple(fc.integer({ min: 40, max: tokens.length - 1 }), fc.constantFrom(...replacements));
  const property = fc.asyncProperty(edit, async ([at, replacement]) => {
    const outcome = await read(tokens.with(at, replacement).join("")).catch((error) => error);
    if (outcome instanceof Error) expect(outcome.name).toBe("BurinError");
    else if (outcome.problems.length === 0) expect(outcome.bodies[0].faces).toHaveLength(6);
  });
  await fc.assert(property, { seed: 1, numRuns: 400 });
});
