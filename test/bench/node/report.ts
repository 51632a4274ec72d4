export const times = (ratio) => `${ratio.toFixed(ratio < 3 ? 2 : 1)}×`;

/** Prints a heading, and gives a function that prints a row below it. The first column is `width` wide. */
export function table(width, headings) {
  const print = ([name, ...cells]) =>
    console.log(
      [name.padEnd(width), ...cells.map((cell, k) => String(cell).padStart(headings[k + 1].length))].join(
        "   ",
      ),
    );
  print(headings);
  return print;
}

/** Prints a ratio beside its target. A miss is no failure, since times depend on the machine. */
export function verdict(what, ratio, { least = -Infinity, most = Infinity }) {
  const target = least > -Infinity ? `at least ${least}×` : `at most ${most}×`;
  console.log(`${what}: ${times(ratio)} (${target}: ${ratio >= least && ratio <= most ? "met" : "MISSED"})`);
}
