import { describe, expect, test } from "vitest";
import { readModel } from "../../read-model.js";
import { Iges } from "../iges.fixtures.js";

const NAME = "Stütze; 2, 3Habc, and a name that is too long for one card to hold it all";

function sample(options = {}, name = NAME) {
  const file = new Iges(options);
  file.group([file.line([0.5, -1.25, 0], [1250.5, 0, 0.001])], { name });
  return file;
}

const read = (text, encoding = "latin1") => readModel(Buffer.from(text, encoding), { fileName: "part.igs" });

const EXPECTED = {
  problems: [],
  bodies: [
    {
      name: NAME,
      edges: [{ curve: { curve: { origin: [0.5, -1.25, 0], direction: [1250, 1.25, 0.001] } } }],
    },
  ],
};

describe("the same model is read", () => {
  const { text, lines } = sample();
  test.each([
    ["as it is", text],
    ["with delimiters of its own", sample({ delimiters: "/#" }).text],
    ["with D exponents", sample({ real: (value) => value.toExponential().replace("e", "D") }).text],
    [
      "with d exponents, signs and blanks",
      sample({ real: (value) => ` ${value > 0 ? "+" : ""}${value * 100} d-2 ` }).text,
    ],
    ["with blank fields for zeros", text.replace("-1.25,0,", "-1.25, ,")],
    ["with a comment after a record", text.replace("0.001;      ", "0.001;4H,; x")],
    ["with carriage returns", lines.join("\r")],
    ["with no line ends", lines.join("")],
    ["with blank lines and trailing blanks", `\r\n \r\n${lines.join(" \t\r\n\r\n")}\u001a`],
    ["with tabs for the blanks of its parameters", text.replace(/([,;]) {8,}( {7}\dP)/g, "$1\t$2")],
    [
      "with section letters in lower case",
      lines.map((line) => line.slice(0, 72) + line.slice(72).toLowerCase()).join("\n"),
    ],
    ["without a start section", lines.slice(1).join("\n")],
    ["with too few cards counted", text.replace(/^( {5}406 {7}0 {7}0 {7})2/m, "$11")],
  ])("%s", async (name, variant) => {
    expect(variant === text).toBe(name === "as it is");
    expect(await read(variant)).toMatchObject(EXPECTED);
  });

  test.each([
    ["utf8", text],
    ["utf8", lines.join("")],
    ["utf16le", `\ufeff${text}`],
  ])("from %s, where columns and strings count characters", async (encoding, variant) => {
    expect(await read(variant, encoding)).toMatchObject(EXPECTED);
  });
});

test.each([
  ["UTF-8", Buffer.from("歯車 größer")],
  ["Shift-JIS", Buffer.from([0x8e, 0x95, 0x8e, 0xd4, 0x83, 0x5c])],
])("a name in %s may count its bytes", async (encoding, bytes) => {
  const { bodies } = await read(sample({}, bytes.toString("latin1")).text);
  expect(bodies[0].name).toBe(encoding === "UTF-8" ? "歯車 größer" : "歯車ソ");
});

describe("a damaged file is refused, with the line", () => {
  const { text, lines } = sample();
  const at = (line) => `part.igs, line ${line}`;
  test.each([
    ["cut at a line's end", lines.slice(0, 6).join("\n"), "truncated-file", at(7)],
    ["cut inside a line", text.slice(0, 6 * 81 + 30), "truncated-file", at(7)],
    ["with a line of something else", lines.toSpliced(4, 0, "<br>").join("\n"), "malformed-file", at(5)],
    [
      "with its sections out of order",
      lines.toSpliced(-1, 0, lines[3]).join("\n"),
      "malformed-file",
      at(lines.length),
    ],
    ["with half an entry", lines.toSpliced(3, 1).join("\n"), "malformed-file", at(8)],
    ["in the compressed form", `${"C".padStart(73)}      1\n${text}`, "unknown-format", at(1)],
  ])("%s", async (_, damaged, code, where) => {
    await expect(read(damaged)).rejects.toMatchObject({ code, where });
  });
});
