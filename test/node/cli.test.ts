import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { validateBytes } from "gltf-validator";
import { afterAll, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { bundleCommand } from "../../packages/cli/bundle.js";
import { box, circle, RhinoWriter } from "../../packages/loaders/src/core/rhino/rhino.fixtures.js";
import { BOX, runCommand } from "../support/command.js";

const ASSEMBLY = join(import.meta.dirname, "../node_modules/occt-import-js/test/testfiles/cax-if/s1-c5-214");

const SADDLE = "1\n1 1\n0 0 0\n1 0 1\n0 1 1\n1 1 0\n";

const scratch = fs.mkdtempSync(join(tmpdir(), "burin-cli-"));
let entry;
let cwd;

const put = (name, content) => fs.writeFileSync(join(cwd, name), content);
const read = (name) => fs.readFileSync(join(cwd, name));
const listing = () => fs.readdirSync(cwd).toSorted();

const burin = (args, setUp) => runCommand(entry, cwd, args, setUp);
const factsOf = async (file) => JSON.parse((await burin(["info", file, "--json"])).stdout);

beforeAll(async () => {
  entry = await bundleCommand();
});
beforeEach(() => {
  cwd = fs.mkdtempSync(join(scratch, "case-"));
  put("box.bpt", BOX);
});
afterAll(() => fs.rmSync(scratch, { recursive: true }));

describe("the command line", () => {
  test("gives help and the version", async () => {
    const { version } = JSON.parse(fs.readFileSync(join(import.meta.dirname, "../../package.json"), "utf8"));
    expect(await burin(["--version"])).toEqual({ status: 0, stdout: `${version}\n`, stderr: "" });
    expect((await burin(["--help"])).stdout).toMatch(/burin info FILE.*burin convert FILE/s);
    expect((await burin(["convert", "box.bpt", "--help"])).stdout).toContain("-o, --output OUT.glb");
  });

  test.each([
    ["", 2, "Name a command"],
    ["inf box.bpt", 2, '"inf" is not a command. The commands are info, convert, render.'],
    ["info", 2, "info takes one file, but got none."],
    ["info box.bpt --jsn", 2, 'info has no option "--jsn".'],
    ["convert box.bpt", 2, "-o OUT.glb"],
    ["convert box.bpt -o --tolerance 1", 2, "-o needs a value"],
    ["convert box.bpt -o box.gltf", 2, "must end in .glb"],
    ["convert box.bpt -o box.glb --tolerance -1", 2, '--tolerance must be a number above 0, but is "-1".'],
    ["info lost.step", 1, "Cannot read lost.step: no such file or directory."],
    ["info .", 1, "Cannot read .: it is a folder."],
    ["convert box.bpt -o lost/box.glb", 1, "Cannot write lost/box.glb: no such file or directory."],
  ])("burin %s ends with %i", async (line, status, message) => {
    const result = await burin(line.split(" ").filter(Boolean));
    expect(result).toEqual({ status, stdout: "", stderr: expect.stringContaining(message) });
    expect(listing()).toEqual(["box.bpt"]);
  });

  test("a file past the limit is refused without being read", async () => {
    fs.truncateSync(join(cwd, "box.bpt"), 2 ** 30 + 1);
    expect((await burin(["info", "box.bpt"])).stderr).toMatch(/^burin: box.bpt is too large/);
  });

  test("a closed pipe is no error", async () => {
    const child = spawn(process.execPath, [entry, "info", "box.bpt"], { cwd });
    child.stdout.destroy();
    const [stderr, [status]] = await Promise.all([child.stderr.toArray(), once(child, "exit")]);
    expect([status, stderr]).toEqual([0, []]);
  });

  test("a terminal shows each stage's progress, and is left clean", async () => {
    const { stderr } = await burin(["convert", "box.bpt", "-o", "box.glb"], "process.stderr.isTTY = true");
    expect(stderr).toMatch(/Reading +100% \[#+\].*Meshing +0% \[ +\].*Meshing +100%.*Writing/s);
    expect(stderr.endsWith("\r\u001b[K")).toBe(true);
  });
});

describe("info", () => {
  test("measures a box, compressed or not", async () => {
    expect(await burin(["info", "box.bpt"])).toEqual({
      status: 0,
      stderr: "",
      stdout: [
        "box.bpt",
        "  Bodies    1 (0 solids, 1 sheet; 1 distinct)",
        "  Faces     6",
        "  Bounds    (0, 0, 0) to (1, 2, 3)",
        "  Size      1 × 2 × 3",
        "  Area      22",
        "  Volume    6",
        "  Closed    yes",
        "  Problems  none\n",
      ].join("\n"),
    });
    put("box.bpt.gz", gzipSync(BOX));
    expect(await factsOf("box.bpt.gz")).toMatchObject({
      unit: null,
      bodies: 1,
      faces: 6,
      area: 22,
      closed: true,
    });
  });

  test("a name cannot drive the terminal, and comes through JSON unchanged", async () => {
    const name = "a\u001b[2J\u009b\u202e\u{e0041}";
    put(`${name}.bpt`, SADDLE);
    const lines = [`${name}.bpt`, name]
      .map((file) => ["info", file])
      .concat([["info", `${name}.bpt`, "--json"]]);
    const results = await Promise.all(lines.map((args) => burin(args)));
    for (const { stdout, stderr } of results) expect(stdout + stderr).not.toMatch(/(?!\n)[\p{Cc}\p{Cf}]/u);
    expect(results[0].stdout).toContain("open sheet: a\\u{1b}[2J");
    expect(JSON.parse(results[2].stdout).parts[0].name).toBe(name);
  });

  test("finds an assembly's files in any case, but not beyond its folder", async () => {
    fs.cpSync(ASSEMBLY, join(cwd, "model"), { recursive: true, dereference: true });
    fs.renameSync(join(cwd, "model/HEAD.stp"), join(cwd, "model/head.STP"));
    const whole = await factsOf("model/s1-c5-214.stp");
    expect(whole.problems.filter(({ kind }) => kind === "missing-file")).toEqual([]);
    expect(whole.bodies).toBe(11);

    fs.renameSync(join(cwd, "model/HEAD_BACK.stp"), join(cwd, "outside.stp"));
    fs.symlinkSync("../outside.stp", join(cwd, "model/HEAD_BACK.stp"));
    const { bodies, problems } = await factsOf("model/s1-c5-214.stp");
    expect(problems.filter(({ kind }) => kind === "missing-file").map(({ message }) => message)).toEqual([
      `The part in "HEAD_BACK.stp" is left out: it leads out of the model's folder.`,
    ]);
    expect(bodies).toBe(10);
  });
});

describe("convert", () => {
  const args = ["convert", "box.bpt", "-o", "box.glb"];

  test("writes valid glTF, as finely as it is told", async () => {
    put("saddle.bpt", SADDLE);
    const counts = [];
    for (const tolerance of ["0.001", "0.00001"]) {
      const result = await burin(["convert", "saddle.bpt", "-o", "out.glb", "--tolerance", tolerance]);
      const { issues, info } = await validateBytes(new Uint8Array(read("out.glb")));
      expect(issues.messages).toEqual([]);
      expect(result).toEqual({
        status: 0,
        stderr: "",
        stdout: `Wrote out.glb: ${info.totalTriangleCount} triangles.\n`,
      });
      counts.push(info.totalTriangleCount);
    }
    expect(counts[1] / counts[0] / 100).toBeCloseTo(1, 0);
    expect(listing()).toEqual(["box.bpt", "out.glb", "saddle.bpt"]);
  });

  test.each([
    ["a symbolic link", fs.symlinkSync],
    ["a hard link", fs.linkSync],
  ])("does not write over its input through %s", async (_, link) => {
    link(join(cwd, "box.bpt"), join(cwd, "box.glb"));
    expect(await burin(args)).toMatchObject({
      status: 1,
      stderr: "burin: Cannot write box.glb: it is an input.\n",
    });
    expect(String(read("box.bpt"))).toBe(BOX);
  });

  test.each([
    ["a broken input", "", 1, "box.bpt"],
    [
      "a full disk",
      `done(Object.assign(new Error(), { errno: -os.constants.errno.ENOSPC }))`,
      1,
      "no space left",
    ],
    ["Ctrl-C", `{ process.kill(process.pid, "SIGINT"); setTimeout(done, 60_000); }`, "SIGINT", ""],
  ])("%s leaves the old output, and nothing else", async (_, atLastStep, status, message) => {
    put("box.glb", "old");
    if (!atLastStep) put("box.bpt", BOX.slice(0, 99));
    const setUp = `import fs from "node:fs"; import os from "node:os"; fs.fsync = (_, done) => ${atLastStep || "done()"}`;
    expect(await burin(args, setUp)).toEqual({
      status,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
    expect([listing(), String(read("box.glb"))]).toEqual([["box.bpt", "box.glb"], "old"]);
  });
});

test("a Rhino file is read without an extension, and its wires count as no bodies", async () => {
  put(
    "part",
    new RhinoWriter("Centimeters")
      .add(box(1, 2, 3))
      .add(circle(1))
      .bytes(),
  );
  expect(await factsOf("part")).toMatchObject({ unit: "mm", bodies: 1, volume: 6000, closed: true });
  expect((await burin(["info", "part"])).stdout).toMatch(/Bodies +1 .*\n +Wires +1\n/);
});
