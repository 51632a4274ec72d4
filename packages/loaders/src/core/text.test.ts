import { expect, test } from "vitest";
import { decodeName } from "./text.js";

test.each(["Gehäuse", "Größe", "ÄÖÜ", "pièce à côté", "Ø12 ±0,1°", "µm²", "Ångström", "señal", "éé"])(
  "%s is read from Latin-1 and from UTF-8",
  (name) => {
    expect([decodeName(Buffer.from(name, "latin1")), decodeName(Buffer.from(name))]).toEqual([name, name]);
  },
);

test.each([
  ["Bob’s", "426f629273"],
  ["Škoda", "8a6b6f6461"],
  ["5 €", "352080"],
  ["部品", "95949569"],
  ["軸", "8eb2"],
  ["表_1", "955c5f31"],
  ["M6ねじ", "4d3682cb82b6"],
  ["ボルトA", "837b838b836741"],
  ["ﾎﾞﾙﾄ", "ceded9c4"],
])("%s is read from Windows-1252 or Shift-JIS", (name, hex) => {
  expect(decodeName(Buffer.from(hex, "hex"))).toBe(name);
});
