import { execFile } from "node:child_process";

/** A box of 1 × 2 × 3 as six bilinear patches. */
export const BOX = [0, 1, 2, 3, 4, 5].reduce((text, face) => {
  const corners = [0, 1, 2, 3].map((k) => (face < 3 ? [1, k & 1, k >> 1] : [0, k >> 1, k & 1]));
  const points = corners.map((corner) => [0, 1, 2].map((axis) => (axis + 1) * corner[(axis + face) % 3]));
  return `${text}1 1\n${points.map((point) => point.join(" ")).join("\n")}\n`;
}, "6\n");

/** Runs the bundled command, with `setUp` as a script that runs before it in the same process. */
export function runCommand(entry, cwd, args, setUp = "") {
  const node = ["--import", `data:text/javascript,${encodeURIComponent(setUp)}`, entry, ...args];
  return new Promise((resolve) => {
    execFile(process.execPath, node, { cwd, env: { TERM: "xterm" } }, (error, stdout, stderr) =>
      resolve({ status: error?.signal ?? error?.code ?? 0, stdout, stderr }),
    );
  });
}
