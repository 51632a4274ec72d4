// Changes to a file. Most keep its syntax, so that they reach the geometry behind it.

export const EXTREMES =
  "0 -0. 1 -1 2 65 256 0.5 1e4 1e7 1e-5 1e-9 1e-15 1e-300 1e9 1e15 -1e15 1e38 1e39 1e308 1e999 4294967296 NaN".split(
    " ",
  );
const MARKS = "()'\",;#=$*/\\.-+ \t\r\n\0\u00ffHDE";
const NUMBER = /(?<![\w.])-?(?:\d+\.?\d*|\.\d+)(?:[ed][-+]?\d+)?(?![\w.])/gi;
const WORD = /\b[a-z]\w*/gi;

/** Mulberry32. It gives a whole number below `count`. */
export function randomFrom(seed) {
  return (count) => {
    seed = (seed + 0x6d2b_79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return Math.floor((((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32) * count);
  };
}

/** One to four changes. In `"columns"`, a number that changes keeps its line's width if it can. */
export function mutated(bytes, layout: "text" | "columns" | "binary", random) {
  const pick = (list) => list[random(list.length)];
  let text = bytes.toString("latin1");

  const put = (at, length, content) => void (text = text.slice(0, at) + content + text.slice(at + length));
  const replace = (pattern, change) => {
    const matches = [...text.matchAll(pattern)];
    if (matches.length === 0) return;
    const { 0: old, index } = pick(matches);
    const fresh = String(change(old, () => pick(matches)[0]));
    const rest = text.slice(index + old.length, index + old.length + 72);
    const spare = " ".repeat(Math.max(0, fresh.length - old.length));
    if (layout === "columns")
      put(index, old.length + 72, fresh.padStart(old.length) + rest.replace(spare, ""));
    else put(index, old.length, fresh);
  };
  const nearby = (old) => {
    const value = Number(old.replace(/d/i, "e"));
    return Number(
      pick([
        value + 1,
        value - 1,
        value + 2,
        -value,
        10 * value,
        value / 2,
        1.001 * value,
        value + 1e-4,
      ]).toPrecision(8),
    );
  };
  const ofText = [
    () => replace(NUMBER, () => pick(EXTREMES)),
    () => replace(NUMBER, nearby),
    () => replace(NUMBER, (_, another) => another()),
    () => replace(/-?\d+\.\d*(?:[ed][-+]?\d+)?/gi, (old) => (random(2) ? nearby(old) : pick(EXTREMES))),
    () => replace(WORD, (_, another) => another()),
    () => replace(/.*\n/g, (old, another) => pick(["", old + old, another(), another() + old])),
  ];
  const double = () => Buffer.from(Float64Array.of(Number(pick(EXTREMES))).buffer).toString("latin1");
  const ofBytes = [
    () => put(random(text.length), 1, layout === "binary" ? String.fromCodePoint(random(256)) : pick(MARKS)),
    () => put(random(text.length), 4, pick(["\0\0\0\0", "ÿÿÿÿ", "ÿÿÿ\u007f", "\0\0\u0001\0"])),
    () => put(random(text.length), 8, double()),
    () => put(random(text.length), random(40), text.slice(random(text.length)).slice(0, random(40))),
    () => put(random(text.length), random(8) ? 1 : text.length, ""),
  ];
  for (let count = pick([1, 1, 2, 4]); count > 0; count--)
    pick(layout !== "binary" && random(8) ? ofText : ofBytes)();
  return Buffer.from(text, "latin1");
}
