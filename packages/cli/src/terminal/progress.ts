const BAR_COLUMNS = 24;
const CLEAR_LINE = "\r\u001b[K";

/** Runs a task that may report its share done. On a terminal, one line shows that until the task ends. */
export async function withProgress<Result>(
  label: string,
  task: (onProgress: (fraction: number) => void) => Promise<Result>,
): Promise<Result> {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === "dumb") return task(() => {});

  let shown = "";
  const show = (line: string): void => {
    // A line that wrapped could not be drawn over.
    if (line !== shown) stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || Infinity) - 1));
    shown = line;
  };
  show(label);
  try {
    return await task((fraction) => {
      const percent = String(Math.floor(100 * fraction)).padStart(3);
      show(`${label.padEnd(8)} ${percent}% [${"#".repeat(BAR_COLUMNS * fraction).padEnd(BAR_COLUMNS)}]`);
    });
  } finally {
    stderr.write(CLEAR_LINE);
  }
}
